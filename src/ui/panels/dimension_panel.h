#pragma once

#include "output/dimension.h"
#include "ui/canvas/surface.h"

namespace gasket {

/// The working behind a figure's dimension: from its maps, and by counting boxes.
class DimensionPanel {
public:
    void draw(Editor& editor, const Box& canvas, Renderer& renderer);

private:
    Scene measured_{.mode = ""};
    std::optional<BoxCounting> counting_;
    std::optional<size_t> shownSize_; ///< of the boxes that are drawn over the figure
};

} // namespace gasket
