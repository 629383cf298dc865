#include "support/exact_space.h"
#include "base/random.h"

#include <numbers>

namespace gasket {
namespace {

template <class T>
using Rows = std::array<std::array<T, 4>, 3>;

template <class T>
Rows<T> product(const Rows<T>& outer, const Rows<T>& inner) {
    Rows<T> result;
    for (int r = 0; r < 3; ++r)
        for (int c = 0; c < 4; ++c)
            result[r][c] = outer[r][0] * inner[0][c] + outer[r][1] * inner[1][c] + outer[r][2] * inner[2][c] +
                           (c == 3 ? outer[r][3] : T(0));
    return result;
}

Rows<double> inDoubles(const Rows<Real>& rows) {
    Rows<double> result;
    for (int i = 0; i < 12; ++i)
        result[i / 4][i % 4] = rows[i / 4][i % 4].toDouble();
    return result;
}

Bits bitsAt(const Number& span) {
    return 200 - static_cast<Bits>(log2Of(span.real(64)));
}

std::vector<Rows<Real>> mapsAt(const KnownSolid& solid, Bits bits) {
    std::vector<Rows<Real>> maps(solid.maps.size());
    for (size_t m = 0; m < maps.size(); ++m)
        for (int i = 0; i < 12; ++i)
            maps[m][i < 9 ? i / 3 : i - 9][i < 9 ? i % 3 : 3] = solid.maps[m][i].real(bits);
    return maps;
}

/// To the picture's pixels, and depth in the same unit.
Rows<Real> cameraOf(const Framing& view, Size size, Bits bits) {
    const double round = view.orbit.x.value() * std::numbers::pi / 180,
                 up = view.orbit.y.value() * std::numbers::pi / 180;
    const glm::dvec3 eye(std::sin(round) * std::cos(up), std::sin(up), std::cos(round) * std::cos(up)),
        right(std::cos(round), 0, -std::sin(round));
    const std::array axes{right, glm::cross(eye, right), eye};
    Rows<Real> camera;
    for (int r = 0; r < 3; ++r) {
        camera[r][3] = Real(std::array{size.width, size.height, 0}[r] / 2.0, bits);
        for (int c = 0; c < 3; ++c) {
            camera[r][c] = Real(axes[r][c] * size.height, bits) / view.span.value().real(bits);
            camera[r][3] -= camera[r][c] * view.centre.value().at(c).real(bits);
        }
    }
    return camera;
}

struct Extent {
    glm::dvec3 low, high;

    template <class T>
    Extent(const Rows<T>& piece, double halfSide) {
        using std::abs;
        for (int r = 0; r < 3; ++r) {
            const T reach = halfSide * (abs(piece[r][0]) + abs(piece[r][1]) + abs(piece[r][2]));
            low[r] = static_cast<double>(piece[r][3] - reach);
            high[r] = static_cast<double>(piece[r][3] + reach);
        }
    }
    bool misses(Size size) const {
        return high.x < 0 || high.y < 0 || low.x >= size.width || low.y >= size.height ||
               high.z < -size.height || low.z > size.height;
    }
    double width() const { return std::max({high.x - low.x, high.y - low.y, high.z - low.z}); }
};

} // namespace

Place KnownSolid::pointAtRandom(const char* span, uint64_t seed) const {
    const std::vector<Rows<Real>> exact = mapsAt(*this, bitsAt(Number(span)));
    Random random(seed);
    Rows<Real> word = exact[0];
    while (abs(word[0][0]) + abs(word[0][1]) + abs(word[0][2]) > Number(span).real(64) / 1000)
        word = product(word, exact[random.below(exact.size())]);
    const auto coordinate = [&](int axis) {
        return Number(word[axis][3].toString(static_cast<int>(bitsAt(Number(span)) / 4)));
    };
    return {coordinate(0), coordinate(1), coordinate(2)};
}

Raster KnownSolid::measure(const Framing& view, Size size, int block) const {
    const Bits bits = bitsAt(view.span.value());
    const std::vector<Rows<Real>> exact = mapsAt(*this, bits);
    std::vector<Rows<double>> rough(exact.size());
    std::ranges::transform(exact, rough.begin(), inDoubles);
    double total = 0;
    for (const auto& map : maps)
        total += map[12].value();

    std::vector<std::pair<Rows<Real>, Real>> large{{cameraOf(view, size, bits), 1}};
    std::vector<std::pair<Rows<double>, Real>> handed;
    Real heaviest = 0;
    while (!large.empty()) {
        const auto [piece, weight] = large.back();
        large.pop_back();
        if (const Extent extent(piece, halfSide); extent.misses(size))
            continue;
        else if (extent.width() < size.height) {
            handed.emplace_back(inDoubles(piece), weight);
            heaviest = std::max(heaviest, weight);
            continue;
        }
        for (size_t i = 0; i < exact.size(); ++i)
            large.emplace_back(product(piece, exact[i]), weight * maps[i][12].value() / total);
    }

    std::vector<double> sums(size.area()), chances;
    for (const auto& map : maps)
        chances.push_back(map[12].value() / total);
    const std::function<void(const Rows<double>&, double)> deposit = [&](const Rows<double>& piece,
                                                                         double weight) {
        const Extent extent(piece, halfSide);
        if (extent.misses(size))
            return;
        const bool isInOneBlock =
            glm::floor(Point(extent.low) / double(block)) == glm::floor(Point(extent.high) / double(block)) &&
            extent.low.z > -size.height && extent.high.z < size.height;
        if (!isInOneBlock && extent.width() > 1.5)
            for (size_t i = 0; i < rough.size(); ++i)
                deposit(product(piece, rough[i]), weight * chances[i]);
        else if (!Extent(piece, 0).misses(size))
            sums[static_cast<size_t>(piece[1][3]) * size.width + static_cast<size_t>(piece[0][3])] += weight;
    };
    for (const auto& [piece, weight] : handed)
        deposit(piece, (weight / heaviest).toDouble());
    return {size, {sums.begin(), sums.end()}};
}

} // namespace gasket
