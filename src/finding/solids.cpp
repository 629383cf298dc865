// Solids by chance.

#include "figures/ifs/attractor.h"
#include "finding/colours.h"
#include "finding/recipes.h"
#include "finding/silhouette.h"

#include <fmt/format.h>
#include <glm/ext/matrix_transform.hpp>

#include <map>

namespace gasket {
namespace {

Affine3 turnAbout(Point3 axis, double angle) {
    const glm::dmat4 turn = glm::rotate(glm::dmat4(1), angle, axis);
    Affine3 map;
    forEachEntry<Space>([&](int row, int column) { map.at(row, column) = turn[column][row]; });
    return map;
}

void takeSolid(System& system, const std::vector<Affine3>& maps) {
    const std::vector<double> scales = mapped(maps, [](const Affine3& map) { return meanScale(map); });
    const double dimension = moranDimension(scales, 6);
    system = {.allowed = system.allowed, .outward = system.outward};
    for (size_t i = 0; i < maps.size(); ++i) {
        Map& row = system.maps.emplace_back(Map::zero(3));
        forEachEntry<Space>(
            [&](int r, int column) { row.at(r, column) = Number(tidy(maps[i].at(r, column), 1e6)); });
        row.weight = Number(std::max(tidy(std::pow(scales[i], dimension)), 1e-4));
    }
}

void colourSolid(Scene& scene, Dice& dice) {
    scene.look.palette = randomSeries(scene.system.targetCount(), dice, scene.look.theme);
}

/// Whether each cell can be reached from the first through faces.
bool hangTogether(std::vector<glm::ivec3> cells) {
    auto reached = cells.begin() + 1;
    for (auto from = cells.begin(); from != reached; ++from)
        reached = std::stable_partition(
            reached, cells.end(), [&](glm::ivec3 cell) { return glm::length(Point3(cell - *from)) < 1.1; });
    return reached == cells.end();
}

/// Some cells of a cube, with all of its symmetry. They come from the bottom up, and so do their colours.
void makeSponge(Scene& scene, Dice& dice) {
    const int side = dice.among({3, 4, 4, 5, 5, 5});
    std::vector<glm::ivec3> cells;
    const int all = side * side * side;
    while (std::ssize(cells) < all / 4 || std::ssize(cells) > all * 3 / 4 || !hangTogether(cells)) {
        cells.clear();
        std::map<std::array<int, 3>, bool> isKept; // by a cell's distances from the middle, in order
        for (int i = 0; i < all; ++i) {
            const glm::ivec3 cell(i % side, i / side / side, i / side % side);
            const glm::ivec3 out = glm::abs(2 * cell - (side - 1));
            std::array distances{out.x, out.y, out.z};
            std::ranges::sort(distances);
            if (isKept.try_emplace(distances, dice.chance(0.5)).first->second)
                cells.push_back(cell);
        }
        if (std::ranges::none_of(cells, [](glm::ivec3 cell) { return cell.x == 0; }))
            cells.clear();
    }
    scene.system.vertices = mapped(cells, [](glm::ivec3 cell) {
        return Place{Number(cell.x), Number(cell.y), Number(cell.z)};
    });
    scene.system.jump = Number(fmt::format("{}/{}", side - 1, side));
    colourSolid(scene, dice);
}

void addSolidRing(std::vector<Affine3>& maps, const Affine3& first, int count) {
    for (int i = 0; i < count; ++i)
        maps.push_back(turnAbout({0, 1, 0}, wholeTurn * i / count) * first);
}

/// A pyramid, or two base to base, with a copy at each corner.
void makePyramid(Scene& scene, Dice& dice) {
    const int sides = dice.whole(3, 6);
    const double scale = std::array{0.5, 0.5, 0.382, 0.3334}[sides - 3]; // at which a polygon's copies touch
    const double height = dice.between(1.1, 1.9);
    const Affine3 twist = turnAbout({0, 1, 0}, dice.chance(0.5) ? dice.sized(0.2, 0.6) : 0);
    std::vector<Affine3> maps;
    if (dice.chance(0.5))
        maps.push_back(scaling(1 - scale, Point3(0, -scale * height, 0)) * twist);
    addSolidRing(maps, scaling(scale, Point3(1 - scale, 0, 0)), sides);
    maps.push_back(scaling(1 - scale, Point3(0, scale * height, 0)) * twist);
    takeSolid(scene.system, maps);
    colourSolid(scene, dice);
}

/// A spire with buds round it, as a romanesco or a fir has.
void makeSpire(Scene& scene, Dice& dice) {
    const int buds = dice.whole(4, 6);
    const double scale = dice.between(0.78, 0.87);
    const double size = dice.between(0.3, 0.38);
    const double tilt = dice.between(0.8, 1.7);
    std::vector<Affine3> maps;
    addSolidRing(maps, scaling(size, Point3(0.06, 0, 0)) * turnAbout({0, 0, -1}, tilt), buds);
    const Affine3 lean = turnAbout({0, 0, 1}, dice.chance(0.3) ? 0.15 : 0);
    maps.push_back(scaling(scale, Point3(0, 1 - scale, 0)) * lean *
                   turnAbout({0, 1, 0}, dice.between(0.25, 0.5) * wholeTurn / buds));
    takeSolid(scene.system, maps);
    colourSolid(scene, dice);
}

/// A copy at each corner of a regular or half-regular solid, and a large one in the middle.
void makeStar(Scene& scene, Dice& dice) {
    constexpr double phi = std::numbers::phi;
    const Point3 corner =
        glm::normalize(dice.among<Point3>({{1, 1, 1}, {0, 1, phi}, {0, 1, phi}, {0, 1, 1}}));
    std::vector<Point3> corners;
    for (int i = 0; i < 24; ++i) {
        const Point3 signs(1 - 2 * (i & 1), 1 - (i & 2), 1 - (i & 4) / 2);
        const Point3 image = signs * Point3(corner[i / 8], corner[(i / 8 + 1) % 3], corner[(i / 8 + 2) % 3]);
        if (std::ranges::count(corners, image) == 0)
            corners.push_back(image);
    }
    std::ranges::stable_sort(corners, {}, &Point3::y);
    const double scale = dice.between(0.65, 0.9) * std::pow(static_cast<double>(corners.size()), -0.5);
    std::vector<Affine3> maps = mapped(corners, [&](Point3 at) { return scaling(scale, (1 - scale) * at); });
    maps.push_back(scaling(1 - 2 * scale + dice.between(0.12, 0.24), Point3(0)));
    takeSolid(scene.system, maps);
    colourSolid(scene, dice);
}

} // namespace

extern const std::vector<Recipe> solidRecipes{
    {"A sponge", makeSponge}, {"A pyramid", makePyramid}, {"A spire", makeSpire}, {"A star", makeStar}};

/// Each copy turns about the line from the middle to its own, and grows to close the gaps. Like copies change
/// alike, which keeps every turn that the solid has.
void varySolid(System& system, double amount, Dice& dice) {
    std::vector<Affine3> maps = approximate(mapsOf<Space>(system, 64));
    const Point3 middle = meanOf(mapped(maps, [](const Affine3& map) { return map.fixedPoint<Point3>(); }));
    std::map<double, Point> changes; // by the copy's distance from the middle
    for (Affine3& map : maps) {
        const Point3 arm = map(middle) - middle;
        const Point change = changes.try_emplace(tidy(glm::length(arm), 1e3), dice.point(1)).first->second;
        const double reach = amount * std::min(1.0, 2 * (1 - largestScale(map)));
        const Affine3 twist = turnAbout(glm::length(arm) > 1e-3 ? arm : Point3(0, 1, 0), reach * change.x);
        map = scaling(1 + 0.12 * reach * std::abs(change.y), map(middle)) * twist * scaling(1, -map(middle)) *
              map;
    }
    takeSolid(system, maps);
}

} // namespace gasket
