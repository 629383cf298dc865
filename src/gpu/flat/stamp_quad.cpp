#include "gpu/flat/stamp_quad.h"

#include "gpu/device/program.h"

#include <algorithm>
#include <numbers>

namespace gasket::stamp {
namespace {

constexpr double mostTaps = 16;
/// Taps may lie this many times further apart than would leave no gaps. A softer level makes up half of that.
constexpr double tapsSaved = 1.7;
/// In pixels. A piece any thinner looks like a line.
constexpr double lineWidth = 0.25;
/// A coarser projection's blur would not fit in its texture.
constexpr double coarsestProjection = 5;

/// Any linear map is a turn, a stretch along the axes, and another turn.
struct Stretch {
    explicit Stretch(const Affine& map)
        : length(largestScale(map)), width(map.determinant() / std::max(length, 1e-30)) {
        const double turning = std::atan2(map.c - map.b, map.a + map.d),
                     mirroring = std::atan2(map.c + map.b, map.a - map.d);
        before = (turning - mirroring) / 2;
        after = (turning + mirroring) / 2;
    }

    double before = 0, length, width, after = 0;
};

double levelFor(double length) {
    return std::log2(side / length / texelsPerPixel);
}

/// A quad's corners, in the order of a triangle strip, as far out as the level's blur reaches, and `smear`
/// each way beyond that.
glm::dmat4x2 cornersOf(std::array<SupportLine, 4> supports, double level, Point smear) {
    constexpr double blurTexels = 2.2;
    const double blur = blurTexels * std::exp2(std::max(level, 0.0)) / side;
    for (auto& [outward, distance] : supports)
        distance += std::abs(glm::dot(smear, outward)) + blur * (std::abs(outward.x) + std::abs(outward.y));
    const auto corner = [&](size_t i) { return cornerOf(supports[i], supports[(i + 1) % 4]); };
    return {corner(0), corner(1), corner(3), corner(2)};
}

/// The level blurs enough along the piece. Across it, a row of taps makes up the rest.
Quad areaQuad(const Stretch& stretch, const std::array<SupportLine, 4>& supports, const Fineness& fineness) {
    const double finest = fineness.finestLevel, gradation = fineness.gradesUsed;
    // A piece too small or too thin to sample is stretched more, and is that much fainter.
    const double length = std::max(stretch.length, (side >> (levels - 1)) / texelsPerPixel);
    const double width = std::max(1.0, std::abs(stretch.width));
    const Affine inner = turnBy(stretch.before);

    constexpr double filterWidth = 1.4; // pixels, of the box with the same blur
    const double roundness = width / length,
                 spread = filterWidth * std::sqrt(std::max(0.0, 1 - roundness * roundness));
    const double wanted = 1.1 * spread / roundness,
                 taps = std::clamp(std::ceil(wanted / tapsSaved), 1.0, mostTaps);
    const double gaps = std::max({1.0, std::sqrt(wanted / taps), wanted / mostTaps / tapsSaved});
    const double level =
        std::round(std::clamp(levelFor(length / gaps), finest, levels - 1.0) * gradation) / gradation;
    const Point step = Point(inner.c, inner.d) * (spread / width / taps);

    const glm::dmat2x4 corners = glm::transpose(cornersOf(supports, level, step * (taps - 1) / 2.0));
    return {.linear = columnsOf(turnBy(stretch.after) *
                                Affine{length, 0, 0, std::copysign(width, stretch.width), 0, 0} * inner),
            .cornersX = corners[0],
            .cornersY = corners[1],
            .ink = glm::dvec4(1 / (length * width * taps)),
            .taps = {step, taps},
            .source = {static_cast<int>(level * gradesPerLevel), false}};
}

/// A line would take the most taps of all, so it takes one from a projection, and fades over a pixel each
/// side.
Quad lineQuad(const Stretch& stretch, const std::array<SupportLine, 4>& supports, double finest) {
    const double level = std::clamp(std::round(levelFor(stretch.length)), finest, coarsestProjection);
    // Half a turn more before the stretch, and half a turn less after it, make the same map.
    const double halfTurns = -stretch.before / std::numbers::pi, whole = std::floor(halfTurns),
                 angle = (halfTurns - whole) * std::numbers::pi;
    const glm::dvec4 along = Point(std::cos(angle), std::sin(angle)) * cornersOf(supports, level, Point(0));
    const auto [low, high] = std::minmax({along.x, along.y, along.z, along.w});
    return {.linear = columnsOf(turnBy(stretch.after - whole * std::numbers::pi) *
                                Affine{stretch.length, 0, 0, 1, 0, 0}),
            .cornersX = {low, high, low, high},
            .cornersY = {-1, -1, 1, 1},
            .ink = glm::dvec4(1 / stretch.length),
            .taps = {0, (0.5 + (halfTurns - whole) * (directions - 1)) / directions, 1},
            .source = {static_cast<int>(level) * gradesPerLevel, true}};
}

} // namespace

Quad quadOf(const Affine& map, const std::array<SupportLine, 4>& supports, glm::vec4 ink,
            const Fineness& fineness) {
    const Stretch stretch(map);
    const bool isLine = std::abs(stretch.width) < lineWidth && levelFor(stretch.length) < coarsestProjection;
    Quad quad = isLine ? lineQuad(stretch, supports, fineness.finestProjection)
                       : areaQuad(stretch, supports, fineness);
    quad.ink *= ink / static_cast<float>(headroom);
    quad.centre = {map.e, map.f};
    return quad;
}

std::array<Point, 4> outlineOf(const Quad& quad) {
    const Affine toPixels{quad.linear.x, quad.linear.z, quad.linear.y,
                          quad.linear.w, quad.centre.x, quad.centre.y};
    const auto corner = [&](int i) { return toPixels(Point(quad.cornersX[i], quad.cornersY[i])); };
    return {corner(0), corner(1), corner(3), corner(2)};
}

} // namespace gasket::stamp
