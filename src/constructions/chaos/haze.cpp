#include "constructions/chaos/haze.h"

#include "figures/picture/stamping.h"

#include <numeric>

namespace gasket {
namespace {

/// The light in each cell of a coarse grid over the window, by rows.
constexpr int gridSide = 24;
using Grid = std::array<double, size_t{gridSide} * gridSide>;

double meanOf(const Grid& grid) {
    return std::accumulate(grid.begin(), grid.end(), 0.0) / static_cast<double>(grid.size());
}

double covariance(const Grid& first, const Grid& second) {
    const double products = std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
    return products / static_cast<double>(first.size()) - meanOf(first) * meanOf(second);
}

double correlation(const Grid& first, const Grid& second) {
    return covariance(first, second) /
           std::sqrt(covariance(first, first) * covariance(second, second) + 1e-300);
}

/// What each cell has over the mean of itself and its eight neighbours.
Grid detailOf(const Grid& grid) {
    Grid detail = grid;
    for (int cell = 0; cell < std::ssize(grid); ++cell)
        for (int near = 0; near < 9; ++near) {
            const int column = std::clamp(cell % gridSide + near % 3 - 1, 0, gridSide - 1);
            const int row = std::clamp(cell / gridSide + near / 3 - 1, 0, gridSide - 1);
            detail[cell] -= grid[row * gridSide + column] / 9;
        }
    return detail;
}

/// Each piece goes into one of two grids by chance, so the grids agree only on what is in the figure itself.
std::array<Grid, 2> halvesOf(const Cover& sample, const Attractor& attractor, const Box& window) {
    constexpr size_t pointsEach = 64, stretches = 64;
    Random random(3);
    const std::vector<Point> figure = attractor.play(pointsEach * stretches, random);
    const double logTotal = sample.logWeight();
    std::array<Grid, 2> halves{};
    for (const Piece& piece : sample.pieces) {
        Grid& half = halves[piece.hash / stretches % 2];
        const double weight = std::exp(piece.logWeight - logTotal);
        for (const Point point : std::span(figure).subspan(piece.hash % stretches * pointsEach, pointsEach))
            if (const Point at = (piece.map(point) - window.low) / window.size();
                Box{Point(0), Point(1)}.contains(at))
                half[static_cast<size_t>(at.y * gridSide) * gridSide +
                     static_cast<size_t>(at.x * gridSide)] += weight;
    }
    return halves;
}

/// From 0 to 1: how much of the sample's texture all the layers share, as they do an edge or a gap.
double coherenceOf(const std::array<Grid, 2>& halves) {
    // Each range starts above what chance gives. Broad swells are few, so for them that is about a half.
    const double inDetail = glm::smoothstep(0.15, 0.5, correlation(detailOf(halves[0]), detailOf(halves[1])));
    const double inSwells = glm::smoothstep(0.5, 0.9, correlation(halves[0], halves[1]));
    return std::max(inDetail, inSwells);
}

/// The share of a sample's variance that the whole cover has too, if its layers have nothing in common. A
/// piece stands for as many as its weight was multiplied by.
double trueShareOfVariance(const Cover& sample) {
    const double logTotal = sample.logWeight();
    double shown = 0, real = 0;
    for (const Piece& piece : sample.pieces) {
        shown += std::exp(2 * (piece.logWeight - logTotal));
        real += std::exp(2 * (piece.logWeight - logTotal) - piece.logBoost);
    }
    return real / shown;
}

Colour meanColourOf(const Cover& cover, const Tinting& tinting) {
    const double logTotal = cover.logWeight();
    Colour mean(0);
    for (const Piece& piece : cover.pieces)
        mean += tinting.of(piece) * static_cast<float>(std::exp(piece.logWeight - logTotal));
    return mean;
}

} // namespace

Measure::Haze hazeOf(const GameCover& cover, const Attractor& attractor, const Goal& goal) {
    const Cover& sample = cover.plotted();
    Measure::Haze haze{.cellSide =
                           std::max(1.0, 2 * cover.hazeRadius().value_or(0) / stamp::largestSmoothPiece)};
    if (!sample.thinned)
        return haze;
    // Wiener's filter: the texture is kept in the share that is the figure's own.
    haze.contrast =
        std::lerp(trueShareOfVariance(sample), 1.0, coherenceOf(halvesOf(sample, attractor, goal.window)));
    haze.meanColour = meanColourOf(sample, *goal.tinting);
    haze.meanShare = 1 / goal.window.area();
    return haze;
}

} // namespace gasket
