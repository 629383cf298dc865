// Tiles from the digit systems of a lattice, and the triangle's and the carpet's relatives.

#include "figures/ifs/system.h"
#include "finding/colours.h"
#include "finding/lattice.h"
#include "finding/recipes.h"
#include "finding/silhouette.h"
#include "finding/symmetry.h"

#include <fmt/format.h>
#include <numeric>

namespace gasket {
namespace {

using Site = PointLattice::Site;

Silhouette silhouetteOfRows(const std::vector<Map>& maps) {
    return silhouetteOf(mapped(maps, [](const Map& map) { return affineOf(map); }));
}

/// One digit for each remainder, grown from 0 as a polyomino is. With `folds` above 1 they have that
/// symmetry, as far as the base allows.
std::vector<Site> digitsFor(const PointLattice& lattice, Site base, size_t folds, Dice& dice) {
    const std::vector<Site> units = lattice.units();
    std::vector<Site> digits{{0, 0}};
    while (std::ssize(digits) < lattice.norm(base)) {
        const Site from = digits[dice.below(digits.size())];
        const Site next = from + units[dice.below(units.size())];
        for (size_t fold = 0; fold < folds; ++fold)
            if (const Site digit = lattice.times(next, units[fold * units.size() / folds]);
                std::ranges::none_of(digits,
                                     [&](Site known) { return lattice.divides(base, digit - known); }))
                digits.push_back(digit);
    }
    return digits;
}

/// Numbers with no whole part, in a complex base. By Bandt's theorem they tile the plane, even if each copy
/// is turned by a unit.
std::vector<Map> digitSystem(const PointLattice& lattice, Site base, size_t folds, bool turns, Dice& dice) {
    const std::vector<Site> units = lattice.units();
    return mapped(digitsFor(lattice, base, folds, dice), [&](Site digit) {
        const Site factor =
            lattice.times(lattice.conjugate(base), units[turns ? dice.below(units.size()) : 0]);
        return lattice.mapOf(factor, lattice.times(factor, digit), lattice.norm(base));
    });
}

/// In one piece, with a rim that is rough but not all rim.
double appealOfTile(const std::vector<Map>& maps, double solidity) {
    const Silhouette seen = silhouetteOfRows(maps);
    return std::pow(seen.wholeness, 8) * std::min(seen.squareness + 0.4, 1.0) *
           nearness(seen.solidity, solidity, 0.12);
}

void makeTile(Scene& scene, Dice& dice, bool turns) {
    const PointLattice lattice{dice.chance(0.5)};
    // With no turns, the norm is 1 more than a multiple of the folds, so that all the digits can have the
    // symmetry.
    const Site base = turns              ? dice.among<Site>({{1, 1}, {2, 0}, {2, 1}})
                      : lattice.isSquare ? dice.among<Site>({{2, 1}, {3, 0}, {3, 2}, {3, 2}, {4, 1}})
                                         : dice.among<Site>({{2, 1}, {3, 1}, {3, 1}, {4, 0}, {3, 2}});
    const size_t folds = turns                         ? 1
                         : lattice.isSquare            ? 4
                         : lattice.norm(base) % 6 == 1 ? dice.among({3, 6})
                                                       : 3;
    const double solidity = dice.between(0.55, 0.75);
    scene.system.maps = bestOf(
        turns ? 60 : 24, [&] { return digitSystem(lattice, base, folds, turns, dice); },
        [&](const std::vector<Map>& maps) { return appealOfTile(maps, solidity); });
    scene.look.palette = randomSeries(scene.system.maps.size(), dice, scene.look.theme);
}

/// The eight ways to lay a square on itself.
Affine squareMotion(size_t which) {
    constexpr Affine quarter{0, -1, 1, 0, 0, 0};
    Affine motion = which < 4 ? Affine() : mirroring;
    for (size_t i = 0; i < which % 4; ++i)
        motion = quarter * motion;
    return motion;
}

/// A copy of the square round the origin with a side of `cells`, in one of its cells.
Map cellMap(const Affine& motion, Point cell, int cells) {
    const auto part = [&](double whole) {
        return whole == 0 ? Number() : Number(fmt::format("{}/{}", whole, cells));
    };
    return {.coefficients = {part(motion.a), part(motion.b), part(motion.c), part(motion.d),
                             Number(cell.x + 0.0), Number(cell.y + 0.0)},
            .weight = Number(1)};
}

/// Three quarters of a square, each laid down in any of its eight ways.
void makeRelative(Scene& scene, Dice& dice) {
    const auto make = [&] {
        return mapped(std::array{Point(-0.5, 0.5), Point(-0.5, -0.5), Point(0.5, -0.5)},
                      [&](Point cell) { return cellMap(squareMotion(dice.below(8)), cell, 2); });
    };
    scene.system.maps =
        bestOf(4, make, [](const std::vector<Map>& maps) { return silhouetteOfRows(maps).wholeness; });
    scene.look.palette = randomSeries(3, dice, scene.look.theme);
}

/// Some cells of a larger square, in rings that have its turns.
void makeCarpet(Scene& scene, Dice& dice) {
    const int cells = dice.whole(5, 7);
    const auto make = [&] {
        std::vector<Map> maps;
        const Affine within = squareMotion(dice.chance(0.5) ? 0 : 4);
        for (int x = 0; x < cells / 2; ++x)
            for (int y = 0; y < (cells + 1) / 2; ++y)
                for (size_t turn = dice.chance(0.56) || maps.empty() ? 0 : 4; turn < 4; ++turn)
                    maps.push_back(
                        cellMap(within, squareMotion(turn)(Point(x, y) - (cells - 1) / 2.0), cells));
        if (cells % 2 == 1 && dice.chance(0.5))
            maps.push_back(cellMap(within, Point(0), cells));
        return maps;
    };
    scene.system.maps = bestOf(8, make, [](const std::vector<Map>& maps) {
        const Silhouette seen = silhouetteOfRows(maps);
        return seen.wholeness * nearness(seen.fill, 0.4, 0.15);
    });
    scene.look.palette = randomSeries(scene.system.maps.size(), dice, scene.look.theme);
}

bool isWholeMatrix(const Affine& map) {
    const auto isWhole = [](double x) { return std::abs(x - std::round(x)) < 1e-9; };
    return isWhole(map.a) && isWhole(map.b) && isWhole(map.c) && isWhole(map.d);
}

/// The lattice that the map's inverse takes into itself, if it is either of the two.
std::optional<PointLattice> latticeOf(const Affine& map) {
    const Affine slant{1, 0.5, 0, std::numbers::sqrt3 / 2, 0, 0};
    if (isWholeMatrix(map.inverse()))
        return PointLattice{true};
    return isWholeMatrix(slant.inverse() * map.inverse() * slant) ? std::optional(PointLattice{false})
                                                                  : std::nullopt;
}

/// A tile's nearest relatives have its base, and other digits.
void varyTile(Scene& scene, const PointLattice& lattice, const std::vector<Affine>& maps, double amount,
              Dice& dice) {
    const Affine grown = maps[0].inverse();
    const double across = lattice.isSquare ? grown.c : grown.c * 2 / std::numbers::sqrt3;
    const Site base(std::lround(grown.a - (lattice.isSquare ? 0 : across / 2)), std::lround(across));
    const bool turns = maps.size() < 4 || std::ranges::any_of(maps, [&](const Affine& map) {
                           return std::abs(map.a - maps[0].a) + std::abs(map.c - maps[0].c) > 1e-9;
                       });
    const Symmetry symmetry(maps);
    const size_t folds = turns ? 1 : std::gcd(symmetry.folds(), lattice.units().size());
    const double solidity = silhouetteOf(maps).solidity + amount * dice.within(0.2);
    if (maps.size() < 3) // the few tiles with two digits are nothing like one another
        return;
    std::vector<Map> best = bestOf(
        turns ? 24 : 8, [&] { return digitSystem(lattice, base, folds, turns, dice); },
        [&](const std::vector<Map>& next) { return appealOfTile(next, solidity); });
    scene.system = {.maps = std::move(best), .outward = scene.system.outward.empty() ? "" : anyAddress};
}

} // namespace

extern const std::vector<Recipe> tileRecipes{
    {"A tile of digits", [](Scene& scene, Dice& dice) { makeTile(scene, dice, false); }},
    {"A tile of turned digits", [](Scene& scene, Dice& dice) { makeTile(scene, dice, true); }},
    {"A relative of the triangle", makeRelative},
    {"A relative of the carpet", makeCarpet}};

bool varyOnLattice(Scene& scene, double amount, Dice& dice) {
    const std::vector<Affine> maps = approximate(mapsOf(scene.system, 64));
    const auto isLikeFirst = [&](const Affine& map) {
        return isSimilarity(map, 1e-9) && std::abs(meanScale(map) - meanScale(maps[0])) < 1e-9;
    };
    const std::optional<PointLattice> lattice =
        std::ranges::all_of(maps, isLikeFirst) ? latticeOf(maps[0]) : std::nullopt;
    if (!lattice || !scene.system.allowed.empty())
        return false;
    if (std::abs(maps[0].determinant() * static_cast<double>(maps.size()) - 1) < 1e-9) {
        varyTile(scene, *lattice, maps, amount, dice);
        return true;
    }
    const auto isInQuarter = [](const Affine& map) {
        return glm::abs(Point(map.e, map.f)) == Point(0.5) && std::abs(map.determinant()) == 0.25;
    };
    if (!scene.system.hasMaps() || !lattice->isSquare || !std::ranges::all_of(maps, isInQuarter))
        return false;
    const size_t surely = dice.below(maps.size());
    for (size_t i = 0; i < maps.size(); ++i)
        if (i == surely || dice.chance(amount))
            scene.system.maps[i] = tidyMapOf(maps[i] * squareMotion(1 + dice.below(7)), 1);
    return true;
}

} // namespace gasket
