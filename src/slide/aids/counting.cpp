// Box counting: the boxes over the figure, and the plot beside it.

#include "base/text.h"
#include "slide/aids.h"
#include "slide/columns.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// The edges of the touched boxes, each once, joined into long lines. Their ends are counted in boxes from
/// the square's corner.
std::vector<std::array<Point, 2>> gridLinesOf(const BoxCount& boxes) {
    const auto isTouched = [&](glm::ivec2 box) {
        return std::min(box.x, box.y) >= 0 && std::max(box.x, box.y) < boxes.across &&
               boxes.touched[box.y * boxes.across + box.x];
    };
    std::vector<std::array<Point, 2>> lines;
    for (const glm::ivec2 along : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
        const glm::ivec2 across(along.y, along.x);
        for (int row = 0; row <= boxes.across; ++row) {
            bool continuesLine = false;
            for (int i = 0; i < boxes.across; ++i) {
                const glm::ivec2 start = i * along + row * across;
                const bool isEdge = isTouched(start) || isTouched(start - across);
                if (isEdge && continuesLine)
                    lines.back()[1] += along;
                else if (isEdge)
                    lines.push_back({start, start + along});
                continuesLine = isEdge;
            }
        }
    }
    return lines;
}

} // namespace

void drawBoxes(const Stage& stage) {
    const BoxCount& boxes = stage.countBoxes(stage.scene, stage.scene.show.boxes);
    const auto worldOf = [&](Point corner) {
        return exact(Point3(boxes.square.low + boxes.square.size() * corner / double(boxes.across), 0),
                     stage.projector.bits());
    };
    const double width = std::max(1.0, stage.unit * std::min(0.05, 0.9 / boxes.across));
    for (const auto& [from, to] : gridLinesOf(boxes))
        stage.line(worldOf(from), worldOf(to), width, {stage.shade(0.72F)});

    stage.report(fmt::format("{} across\n{} touched", boxes.across, grouped(boxes.count)), Side::Left);
}

void drawPlot(const Stage& stage) {
    const std::optional<BoxCounting> counting = boxDimension(stage.scene, stage.countBoxes);
    if (!counting)
        return;
    // The plot goes in the lower part of the side that the figure leaves, with room for a formula above it.
    const Box column = Columns(stage.scene, stage.size(), stage.room).words();
    const Point size = column.size() * Point(9.0 / 11, 0.58);
    const Point low = column.low + column.size() * Point(1.0 / 11, 0.055);
    const double unit = std::min(stage.unit, size.x / 9);
    const Paint bright{stage.textColour()}, dim{stage.shade(0.62F)};
    Overlay& overlay = stage.overlay;
    overlay.add(
        Plate{.box = {low, low + size}, .rounding = 0.3 * unit, .paint = {stage.shade(0.07F), 0.94F}});

    const Box axes{low + unit * Point(2.4, 1.9), low + size - unit * Point(0.8, 0.7)};
    const Point last = glm::max(counting->logs.back(), 1.0);
    const auto placeOf = [&](Point logs) { return axes.low + axes.size() * logs / last; };
    const Point top = placeOf({0, last.y}), right = placeOf({last.x, 0});
    overlay.add(Polyline{{top, axes.low, right}, 0.045 * unit, dim});
    const auto write = [&](const std::string& text, Point at, Point pivot, double height, Paint paint) {
        overlay.write(writingAt(at, pivot, paragraphOf(text), height * unit, paint));
    };
    const auto drawTick = [&](const Tick& tick, Point at, Point outwards) {
        overlay.line(at, at + 0.14 * unit * outwards, 0.045 * unit, dim);
        write(tick.text, at + 0.22 * unit * outwards, 0.5 - 0.5 * outwards, 0.5, dim);
    };
    for (const Tick& tick : counting->ticksAcross)
        drawTick(tick, placeOf({tick.log, 0}), {0, -1});
    for (const Tick& tick : counting->ticksTouched)
        drawTick(tick, placeOf({0, tick.log}), {-1, 0});

    const auto onLine = [&](double x) { return placeOf({x, counting->intercept + counting->dimension * x}); };
    overlay.line(onLine(1), onLine(last.x), 0.08 * unit, {inkOf(stage.scene.look)});
    for (size_t i = 0; i < counting->logs.size(); ++i) {
        const Point at = placeOf(counting->logs[i]);
        overlay.disc(at, 0.14 * unit, i >= BoxCounting::firstFitted ? bright : dim);
        if (std::abs(std::exp2(counting->logs[i].x) - stage.scene.show.boxes) < 0.5)
            overlay.ring(at, 0.34 * unit, 0.07 * unit, bright); // these are the boxes over the figure
    }

    write("boxes touched", top + unit * Point(0.3, 0.2), {0, 1}, 0.62, dim);
    write("boxes across", right - unit * Point(0, 0.85), {1, 1}, 0.62, dim);
    const std::optional<double> exact = stage.figure.dimension();
    if (exact)
        write(exactDimensionText(*exact), right + unit * Point(0, 0.25), {1, 0}, 0.7, bright);
    const std::string slope = fmt::format("slope \u2248 {:.3f}", counting->dimension);
    overlay.write(writingAt(right + unit * Point(0, exact ? 1.05 : 0.3), {1, 0},
                            paragraphOf(slope, {.cut = Cut::Bold}), 0.85 * unit, bright));
}

} // namespace gasket
