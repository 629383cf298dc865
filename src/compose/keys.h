#pragma once
// All the keys of a scene in one list, and the operations that go through it: look-up, setting, comparing and
// copying.

#include "constructions/list.h"

namespace gasket {

namespace keys {
/// These two keys are made on first use, since they depend on the list of constructions.
const Parameter& mode();
const Parameter& panes();
} // namespace keys

/// Every key, in the order of a scene file.
const std::vector<const Parameter*>& parameters();

/// Throws InputError, naming the nearest key.
const Parameter& parameter(std::string_view key);

/// Whether the scene's construction reads the key at all.
bool isRead(const Parameter& key, const Scene& scene);

/// Why the key has no effect on a scene with no panes; empty if it has one.
std::string whyIdle(const Parameter& key, const Scene& scene);

/// Throws InputError, naming the key.
void apply(Scene& scene, const Setting& setting);

/// Sets a key in the scene, and in each keyframe that had not changed it, so that a film keeps its motion.
/// Words, marks and aids do not move, and nearly every slide has its own, so those are set in all.
void applyThroughout(Scene& scene, const Setting& setting);

/// The settings that turn `from` into `to`, keyframes aside.
Settings difference(const Scene& from, const Scene& to);

/// Copies the keys that have any of these traits.
void copyKeys(unsigned traits, const Scene& from, Scene& to);

/// The scene with the defaults in all the keys that have any of these traits.
Scene without(unsigned traits, Scene scene);

/// Whether the panes of a picture all have the same value of the key.
bool isSharedByPanes(const Parameter& key);

/// One scene for each pane, or the scene itself when it has none.
std::vector<Scene> panesOf(const Scene& scene);

/// In the order of Easing and of Motion.
inline const std::vector<std::string> easingNames{"smooth", "linear", "hold"};
inline const std::vector<std::string> motionNames{"none", "dive", "loop", "turntable", "grow"};

} // namespace gasket
