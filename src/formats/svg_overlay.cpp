#include "formats/svg_overlay.h"

#include "base/xml.h"

#include <fmt/format.h>

namespace gasket {
namespace {

class SvgElements {
public:
    explicit SvgElements(double height) : height_(height) {}

    std::string operator()(const Polyline& line) const {
        return fmt::format("<polyline points=\"{}\" {}/>\n", pointsOf(line.points),
                           styleOf(line.paint, line.width));
    }

    std::string operator()(const Area& area) const {
        return fmt::format("<polygon points=\"{}\" {}/>\n", pointsOf(area.corners), styleOf(area.paint));
    }

    std::string operator()(const Plate& plate) const {
        const Box& box = plate.box;
        if (box.size().x == box.size().y && 2 * plate.rounding >= 0.999 * box.size().x)
            return fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\" {}/>\n", box.centre().x,
                               height_ - box.centre().y, plate.rounding, styleOf(plate.paint, plate.rim));
        return fmt::format(
            "<rect x=\"{:.2f}\" y=\"{:.2f}\" width=\"{:.2f}\" height=\"{:.2f}\" rx=\"{:.2f}\" {}/>\n",
            box.low.x, height_ - box.high.y, box.size().x, box.size().y, plate.rounding,
            styleOf(plate.paint, plate.rim));
    }

    std::string operator()(const Writing& writing) const {
        const Paragraph& paragraph = *writing.paragraph;
        std::string elements;
        // Each run is centred on its own place, so it stays there if the viewer has another font.
        for (const Paragraph::Run& run : paragraph.runs) {
            const Point middle = writing.corner + writing.em * (run.start + Point(run.width / 2, 0));
            elements += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{:.2f}\"{} {}>{}</text>\n",
                                    middle.x, height_ - middle.y, writing.em,
                                    paragraph.style.cut == Cut::Bold ? R"( font-weight="600")" : "",
                                    styleOf(writing.paint), xmlEscaped(run.text));
        }
        std::string path;
        for (const PlacedGlyph& glyph : paragraph.block.glyphs)
            if (glyph.isInFormula)
                path += pathOf(glyph, writing);
        if (!path.empty())
            elements += fmt::format("<path role=\"math\" aria-label=\"{}\" d=\"{}\" {}/>\n",
                                    xmlEscaped(paragraph.source), path, styleOf(writing.paint));
        for (const Box& rule : paragraph.block.rules)
            elements += (*this)(Plate{
                .box = {writing.corner + writing.em * rule.low, writing.corner + writing.em * rule.high},
                .paint = writing.paint});
        return elements;
    }

private:
    /// A width of 0 fills.
    static std::string styleOf(Paint paint, double width = 0) {
        const std::string ink = width > 0 ? fmt::format(R"(fill="none" stroke="{}" stroke-width="{:.3g}")",
                                                        hexOf(paint.colour), width)
                                          : fmt::format(R"(fill="{}")", hexOf(paint.colour));
        return paint.opacity < 1 ? fmt::format(R"({} opacity="{:.2f}")", ink, paint.opacity) : ink;
    }

    std::string pointOf(Point at) const { return fmt::format("{:.2f},{:.2f} ", at.x, height_ - at.y); }

    std::string pointsOf(std::span<const Point> points) const {
        std::string list;
        for (const Point point : points)
            list += pointOf(point);
        return list;
    }

    std::string pathOf(const PlacedGlyph& glyph, const Writing& writing) const {
        const auto at = [&](Point ems) {
            return pointOf(writing.corner + writing.em * (glyph.at + glyph.size * ems));
        };
        std::string path;
        for (const OutlineStep& step : glyph.font->outlineOf(glyph.index)) {
            if (step.kind == OutlineStep::Kind::Curve)
                path += "C" + at(step.firstControl) + at(step.secondControl);
            else
                path += step.kind == OutlineStep::Kind::Move ? "M" : "L";
            path += at(step.to);
        }
        return path;
    }

    double height_;
};

} // namespace

std::string svgOf(const Overlay& overlay, double height) {
    std::string elements;
    for (const Overlay::PlainElement& element : overlay.plainElements())
        elements += std::visit(SvgElements(height), element);
    return elements;
}

} // namespace gasket
