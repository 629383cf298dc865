#include "gpu/device/timer.h"

#include "base/clock.h"
#include "gpu/device/device.h"

namespace gasket {

GpuTimer::~GpuTimer() {
    std::ranges::for_each(pending_, release);
}

void GpuTimer::release(const Pending& pending) {
    if (pending.query != 0)
        glDeleteQueries(1, &pending.query);
    glDeleteSync(pending.fence);
}

void GpuTimer::time(const std::function<double()>& work) {
    if (Pending& pending = pending_.emplace_back(); device().hasTimer) {
        glGenQueries(1, &pending.query);
        glBeginQuery(GL_TIME_ELAPSED, pending.query);
    }
    const double start = clockSeconds();
    try {
        finish(work(), start);
    } catch (...) {
        finish(0, start); // an open query would hold up every later one
        throw;
    }
}

void GpuTimer::finish(double amount, double start) {
    Pending& pending = pending_.back();
    pending.reading = {.amount = amount, .callSeconds = clockSeconds() - start};
    pending.endedAt = clockSeconds();
    if (pending.query != 0)
        glEndQuery(GL_TIME_ELAPSED);
    pending.fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glFlush();
}

std::optional<GpuTimer::Reading> GpuTimer::take() {
    // Not by glClientWaitSync, whose 64-bit argument cannot pass through a pointer in a browser.
    GLint status = GL_UNSIGNALED;
    if (!pending_.empty())
        glGetSynciv(pending_.front().fence, GL_SYNC_STATUS, 1, nullptr, &status);
    if (status != GL_SIGNALED)
        return std::nullopt;
    Pending done = pending_.front();
    pending_.pop_front();
    if (GLuint64 nanoseconds = 0; done.query != 0) {
        glGetQueryObjectui64v(done.query, GL_QUERY_RESULT, &nanoseconds);
        done.reading.seconds = 1e-9 * static_cast<double>(nanoseconds);
    }
    done.reading.latency = clockSeconds() - done.endedAt;
    release(done);
    return done.reading;
}

} // namespace gasket
