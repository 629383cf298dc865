#include "cli/terminal.h"

#include "base/text.h"
#include "os/last_resort.h"
#include "os/system.h"

#include <fmt/format.h>

#include <cmath>

namespace gasket {

namespace {

bool printsReports = false;

/// Never with fmt::print, which throws when the terminal has gone, and would take the film with it.
void showStatus(const std::string& line) {
    std::fprintf(stderr, isTerminal() ? "\r%-40s" : "%s\n", line.c_str());
}

} // namespace

void enableReports() {
    printsReports = true;
    warningListener = [](std::string_view message) { report({.warnings = {std::string(message)}}); };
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
        showElapsedTime();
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

/// Shows the time so far when no progress is known, as on the descent to a very deep view.
void ProgressLine::showElapsedTime() {
    const auto elapsed = static_cast<long>(clockSeconds() - start_);
    if (hasShare_ || elapsed < elapsedShown_ + 5)
        return;
    elapsedShown_ = elapsed;
    showStatus(fmt::format("{}: {} so far", task_, minutesText(static_cast<double>(elapsed))));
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
    if ((shown_ != start_ || elapsedShown_ > 0) && isTerminal())
        std::fprintf(stderr, "\r%40s\r", "");
}

bool ProgressLine::operator()(double share) {
    const double now = clockSeconds();
    hasShare_ = hasShare_ || share > 0;
    if (share > 0 && now - start_ > 1 && now - shown_ > (isTerminal() ? 0.2 : 1)) {
        shown_ = now;
        const double left = std::round((now - start_) * (1 - share) / share);
        showStatus(fmt::format("{}: {:.0f}%, {} left", task_, std::floor(100 * share), minutesText(left)));
        report({.progress = share});
    }
    if (!wasInterrupted())
        return true;
    dismissWatcher();
    return false;
}

} // namespace gasket
