#pragma once
// Asynchronous timing of GPU work, with queries and fences.

#include "gpu/device/gl.h"

#include <deque>
#include <functional>
#include <optional>

namespace gasket {

/// Times work on the GPU without waiting for it: each answer comes a few frames late.
class GpuTimer {
public:
    struct Reading {
        double amount;                 ///< of work
        std::optional<double> seconds; ///< on the GPU, if the device has a timer
        double latency;                ///< from handing it over until it was seen to be done
        /// The time that it took to hand the work over, which is all of it for a software renderer.
        double callSeconds;
    };

    GpuTimer() = default;
    GpuTimer(const GpuTimer&) = delete;
    GpuTimer& operator=(const GpuTimer&) = delete;
    ~GpuTimer();

    /// The work returns its amount. If it throws, it is read as none.
    void time(const std::function<double()>& work);
    /// The earliest reading that has not been taken, if its work is done.
    std::optional<Reading> take();

private:
    struct Pending {
        GLuint query = 0;
        GLsync fence = nullptr;
        Reading reading{};
        double endedAt = 0;
    };

    void finish(double amount, double start);
    static void release(const Pending& pending);

    std::deque<Pending> pending_;
};

} // namespace gasket
