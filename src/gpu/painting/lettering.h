#pragma once

#include "figures/picture/picture.h"
#include "gpu/device/gl.h"

#include <map>
#include <memory>

namespace gasket {

/// Inter, which the build puts inside the program.
std::string_view fontBytes(bool bold);

/// Laid out as sprite.vert takes it.
struct Sprite {
    glm::vec4 place, source, ink;
};

/// Sets text as sprites, from a texture of letters that grows as they are wanted.
class Lettering {
public:
    Lettering();
    ~Lettering();

    const Texture& texture() const { return atlas_; }
    /// The sprites of all the labels. `plate` is the colour behind those that are backed.
    std::vector<Sprite> set(std::span<const Label> labels, Colour plate, float opacity);

private:
    struct Font;
    struct Glyph {
        glm::ivec2 offset, size, at;
    };

    const Glyph& glyph(char32_t letter, int size);
    void set(const Label& label, Colour plate, float opacity, std::vector<Sprite>& sprites);
    void clear();

    std::unique_ptr<Font> font_;
    Texture atlas_;
    std::map<std::pair<char32_t, int>, Glyph> glyphs_;
    glm::ivec2 cursor_{0};
    int shelfHeight_ = 0;
    bool overflowed_ = false;
};

} // namespace gasket
