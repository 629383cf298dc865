#pragma once

#include "ui/surface.h"
#include "ui/thumbnail.h"

namespace gasket {

/// What floats over the picture: the view's buttons, the magnification, the address and the minimap.
class Readout {
public:
    void draw(Workbench& bench);

private:
    void drawMinimap(Workbench& bench, const View& view, Point corner);

    Scene mapped_;
    std::optional<Thumbnail> minimap_;
    Size minimapSize_;
};

/// Messages, the progress of exports, and offers. These show even when the overlay is hidden.
void drawNotices(Workbench& bench);
/// The die, and the move that it chose, while the game is played by hand.
void drawRoll(Workbench& bench);

} // namespace gasket
