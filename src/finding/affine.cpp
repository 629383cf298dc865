// Affine systems by chance.

#include "figures/ifs/system.h"
#include "finding/colours.h"
#include "finding/recipes.h"
#include "finding/silhouette.h"
#include "finding/symmetry.h"

namespace gasket {
namespace {

using Affines = std::vector<Affine>;

void addRing(Affines& maps, const Affine& petal, int folds) {
    for (int i = 0; i < folds; ++i)
        maps.push_back(turnBy(wholeTurn * i / folds) * petal);
}

Affines rosette(Dice plan, Dice& dice) {
    const int folds = plan.whole(3, 7);
    const double usual = 1 / std::sqrt(folds + 2.0);
    Affines maps;
    addRing(maps, shiftBy({0, 1}) * dice.similarity(0.7 * usual, usual), folds);
    if (plan.chance(0.6))
        maps.push_back(dice.similarity(0.3, 0.8));
    return justTouching(maps);
}

Affines snowflake(Dice plan, Dice& dice) {
    const int folds = plan.among({3, 5, 5, 6, 6, 8});
    const double outer = dice.between(0.2, 0.33);
    const double inner = dice.between(0.1, 0.24);
    const Affine halfStep = turnBy(wholeTurn / (2 * folds));
    const auto perhapsHalfStep = [&] { return plan.chance(0.5) ? halfStep : Affine(); };
    Affines maps;
    addRing(maps, scaling(outer, Point(0, 1)) * perhapsHalfStep(), folds);
    const Affine place = perhapsHalfStep();
    if (plan.chance(0.7))
        addRing(maps, place * scaling(inner, Point(0, dice.between(0.4, 0.8))), folds);
    maps.push_back(scaling(dice.between(0.25, 0.65), Point(0)) * place);
    return justTouching(maps);
}

Affines spiral(Dice plan, Dice& dice) {
    const int arms = plan.among({1, 2, 2, 3});
    const double scale = dice.between(0.8, 0.93);
    const double turn = dice.sized(0.25, 0.75) + (plan.chance(0.4) ? wholeTurn / plan.whole(2, 4) : 0);
    Affines maps{scaling(scale, Point(0)) * turnBy(turn)};
    const double usual = std::pow((1 - std::pow(scale, 1.6)) / arms, 1 / 1.6); // for a dimension of 1.6
    addRing(maps, shiftBy({1, 0}) * dice.similarity(0.7 * usual, usual), arms);
    return justTouching(maps);
}

Affines frond(Dice /*plan*/, Dice& dice) {
    const Affine main = shiftBy({0, 1}) * dice.similarity(0.76, 0.87, 0.13);
    const double spread = dice.between(0.7, 1.4);
    const double size = dice.between(0.24, 0.38);
    const double width = size * dice.between(0.7, 1.1);
    const Affine leaflet = turnBy(spread) * Affine{width, 0, 0, size, 0, 0};
    const double lower = dice.chance(0.5) ? 1 : 0.45;
    const Affine within = dice.chance(0.5) ? mirroring : Affine();
    return {main,
            shiftBy({0, 1}) * leaflet * within,
            shiftBy({0, lower}) * mirroring * leaflet,
            {0, 0, 0, 1.05 / std::max(main.fixedPoint<Point>().y, 3.0), 0, 0}};
}

Affines dendrite(Dice plan, Dice& dice) {
    Affines maps;
    const int count = plan.whole(2, 4);
    const double usual = std::pow(count, -1 / 1.6);
    for (int i = 0; i < count; ++i) {
        const Affine within = dice.chance(0.2) ? mirroring : Affine();
        maps.push_back(turnBy(wholeTurn * i / count) * shiftBy({1, 0}) *
                       dice.similarity(0.7 * usual, 1.25 * usual) * within);
    }
    return justTouching(maps);
}

/// With a mirror down the middle, anything looks like a creature or a crest.
Affines emblem(Dice /*plan*/, Dice& dice) {
    const Affine wing = shiftBy({1, 0}) * dice.similarity(0.4, 0.55);
    const double body = dice.sized(0.35, 0.7);
    return justTouching({scaling(body, Point(0, dice.sized(0.3, 1.4))), wing, mirroring * wing});
}

double appealOfMaps(const Affines& maps) {
    const Silhouette seen = silhouetteOf(maps);
    return seen.wholeness * std::min(seen.squareness + 0.35, 1.0) * nearness(seen.fill, 0.28, 0.16) *
           nearness(seen.overlap, 0, 0.07) * nearness(seen.solidity, 0.2, 0.3);
}

void takeMaps(Scene& scene, const Affines& maps) {
    const std::vector<double> chances = evenChancesOf(maps);
    scene.system.maps.clear();
    for (size_t i = 0; i < maps.size(); ++i)
        scene.system.maps.push_back(tidyMapOf(maps[i], chances[i]));
}

template <Affines (*Make)(Dice, Dice&)>
void makeAffine(Scene& scene, Dice& dice) {
    const Dice plan = dice.forPlan();
    takeMaps(scene, bestOf(
                        14, [&] { return Make(plan, dice); }, appealOfMaps));
    scene.look.palette = randomSeries(scene.system.maps.size(), dice, scene.look.theme);
}

/// Each copy turns, grows and moves a little, about its middle.
Affines nudged(const Affines& maps, double amount, Dice& dice) {
    const Point middle = middleOf(maps);
    const double size = boundOf(mapped(maps, [&](const Affine& map) { return map(middle); })).radius();
    return mapped(maps, [&](const Affine& map) {
        if (std::abs(map.determinant()) < 1e-9) // a stem
            return map;
        // A map that hardly shrinks is applied many times over, so it takes little to change the figure.
        const double reach = amount * std::min(1.0, 2 * (1 - largestScale(map)));
        const Affine change = dice.similarity(1 - 0.2 * reach, 1 + 0.2 * reach, 1.5 * reach);
        const Point shift = dice.point(0.25 * reach * size);
        return shiftBy(map(middle) + shift) * change * shiftBy(-map(middle)) * map;
    });
}

} // namespace

extern const std::vector<Recipe> affineRecipes{
    {"A rosette", makeAffine<rosette>},   {"A snowflake", makeAffine<snowflake>},
    {"A spiral", makeAffine<spiral>},     {"A frond", makeAffine<frond>},
    {"A dendrite", makeAffine<dendrite>}, {"An emblem", makeAffine<emblem>}};

Map tidyMapOf(const Affine& map, double weight) {
    constexpr double unit = 1e6; // a symmetry then holds to a pixel at a thousandfold zoom
    return mapOf({tidy(map.a, unit), tidy(map.b, unit), tidy(map.c, unit), tidy(map.d, unit),
                  tidy(map.e, unit), tidy(map.f, unit)},
                 Number(std::max(tidy(weight), 1e-4)));
}

void varyMaps(Scene& scene, double amount, Dice& dice) {
    std::vector<Map> spelled = spelledOutMaps(scene.system);
    if (scene.system.allowed.empty()) // one that never runs is no part of the figure
        std::erase_if(spelled, [](const Map& map) { return map.weight.value() == 0; });
    const Affines maps = mapped(spelled, [](const Map& map) { return affineOf(map); });
    const auto shrinks = [](const Affine& map) { return largestScale(map) < 0.999; };
    const auto isStem = [](const Affine& map) { return std::abs(map.determinant()) < 1e-9; };
    const bool canBeJudged = std::ranges::all_of(maps, shrinks);
    const Silhouette before = canBeJudged ? silhouetteOf(maps) : Silhouette();
    const bool touches = before.isJoined() && before.overlap < 0.15 && std::ranges::none_of(maps, isStem);
    const Symmetry symmetry(maps);
    const auto make = [&] {
        const Affines next = symmetry.imposedOn(nudged(maps, amount, dice));
        return touches && std::ranges::all_of(next, shrinks) ? justTouching(next) : next;
    };
    const auto likeness = [&](const Affines& next) {
        if (!canBeJudged || !std::ranges::all_of(next, shrinks))
            return 0.0;
        const Silhouette after = silhouetteOf(next);
        return nearness(after.wholeness, before.wholeness, 0.1) *
               nearness(after.overlap, before.overlap, 0.1);
    };
    const Affines best = bestOf(3, make, likeness);
    scene.system = {.allowed = scene.system.allowed, .outward = scene.system.outward};
    takeMaps(scene, best);
    for (size_t i = 0; !touches && i < maps.size(); ++i)
        scene.system.maps[i].weight = spelled[i].weight;
}

} // namespace gasket
