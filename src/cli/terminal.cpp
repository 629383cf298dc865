#include "cli/terminal.h"

#include "os/last_resort.h"
#include "os/system.h"

#include <fmt/format.h>

#include <atomic>
#include <cmath>

namespace gasket {

namespace {

bool printsReports = false;

} // namespace

void enableReports() {
    printsReports = true;
    listenToWarnings([](std::string_view message) { report({.warnings = {std::string(message)}}); });
}

void report(const Report& news) {
    if (!printsReports)
        return;
    std::fputs(news.text().c_str(), stdout);
    std::fflush(stdout);
}

ProgressLine::ProgressLine(std::string task) : task_(std::move(task)) {
    catchInterrupts();
    watcher_ = std::thread([this] { watch(); });
}

/// Gives the work half a second to notice an interrupt, and then ends it from outside.
void ProgressLine::watch() {
    constexpr auto tick = std::chrono::milliseconds(10);
    for (int patience = 50; phase_ == Phase::Working; std::this_thread::sleep_for(tick)) {
        showSignOfLife();
        if (wasInterrupted())
            --patience;
        Phase expected = Phase::Working;
        if (patience < 0 && phase_.compare_exchange_strong(expected, Phase::Abandoned)) {
            report({.error = "stopped"});
            tell("stopped");
            LastResort::takeAll(1);
        }
    }
}

/// The way down to a very deep view takes a while, and cannot tell how far it has got.
void ProgressLine::showSignOfLife() {
    using namespace std::chrono_literals;
    const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start_);
    if (hasShare_ || elapsed < signedAt_ + 5s)
        return;
    signedAt_ = elapsed;
    const std::string line =
        fmt::format("{}: {}:{:02} so far", task_, elapsed.count() / 60, elapsed.count() % 60);
    std::fprintf(stderr, isTerminal() ? "\r%-40s" : "%s\n", line.c_str());
}

/// If the watcher was first, this waits for it to end the program.
void ProgressLine::dismissWatcher() {
    Phase expected = Phase::Working;
    phase_.compare_exchange_strong(expected, Phase::Stopping);
    if (watcher_.joinable())
        watcher_.join();
}

ProgressLine::~ProgressLine() {
    dismissWatcher();
    if ((shown_ != start_ || signedAt_.count() > 0) && isTerminal())
        std::fprintf(stderr, "\r%40s\r", "");
}

bool ProgressLine::operator()(double share) {
    using namespace std::chrono_literals;
    const Clock::time_point now = Clock::now();
    hasShare_ = hasShare_ || share > 0;
    if (share > 0 && now - start_ > 1s && now - shown_ > (isTerminal() ? 200ms : 1000ms)) {
        shown_ = now;
        const long left =
            std::lround(std::chrono::duration<double>(now - start_).count() * (1 - share) / share);
        // Never with fmt::print, which throws when the terminal has gone, and would take the film with it.
        const std::string line =
            fmt::format("{}: {:.0f}%, {}:{:02} left", task_, std::floor(100 * share), left / 60, left % 60);
        std::fprintf(stderr, isTerminal() ? "\r%-40s" : "%s\n", line.c_str());
        report({.progress = share});
    }
    if (!wasInterrupted())
        return true;
    dismissWatcher();
    return false;
}

} // namespace gasket
