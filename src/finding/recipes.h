#pragma once
// The ways in which a figure of each kind is made by chance, and varied. Each kind has a source file.

#include "finding/dice.h"
#include "scene/scene.h"

namespace gasket {

/// Makes a figure, with its colours, in a scene that has only a theme.
struct Recipe {
    const char* title;
    void (*make)(Scene& scene, Dice& dice);
};

extern const std::vector<Recipe> affineRecipes, tileRecipes, curveRecipes, plantRecipes, curvedRecipes,
    solidRecipes, flameRecipes;

// Each of these strays by an amount from 0 to 1.

void varyMaps(Scene& scene, double amount, Dice& dice);
/// False, with nothing changed, unless the copies lie on a grid, where they can only move by whole steps.
bool varyOnLattice(Scene& scene, double amount, Dice& dice);
void varyGenerator(Generator& generator, double amount, Dice& dice);
void varyGrammar(Scene& scene, double amount, Dice& dice);
void varyCurves(System& system, double amount, Dice& dice);
void varySolid(System& system, double amount, Dice& dice);
void varyFlame(Scene& scene, double amount, Dice& dice);

/// A scene's map, rounded to six places.
Map tidyMapOf(const Affine& map, double weight);

} // namespace gasket
