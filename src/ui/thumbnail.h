#pragma once

#include "gpu/renderer.h"

#include <imgui.h>

namespace gasket {

/// A small picture of a whole scene.
class Thumbnail {
public:
    Thumbnail(Scene scene, Size size, Renderer& renderer);

    void draw(ImDrawList& list, ImVec2 low, ImVec2 high, float rounding) const;

private:
    Texture texture_;
};

} // namespace gasket
