#pragma once
// Tiles whose rims are fractal: patches of them, and the lines that part them.

#include "math/camera.h"
#include "scene/colour.h"

#include <memory>

namespace gasket {

/// How far each point of the unit square is inside a set's rim, in sides of that square. It is negative
/// outside.
struct Rim {
    int side = 0; ///< in cells, a power of two
    std::vector<float> distances;
    Box extent; ///< of the set
};

/// A piece of a tiling that is drawn, or that has a line between its parts.
struct TileNode {
    uint32_t parent = 0; ///< which comes before it in the list; the first is the root
    float line = 0;      ///< pixels across the line between its children
    Colour colour{0};
};

struct Mosaic {
    /// A tile, or a part of one that is small enough for its set's rim to serve.
    struct Patch {
        Affine toPixels; ///< from the rim's square
        uint32_t node = 0;
        uint32_t tile = 0; ///< from 1, and the same for all its patches
        int set = 0;
    };
    /// A patch claims the pixels that are up to this far outside its rim, so that rounding leaves no gaps.
    static constexpr double overlap = 1;

    std::shared_ptr<const std::vector<Rim>> rims; ///< of the sets
    std::vector<TileNode> nodes;
    std::vector<Patch> patches;
};

} // namespace gasket
