#pragma once

#include "output/report.h"

#include <atomic>
#include <chrono>
#include <string>
#include <thread>

namespace gasket {

/// From now on, `report` prints to standard output.
void enableReports();
void report(const Report& news);

/// Shows progress and the time left on standard error, once the work has lasted a second.
class ProgressLine {
public:
    /// From now on, an interrupt is obeyed within a second, even by a step that never asks.
    explicit ProgressLine(std::string task);
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// False once the user has interrupted.
    bool operator()(double share);

private:
    using Clock = std::chrono::steady_clock;

    enum class Phase { Working, Stopping, Abandoned };

    void watch();
    void showSignOfLife();
    void dismissWatcher();

    std::atomic<Phase> phase_ = Phase::Working;
    std::string task_;
    Clock::time_point start_ = Clock::now(), shown_ = start_;
    std::atomic<bool> hasShare_ = false;
    std::chrono::seconds signedAt_{0}; ///< when the watcher last showed that the work goes on
    std::thread watcher_;
};

} // namespace gasket
