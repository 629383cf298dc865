#include "gpu/raster/batch.h"

namespace gasket {

int64_t Batch::mostPoints(Size size) {
    // Smaller pixels each get less, and a batch costs three passes over all of them.
    return device().blendsFloats ? 1 << 22
                                 : std::max<int64_t>(1 << 16, static_cast<int64_t>(size.area() / 2));
}

void Batch::addTo(const Target& total) {
    if (totalFormat() == sumFormat()) {
        total.bind();
        return programs_.copy(points_.texture(), Blend::Add);
    }
    sum_.resize(total.size());
    programs_.usePass("add.frag").set("batch", 1);
    bindTexture(1, points_.texture());
    programs_.drawPass(total.texture());
    total.bind();
    programs_.copy(sum_.texture(), Blend::Replace);
}

} // namespace gasket
