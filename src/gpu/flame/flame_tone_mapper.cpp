#include "gpu/flame/flame_tone_mapper.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// A Gaussian of a third of the radius, cut off there, has this variance for a radius of 1. As in
/// estimate.frag.
constexpr double variancePerRadius = 0.105;
constexpr int mostFilterTaps = 24;

/// The variance of a blur by 1 2 1 at spacings of 1, 2, 4 and so on, this many times.
double varianceOfLevel(int level) {
    return (std::pow(4.0, level) - 1) / 6;
}

int levelsFor(double radius) {
    int levels = 0;
    while (radius > 1 && varianceOfLevel(levels) < 0.8 * variancePerRadius * radius * radius)
        ++levels;
    return levels;
}

/// The blur's radii and curve, as blur_radius.glsl takes them.
Point3 radiiOf(const FlameGrid& grid, const FlameTone& tone) {
    return {grid.widest, std::min(grid.widest, tone.blurMinimum * grid.supersample + 1), tone.blurCurve};
}

bool countsNeighbours(const FlameGrid& grid) {
    return grid.supersample > 1 && levelsFor(grid.widest) > 0;
}

/// The light takes more memory than the counts, so it is worked out in equal bands of this many pixels' rows.
int rowsInBand(const FlameGrid& grid) {
    const int fewestCells = device().tuning.flameBandCells;
    constexpr int fewestMargins = 12; // to repay the two that each band works out again
    const int cellRows = std::max(fewestCells / grid.cells.width + 1, fewestMargins * grid.margin);
    const int bands = std::max(1, grid.toned.height * grid.supersample / cellRows);
    return (grid.toned.height + bands - 1) / bands;
}

} // namespace

FlameGrid::FlameGrid(const Box& pixels, const FlameTone& tone, int supersample, int coarseness)
    : supersample(supersample) {
    const double cellsPerPixel = static_cast<double>(supersample) / coarseness;
    taps =
        coarseness > 1 ? 1 : std::min(mostFilterTaps, static_cast<int>(3 * cellsPerPixel * tone.filter) + 1);
    taps += (taps ^ supersample) & 1; // so that it is centred on the pixel
    // A coarse cell is a blur already.
    widest = tone.blurRadius > 0 && coarseness == 1 ? tone.blurRadius * cellsPerPixel + 1 : 0;
    margin = (1 << levelsFor(widest)) - 1 + std::max(0, taps - supersample) / 2;
    const glm::ivec2 size = glm::ceil(pixels.size() / double(coarseness));
    toned = {size.x, size.y};
    cells = {size.x * supersample + 2 * margin, size.y * supersample + 2 * margin};
    fromPixels = scaling(cellsPerPixel, double(margin) - cellsPerPixel * pixels.low);
}

void FlameToneMapper::findRadii(const Target& sums, const FlameGrid& grid, const FlameTone& tone) {
    const int cells = grid.supersample;
    const Program& program = programs_.usePass("neighbours.frag", fmt::format("REACH={}", cells / 2));
    program.set("radii", radiiOf(grid, tone));
    // A block about a cell has an odd side, so it may be a cell wider than the pixel.
    program.set("share", cells % 2 == 0 ? std::pow(cells / (cells + 1.0), 2) : 1);
    radii_.resize(grid.cells);
    programs_.drawPass(sums.texture());
}

void FlameToneMapper::estimate(const Target& sums, const FlameGrid& grid, const FlameTone& tone,
                               double density, Band band) {
    constexpr double flam3White = 268.0 / 256;
    const int levels = levelsFor(grid.widest);
    const bool hasNeighbours = countsNeighbours(grid);
    const Size cells{grid.cells.width, band.rows * grid.supersample + 2 * grid.margin};
    for (int level = levels; level >= 0; --level) {
        const Program& program =
            programs_.usePass("estimate.frag", fmt::format("{} {}", level == levels ? "FIRST" : "",
                                                           hasNeighbours ? "NEIGHBOURS" : ""));
        program.set("wider", 1);
        program.set("foundRadii", 2);
        program.set("firstRow", band.first * grid.supersample);
        program.set("cellSize", 1.0 / cells.box().high);
        program.set("spacing", 1 << level);
        program.set("variances", Point3(level == 0 ? -1 : varianceOfLevel(level - 1), varianceOfLevel(level),
                                        level == levels ? 1e9 : varianceOfLevel(level + 1)));
        program.set("radii", radiiOf(grid, tone));
        program.set("density", std::min(density, 1e20));
        program.set("brightness", tone.brightness * flam3White);
        light_[1].resize(cells);
        bindTexture(1, level == levels ? sums.texture() : light_[0].texture());
        bindTexture(2, hasNeighbours ? radii_.texture() : sums.texture());
        programs_.drawPass(sums.texture());
        std::swap(light_[0], light_[1]);
    }
}

void FlameToneMapper::filterAndTone(const FlameGrid& grid, const FlameTone& tone, Band band) {
    const int firstCell = grid.margin + (grid.supersample - grid.taps) / 2;
    picture_.destination().shiftedBy({0, band.first}).bind({grid.toned.width, band.rows});
    const Program& program = programs_.usePass("flame_tone.frag", fmt::format("TAPS={}", grid.taps));
    program.set("supersample", grid.supersample);
    program.set("firstCell", glm::ivec2(firstCell, firstCell - band.first * grid.supersample));
    program.set("sharpness", tone.filter > 0 ? 2 / std::pow(tone.filter * grid.supersample, 2) : 0.0);
    program.set("gamma", tone.gamma);
    program.set("threshold", tone.threshold);
    program.set("vibrancy", tone.vibrancy);
    program.set("highlightPower", tone.highlightPower);
    programs_.drawPass(light_[0].texture());
}

void FlameToneMapper::draw(const Target& sums, const FlameGrid& grid, const FlameTone& tone, double density) {
    if (countsNeighbours(grid))
        findRadii(sums, grid, tone);
    picture_.resize(grid.toned);
    // The bands are all one size, so that one target serves, and the last may overlap the one before.
    const int rows = rowsInBand(grid);
    for (int first = 0; first < grid.toned.height; first += rows) {
        const Band band{.first = std::min(first, grid.toned.height - rows), .rows = rows};
        estimate(sums, grid, tone, density, band);
        filterAndTone(grid, tone, band);
    }
}

} // namespace gasket
