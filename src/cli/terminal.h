#pragma once
// What a long command prints while it works: progress for people, and `--report` for programs.

#include "base/clock.h"
#include "output/report.h"

#include <atomic>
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
    ~ProgressLine();

    /// False once the user has interrupted.
    bool operator()(double share);

private:
    enum class Phase { Working, Stopping, Abandoned };

    void watch();
    void showElapsedTime();
    void dismissWatcher();

    std::atomic<Phase> phase_ = Phase::Working;
    std::string task_;
    double start_ = clockSeconds(), shown_ = start_;
    std::atomic<bool> hasShare_ = false;
    long elapsedShown_ = 0; ///< whole seconds, when the watcher last showed that the work goes on
    std::thread watcher_;
};

} // namespace gasket
