#pragma once
// A curved figure as the GPU takes it: a few clouds of splats, each drawn many times through Möbius maps.

#include "scene/colour.h"

#include <glm/gtc/type_precision.hpp>

#include <memory>
#include <vector>

namespace gasket {

/// Four half floats: x and y within the unit disc, a fractal weight and a line weight. Under a map that
/// scales it by s, it weighs the first times s^dimension, plus the second times s.
using CloudSplat = glm::u16vec4;

/// A cloud under the map u -> centre + scale * u / (1 + bend * u), of complex numbers, to pixels.
struct CloudPiece {
    glm::vec2 centre, scale, bend;
    int inkAndFlip;   ///< red, green and blue from the lowest byte up, and then 1 if u is first conjugated
    int first, count; ///< of its cloud's splats
};

class Sums;

struct Clouds {
    static constexpr size_t mostSplats = 1 << 21; ///< 16 MB

    /// Later pictures of the figure have the same list with more at its end, or else a new one.
    std::shared_ptr<const std::vector<CloudSplat>> splats;
    std::vector<CloudPiece> pieces;

    /// Adds them up on the processor, as cloud.vert does on the GPU.
    void spreadOver(Sums& sums, double dimension) const;
};

} // namespace gasket
