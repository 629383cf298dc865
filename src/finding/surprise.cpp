#include "finding/surprise.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/validate.h"
#include "constructions/curved/curved.h"
#include "constructions/flame/flame.h"
#include "constructions/lattice/automaton.h"
#include "constructions/lattice/pascal.h"
#include "constructions/list.h"
#include "figures/ifs/system.h"
#include "finding/colours.h"
#include "finding/recipes.h"

namespace gasket {
namespace {

const Recipe& recipeFor(FigureKind kind, uint64_t seed) {
    const std::array all{&affineRecipes, &tileRecipes,  &curveRecipes, &plantRecipes,
                         &curvedRecipes, &solidRecipes, &flameRecipes};
    const std::vector<Recipe>& recipes = *all.at(static_cast<size_t>(kind));
    return recipes[seed % recipes.size()]; // so that seeds in a row are unlike
}

/// The first that can be drawn, of a few that `make` gives. Now and then chance strays past what can.
std::optional<Scene> firstDrawable(const std::function<Scene()>& make) {
    constexpr int attempts = 8;
    for (int attempt = 0; attempt < attempts; ++attempt)
        try {
            Scene scene = make();
            checkDrawable(scene);
            return scene;
        } catch (const InputError&) {
            continue;
        }
    return std::nullopt;
}

/// For the modes that need a triangle, and for games whose rules go by their corners.
void varyCorners(Scene& scene, double amount, Dice& dice) {
    System& system = scene.system;
    if (hasNeed(scene, Need::System)) {
        system.jump = Number(tidy(system.jump.value() * (1 + amount * dice.sized(0.05, 0.25))));
        return;
    }
    system.vertices = mapped(approximate(cornersOf(triangleOf(scene), 64)), [&](Point corner) {
        const Point moved = corner + dice.point(0.3 * amount);
        return Place{Number(tidy(moved.x)), Number(tidy(moved.y))};
    });
}

void varyShape(Scene& scene, double amount, Dice& dice) {
    System& system = scene.system;
    if (scene.mode == modes::lsystem)
        return varyGrammar(scene, amount, dice);
    if (isRead(modulusKey, scene)) {
        scene.of<Pascal>().modulus =
            std::max(2, scene.of<Pascal>().modulus + dice.whole(-1, 1 + static_cast<int>(8 * amount)));
        return;
    }
    if (isRead(parameter("automaton.rule"), scene)) {
        // Rules that draw a figure from one cell, and neither a stripe nor nothing.
        scene.of<Automaton>().rule =
            dice.among({18, 22, 30, 45, 57, 60, 73, 102, 105, 110, 126, 129, 150, 182});
        return;
    }
    if (isCurved(scene))
        return varyCurves(system, amount, dice);
    if (system.hasCorners() && system.restriction != Restriction::None)
        return varyCorners(scene, amount, dice);
    if (isFlame(scene))
        return varyFlame(scene, amount, dice);
    if (system.isInSpace())
        return varySolid(system, amount, dice);
    if (!hasNeed(scene, Need::System))
        return varyCorners(scene, amount, dice);
    if (system.hasGenerator())
        return varyGenerator(system.generator, amount, dice);
    if (system.sets.size() > 1 || (system.hasSets() && !system.sets[0].shape.empty()))
        return;
    if (!varyOnLattice(scene, amount, dice))
        varyMaps(scene, amount, dice);
}

} // namespace

std::string_view titleOfSurprise(FigureKind kind, uint64_t seed) {
    return recipeFor(kind, seed).title;
}

Scene surprise(FigureKind kind, uint64_t seed, Theme theme) {
    const Recipe& recipe = recipeFor(kind, seed);
    Dice dice(splitMix(seed, static_cast<uint64_t>(kind)));
    const std::optional<Scene> found = firstDrawable([&] {
        Scene scene;
        scene.title = recipe.title;
        scene.look.theme = theme;
        recipe.make(scene, dice);
        return scene;
    });
    if (!found)
        refuse("this seed gives no figure that can be drawn; try the next");
    return *found;
}

Scene variationOf(const Scene& scene, double amount, uint64_t seed, Held held) {
    Scene varied = withoutKeyframes(scene);
    if (amount == 0)
        return varied;
    Dice dice(seed);
    const auto make = [&] {
        Scene next = varied;
        varyShape(next, amount, dice);
        if (next != varied)
            next.view = {.turn = scene.view.turn, .orbit = scene.view.orbit};
        return next;
    };
    if (held != Held::Shape)
        varied = firstDrawable(make).value_or(varied);
    if (held != Held::Colours)
        varyColours(varied, amount, dice);
    return varied;
}

} // namespace gasket
