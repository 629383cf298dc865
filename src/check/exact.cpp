#include "check/exact.h"

#include "base/random.h"
#include "base/text.h"
#include "figures/ifs/attractor.h"
#include "math/polygon.h"
#include "scene/parameter.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace gasket {
namespace {

/// Rows of numbers, with two spaces between one and the next.
template <class Row>
std::vector<Row> rowsOf(std::string_view text) {
    std::vector<Row> rows;
    const std::string lines = replaced(text, "  ", "\n");
    for (const std::string_view line : wordsOf(lines, "\n"))
        decode(Value::ofText(replaced(trimmed(line), " ", ",")), coordinates, rows.emplace_back());
    return rows;
}

/// One of a system's maps with its chance, or a piece with its share of the measure.
template <class AffineMap, class Share>
struct Weighted {
    AffineMap map;
    Share share;
};
using WeightedMap = Weighted<Affine, double>;
using ExactWeightedMap = Weighted<ExactAffine, Real>;

std::vector<WeightedMap> weightedMapsOf(const KnownSystem& system) {
    const double total = totalOf(system.maps, [](const Map& map) { return map.weight.value(); });
    return mapped(system.maps, [&](const Map& map) {
        return WeightedMap{affineOf(map), map.weight.value() / total};
    });
}

std::vector<ExactWeightedMap> weightedMapsOf(const KnownSystem& system, Bits bits) {
    std::vector<ExactWeightedMap> maps;
    for (const WeightedMap& rounded : weightedMapsOf(system))
        maps.push_back({exactAffineOf<Plane>(system.maps[maps.size()], bits), rounded.share});
    return maps;
}

std::vector<Point> roundedHullOf(const KnownSystem& system) {
    return mapped(system.hull, [](const Place& corner) { return pointOf(corner); });
}

/// At least the factor by which the map stretches any length.
Real stretchOf(const ExactAffine& map) {
    return mpfr::abs(map.a) + mpfr::abs(map.b) + mpfr::abs(map.c) + mpfr::abs(map.d);
}

enum class Verdict { Drop, Keep, Split };

/// The pieces that `judge` keeps, as it splits `whole` again and again under the maps.
template <class Piece, class Judge>
std::vector<Piece> piecesOf(const Piece& whole, const std::vector<Piece>& maps, const Judge& judge) {
    std::vector<Piece> waiting{whole}, kept;
    while (!waiting.empty()) {
        const Piece piece = std::move(waiting.back());
        waiting.pop_back();
        const Verdict verdict = judge(piece.map);
        if (verdict == Verdict::Keep)
            kept.push_back(piece);
        if (verdict == Verdict::Split)
            for (const Piece& inner : maps)
                waiting.push_back({piece.map * inner.map, piece.share * inner.share});
    }
    return kept;
}

/// The measure's mean is the weighted mean of its own images.
Point meanOf(const std::vector<WeightedMap>& maps) {
    Point mean(0);
    for (int round = 0; round < 400; ++round) {
        const Point before = std::exchange(mean, Point(0));
        for (const auto& [map, chance] : maps)
            mean += chance * map(before);
    }
    return mean;
}

/// Splits the pieces down to a fraction of a pixel, and adds each part's share where its mean lies.
Raster rasterOf(const KnownSystem& system, std::span<const WeightedMap> pieces, Size size) {
    const std::vector<WeightedMap> maps = weightedMapsOf(system);
    const std::vector<Point> hull = roundedHullOf(system);
    const auto judge = [&](const Affine& part) {
        Box box;
        for (const Point corner : hull)
            box.add(part(corner));
        if (box.high.x < 0 || box.high.y < 0 || box.low.x > size.width || box.low.y > size.height)
            return Verdict::Drop;
        const bool isInOnePixel = glm::floor(box.low) == glm::floor(box.high);
        return isInOnePixel || box.radius() < 0.3 ? Verdict::Keep : Verdict::Split;
    };
    const Point mean = meanOf(maps);
    std::vector<double> sums(size.area());
    for (const WeightedMap& piece : pieces)
        for (const auto& [part, share] : piecesOf(piece, maps, judge))
            if (const Point at = part(mean); size.box().contains(at))
                sums[static_cast<size_t>(at.y) * size.width + static_cast<size_t>(at.x)] += share;

    const double total = std::accumulate(sums.begin(), sums.end(), 1e-300);
    return {size, mapped(sums, [&](double sum) { return static_cast<float>(sum / total); })};
}

std::vector<Point> gameOf(const std::vector<WeightedMap>& maps, size_t count) {
    constexpr size_t warmUp = 1000;
    Random random(1);
    std::vector<Point> points{Point(0)};
    while (points.size() < warmUp + count)
        points.push_back(rolledBranch(maps, random.unit()).map(points.back()));
    return {points.begin() + warmUp, points.end()};
}

} // namespace

