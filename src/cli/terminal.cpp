#include "cli/terminal.h"

#include <fmt/core.h>
#include <unistd.h>

#include <atomic>
#include <cmath>
#include <csignal>

namespace gasket {
namespace {

std::atomic<bool> interrupted = false;

bool isTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

} // namespace

void catchInterrupts() {
    struct sigaction action {};
    action.sa_handler = [](int number) {
        // Only at a keyboard: a job runner may well send its signal to both the process and its group.
        if (interrupted.exchange(true) && number == SIGINT && isTerminal())
            _exit(1);
    };
    action.sa_flags = SA_RESTART;
    for (const int number : {SIGINT, SIGTERM, SIGHUP})
        sigaction(number, &action, nullptr);
    std::signal(SIGXFSZ, SIG_IGN); // so that a limit on file size is a failed write, like a full disk
}

bool wasInterrupted() {
    return interrupted;
}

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
    return !interrupted;
}

} // namespace gasket
