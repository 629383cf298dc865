#include "constructions/flame/flame_cover.h"

#include <numbers>

namespace gasket {
namespace {

/// Deep down, all that is in view shares its last maps, and so would have one colour. So a map's effect on a
/// piece's colour fades out as its own copy grows between these two multiples of the view.
constexpr double fullyColouring = 4, notColouring = 24;
/// Density per area grows or falls without end with the zoom. The view's mean is held within this factor of
/// the whole flame's.
constexpr double densityRange = 16;
/// The points that a cover usually plots for each in view, and the most that may widen the blur.
constexpr double usualThinning = 3, mostSteadyThinning = 48;

Point recolouringOf(const FlamePiece& piece, const View& view, const FlameGame& flame) {
    const std::function<double(int)> scaleOf = piece.scaleOf; // a copy, since it may keep track of its calls
    double size = piece.radius / view.size.box().radius();
    Point line(1, 0);
    for (auto index = piece.address.rbegin(); index != piece.address.rend() && size < notColouring; ++index) {
        const FlameMap& map = flame.maps[*index];
        line = glm::mix(line, Point(0, map.colour),
                        map.speed * (1 - glm::smoothstep(fullyColouring, notColouring, size)));
        size /= std::max(1e-3, scaleOf(*index));
    }
    // The walker's colour has been through the final map already.
    const FlameMap final = flame.final.value_or(FlameMap{.speed = 0});
    return {line.x, glm::mix(line.y, final.colour * (1 - line.x), final.speed)};
}

} // namespace

void plotThrough(const FlameCover& cover, const std::vector<double>& steady, const View& view,
                 FlameGame& flame) {
    flame.pieces.clear();
    if (cover.pieces.empty())
        return;
    double played = 0; // times the share of all points that is in view
    for (const FlamePiece& piece : cover.pieces) {
        const int innermost = piece.address.back();
        double likeliest = 0;
        for (const std::vector<double>& row : flame.chances)
            likeliest = std::max(likeliest, row[innermost]);
        const double share = std::exp(piece.logWeight - cover.logInView) * likeliest / steady[innermost];
        flame.pieces.push_back({.toPixels = piece.toPixels,
                                .divisor = piece.divisor,
                                .share = share,
                                .recolouring = recolouringOf(piece, view, flame),
                                .innermost = innermost,
                                .admission = flame.maps[piece.address.front()].visibility() / likeliest});
        played += share;
    }
    for (FlameGame::Piece& piece : flame.pieces)
        piece.share /= played;

    const auto pixels = static_cast<double>(view.size.area());
    const double logDensity = cover.logInView - std::log(pixels) + 2 * std::numbers::ln2 * view.log2Scale();
    const double logWhole = -2 * std::log(2 * cover.wholeRadius);
    const double logExcess =
        std::clamp(logDensity - logWhole, -std::log(densityRange), std::log(densityRange));
    flame.pixelArea = 1 / (played * pixels * std::exp(logWhole + logExcess));
    flame.thinning = played;
    // It starts from the far view's, in which the points that miss the view are simply lost.
    const double zoom = (2 * cover.wholeRadius / view.camera.span).toDouble();
    const double past = glm::smoothstep(coveredZoom, 4 * coveredZoom, zoom);
    flame.steadyThinning =
        std::lerp(std::min(std::exp(-cover.logInView), mostSteadyThinning), usualThinning, past);
}

} // namespace gasket
