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

std::vector<ExactAffine> mapsAt(const KnownSystem& system, Bits bits) {
    std::vector<ExactAffine> maps;
    for (const Map& m : system.maps)
        maps.push_back(exactAffineOf<Plane>(m, bits));
    return maps;
}

std::vector<double> knownChancesOf(const KnownSystem& system) {
    std::vector<double> chances;
    for (const Map& map : system.maps)
        chances.push_back(map.weight.value());
    const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
    std::ranges::for_each(chances, [&](double& chance) { chance /= total; });
    return chances;
}

struct WeighedMap {
    Affine map;
    double share = 1;
};

/// All those that may meet the picture, and are no more than half its size.
std::vector<WeighedMap> halfSizePieces(const KnownSystem& system, std::span<const WeighedMap> maps,
                                       const Affine& toPixels, Size size) {
    Box bound;
    for (const Place& corner : system.hull)
        bound.add(pointOf(corner));
    std::vector<WeighedMap> large{{toPixels}}, small;
    while (!large.empty()) {
        const WeighedMap piece = large.back();
        large.pop_back();
        const Parallelogram shape(piece.map, bound);
        if (!shape.meets(size.box()))
            continue;
        if (shape.radius() < size.box().radius() / 2)
            small.push_back(piece);
        else
            for (const WeighedMap& inner : maps)
                large.push_back({piece.map * inner.map, piece.share * inner.share});
    }
    return small;
}

std::vector<Point> gameOf(const std::vector<WeighedMap>& maps, size_t count) {
    constexpr size_t warmUp = 1000;
    Random random(1);
    std::vector<Point> points{Point(0)};
    while (points.size() < warmUp + count)
        points.push_back(rolledBranch(maps, random.unit()).map(points.back()));
    return {points.begin() + warmUp, points.end()};
}

/// Splits a piece down to a fraction of a pixel, and drops each part's weight where it lies.
class Deposit {
public:
    Deposit(const KnownSystem& system, const std::vector<double>& chances, Size size)
        : chances_(chances), size_(size), sums_(size.area()) {
        for (const ExactAffine& map : mapsAt(system, 64))
            maps_.push_back(approximate(map));
        for (const Place& corner : system.hull)
            hull_.push_back(pointOf(corner));
        for (int round = 0; round < 400; ++round) { // the measure's mean is the mean of its images
            const Point before = mean_;
            mean_ = Point(0);
            for (size_t i = 0; i < maps_.size(); ++i)
                mean_ += chances[i] * maps_[i](before);
        }
    }

    void add(const Affine& piece, double weight) {
        Box box;
        for (const Point corner : hull_)
            box.add(piece(corner));
        if (box.high.x < 0 || box.high.y < 0 || box.low.x > size_.width || box.low.y > size_.height)
            return;
        const bool inOnePixel = glm::floor(box.low) == glm::floor(box.high);
        if (inOnePixel || box.radius() < 0.3) {
            if (const Point at = piece(mean_); size_.box().contains(at))
                sums_[static_cast<size_t>(at.y) * size_.width + static_cast<size_t>(at.x)] += weight;
            return;
        }
        for (size_t i = 0; i < maps_.size(); ++i)
            add(piece * maps_[i], weight * chances_[i]);
    }

