#include "gpu/painting/sprite_painter.h"

#include "gpu/device/device.h"

namespace gasket {
namespace {

/// 200 MB with their mipmaps.
constexpr size_t keptTexels = 36'000'000;

/// A photograph is mostly shown far smaller than it is, and then a small texture will do.
int longestSideFor(const Sprites& sprites) {
    constexpr int small = 1024;
    const auto isLarge = [](const Sprite& sprite) { return largestScale(sprite.wholeToPixels()) > small; };
    return std::ranges::any_of(sprites.copies, isLarge) ? device().largestTextureSide : small;
}

} // namespace

SpritePainter::SpritePainter(Programs& programs)
    : programs_(programs),
      instances_("sprites", &Record::sides, &Record::corner, &Record::part, &Record::tint),
      textures_(keptTexels, [](const Loaded& loaded) { return loaded.size.area(); }) {}

SpritePainter::Loaded SpritePainter::load(const Bitmap& bitmap) {
    const auto [width, height] = bitmap.size;
    Texture texture = makeTexture("a bitmap", GL_RGBA8, bitmap.size, GL_LINEAR);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, bitmap.pixels.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, std::ilogb(std::max(width, height)));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    device().tuning.isFillBound ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR);
    glGenerateMipmap(GL_TEXTURE_2D);
    return {std::move(texture), bitmap.size};
}

void SpritePainter::draw(const Sprites& sprites, const Box& window, Blend blend) {
    if (sprites.copies.empty())
        return;
    const Bitmap& bitmap = *sprites.bitmap;
    const int longest = std::min(longestSideFor(sprites), std::max(bitmap.size.width, bitmap.size.height));
    const std::shared_ptr<const Loaded> loaded = textures_.get({{sprites.bitmap}, longest}, [&] {
        return reductionFor(bitmap.size, longest) > 1 ? load(reduced(bitmap, longest)) : load(bitmap);
    });
    const Program& program = programs_.use("sprite.vert sprite.frag");
    program.set("origin", window.low);
    program.set("targetSize", window.size());
    program.set("bitmapSize", loaded->size.box().high);
    bindTexture(0, loaded->texture);
    const auto recordOf = [](const Sprite& sprite) {
        return Record{.sides = columnsOf(sprite.toPixels),
                      .corner = sprite.toPixels(Point(0)),
                      .part = {sprite.part.low, sprite.part.high},
                      .tint = glm::vec4(sprite.tint, 1) * sprite.opacity};
    };
    instances_.draw(mapped(sprites.copies, recordOf), blend);
}

} // namespace gasket
