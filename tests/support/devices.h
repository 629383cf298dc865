#pragma once

#include "gpu/device/device.h"
#include "support/pictures.h"

namespace gasket {

/// While it lives, the driver is treated as another device, by a renderer of its own.
class Pretence {
public:
    explicit Pretence(const Device& pretended);

    Renderer& renderer() { return renderer_; }
    Image rendered(const Scene& scene);

private:
    ScopedDevice device_;
    Renderer renderer_;
};

/// The driver that the tests run on.
Device realDevice();
/// That, tuned as a driver of this name would be.
Device deviceNamed(std::string_view renderer);
/// One with no compute shaders, like a Mac.
Device macDevice();
/// One that cannot blend floats either.
Device phoneDevice();

} // namespace gasket
