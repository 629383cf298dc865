#include "gpu/montage.h"

namespace gasket {

void Montage::begin(Size size, Colour background) {
    sheet_.reset(size, {background, 1});
}

void Montage::place(size_t index, const Scene& scene, const Box& box, Renderer& renderer) {
    Cutting& kept = cuttings_[index];
    if (kept.scene != scene || kept.picture.size() != sizeOf(box)) {
        kept.scene = scene;
        Scene opaque = scene;
        opaque.look.transparent = false;
        const Target& picture = renderer.sketch(opaque, sizeOf(box));
        kept.picture.resize(sizeOf(box));
        programs_.copy(picture.texture(), Blend::Replace);
    }
    sheet_.destination().shiftedBy(box.low).bind(sizeOf(box));
    programs_.copy(kept.picture.texture(), Blend::Replace, -box.low);
}

std::vector<uint8_t> Montage::finish(const Overlay& words) {
    sheet_.bind();
    painter_.draw(words, sheet_.size().box());
    return readPixels(sheet_.size());
}

} // namespace gasket
