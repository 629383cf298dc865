#include "check/exact_curves.h"

#include "base/random.h"

#include <numbers>

namespace gasket {
namespace {

using Planar = std::complex<double>;

void countPoint(Raster& raster, Square square, Planar point) {
    raster.add((Point(point.real(), point.imag()) / square.span + 0.5) * double(square.pixels), 1);
}

/// A circle's curvature, and that times each coordinate of its centre.
using Curvatures = glm::dvec3;

} // namespace

Raster gasketCircles(Square square) {
    constexpr double finest = 0.1; // in pixels: the radius of the last circles, and the steps round each
    Raster raster{.size = {square.pixels, square.pixels}};
    const auto draw = [&](Curvatures circle) {
        const double radius = square.pixels / square.span / std::abs(circle.x);
        const int steps = 1 + static_cast<int>(2 * std::numbers::pi * radius / finest);
        for (int step = 0; step < steps; ++step) {
            const Planar round = std::polar(1.0, 2 * std::numbers::pi * step / steps);
            countPoint(raster, square, (Planar(circle.y, circle.z) + round) / circle.x);
        }
        return radius > finest;
    };
    const Curvatures outer(-1, 0, 0), left(2, -1, 0), right(2, 1, 0);
    // Three circles that touch, and the fourth on their other side.
    std::vector<std::array<Curvatures, 4>> gaps{{outer, left, right, {3, 0, 2}},
                                                {outer, left, right, {3, 0, -2}}};
    for (const Curvatures circle : {outer, left, right})
        draw(circle);
    while (!gaps.empty()) {
        const auto [a, b, c, away] = gaps.back();
        gaps.pop_back();
        if (const Curvatures middle = 2.0 * (a + b + c) - away; draw(middle))
            gaps.insert(gaps.end(), {{a, b, middle, c}, {b, c, middle, a}, {c, a, middle, b}});
    }
    return raster;
}

Raster playedFlame(const FlameStep& step, int walkers, Square square) {
    constexpr int unplotted = 15, plotted = 10'000;
    Raster raster{.size = {square.pixels, square.pixels}};
    Random random(1);
    for (int walker = 0; walker < walkers; ++walker) {
        Planar point{2 * random.unit() - 1, 2 * random.unit() - 1};
        for (int age = -unplotted; age < plotted; ++age) {
            point = step(point, random.unit());
            if (age >= 0)
                countPoint(raster, square, std::conj(point));
        }
    }
    return raster;
}

} // namespace gasket
