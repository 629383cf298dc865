#include "formats/svg.h"

#include "base/base64.h"
#include "base/error.h"
#include "base/text.h"
#include "base/xml.h"
#include "image/codecs.h"
#include "scene/limits.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

namespace gasket {
namespace {

/// A pen plotter would draw a repeated stroke twice. Ends count as the same when they are written the same.
std::vector<Stroke> withoutRepeats(const std::vector<Stroke>& strokes) {
    std::set<std::array<int64_t, 4>> seen;
    const auto isNew = [&](const Stroke& stroke) {
        const auto written = [](glm::vec2 at) {
            return std::array{std::llround(100.0 * at.x), std::llround(100.0 * at.y)};
        };
        const auto from = written(stroke.from), to = written(stroke.to);
        const auto& [low, high] = std::minmax(from, to);
        return seen.insert({low[0], low[1], high[0], high[1]}).second;
    };
    std::vector<Stroke> kept;
    std::ranges::copy_if(strokes, std::back_inserter(kept), isNew);
    return kept;
}

/// Refuses any other kind of picture, and says why.
const Geometry& geometryIn(const Picture& picture) {
    if (std::holds_alternative<FlameGame>(picture.body))
        refuse("an SVG cannot hold a flame; write a PNG");
    if (std::holds_alternative<Solid>(picture.body))
        refuse("an SVG cannot hold a solid; write a PNG or an STL");
    if (!std::holds_alternative<Geometry>(picture.body))
        throw InputError(
            fmt::format(
                "an SVG holds each point as a shape, so the limit is {} points; plot fewer, or write a PNG",
                grouped(limits::sparsePoints)),
            "--points sets how many");
    return picture.geometry();
}

/// The attributes that stroke a shape, or that fill it if the width is 0.
std::string svgStyleOf(Paint paint, double width = 0) {
    const std::string colour = hexOf(paint.colour);
    const std::string style =
        width > 0 ? fmt::format(R"(fill="none" stroke="{}" stroke-width="{:.3g}")", colour, width)
                  : fmt::format(R"(fill="{}")", colour);
    return paint.opacity < 1 ? fmt::format(R"({} opacity="{:.2f}")", style, paint.opacity) : style;
}

/// The pictures that a file has defined so far, each with its tint.
using DefinedPictures = std::vector<std::pair<BitmapKey, Colour>>;

/// Writes shapes given with y up into a frame `height` high with y down.
class SvgText {
public:
    SvgText(std::string& text, DefinedPictures& pictures, double height)
        : text_(text), pictures_(pictures), height_(height) {}

    template <class... Args>
    void add(fmt::format_string<Args...> format, Args&&... args) {
        fmt::format_to(std::back_inserter(text_), format, std::forward<Args>(args)...);
    }

    void drawing(const Drawing& drawing) {
        for (const Polygon& polygon : drawing.polygons) {
            startPath(polygon.ink, 0);
            for (uint32_t i = 0; i < polygon.count; ++i)
                point(i == 0 ? 'M' : 'L', drawing.corners[polygon.first + i]);
            add("Z");
        }
        for (const ArcPolygon& polygon : drawing.arcPolygons)
            arcs(polygon);
        glm::vec2 pen(-1e9);
        for (const Stroke& stroke : withoutRepeats(drawing.strokes)) {
            const bool isNew = startPath(stroke.ink, stroke.width);
            if (isNew || glm::distance(pen, stroke.from) > 0.005F)
                point('M', stroke.from);
            // Some viewers draw nothing for a line of no length, round ends or not.
            pen = stroke.to + glm::vec2(stroke.to == stroke.from ? 0.01F : 0, 0);
            point('L', pen);
        }
        endPath();
        for (const auto& [centre, radius, width, ink] : drawing.circles)
            add("<circle cx=\"{:.3f}\" cy=\"{:.3f}\" r=\"{:.3f}\" {}/>\n", centre.x, height_ - centre.y,
                radius, svgStyleOf({ink.colour, ink.weight}, width));
    }

