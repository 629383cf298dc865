#pragma once
// Fills a depth buffer on the GPU, with a ray for each sample.

#include "figures/picture/ray_scene.h"
#include "gpu/device/program.h"

namespace gasket {

/// Each ray tries the items that are listed for its tile, from near to far, until the rest are behind what it
/// has found. So nothing hidden is drawn, and the whole is one pass with no depth test.
class RayCaster {
public:
    /// False if the scene is too much for the GPU.
    bool load(const RayScene& scene);
    /// Replaces a part of `depths`, which is the size of that scene, with samples as a DepthBuffer has them.
    void cast(const RayScene& scene, const Target& depths, const Box& part, Programs& programs) const;

private:
    std::shared_ptr<const CopyTree> loadedTree_;
    Texture items_, tree_;
};

} // namespace gasket