KnownSystem KnownSystem::triangle(std::array<double, 3> weights) {
    KnownSystem system{rowsOf<Map>("1/2 0 0 1/2 0 0 1   1/2 0 0 1/2 1/2 0 1   1/2 0 0 1/2 1/4 sqrt(3)/4 1"),
                       rowsOf<Place>("0 0  1 0  1/2 sqrt(3)/2")};
    for (size_t i = 0; i < weights.size(); ++i)
        system.maps[i].weight = Number(weights[i]);
    return system;
}

KnownSystem KnownSystem::carpet() {
    std::string rows;
    for (int cell = 0; cell < 9; ++cell)
        if (cell != 4)
            rows += "1/3 0 0 1/3 " + std::to_string(cell % 3) + "/3 " + std::to_string(cell / 3) + "/3 1  ";
    return {rowsOf<Map>(rows), rowsOf<Place>("0 0  1 0  1 1  0 1")};
}

KnownSystem KnownSystem::fern() {
    return {rowsOf<Map>("0 0 0 .16 0 0 .01   .85 .04 -.04 .85 0 1.6 .85   "
                        ".2 -.26 .23 .22 0 1.6 .07   -.15 .28 .26 .24 0 .44 .07"),
            rowsOf<Place>("-2.2 0  2.7 0  2.7 10  -2.2 10")};
}

KnownSystem KnownSystem::of(const System& system) {
    const Attractor attractor(system);
    KnownSystem known;
    for (size_t i = 0; i < attractor.maps.size(); ++i)
        known.maps.push_back(mapOf(attractor.maps[i], Number(attractor.chances[i])));
    for (const Point corner : attractor.graph.states[0].bound.corners())
        known.hull.push_back({Number(corner.x), Number(corner.y)});
    return known;
}

