#pragma once
// Figures by chance: new ones of each kind, and variations of any. A seed gives the same on every platform.

#include "scene/scene.h"

namespace gasket {

enum class FigureKind { Affine, Tile, Curve, Plant, Curved, Solid, Flame };
inline const std::vector<std::string> figureKindNames{"affine", "tile",  "curve", "plant",
                                                      "curved", "solid", "flame"};

/// The title that `surprise` would give, at no cost. Figures with the same title are made in the same way.
std::string_view titleOfSurprise(FigureKind kind, uint64_t seed);
Scene surprise(FigureKind kind, uint64_t seed, Theme theme = Theme::Dark);

/// What a variation leaves as it is.
enum class Held { Nothing, Shape, Colours };

/// A figure of the same kind, in the view that fits: from the scene itself at 0, to a distant cousin at 1. If
/// the shape has no room to vary, as Penrose's tiles have none, only the colours do.
Scene variationOf(const Scene& scene, double amount, uint64_t seed, Held held = Held::Nothing);

} // namespace gasket
