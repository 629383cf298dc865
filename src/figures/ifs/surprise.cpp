#include "figures/ifs/surprise.h"

#include "figures/ifs/attractor.h"
#include "math/polygon.h"

#include <algorithm>
#include <bitset>
#include <numbers>

namespace gasket {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

Affine similarity(double scale, double angle, Point offset) {
    return scaling(scale, offset) * turnBy(angle);
}

/// Either a rosette, one map repeated round a centre, or a spiral with a few small copies on its arm.
std::vector<Map> candidate(Random& random) {
    std::vector<Affine> maps;
    if (random.unit() < 0.5) {
        const size_t petals = 3 + random.below(4);
        const Affine petal = similarity(random.between(0.7, 0.95) / std::sqrt(double(petals)),
                                        random.between(0, fullTurn), {1, 0});
        for (size_t i = 0; i < petals; ++i)
            maps.push_back(similarity(1, fullTurn * double(i) / double(petals), {0, 0}) * petal);
        maps.push_back(similarity(random.between(0.25, 0.5), random.between(0, fullTurn), {0, 0}));
    } else {
        maps.push_back(similarity(random.between(0.75, 0.93), random.between(-1.3, 1.3), {0, 0}));
        for (size_t count = 1 + random.below(2); count > 0; --count)
            maps.push_back(similarity(random.between(0.18, 0.42), random.between(0, fullTurn),
                                      {random.between(-1, 1), random.between(0.5, 1)}));
    }
    const std::vector<double> scales = mapped(maps, [](const Affine& map) { return meanScale(map); });
    const double dimension = moranDimension(scales, 4); // these weights spread the points evenly
    return mapped(maps, [&](const Affine& m) {
        return Map{.coefficients = {rounded(m.a), rounded(m.b), rounded(m.c), rounded(m.d), rounded(m.e),
                                    rounded(m.f)},
                   .weight = rounded(std::pow(meanScale(m), dimension), 3)};
    });
}

/// Best when about a quarter of a square around the figure is inked.
double appealOf(const std::vector<Map>& rows, Random& random) {
    constexpr size_t side = 96;
    const Attractor attractor({.maps = rows});
    const double extent = 1.01 * std::max(attractor.bound.size().x, attractor.bound.size().y);
    std::bitset<side * side> inked;
    for (const Point point : attractor.play(30'000, random)) {
        const Point cell = glm::clamp((point - attractor.bound.low) / extent, 0.0, 0.999) * double(side);
        inked.set(static_cast<size_t>(cell.y) * side + static_cast<size_t>(cell.x));
    }
    return -std::abs(static_cast<double>(inked.count()) / inked.size() - 0.27);
}

} // namespace

std::vector<Place> randomCorners(int count, uint64_t seed) {
    Random random(splitMix(seed, 1));
    std::vector<Point> corners(count);
    for (int attempt = 0; attempt == 0 || (count > 2 && signedArea(corners) < 0.12); ++attempt) {
        for (Point& corner : corners)
            corner = {random.unit(), random.unit()};
        const Point middle = boundOf(corners).centre();
        std::ranges::sort(corners, {}, [&](Point p) { return std::atan2(p.y - middle.y, p.x - middle.x); });
    }
    return mapped(corners, [](Point corner) { return placeOf(corner); });
}

std::vector<Map> surprisingMaps(uint64_t seed) {
    Random random(seed);
    std::vector<Map> best;
    double bestAppeal = -1;
    for (int attempt = 0; attempt < 6; ++attempt) {
        std::vector<Map> rows = candidate(random);
        if (const double appeal = appealOf(rows, random); appeal > bestAppeal) {
            best = std::move(rows);
            bestAppeal = appeal;
        }
    }
    return best;
}

} // namespace gasket
