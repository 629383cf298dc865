#include "output/cutout.h"

#include "formats/png.h"
#include "slide/steps.h"
#include "slide/titles.h"

namespace gasket {
namespace {

/// An ordinary slide has fewer clicks, and its pictures are then whole, to be copied or put in another order.
constexpr size_t wholeClicks = 32;

/// The clicks up to this one change the figure itself.
size_t lastRevealOf(Scene slide) {
    slide.marks.clear();
    return lastClickOf(slide);
}

std::vector<Box> reachesOfMarks(const Scene& slide, const Layout& layout) {
    std::vector<Box> reaches(slide.marks.size());
    for (const Grip& grip : layout.grips) {
        // Plates, strokes, halos and arrowheads stay within half a text unit of a grip, before smoothing.
        const double margin =
            0.5 * textUnit(slide, slide.size) * std::max(1.0, slide.marks[grip.mark].size) + 2;
        for (const Point point : grip.outline) {
            reaches[grip.mark].add(point - margin);
            reaches[grip.mark].add(point + margin);
        }
    }
    return reaches;
}

} // namespace

Cutouts::Cutouts(const Scene& slide, const RendererSource& renderer)
    : slide_(slide), lastWholeClick_(std::max(wholeClicks, lastRevealOf(slide))) {
    if (lastClickOf(slide) > lastWholeClick_)
        reaches_ = reachesOfMarks(slide, layoutAsShapes(slide, renderer, true));
}

std::optional<Cutout> Cutouts::at(size_t click) const {
    if (click <= lastWholeClick_)
        return std::nullopt;
    Cutout cutout{.scene = atClick(slide_, click)};
    cutout.scene.look.transparent = false;
    const int step = std::ranges::max_element(cutout.scene.marks, {}, &Mark::step)->step;
    for (size_t i = 0; i < reaches_.size(); ++i)
        if (slide_.marks[i].step == step && !reaches_[i].empty()) {
            cutout.window.add(reaches_[i].low);
            cutout.window.add(reaches_[i].high);
        }
    cutout.scene.marks.clear();
    for (size_t i = 0; i < reaches_.size(); ++i)
        if (slide_.marks[i].step <= step && !reaches_[i].intersection(cutout.window).empty())
            cutout.scene.marks.push_back(slide_.marks[i]);
    return cutout;
}

bool writeCutout(const Cutout& cutout, PendingFile& file, Renderer& renderer, const Progress& progress,
                 int largestTile, Notes& notes) {
    PngWriter png(file, cutout.scene.size, true, {});
    Point pixel(0, cutout.scene.size.height);
    const auto writeRow = [&](std::span<const uint8_t> row) {
        --pixel.y;
        std::vector<uint8_t> kept(row.size());
        for (size_t start = 0; start < row.size(); start += 4) {
            pixel.x = static_cast<double>(start) / 4;
            if (cutout.window.contains(pixel + 0.5)) {
                std::copy_n(&row[start], 3, &kept[start]);
                kept[start + 3] = 255;
            }
        }
        png.writeRow(kept);
    };
    if (!forEachRow(cutout.scene, renderer, {largestTile}, progress, notes, writeRow))
        return false;
    png.finish();
    file.flush();
    return true;
}

} // namespace gasket
