#pragma once
// Rasterises glyphs into a texture atlas.

#include "gpu/device/gl.h"
#include "text/font.h"

#include <map>
#include <optional>

namespace gasket {

/// A texture of glyphs, which fills as they are wanted.
class GlyphAtlas {
public:
    struct Entry {
        Box place;  ///< in pixels, from the glyph's origin
        Box source; ///< in the texture
    };

    GlyphAtlas();

    const Texture& texture() const { return texture_; }
    /// A glyph at `em` pixels to the em, which is rasterised if it is new. None if the atlas is full; an
    /// empty one has room for any glyph.
    std::optional<Entry> find(const Font& font, unsigned glyph, double em);
    void clear();

private:
    std::optional<glm::ivec2> reserve(glm::ivec2 size);

    Texture texture_;
    std::map<std::tuple<const Font*, unsigned, float>, Entry> entries_;
    glm::ivec2 cursor_{0};
    int shelfHeight_ = 0;
};

} // namespace gasket
