#pragma once

#include "figures/construction.h"

namespace gasket {

/// A value of the key `mode`, with its button.
struct Mode {
    const char* name;
    const char* shortTitle;
    const Construction* usual;
    std::vector<const Construction*> variants; ///< each takes over in the scenes that it suits
};

/// The names that other code has a use for.
namespace modes {
constexpr const char *chaos = "chaos", *lsystem = "lsystem";
} // namespace modes

/// In the order of the number keys.
std::span<const Mode> allModes();
/// The usual ones first.
const std::vector<const Construction*>& allConstructions();
const Mode& modeOf(const Scene& scene);
/// That of its mode, or the variant of it that suits the scene.
const Construction& constructionOf(const Scene& scene);

/// Whether the scene's construction has any of these needs.
bool hasNeed(const Scene& scene, unsigned needs);

/// Whether the picture stops at some depth, however close the camera comes.
bool hasFixedDepth(const Scene& scene);

/// Whether the figure is in space.
inline bool isInSpace(const Scene& scene) {
    return hasNeed(scene, Need::Space);
}
/// Whether the figure is a piece of a larger one, without end.
inline bool goesOutward(const Scene& scene) {
    return !scene.system.outward.empty() && hasNeed(scene, Need::System) &&
           !hasNeed(scene, Need::Flame | Need::Curved);
}
/// The corners or maps that the figure is made from, if it is made from any.
std::optional<System> systemOf(const Scene& scene);

} // namespace gasket