double Raster::sum() const {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

void Raster::add(Point at, float value) {
    if (size.box().contains(at))
        values[static_cast<size_t>(at.y) * size.width + static_cast<size_t>(at.x)] += value;
}

Raster exactMeasure(const KnownSystem& system, const Framing& view, Size size) {
    const Bits bits = 200 - static_cast<Bits>(log2Of(view.span.value().real(64)));
    const std::vector<ExactPoint> hull =
        mapped(system.hull, [&](const Place& corner) { return exactPointOf(corner, bits); });
    const auto judge = [&](const ExactAffine& piece) {
        const std::vector<ExactPoint> corners = mapped(hull, piece);
        if (clipPolygon(corners, size.box()).empty())
            return Verdict::Drop;
        return stretchOf(piece) < size.height ? Verdict::Keep : Verdict::Split;
    };
    const Real scale = size.height / view.span.value().real(bits);
    const ExactPoint centre = exactPointOf(view.centre.value(), bits);
    const ExactAffine toPixels{
        scale, 0, 0, scale, size.width / 2.0 - scale * centre.x, size.height / 2.0 - scale * centre.y};
    const auto pieces = piecesOf({toPixels, 1}, weightedMapsOf(system, bits), judge);

    // Doubles will do from here, once the shares are in their range.
    Real heaviest = 0;
    for (const auto& [map, share] : pieces)
        heaviest = std::max(heaviest, share);
    const auto rounded = mapped(pieces, [&](const ExactWeightedMap& piece) {
        return WeightedMap{approximate(piece.map), (piece.share / heaviest).toDouble()};
    });
    return rasterOf(system, rounded, size);
}

Raster playedMeasure(const KnownSystem& system, const Framing& view, Size size) {
    constexpr size_t gameLength = 1 << 18;
    constexpr double pointsPerPixel = 1000;
    const std::vector<WeightedMap> maps = weightedMapsOf(system);
    const auto judge = [&, bound = boundOf(roundedHullOf(system))](const Affine& piece) {
        const Parallelogram shape(piece, bound);
        if (!shape.meets(size.box()))
            return Verdict::Drop;
        return shape.radius() < size.box().radius() / 2 ? Verdict::Keep : Verdict::Split;
    };
    const double scale = size.height / view.span.value().value();
    const Point shift = size.box().centre() - scale * pointOf(view.centre.value());
    const std::vector<WeightedMap> pieces = piecesOf({scaling(scale, shift), 1}, maps, judge);
    const double total = totalOf(pieces, &WeightedMap::share);

    const std::vector<Point> game = gameOf(maps, gameLength);
    Raster raster{.size = size};
    size_t next = 0;
    for (const auto& [map, share] : pieces) {
        const double due = std::ceil(pointsPerPixel * static_cast<double>(size.area()) * share / total);
        for (const size_t end = next + static_cast<size_t>(due); next < end; ++next)
            raster.add(map(game[next % gameLength]), static_cast<float>(share / total / due));
    }
    return raster;
}

Framing viewAtRandomAddress(const KnownSystem& system, const char* span, uint64_t seed) {
    const Real size = Number(span).real(64);
    const Bits bits = Camera::bitsFor(size);
    const std::vector<ExactWeightedMap> maps = weightedMapsOf(system, bits);
    ExactAffine word = exact(Affine{}, bits);
    // A map that flattens, as a stem's does, is left out.
    for (Random random(seed); stretchOf(word) > size / 1000;)
        if (const ExactAffine& map = maps[random.below(maps.size())].map; map.determinant() != 0)
            word = word * map;
    return {.centre = framingOf({{word.e, word.f}, size}).centre, .span = Number(span)};
}

double misplacedShare(const Raster& first, const Raster& second, int block) {
    const int columns = (first.size.width + block - 1) / block;
    std::vector<double> excess(static_cast<size_t>(columns) * (first.size.height / block + 1));
    const double firstSum = first.sum(), secondSum = second.sum();
    for (int y = 0; y < first.size.height; ++y)
        for (int x = 0; x < first.size.width; ++x)
            excess[y / block * columns + x / block] +=
                first.at(x, y) / firstSum - second.at(x, y) / secondSum;
    return totalOf(excess, [](double part) { return std::abs(part) / 2; });
}

int strayPixels(const Raster& first, const Raster& second, int reach) {
    const auto isLitNear = [&](const Raster& raster, int x, int y) {
        for (int v = y - reach; v <= y + reach; ++v)
            for (int u = x - reach; u <= x + reach; ++u)
                if (!raster.size.box().contains({u, v}) || raster.at(u, v) > 0)
                    return true;
        return false;
    };
    int strays = 0;
    for (int y = 0; y < first.size.height; ++y)
        for (int x = 0; x < first.size.width; ++x)
            if ((first.at(x, y) > 0 && !isLitNear(second, x, y)) ||
                (second.at(x, y) > 0 && !isLitNear(first, x, y)))
                ++strays;
    return strays;
}

} // namespace gasket
