#pragma once

#include "figures/construction.h"

namespace gasket {

/// In the order of the number keys.
std::span<const Construction* const> constructions();

/// Those, and their variants.
std::span<const Construction* const> allConstructions();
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
/// The corners or maps that the figure is made from, if it is made from any.
std::optional<System> systemOf(const Scene& scene);

} // namespace gasket
