#pragma once
// Lays out a RayScene and a CopyTree as the ray caster's shaders read them.

#include "figures/picture/ray_scene.h"

namespace gasket {

/// In samples.
int rayTileSideOf(Size samples);
glm::ivec2 rayTilesOf(Size samples);

/// As cast.glsl describes it. None if so much lies in one tile that a driver might think the GPU had hung.
std::optional<std::vector<glm::uvec4>> itemTableOf(const RayScene& scene);
/// As copies.glsl describes it.
std::vector<glm::uvec4> treeTableOf(const CopyTree& tree);

} // namespace gasket
