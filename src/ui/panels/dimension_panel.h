#pragma once

#include "gpu/renderer.h"
#include "ui/canvas/surface.h"
#include "ui/state/messages.h"

namespace gasket {

/// The working behind a figure's dimension: from its maps, and by counting boxes.
class DimensionPanel {
public:
    void draw(Editor& editor, Messages& messages, Renderer& renderer);

private:
    std::optional<Scene> measured_;
    std::optional<BoxCounting> counting_;
};

} // namespace gasket
