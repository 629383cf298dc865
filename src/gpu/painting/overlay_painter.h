#pragma once

#include "gpu/device/program.h"
#include "gpu/painting/glyph_atlas.h"
#include "slide/overlay.h"

namespace gasket {

/// Draws an overlay in one call, unless its glyphs overflow the atlas.
class OverlayPainter {
public:
    explicit OverlayPainter(Programs& programs);

    /// Over the bound target's viewport, which shows the pixels of `window`.
    void draw(const Overlay& overlay, const Box& window);

private:
    /// Laid out as overlay.vert takes it.
    struct Part {
        glm::vec4 lowEdge, highEdge, extent, form, ink;
    };

    void add(const Polyline& line);
    void add(const Area& area);
    void add(const Plate& plate);
    void add(const Writing& writing);
    void addBox(Point centre, Point axis, Point half, double rounding, double rim, Paint paint);
    void addGlyph(const PlacedGlyph& glyph, const Writing& writing);
    void flush();

    Programs& programs_;
    Instances instances_;
    std::optional<GlyphAtlas> atlas_; ///< made when first wanted, since most pictures have no overlay
    std::vector<Part> parts_;
    Box window_;
};

} // namespace gasket
