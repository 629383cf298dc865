#pragma once
// Draws a slide's text and marks over the picture.

#include "gpu/device/program.h"
#include "gpu/painting/glyph_atlas.h"
#include "gpu/painting/lit_tiles.h"
#include "gpu/painting/sprite_painter.h"
#include "slide/overlay.h"

namespace gasket {

/// Draws an overlay in one call, unless it has pictures, or its glyphs overflow the atlas.
class OverlayPainter {
public:
    OverlayPainter(Programs& programs, SpritePainter& sprites);

    /// Draws over the bound target's viewport, which shows the pixels of `window`. `drawn`, if given, gains
    /// the tiles that it reaches.
    void draw(const Overlay& overlay, const Box& window, LitTiles* drawn = nullptr);

private:
    /// As in overlay.frag.
    enum class Kind : int32_t { Fill, Glyph, Box, Arrow };
    /// Laid out as overlay.vert takes it.
    struct Part {
        glm::vec4 lowEdge{0}, highEdge{0}, extent{0}, form{0}, ink{0}, haloInk{0};
        float haloWidth = 0;
        Kind kind = Kind::Box;
    };

    void add(const Polyline& line);
    void add(const Area& area);
    void add(const Plate& plate);
    void add(const Ring& ring);
    void add(const Arrow& arrow);
    void add(const Writing& writing);
    void add(const Sprites& sprites);
    /// Adds a quad over `shape`, which is in a frame with this origin and x axis.
    Part& addPart(Point origin, Point axis, const Box& shape, Paint paint, const Halo& halo);
    void addBox(Point centre, Point axis, Point half, double rounding, double rim, Paint paint,
                const Halo& halo = {});
    void addGlyph(const PlacedGlyph& glyph, const Writing& writing);
    void lightTilesUnder(const Part& part);
    void flush();
    GlyphAtlas& atlas() { return atlas_ ? *atlas_ : atlas_.emplace(); }

    Programs& programs_;
    SpritePainter& sprites_;
    Instances instances_;
    std::optional<GlyphAtlas> atlas_; ///< made when first wanted, since most pictures have no overlay
    std::vector<Part> parts_;
    Box window_;
    LitTiles* drawn_ = nullptr;
};

} // namespace gasket
