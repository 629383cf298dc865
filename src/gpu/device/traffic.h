#pragma once
// Counts render passes, uploads and read-backs, for the benchmark and for tests.

#include <cstdint>
#include <functional>

namespace gasket {

/// What decides the speed of a phone or a Mac, and can be counted on any driver.
struct Traffic {
    /// Changes of framebuffer, or of its texture. At each, such a GPU stores one whole target and loads
    /// another.
    int switches = 0;
    int dispatches = 0;
    int64_t uploadedBytes = 0;
    int readbacks = 0;
    int64_t vertices = 0, workGroups = 0;

    int passes() const { return switches + dispatches; }
};

/// Counts the calls that the work makes to OpenGL, by standing between the loader and the driver.
Traffic trafficOf(const std::function<void()>& work);
/// The fragments that the work draws. It waits for the GPU, and needs desktop OpenGL.
int64_t fragmentsOf(const std::function<void()>& work);

} // namespace gasket