    Raster raster() const {
        const double total = std::accumulate(sums_.begin(), sums_.end(), 1e-300);
        Raster result{size_, {}};
        for (const double sum : sums_)
            result.values.push_back(static_cast<float>(sum / total));
        return result;
    }

private:
    std::vector<Affine> maps_;
    const std::vector<double>& chances_;
    std::vector<Point> hull_;
    Point mean_{0};
    Size size_;
    std::vector<double> sums_;
};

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
    return {
        rowsOf<Map>("0 0 0 .16 0 0 .01   .85 .04 -.04 .85 0 1.6 .85   .2 -.26 .23 .22 0 1.6 .07   -.15 .28 "
                    ".26 .24 0 .44 .07"),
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

Raster exactMeasure(const KnownSystem& system, const Framing& view, Size size) {
    const Bits bits = 200 - static_cast<Bits>(log2Of(view.span.value().real(64)));
    const std::vector<ExactAffine> maps = mapsAt(system, bits);
    const std::vector<double> chances = knownChancesOf(system);
    std::vector<ExactPoint> hull;
    for (const Place& corner : system.hull)
        hull.push_back(exactPointOf(corner, bits));

    struct Part {
        ExactAffine map;
        Real weight;
    };
    const Real scale = size.height / view.span.value().real(bits);
    const ExactPoint centre = exactPointOf(view.centre.value(), bits);
    std::vector<Part> large{
        {{scale, 0, 0, scale, size.width / 2.0 - scale * centre.x, size.height / 2.0 - scale * centre.y}, 1}},
        small;
    Real heaviest = 0;
    while (!large.empty()) {
        const Part part = std::move(large.back());
        large.pop_back();
        std::vector<ExactPoint> corners(hull.size());
        std::ranges::transform(hull, corners.begin(), part.map);
        if (clipPolygon(corners, size.box()).empty())
            continue;
        if (mpfr::abs(part.map.a) + mpfr::abs(part.map.b) + mpfr::abs(part.map.c) + mpfr::abs(part.map.d) <
            size.height) {
            heaviest = std::max(heaviest, part.weight);
            small.push_back(part);
            continue;
        }
        for (size_t i = 0; i < maps.size(); ++i)
            large.push_back({part.map * maps[i], part.weight * chances[i]});
    }
    Deposit deposit(system, chances, size);
    for (const Part& part : small)
        deposit.add(approximate(part.map), (part.weight / heaviest).toDouble());
    return deposit.raster();
}

Raster playedMeasure(const KnownSystem& system, const Framing& view, Size size) {
    constexpr size_t gameLength = 1 << 18;
    constexpr double pointsPerPixel = 1000;
    std::vector<WeighedMap> maps;
    for (const double chance : knownChancesOf(system))
        maps.push_back({affineOf(system.maps[maps.size()]), chance});
    const double scale = size.height / view.span.value().value();
    const Point shift = size.box().centre() - scale * pointOf(view.centre.value());
    const std::vector<WeighedMap> pieces =
        halfSizePieces(system, maps, {scale, 0, 0, scale, shift.x, shift.y}, size);
    double total = 0;
    for (const WeighedMap& piece : pieces)
        total += piece.share;

    const std::vector<Point> game = gameOf(maps, gameLength);
    Raster raster{size, std::vector<float>(size.area())};
    size_t next = 0;
    for (const auto& [map, share] : pieces) {
        const double due = std::ceil(pointsPerPixel * static_cast<double>(size.area()) * share / total);
        for (const size_t end = next + static_cast<size_t>(due); next < end; ++next)
            if (const Point at = map(game[next % gameLength]); size.box().contains(at))
                raster.values[static_cast<size_t>(at.y) * size.width + static_cast<size_t>(at.x)] +=
                    static_cast<float>(share / total / due);
    }
    return raster;
}

Framing viewAtRandomAddress(const KnownSystem& system, const char* span, uint64_t seed) {
    const Real size = Number(span).real(64);
    const Bits bits = Camera::bitsFor(size);
    const std::vector<ExactAffine> maps = mapsAt(system, bits);
    ExactAffine word = exact(Affine{}, bits);
    for (Random random(seed);
         mpfr::abs(word.a) + mpfr::abs(word.b) + mpfr::abs(word.c) + mpfr::abs(word.d) > size / 1000;)
        if (const ExactAffine& map = maps[random.below(maps.size())];
            map.determinant() != 0) // not along a stem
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
    return std::accumulate(excess.begin(), excess.end(), 0.0,
                           [](double sum, double part) { return sum + std::abs(part) / 2; });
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
