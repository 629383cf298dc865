#pragma once

#include "constructions/lsystem/lsystem.h"
#include "support/scenes.h"

namespace gasket {

struct Stretch {
    Point from, to;
};

/// Builds the whole string, then obeys it. It shares no code with the real turtle, which builds none.
/// None if the string grows past `longest` symbols.
std::optional<std::vector<Stretch>> naiveTurtle(const LSystem& lsystem, int order, size_t longest);

/// The similarity that takes those segments, in order, to the ones that the scene draws in the world.
/// None if no similarity does.
std::optional<Affine> placementOf(const std::vector<Stretch>& naive, Scene scene);

/// How far the segments in view are from the picture's strokes, or the strokes from them, at worst.
double farthestApart(const std::vector<Stretch>& expected, const Picture& picture, const Box& view);

} // namespace gasket
