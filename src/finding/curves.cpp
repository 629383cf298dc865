// Curves from generators, by chance.

#include "figures/ifs/generator.h"
#include "finding/colours.h"
#include "finding/lattice.h"
#include "finding/recipes.h"
#include "finding/silhouette.h"
#include <functional>

namespace gasket {
namespace {

/// Whether the second half of a path is the first, turned or mirrored.
enum class Halves { Free, Turned, Mirrored };

Segment randomSegment(Dice& dice) {
    return static_cast<Segment>(dice.below(4));
}

/// Gives the second half of the segments the kinds that keep the symmetry.
void orientSegments(Generator& path, Halves halves, Dice& dice) {
    const bool areAlike = dice.chance(0.3);
    for (size_t i = 0; i < path.size(); ++i) {
        const size_t twin = path.size() - 1 - i;
        path.segments.push_back(halves != Halves::Free && twin < i ? path.segments[twin]
                                : areAlike                         ? Segment::Plain
                                                                   : randomSegment(dice));
    }
}

Generator latticePath(int count, Dice& dice) {
    const PointLattice lattice{dice.chance(0.4)};
    const std::vector<PointLattice::Site> units = lattice.units();
    const Halves halves = dice.among({Halves::Free, Halves::Turned, Halves::Mirrored});
    std::vector<PointLattice::Site> steps;
    std::vector<PointLattice::Site> sites{{0, 0}};
    for (int i = 0; i < count; ++i) {
        const int twin = count - 1 - i;
        if (halves == Halves::Free || twin >= i)
            steps.push_back(twin == i && halves == Halves::Mirrored ? units[0]
                                                                    : units[dice.below(units.size())]);
        else
            steps.push_back(halves == Halves::Turned ? steps[twin] : lattice.conjugate(steps[twin]));
        if (std::ranges::count(sites, sites.back() + steps.back()) > 0)
            return latticePath(count, dice);
        sites.push_back(sites.back() + steps.back());
    }
    const int span = lattice.norm(sites.back());
    const double dimension = 2 * std::log(count) / std::log(span);
    if (span < 2 || dimension < 1.25 || dimension > 2.01)
        return latticePath(count, dice);
    // It is laid from (0, 0) to (1, 0).
    Generator path{mapped(sites, [&](auto site) {
        return lattice.placeOf(lattice.times(site, lattice.conjugate(sites.back())), span);
    })};
    orientSegments(path, halves, dice);
    return path;
}

Place tidyPlaceOf(Point point) {
    return {Number(tidy(point.x)), Number(tidy(point.y))};
}

Generator freePath(Dice& dice, Halves halves) {
    const int count = halves == Halves::Free ? dice.whole(2, 4) : dice.whole(3, 6);
    std::vector<Point> points{{0, 0}};
    for (int i = 1; i < count; ++i) {
        const int twin = count - i;
        const Point stray = dice.point(1) * Point(0.9 / count, 0.5);
        if (halves == Halves::Free || twin > i)
            points.push_back(Point(static_cast<double>(i) / count, 0) + stray);
        else if (twin == i)
            points.emplace_back(0.5, halves == Halves::Turned ? 0 : stray.y);
        else
            points.emplace_back(1 - points[twin].x,
                                halves == Halves::Turned ? -points[twin].y : points[twin].y);
    }
    points.emplace_back(1, 0);
    Generator path{mapped(points, tidyPlaceOf)};
    orientSegments(path, halves, dice);
    return path;
}

/// None unless every segment is well shorter than the whole, and can be seen.
std::optional<Silhouette> silhouetteOfPath(const Generator& path) {
    const auto lengthOf = [&](size_t from, size_t to) {
        return glm::distance(pointOf(path.points[from]), pointOf(path.points[to]));
    };
    for (size_t i = 0; i < path.size(); ++i)
        if (const double share = lengthOf(i, i + 1) / lengthOf(0, path.size()); share > 0.85 || share < 0.05)
            return std::nullopt;
    std::vector<Affine> maps = approximate(mapsOf(path, 64));
    maps.resize(path.size());
    return silhouetteOf(maps);
}

void makeCurve(Scene& scene, Dice& dice, const std::function<Generator()>& make) {
    const double fill = dice.between(0.16, 0.32);
    scene.system.generator = bestOf(40, make, [&](const Generator& path) {
        const std::optional<Silhouette> seen = silhouetteOfPath(path);
        return seen ? std::min(seen->squareness + 0.5, 1.0) * nearness(seen->fill, fill, 0.08) *
                          nearness(seen->overlap, 0, 0.04)
                    : 0;
    });
    scene.mode = "outline";
    scene.look.colouring = Colouring::Density;
    scene.look.palette = randomSeries(5, dice, scene.look.theme);
}

/// The motion that swaps the path's ends and keeps its points, if there is one.
std::optional<Affine> symmetryOf(const std::vector<Point>& points) {
    const Point way = points.back() - points.front();
    const Affine frame{way.x, -way.y, way.y, way.x, points.front().x, points.front().y};
    for (const double up : {1, -1}) {
        const Affine motion = frame * Affine{-1, 0, 0, up, 1, 0} * frame.inverse();
        const auto isImage = [&](Point point, Point twin) {
            return glm::distance(motion(point), twin) < 1e-3 * glm::length(way);
        };
        if (std::equal(points.begin(), points.end(), points.rbegin(), isImage))
            return motion;
    }
    return std::nullopt;
}

} // namespace

extern const std::vector<Recipe> curveRecipes{
    {"A curve on a grid",
     [](Scene& scene, Dice& dice) {
         const int count = dice.whole(4, 9);
         makeCurve(scene, dice, [&] { return latticePath(count, dice); });
     }},
    {"A dragon",
     [](Scene& scene, Dice& dice) { makeCurve(scene, dice, [&] { return freePath(dice, Halves::Free); }); }},
    {"A scroll", [](Scene& scene,
                    Dice& dice) { makeCurve(scene, dice, [&] { return freePath(dice, Halves::Turned); }); }},
    {"A crest", [](Scene& scene, Dice& dice) {
         makeCurve(scene, dice, [&] { return freePath(dice, Halves::Mirrored); });
     }}};

void varyGenerator(Generator& generator, double amount, Dice& dice) {
    const std::vector<Point> points =
        mapped(generator.points, [](const Place& place) { return pointOf(place); });
    const double reach =
        amount * glm::distance(points.front(), points.back()) / static_cast<double>(points.size());
    const std::optional<Affine> symmetry = symmetryOf(points);
    const auto make = [&] {
        std::vector<Point> moved = points;
        for (size_t i = 1; i + 1 < points.size(); ++i) {
            // A path that comes back to a point, as a tree's does, must still do so.
            const size_t first = std::ranges::find(points, points[i]) - points.begin();
            moved[i] = first < i ? moved[first] : points[i] + dice.point(reach);
        }
        Generator next = generator;
        for (size_t i = 1; i + 1 < points.size(); ++i)
            next.points[i] = tidyPlaceOf(
                symmetry ? (moved[i] + (*symmetry)(moved[points.size() - 1 - i])) / 2.0 : moved[i]);
        return next;
    };
    generator = bestOf(3, make, [](const Generator& next) {
        const std::optional<Silhouette> seen = silhouetteOfPath(next);
        return seen ? nearness(seen->overlap, 0, 0.1) : 0;
    });
}

} // namespace gasket