    void overlay(const Overlay& overlay) {
        for (const Overlay::PlainElement& each : overlay.plainElements())
            std::visit([this](const auto& part) { element(part); }, each);
    }

    void element(const Sprites& sprites) {
        const Affine flip{1, 0, 0, -1, 0, 1};
        for (const Sprite& sprite : sprites.copies) {
            const size_t picture = define(sprites.bitmap, sprite.tint);
            const Affine map = Affine{1, 0, 0, -1, 0, height_} * sprite.wholeToPixels() * flip;
            add("<use href=\"#picture{}\" transform=\"matrix({:.9g} {:.9g} {:.9g} {:.9g} {:.9g} {:.9g})\" "
                "opacity=\"{:.2f}\"/>\n",
                picture, map.a, map.c, map.b, map.d, map.e, map.f, sprite.opacity);
        }
    }

private:
    /// The number of a picture that fills the unit square.
    size_t define(const std::shared_ptr<const Bitmap>& bitmap, Colour tint) {
        const std::pair<BitmapKey, Colour> wanted({bitmap}, tint);
        const size_t number = std::ranges::find(pictures_, wanted) - pictures_.begin();
        if (number < pictures_.size())
            return number;
        pictures_.push_back(wanted);
        std::string data = base64Of(encodePng(tintedForFile(*bitmap, tint)), usualDigits);
        data.append((4 - data.size() % 4) % 4, '=');
        add("<defs><image id=\"picture{}\" width=\"1\" height=\"1\" preserveAspectRatio=\"none\" "
            "href=\"data:image/png;base64,{}\"/></defs>\n",
            number, data);
        return number;
    }

    void arcs(const ArcPolygon& polygon) {
        startPath(polygon.ink, 0);
        point('M', polygon.sides[0].from);
        for (size_t i = 0; i < polygon.sides.size(); ++i) {
            const auto [from, bulge] = polygon.sides[i];
            const Point to = polygon.sides[(i + 1) % polygon.sides.size()].from;
            const double chord = glm::distance(from, to);
            const bool isStraight = std::abs(bulge) * chord < 0.01;
            if (!isStraight)
                add("A{0:.3f} {0:.3f} 0 {1:d} {2:d}", chord * (1 + bulge * bulge) / std::abs(4 * bulge),
                    std::abs(bulge) > 1, bulge < 0);
            point(isStraight ? 'L' : ' ', to);
        }
        add("Z");
    }

    void element(const Polyline& line) {
        add("<polyline points=\"{}\" {}/>\n", listOf(line.points), svgStyleOf(line.paint, line.width));
    }

    void element(const Area& area) {
        add("<polygon points=\"{}\" {}/>\n", listOf(area.corners), svgStyleOf(area.paint));
    }

    void element(const Plate& plate) {
        const Box& box = plate.box;
        const std::string style = svgStyleOf(plate.paint, plate.rim);
        if (box.size().x == box.size().y && 2 * plate.rounding >= 0.999 * box.size().x)
            add("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\" {}/>\n", box.centre().x,
                height_ - box.centre().y, plate.rounding, style);
        else
            add("<rect x=\"{:.2f}\" y=\"{:.2f}\" width=\"{:.2f}\" height=\"{:.2f}\" rx=\"{:.2f}\" {}/>\n",
                box.low.x, height_ - box.high.y, box.size().x, box.size().y, plate.rounding, style);
    }

