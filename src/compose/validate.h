#pragma once
// Checks a scene: errors for what cannot be drawn, and warnings for what is only odd.

#include "compose/figure_cache.h"
#include "scene/parameter.h"

namespace gasket {

/// Throws InputError unless every pane of the scene can be drawn.
void checkDrawable(const Scene& scene, FigureCache& figures);
/// Throws InputError unless the scene and each of its keyframes can be drawn.
void checkDrawable(const Scene& scene);

/// Why the key has no effect in any pane or keyframe; empty if it has one.
std::string whyIdleThroughout(const Parameter& key, const Scene& scene);

/// What is odd about a drawable scene, though not wrong.
std::vector<std::string> warningsAbout(const Scene& scene);

/// A warning for each key that is set away from its default to no effect.
std::vector<std::string> idleKeyWarnings(const Scene& scene);

} // namespace gasket
