#include "gpu/thumbnail.h"

#include "compose/keys.h"

namespace gasket {

Thumbnail::Thumbnail(Scene scene, Size size, Renderer& renderer)
    : texture_(makeTexture("a thumbnail", GL_RGBA8, size, GL_LINEAR)) {
    scene = without(Trait::Slide, std::move(scene));
    scene.look.markers = scene.look.transparent = false;
    scene.look.pointSize.reset();
    scene.look.lineWidth = 0.8;
    renderer.sketch(scene, size);
    bindTexture(0, texture_);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, size.width, size.height);
}

} // namespace gasket
