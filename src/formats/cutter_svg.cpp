#include "formats/cutter_svg.h"

#include "base/error.h"
#include "base/xml.h"
#include "compose/layout.h"

namespace gasket {

std::string cutterSvgOf(const Scene& scene, double height) {
    if (!scene.panes.empty())
        refuse("an SVG for a cutter holds one tiling, and this scene has several panes");
    FigureCache figures;
    const View view = sharedView(scene, scene.size, figures);
    Picture picture = figures.figureFor(scene).draw(scene, view, {.asShapes = true, .forCutter = true});
    if (!picture.notice.empty())
        refuse("there are too many tiles to cut in this view; lower the depth, or zoom in");
    const std::vector<Stroke>& cuts = picture.geometry().drawing.strokes;
    if (cuts.empty())
        refuse("there is no whole tile to cut in this view; change the depth, or the zoom");
    Box bound;
    for (const Stroke& cut : cuts) {
        bound.add(cut.from);
        bound.add(cut.to);
    }
    const double scale = height / bound.size().y;
    const auto textOf = [&](Point at) {
        return fmt::format("{:.3f} {:.3f}", scale * (at.x - bound.low.x), scale * (bound.high.y - at.y));
    };
    std::string paths;
    glm::vec2 head(-1e9);
    for (const Stroke& cut : cuts) {
        if (cut.from != head)
            paths += fmt::format("{}<path d=\"M{}", paths.empty() ? "" : "\"/>\n", textOf(cut.from));
        paths += "L" + textOf(cut.to);
        head = cut.to;
    }
    // Most cutters take a red hairline as the order to cut through.
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.3f}mm" height="{1:g}mm" viewBox="0 0 {0:.3f} {1:g}">)"
        "\n<title>{2}</title>\n<g fill=\"none\" stroke=\"#ff0000\" "
        "stroke-width=\"0.025\">\n{3}\"/>\n</g>\n</svg>\n",
        scale * bound.size().x, height, xmlEscaped(scene.title), paths);
}

} // namespace gasket
