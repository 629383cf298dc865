#include "formats/pdf/pdf_page.h"

#include "figures/picture/arcs.h"
#include "figures/picture/inks.h"
#include "math/polygon.h"

namespace gasket {

bool suitsShapes(const Layout& layout) {
    constexpr size_t mostShapes = 20'000; // some 200 kB, which is about what a picture takes
    constexpr size_t spriteCost = 100;    // a reader scales the whole bitmap for each copy
    size_t shapes = 0;
    for (const Pane& pane : layout.panes) {
        const auto* geometry = std::get_if<Geometry>(&pane.picture.body);
        const Look& look = pane.scene.look;
        const bool isToned =
            look.gamma != 1 ||
            (pane.picture.countsPoints && (look.exposure != 0 || look.colouring == Colouring::Density));
        if (geometry == nullptr || isToned || look.plain)
            return false;
        shapes += geometry->drawing.size() + spriteCost * geometry->sprites.copies.size();
        for (const CellGrid& grid : geometry->grids)
            shapes += grid.cells.size();
    }
    return shapes <= mostShapes;
}

void PdfPage::use(Paint paint) {
    const Colour colour = glm::clamp(paint.colour, 0.0F, 1.0F);
    put("{0:.3f} {1:.3f} {2:.3f} rg {0:.3f} {1:.3f} {2:.3f} RG /A{3} gs\n", colour.r, colour.g, colour.b,
        std::lround(100 * std::clamp(paint.opacity, 0.0F, 1.0F)));
}

void PdfPage::trace(std::span<const Point> points) {
    for (size_t i = 0; i < points.size(); ++i)
        put("{:.2f} {:.2f} {}\n", points[i].x, points[i].y, i == 0 ? 'm' : 'l');
}

/// Until Q, coordinates run from 0 to `size` over the place, and nothing is drawn outside it.
void PdfPage::beginFrame(const Box& place, Point size) {
    const Point scale = place.size() / size;
    put("q {:.8f} 0 0 {:.8f} {:.3f} {:.3f} cm 0 0 {} {} re W n\n", scale.x, scale.y, place.low.x, place.low.y,
        size.x, size.y);
}

void PdfPage::addSlide(const Layout& layout, const Scene& scene, const Box& place, bool asShapes) {
    const Box whole = scene.size.box();
    beginFrame(place, whole.size());
    if (asShapes)
        add(Plate{.box = whole, .paint = {backgroundOf(scene.look)}});
    else
        put("q {} 0 0 {} 0 0 cm /Picture Do Q\n", scene.size.width, scene.size.height);
    for (const Pane& pane : layout.panes) {
        beginFrame(pane.frame, pane.frame.size());
        if (asShapes) {
            add(Plate{.box = pane.view.size.box(), .paint = {backgroundOf(pane.scene.look)}});
            add(pane.underlay);
            add(pane.picture.geometry().sprites);
            for (const CellGrid& grid : pane.picture.geometry().grids)
                add(shapesOf(grid));
            add(pane.picture.geometry().drawing);
            add(straightenedCurves(pane.picture.geometry().drawing, pane.view.clip.grown(8), false));
            add(pane.picture.marks);
        }
        add(pane.overlay);
        put("Q\n");
    }
    add(layout.overlay);
    put("Q\n");
}

void PdfPage::add(const Drawing& drawing) {
    // Shapes of one ink are filled together, which leaves no hairlines where they touch.
    const std::vector<Polygon>& polygons = drawing.polygons;
    for (size_t i = 0; i < polygons.size(); ++i) {
        const Polygon& polygon = polygons[i];
        if (i == 0 || polygon.ink != polygons[i - 1].ink)
            use({polygon.ink.colour, polygon.ink.weight});
        const auto corners = std::span(drawing.corners).subspan(polygon.first, polygon.count);
        std::vector<Point> points(corners.begin(), corners.end());
        if (signedArea(points) < 0)
            std::ranges::reverse(points); // or it would cut a hole in one that it overlaps
        trace(points);
        if (i + 1 == polygons.size() || polygon.ink != polygons[i + 1].ink)
            put("f\n");
    }
    const Stroke* last = nullptr;
    for (const Stroke& stroke : drawing.strokes) {
        if (last == nullptr || stroke.ink != last->ink || stroke.width != last->width) {
            use({stroke.ink.colour, stroke.ink.weight});
            put("{:.2f} w\n", stroke.width);
        }
        // Some readers draw nothing for a line of no length.
        trace(std::array<Point, 2>{stroke.from,
                                   stroke.to + glm::vec2(stroke.to == stroke.from ? 0.02F : 0, 0)});
        put("S\n");
        last = &stroke;
    }
}

void PdfPage::add(const Overlay& overlay) {
    for (const Overlay::PlainElement& element : overlay.plainElements())
        std::visit([this](const auto& part) { add(part); }, element);
}

void PdfPage::add(const Polyline& line) {
    if (line.points.size() < 2)
        return;
    use(line.paint);
    put("{:.2f} w\n", line.width);
    trace(line.points);
    put("S\n");
}

void PdfPage::add(const Sprites& sprites) {
    for (const Sprite& sprite : sprites.copies) {
        const Affine map = sprite.wholeToPixels();
        use({.opacity = sprite.opacity});
        put("q {:.4f} {:.4f} {:.4f} {:.4f} {:.4f} {:.4f} cm /B{} Do Q\n", map.a, map.c, map.b, map.d, map.e,
            map.f, file_.bitmapNumber(sprites.bitmap, sprite.tint));
    }
}

void PdfPage::add(const Area& area) {
    use(area.paint);
    trace(area.corners);
    put("f\n");
}

void PdfPage::add(const Plate& plate) {
    use(plate.paint);
    put("{:.2f} w\n", plate.rim);
    // The cubic nearest to a quarter circle has its controls this share of the way to the corner.
    constexpr double kappa = 0.5523;
    const std::array corners = plate.box.corners();
    constexpr std::array<Point, 4> sides{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    for (size_t i = 0; i < corners.size(); ++i) {
        const Point in = corners[i] - plate.rounding * sides[(i + 3) % 4],
                    out = corners[i] + plate.rounding * sides[i];
        const Point first = glm::mix(in, corners[i], kappa), second = glm::mix(out, corners[i], kappa);
        put("{:.2f} {:.2f} {}\n", in.x, in.y, i == 0 ? 'm' : 'l');
        if (plate.rounding > 0)
            put("{:.2f} {:.2f} {:.2f} {:.2f} {:.2f} {:.2f} c\n", first.x, first.y, second.x, second.y, out.x,
                out.y);
    }
    put("{}\n", plate.rim > 0 ? 's' : 'f');
}

void PdfPage::add(const Writing& writing) {
    const Block& block = writing.paragraph->block;
    use(writing.paint);
    std::string shapes; // glyphs that stand for no character, such as the parts of a tall bracket
    put("BT\n");
    for (const PlacedGlyph& glyph : block.glyphs) {
        const Point at = writing.corner + writing.em * glyph.at;
        const double em = writing.em * glyph.size;
        if (glyph.meaning.empty()) {
            shapes += pdfPathOf(*glyph.font, glyph.index, {em, 0, 0, em, at.x, at.y});
            continue;
        }
        const PdfFonts::Code code = fonts_.codeOf(glyph);
        put("/F{} {:.3f} Tf 1 0 0 1 {:.2f} {:.2f} Tm <{:02X}> Tj\n", code.font, em, at.x, at.y, code.glyph);
    }
    put("ET\n{}", shapes);
    for (const Box& rule : block.rules)
        add(Plate{.box = {writing.corner + writing.em * rule.low, writing.corner + writing.em * rule.high},
                  .paint = writing.paint});
}

} // namespace gasket
