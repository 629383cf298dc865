#pragma once
// Draws copies of a bitmap.

#include "base/recent_results.h"
#include "figures/picture/sprites.h"
#include "gpu/device/program.h"

namespace gasket {

class SpritePainter {
public:
    explicit SpritePainter(Programs& programs);

    /// Draws into the bound target's viewport, which shows the pixels of `window`.
    void draw(const Sprites& sprites, const Box& window, Blend blend);

private:
    /// As sprite.vert takes it.
    struct Record {
        glm::vec4 sides;
        glm::vec2 corner;
        glm::vec4 part, tint;
    };
    struct Loaded {
        Texture texture;
        Size size;
    };

    static Loaded load(const Bitmap& bitmap);

    Programs& programs_;
    Instances instances_;
    /// By the bitmap, and the longest side that it may keep.
    RecentResults<std::pair<BitmapKey, int>, Loaded> textures_;
};

} // namespace gasket
