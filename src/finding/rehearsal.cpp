#include "finding/rehearsal.h"

#include "finding/dice.h"

#include <algorithm>
#include <map>

namespace gasket {
namespace {

/// As in shaders/flame/variations.glsl, at a weight of 1, and with y down.
using Bend = Point (*)(Point p, const FlameMap& map, Random& random);

Point unitAt(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

Point rootOf(Point p, double power, double distance, bool mirrors, Random& random) {
    const size_t root = random.below(static_cast<size_t>(std::abs(power)));
    const double angle = (mirrors && root % 2 == 1 ? -1 : 1) * std::atan2(p.y, p.x);
    return std::pow(glm::dot(p, p), 0.5 * distance / power) *
           unitAt((angle + wholeTurn * static_cast<double>(root)) / power);
}

const std::map<std::string, Bend, std::less<>> bends{
    {"linear", [](Point p, const FlameMap&, Random&) { return p; }},
    {"spherical", [](Point p, const FlameMap&, Random&) { return p / (glm::dot(p, p) + 1e-10); }},
    {"eyefish", [](Point p, const FlameMap&, Random&) { return 2.0 * p / (glm::length(p) + 1); }},
    {"bubble", [](Point p, const FlameMap&, Random&) { return p / (0.25 * glm::dot(p, p) + 1); }},
    {"disc",
     [](Point p, const FlameMap&, Random&) {
         const Point way = unitAt(std::numbers::pi * glm::length(p));
         return std::atan2(p.x, p.y) / std::numbers::pi * Point(way.y, way.x);
     }},
    {"curl",
     [](Point p, const FlameMap& map, Random&) {
         const Complex z = complexOf(p);
         return pointOf(z / (Complex{1} + z * map.numberOr("curl_c1") + z * z * map.numberOr("curl_c2")));
     }},
    {"julian",
     [](Point p, const FlameMap& map, Random& random) {
         return rootOf(p, map.numberOr("julian_power"), map.numberOr("julian_dist"), false, random);
     }},
    {"juliascope",
     [](Point p, const FlameMap& map, Random& random) {
         return rootOf(p, map.numberOr("juliascope_power"), map.numberOr("juliascope_dist"), true, random);
     }},
    {"blur", [](Point, const FlameMap&, Random& random) {
         const double radius = random.unit();
         return radius * unitAt(wholeTurn * random.unit());
     }}};

struct RehearsedMap {
    FlameMap map;
    std::vector<std::pair<Bend, double>> terms;

    Point operator()(Point point, Random& random) const {
        const Point flip(1, -1);
        const Point seen = flip * map.pre(point);
        Point sum(0);
        for (const auto& [bend, weight] : terms)
            sum += weight * bend(seen, map, random);
        return map.post(flip * sum);
    }
};

std::vector<Speck> specksOf(const std::vector<RehearsedMap>& maps,
                            const std::vector<std::vector<double>>& chances) {
    // Walks are short, so that a last bit in which platforms differ has no time to grow.
    constexpr int walks = 250, unplotted = 12, plotted = 36;
    const bool hasFinal = maps.size() > chances.size();
    Random random(1);
    std::vector<Speck> specks;
    for (int walk = 0; walk < walks; ++walk) {
        Point walker{random.between(-1, 1), random.between(-1, 1)};
        size_t last = 0;
        for (int step = 0; step < unplotted + plotted; ++step) {
            const std::vector<double>& row = chances[last];
            double roll = random.unit();
            for (last = 0; last + 1 < row.size() && roll >= row[last]; ++last)
                roll -= row[last];
            walker = maps[last](walker, random);
            if (const Point shown = hasFinal ? maps.back()(walker, random) : walker;
                step >= unplotted && std::isfinite(shown.x + shown.y))
                specks.push_back({shown, last});
        }
    }
    return specks;
}

Box bulkOf(const std::vector<Speck>& specks) {
    constexpr double stray = 0.025; // of the points, on each side
    Box box;
    for (int axis = 0; axis < 2; ++axis) {
        std::vector<double> places = mapped(specks, [&](const Speck& speck) { return speck.at[axis]; });
        std::ranges::sort(places);
        const auto skipped = static_cast<size_t>(stray * static_cast<double>(places.size()));
        box.low[axis] = places[skipped];
        box.high[axis] = places[places.size() - 1 - skipped];
    }
    return Box::around(box.centre(), 0.64 * std::max(box.size().x, box.size().y));
}

/// The share of the points that lie in the brightest tenth of the box.
double contrastOf(const std::vector<Speck>& specks, const Box& box) {
    constexpr int side = 48;
    std::vector<int> counts(size_t{side} * side);
    for (const Speck& speck : specks)
        if (box.contains(speck.at)) {
            const glm::ivec2 cell = glm::min((speck.at - box.low) / box.size() * double{side}, side - 1.0);
            ++counts[cell.y * side + cell.x];
        }
    std::ranges::sort(counts, std::greater());
    return std::accumulate(counts.begin(), counts.begin() + side * side / 10, 0.0) /
           static_cast<double>(specks.size());
}

} // namespace

std::optional<Rehearsal> rehearse(const Scene& scene) {
    std::vector<FlameMap> given = flameMapsOf(scene.system);
    const std::vector<std::vector<double>> chances = chancesAfter(scene.system, given);
    std::ranges::copy(scene.of<Flame>().final, std::back_inserter(given));
    std::vector<RehearsedMap> maps;
    for (const FlameMap& map : given) {
        maps.push_back({map});
        for (const Variation* variation : variationsOf(map)) {
            if (!bends.contains(variation->name))
                return std::nullopt;
            maps.back().terms.emplace_back(bends.at(variation->name), map.numberOr(variation->name));
        }
    }
    const std::vector<Speck> specks = specksOf(maps, chances);
    if (specks.empty())
        return Rehearsal();
    const Box bulk = bulkOf(specks);
    return Rehearsal{bulk, silhouetteOf(specks, bulk), contrastOf(specks, bulk)};
}

} // namespace gasket
