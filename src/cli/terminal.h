#pragma once

#include "output/report.h"

#include <chrono>
#include <string>

namespace gasket {

/// From now on, `report` prints to standard output.
void enableReports();
void report(const Report& news);

/// Shows progress and the time left on standard error, once the work has lasted a second.
class ProgressLine {
public:
    explicit ProgressLine(std::string task) : task_(std::move(task)) {}
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// False once the user has interrupted.
    bool operator()(double share);

private:
    using Clock = std::chrono::steady_clock;

    std::string task_;
    Clock::time_point start_ = Clock::now(), shown_ = start_;
};

} // namespace gasket
