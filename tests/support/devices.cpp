#include "support/devices.h"

#include "gpu/device/context.h"

namespace gasket {

Pretence::Pretence(const Device& pretended) : device_(pretended) {}

Image Pretence::rendered(const Scene& scene) {
    renderer().render({scene}, {scene.size});
    return {scene.size, readPixels(scene.size)};
}

Device realDevice() {
    renderer();
    return device();
}

Device deviceNamed(std::string_view renderer) {
    Device named = realDevice();
    named.tuning = tuningFor(renderer, "");
    return named;
}

Device macDevice() {
    Device mac = deviceNamed("Apple M2");
    mac.hasCompute = false;
    return mac;
}

Device phoneDevice() {
    Device phone = macDevice();
    phone.blendsFloats = false;
    return phone;
}

} // namespace gasket
