#include "cli/terminal.h"

#include "os/system.h"

#include <fmt/core.h>

#include <atomic>
#include <cmath>

namespace gasket {

ProgressLine::~ProgressLine() {
    if (shown_ != start_ && isTerminal())
        std::fputs("\r\033[K", stderr);
}

bool ProgressLine::operator()(double share) {
    using namespace std::chrono_literals;
    const Clock::time_point now = Clock::now();
    if (share > 0 && now - start_ > 1s && now - shown_ > (isTerminal() ? 200ms : 1000ms)) {
        shown_ = now;
        const long left =
            std::lround(std::chrono::duration<double>(now - start_).count() * (1 - share) / share);
        fmt::print(stderr, "{}{}: {:.0f}%, {}:{:02} left{}", isTerminal() ? "\r" : "", task_,
                   std::floor(100 * share), left / 60, left % 60, isTerminal() ? "\033[K" : "\n");
    }
    return !wasInterrupted();
}

} // namespace gasket
