#include "gpu/painting/overlay_painter.h"

namespace gasket {

OverlayPainter::OverlayPainter(Programs& programs, SpritePainter& sprites)
    : programs_(programs), sprites_(sprites),
      instances_("overlay", &Part::lowEdge, &Part::highEdge, &Part::extent, &Part::form, &Part::ink,
                 &Part::haloInk, &Part::haloWidth, &Part::kind) {}

void OverlayPainter::draw(const Overlay& overlay, const Box& window, LitTiles* drawn) {
    window_ = window;
    drawn_ = drawn;
    for (const Overlay::Element& element : overlay.elements)
        std::visit([this](const auto& part) { add(part); }, element);
    flush();
}

void OverlayPainter::lightTilesUnder(const Part& part) {
    const auto first = [&](glm::vec4 edge) { return Point(edge.x, edge.y) - window_.low; };
    const auto second = [&](glm::vec4 edge) { return Point(edge.z, edge.w) - window_.low; };
    drawn_->add(
        std::array{first(part.lowEdge), second(part.lowEdge), second(part.highEdge), first(part.highEdge)});
}

void OverlayPainter::flush() {
    if (parts_.empty())
        return;
    const Program& program = programs_.use("overlay.vert overlay.frag");
    program.set("origin", window_.low);
    program.set("targetSize", window_.size());
    bindTexture(0, atlas().texture());
    instances_.draw(parts_, Blend::Over);
    if (drawn_ != nullptr)
        for (const Part& part : parts_)
            lightTilesUnder(part);
    parts_.clear();
}

auto OverlayPainter::addPart(Point origin, Point axis, const Box& shape, Paint paint, const Halo& halo)
    -> Part& {
    const Box reach = shape.grown(halo.width + 0.5); // its edge is smoothed over one pixel
    const Affine toPixels{axis.x, -axis.y, axis.y, axis.x, origin.x, origin.y};
    const std::array corners = reach.corners();
    parts_.push_back({.lowEdge = {toPixels(corners[0]), toPixels(corners[1])},
                      .highEdge = {toPixels(corners[3]), toPixels(corners[2])},
                      .extent = {reach.low, reach.high},
                      .ink = {paint.colour, paint.opacity},
                      .haloInk = {halo.paint.colour, halo.width > 0 ? halo.paint.opacity : 0},
                      .haloWidth = static_cast<float>(halo.width)});
    return parts_.back();
}

void OverlayPainter::addBox(Point centre, Point axis, Point half, double rounding, double rim, Paint paint,
                            const Halo& halo) {
    addPart(centre, axis, Box{-half, half}.grown(rim / 2), paint, halo).form = {half, rounding, rim};
}

void OverlayPainter::add(const Ring& ring) {
    addBox(ring.centre, {1, 0}, Point(ring.radius), ring.radius, ring.width, ring.paint, ring.halo);
}

void OverlayPainter::add(const Arrow& arrow) {
    const double shaft = glm::distance(arrow.tail, arrow.neck()), radius = arrow.width / 2;
    const double half = std::max(radius, arrow.head.y + 0.5);
    const Box shape{{-shaft - radius, -half}, {std::max(radius, arrow.head.x + 0.5), half}};
    Part& part = addPart(arrow.neck(), arrow.direction(), shape, arrow.paint, arrow.halo);
    part.kind = Kind::Arrow;
    part.form = {arrow.head, shaft, radius};
}

void OverlayPainter::add(const Polyline& line) {
    const double radius = line.width / 2;
    for (size_t i = 1; i < line.points.size(); ++i) {
        const Point from = line.points[i - 1], to = line.points[i];
        const double length = glm::distance(from, to);
        const Point axis = length > 0 ? (to - from) / length : Point(1, 0);
        addBox((from + to) / 2.0, axis, {length / 2 + radius, radius}, radius, 0, line.paint);
    }
}

void OverlayPainter::add(const Area& area) {
    // A fan of triangles.
    for (size_t i = 2; i < area.corners.size(); ++i)
        parts_.push_back({.lowEdge = {area.corners[0], area.corners[i - 1]},
                          .highEdge = {area.corners[i], area.corners[i]},
                          .ink = {area.paint.colour, area.paint.opacity},
                          .kind = Kind::Fill});
}

void OverlayPainter::add(const Plate& plate) {
    const auto& [low, high] = plate.box;
    const bool hasWholePixels =
        plate.rounding == 0 && plate.rim == 0 && glm::round(low) == low && glm::round(high) == high;
    if (!hasWholePixels)
        return addBox(plate.box.centre(), {1, 0}, plate.box.size() / 2.0, plate.rounding, plate.rim,
                      plate.paint);
    parts_.push_back({.lowEdge = {low, high.x, low.y},
                      .highEdge = {low.x, high.y, high},
                      .ink = {plate.paint.colour, plate.paint.opacity},
                      .kind = Kind::Fill});
}

void OverlayPainter::add(const Sprites& sprites) {
    flush();
    sprites_.draw(sprites, window_, Blend::Over);
    for (const Sprite& sprite : sprites.copies)
        if (const Box reach = Parallelogram(sprite.toPixels, {{0, 0}, {1, 1}}).bound().grown(1);
            drawn_ != nullptr)
            drawn_->add(Box{reach.low - window_.low, reach.high - window_.low}.corners());
}

void OverlayPainter::add(const Writing& writing) {
    const Block& block = writing.paragraph->block;
    for (const PlacedGlyph& glyph : block.glyphs)
        addGlyph(glyph, writing);
    for (const Box& rule : block.rules) {
        // Whole pixels thick, and on them, as the glyphs' baselines are.
        Box box{writing.corner + writing.em * rule.low, writing.corner + writing.em * rule.high};
        const double thickness = std::max(1.0, std::round(box.size().y));
        box.high.y = std::round(box.high.y);
        box.low.y = box.high.y - thickness;
        add(Plate{.box = box, .paint = writing.paint});
    }
}

void OverlayPainter::addGlyph(const PlacedGlyph& glyph, const Writing& writing) {
    const double em = writing.em * glyph.size;
    Point origin = writing.corner + writing.em * glyph.at;
    origin.y = std::round(origin.y);   // a baseline between pixels blurs every stroke
    constexpr double longestGlyph = 4; // ems
    if (!window_.grown(longestGlyph * em).contains(origin))
        return;
    std::optional<GlyphAtlas::Entry> entry = atlas().find(*glyph.font, glyph.index, em);
    if (!entry) {
        flush();
        atlas().clear();
        entry = atlas().find(*glyph.font, glyph.index, em);
    }
    const auto [place, source] = entry.value();
    const Point low = origin + place.low, high = origin + place.high;
    parts_.push_back({.lowEdge = {low, high.x, low.y},
                      .highEdge = {low.x, high.y, high},
                      .extent = {source.low, source.high},
                      .ink = {writing.paint.colour, writing.paint.opacity},
                      .kind = Kind::Glyph});
}

} // namespace gasket
