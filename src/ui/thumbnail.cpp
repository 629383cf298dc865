#include "ui/thumbnail.h"

#include <bit>

namespace gasket {

Thumbnail::Thumbnail(Scene scene, Size size, Renderer& renderer)
    : texture_(makeTexture("a thumbnail", GL_RGBA8, size, GL_LINEAR)) {
    if (scene.keyframes.size() > 2) // a talk's first slide is seldom its best
        scene = Scene(scene.keyframes[2].scene);
    scene.caption.clear();
    scene.chaos.walkers = Chaos{}.walkers;
    if (scene.chaos.points > 50'000)
        scene.chaos.points.reset();
    scene.look.markers = scene.look.transparent = false;
    scene.look.pointSize.reset();
    scene.look.lineWidth = 0.8;
    const Target* picture = renderer.render({scene}, {.size = size, .samples = 40});
    glCopyImageSubData(picture->texture().id(), GL_TEXTURE_2D, 0, 0, 0, 0, texture_.id(), GL_TEXTURE_2D, 0, 0,
                       0, 0, size.width, size.height, 1);
}

void Thumbnail::draw(ImDrawList& list, ImVec2 low, ImVec2 high, float rounding) const {
    list.AddImageRounded(std::bit_cast<ImTextureID>(uintptr_t{texture_.id()}), low, high, {0, 1}, {1, 0},
                         IM_COL32_WHITE, rounding);
}

} // namespace gasket
