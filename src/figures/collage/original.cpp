#include "figures/collage/original.h"

#include "base/error.h"
#include "base/recent_results.h"
#include "figures/ifs/attractor.h"
#include "image/decoding.h"
#include "scene/world_box.h"

namespace gasket {
namespace {

/// A hidden system's figure, as it lies in its box.
struct Portrait {
    Bitmap bitmap;
    Box box;
};

Portrait portraitOf(const Original& picture) {
    const std::vector<Map>& maps = picture.maps;
    constexpr double longestSide = 800;
    constexpr size_t points = 1'000'000;
    constexpr glm::u8vec4 grey(150, 150, 150, 255); // which shows on both themes
    const System system{.maps = maps};
    if (std::ranges::any_of(maps, [](const Map& map) { return map.dimension() != 2; }))
        refuse("a picture is flat, so each map has seven numbers");
    checkSystem(system);
    const Attractor attractor(system);
    const Point half = glm::max(attractor.bound.size() / 2.0, 0.01 * attractor.bound.radius() + 1e-9);
    const Box box = picture.box.empty()
                        ? Box{attractor.bound.centre() - half, attractor.bound.centre() + half}
                        : boxOf(picture.box);
    const glm::ivec2 size = glm::ceil(longestSide * box.size() / std::max(box.size().x, box.size().y));
    Portrait portrait{{{size.x, size.y}}, box};
    Random random(1);
    for (const Point point : attractor.play(points, random)) {
        const Point pixel = (point - box.low) / box.size() * Point(size);
        if (portrait.bitmap.size.box().contains(pixel))
            portrait.bitmap.at(static_cast<int>(pixel.x), static_cast<int>(pixel.y)) = grey;
    }
    return portrait;
}

std::shared_ptr<const Portrait> keptPortraitOf(const Original& picture) {
    static RecentResults<Original, Portrait> kept(4);
    return kept.get(picture, [&] { return portraitOf(picture); });
}

} // namespace

void checkOriginal(const Original& picture) {
    at("picture.box", [&] { checkWorldBox(picture.box); });
    if (picture.exists())
        at(picture.file ? "picture.file" : "picture.maps", [&] { bitmapOf(picture); });
}

std::shared_ptr<const Bitmap> bitmapOf(const Original& picture) {
    if (picture.file)
        return bitmapOf(picture.file);
    const std::shared_ptr<const Portrait> portrait = keptPortraitOf(picture);
    return {portrait, &portrait->bitmap};
}

std::vector<Number> worldBoxOf(const Original& picture) {
    if (!picture.box.empty())
        return picture.box;
    const Box box =
        picture.file ? fittedInto({{0, 0}, {1, 1}}, bitmapOf(picture)->size) : keptPortraitOf(picture)->box;
    return {Number(box.low.x), Number(box.low.y), Number(box.high.x), Number(box.high.y)};
}

Box boxOf(const Original& picture) {
    return boxOf(worldBoxOf(picture));
}

double pictureOpacityOf(const Scene& scene) {
    if (!scene.picture.exists() || scene.look.plain)
        return 0;
    return scene.show.picture == 0 && scene.show.collage ? usualPictureOpacity : scene.show.picture;
}

Box fittedInto(const Box& room, Size bitmap) {
    const double height = std::min(room.size().y, room.size().x / bitmap.aspect());
    const Point half = height / 2 * Point(bitmap.aspect(), 1);
    return {room.centre() - half, room.centre() + half};
}

} // namespace gasket
