#pragma once

#include "gpu/thumbnail.h"
#include "ui/canvas/surface.h"

namespace gasket {

/// What floats over the picture to say where it is: the address under the cursor, and the minimap.
class Readout {
public:
    void draw(Editor& editor, const Box& place, Renderer& renderer);

private:
    void drawMinimap(Editor& editor, Point corner, double pixelsPerUnit, Renderer& renderer);

    Scene mapped_;
    std::optional<Thumbnail> minimap_;
    Size minimapSize_;
    Camera minimapCamera_;
};

} // namespace gasket
