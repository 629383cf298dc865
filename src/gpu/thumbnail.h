#pragma once
// Thumbnails of scenes, for the gallery, the strip of slides and the minimap.

#include "gpu/renderer.h"

namespace gasket {

/// A small picture of a scene, kept on the GPU.
class Thumbnail {
public:
    Thumbnail(Scene scene, Size size, Renderer& renderer);

    const Texture& texture() const { return texture_; }

private:
    Texture texture_;
};

} // namespace gasket
