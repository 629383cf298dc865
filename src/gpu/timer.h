#pragma once

#include "gpu/gl.h"

#include <deque>
#include <optional>

namespace gasket {

/// Times work on the GPU without waiting for it: each answer comes a few frames late.
class GpuTimer {
public:
    struct Reading {
        double amount;  ///< of work, as it was given to `end`
        double seconds; ///< on the GPU; 0 where the driver cannot say
        double latency; ///< from handing it over until it was seen to be done
        double
            callSeconds; ///< that it took to hand the work over, which is all of it for a software renderer
    };

    GpuTimer() = default;
    GpuTimer(const GpuTimer&) = delete;
    GpuTimer& operator=(const GpuTimer&) = delete;
    ~GpuTimer();

    void begin();
    void end(double amount);
    /// The earliest that has not been taken, if its work is done.
    std::optional<Reading> take();
    /// How many stretches of work the GPU has yet to be seen to finish.
    size_t waiting() const { return pending_.size(); }

private:
    struct Pending {
        GLuint query = 0;
        GLsync fence = nullptr;
        Reading reading{};
        double endedAt = 0;
    };

    static void release(const Pending& pending);

    std::deque<Pending> pending_;
    double start_ = 0;
};

} // namespace gasket
