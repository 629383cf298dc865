#include "gpu/thumbnail.h"

#include "compose/keys.h"

namespace gasket {

Thumbnail::Thumbnail(Scene scene, Size size, Renderer& renderer)
    : texture_(makeTexture("a thumbnail", GL_RGBA8, size, GL_LINEAR)) {
    scene = without(Trait::Slide, std::move(scene));
    scene.look.markers = scene.look.transparent = false;
    scene.look.pointSize.reset();
    scene.look.lineWidth = 0.8;
    // However many points the scene asks for, a few million are all that so small a picture can use.
    renderer.start({scene}, {.size = size, .samples = 40});
    renderer.advance(std::min<int64_t>(4'000'000, int64_t{100'000} * renderer.walkers()));
    renderer.toneMap();
    bindTexture(0, texture_);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, size.width, size.height);
}

} // namespace gasket
