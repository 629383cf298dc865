#pragma once
// What floats over the picture to say where the view is: the address under the cursor, and the minimap.

#include "gpu/renderer.h"
#include "ui/canvas/surface.h"

namespace gasket {

class Readout {
public:
    void draw(Editor& editor, const Box& place, Renderer& renderer);

private:
    void drawMinimap(Editor& editor, Point corner, Renderer& renderer);

    Scene mapped_;
    Texture minimap_;
    View minimapView_;
};

} // namespace gasket