    /// Words are text, and formulas are paths.
    void element(const Writing& writing) {
        const Paragraph& paragraph = *writing.paragraph;
        const auto placed = [&](Point ems) { return writing.corner + writing.em * ems; };
        const std::string style = svgStyleOf(writing.paint);
        // Each phrase is centred on its own place, so it stays there if the viewer has another font.
        for (const Paragraph::Phrase& phrase : paragraph.phrases) {
            const Point middle = placed(phrase.start + Point(phrase.width / 2, 0));
            add("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{:.2f}\"{}{} {}>{}</text>\n", middle.x,
                height_ - middle.y, writing.em,
                paragraph.style.cut == Cut::Bold ? R"( font-weight="600")" : "",
                phrase.isRightToLeft ? R"( direction="rtl")" : "", style, xmlEscaped(phrase.text));
        }
        std::string path;
        for (const PlacedGlyph& glyph : paragraph.block.glyphs) {
            const auto at = [&](Point ems) { return textOf(placed(glyph.at + glyph.size * ems)); };
            if (glyph.isInFormula)
                for (const OutlineStep& step : glyph.font->outlineOf(glyph.index)) {
                    if (step.kind == OutlineStep::Kind::Curve)
                        path += "C" + at(step.firstControl) + at(step.secondControl) + at(step.to);
                    else
                        path += (step.kind == OutlineStep::Kind::Move ? "M" : "L") + at(step.to);
                }
        }
        if (!path.empty())
            add("<path role=\"math\" aria-label=\"{}\" d=\"{}\" {}/>\n", xmlEscaped(paragraph.source), path,
                style);
        for (const Box& rule : paragraph.block.rules)
            element(Plate{.box = {placed(rule.low), placed(rule.high)}, .paint = writing.paint});
    }

    std::string textOf(Point at) const { return fmt::format("{:.2f},{:.2f} ", at.x, height_ - at.y); }

    std::string listOf(std::span<const Point> points) const {
        return joined(mapped(points, [this](Point each) { return textOf(each); }), "");
    }

    /// Shapes of one style share a path, which also leaves no hairlines where they touch. Returns whether a
    /// new path has started.
    bool startPath(const Ink& ink, double width) {
        const std::string style = svgStyleOf({ink.colour, ink.weight}, width);
        constexpr size_t longestPath = 1'000'000; // XML readers limit an attribute's length
        if (style == style_ && text_.size() - pathStart_ < longestPath)
            return false;
        endPath();
        style_ = style;
        add(R"(<path {} d=")", style);
        pathStart_ = text_.size();
        return true;
    }
    void endPath() {
        if (!style_.empty())
            add("\"/>\n");
        style_.clear();
    }
    void point(char command, Point at) { add("{}{:.2f} {:.2f}", command, at.x, height_ - at.y); }

    std::string& text_;
    DefinedPictures& pictures_;
    double height_;
    std::string style_;
    size_t pathStart_ = 0;
};

} // namespace

std::string svgOf(const Layout& layout, const Scene& scene) {
    std::string text;
    DefinedPictures pictures;
    SvgText page(text, pictures, scene.size.height);
    page.add(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
        R"(stroke-linecap="round" stroke-linejoin="round" font-family="Inter, sans-serif" text-anchor="middle" xml:space="preserve">)"
        "\n<title>{2}</title>\n",
        scene.size.width, scene.size.height, xmlEscaped(scene.title));
    const auto backdrop = [&](const Look& look, Point size) {
        if (!look.transparent)
            page.add("<rect width=\"{}\" height=\"{}\" fill=\"{}\"/>\n", size.x, size.y,
                     hexOf(backgroundOf(look)));
    };
    if (!scene.panes.empty())
        backdrop(scene.look, scene.size.box().size());
    for (const Pane& pane : layout.panes) {
        const Geometry& geometry = geometryIn(pane.picture);
        const Point size = pane.frame.size();
        page.add("<svg x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\">\n", pane.frame.low.x,
                 scene.size.height - pane.frame.high.y, size.x, size.y);
        backdrop(pane.scene.look, size);
        SvgText inner(text, pictures, size.y);
        inner.overlay(pane.underlay);
        inner.element(geometry.sprites);
        for (const CellGrid& grid : geometry.grids)
            inner.drawing(shapesOf(grid));
        inner.drawing(geometry.drawing);
        inner.drawing(pane.picture.marks);
        inner.overlay(pane.overlay);
        page.add("</svg>\n");
    }
    page.overlay(layout.overlay);
    return text + "</svg>\n";
}

} // namespace gasket
