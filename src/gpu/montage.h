#pragma once
// Draws several scenes side by side in one picture.

#include "gpu/renderer.h"

namespace gasket {

/// Small pictures of scenes on one sheet, with words over them.
class Montage {
public:
    void begin(Size size, Colour background);
    /// Puts a scene's picture in a box. It is drawn again only if the scene or the size at this index has
    /// changed.
    void place(size_t index, const Scene& scene, const Box& box, Renderer& renderer);
    /// RGBA, from the bottom row up.
    std::vector<uint8_t> finish(const Overlay& words);

private:
    struct Cutting {
        Scene scene;
        Target picture{"a picture of a montage", GL_RGBA8};
    };

    Programs programs_;
    SpritePainter sprites_{programs_};
    OverlayPainter painter_{programs_, sprites_};
    Target sheet_{"a montage", GL_RGBA8};
    std::map<size_t, Cutting> cuttings_;
};

} // namespace gasket
