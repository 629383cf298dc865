#include "gpu/flat/haze_painter.h"

namespace gasket {

void HazePainter::stampCells(Stamps& stamps, const Measure& inCells, const Box& grid) {
    // Each of thousands of layers adds too little for a half float that holds the rest, so they go in
    // batches.
    constexpr size_t piecesInBatch = 2000;
    Measure part{.game = inCells.game, .typicalShare = inCells.typicalShare};
    for (std::span<const Patch> left = inCells.patches; !left.empty();
         left = left.subspan(part.patches.size())) {
        const std::span<const Patch> next = left.first(std::min(piecesInBatch, left.size()));
        part.patches.assign(next.begin(), next.end());
        stamps.draw(part, grid, batch_.begin(cells_.size()));
        batch_.addTo(cells_);
    }
}

void HazePainter::draw(Stamps& stamps, const Measure& measure, const Box& window,
                       std::optional<int64_t> points, const Target& density) {
    // The grid starts at the whole picture's corner, so that tiles with the same cover agree.
    const Measure::Haze haze = measure.haze.value_or(Measure::Haze());
    const double side = haze.cellSide;
    const Box grid{glm::floor(window.low / side - 0.5), glm::ceil(window.high / side + 0.5)};
    cells_.reset({static_cast<int>(grid.size().x), static_cast<int>(grid.size().y)});
    constexpr double leastSeen = 0.02; // of a sample's texture, which is itself faint
    const double contrast = haze.contrast < leastSeen ? 0 : haze.contrast;
    if (contrast > 0)
        stampCells(stamps, shrunk(measure, side), grid);

    const Program& program = programs_.usePass("haze.frag", points ? "COUNTED" : "");
    program.set("origin", glm::ivec2(window.low));
    program.set("firstCell", grid.low);
    program.set("cellSide", side);
    program.set("contrast", contrast);
    program.set("level",
                glm::vec4(haze.meanColour, 1) * static_cast<float>(haze.meanShare / measure.typicalShare));
    program.set("typicalCount", static_cast<double>(points.value_or(0)) * measure.typicalShare);
    program.set("seed", static_cast<uint32_t>(stamps.plot().seed));
    density.bind();
    programs_.drawPass(cells_.texture());
}

} // namespace gasket
