#pragma once
// Finds the tiles that are in view, their colours, and how bold the line is between any two.

#include "constructions/tiles/tile_colours.h"
#include "scene/limits.h"

namespace gasket {

/// The pieces that are drawn, and the larger ones whose parts have a line of their own between them.
struct TileTree {
    struct Place {
        Affine map; ///< to pixels
        int state = 0;
        uint32_t tile = 0;  ///< from 1; 0 for a piece that is not drawn itself
        float presence = 0; ///< how far its sides show: those of one level give way to the next's
    };
    /// A polygon that dwarfs the view.
    struct Giant {
        ExactAffine map; ///< to pixels
        int state = 0;
        Colour colour{0};
    };

    std::vector<TileNode> nodes;
    std::vector<Place> places; ///< for each node
    std::vector<Giant> giants;
    int depth = -limits::depth;
    bool isCoarser = false; ///< than was asked
};

/// With polygons, the descent must stop at the scene's depth.
TileTree tilesIn(const Prototiles& prototiles, Descent& descent, const Scene& scene, const View& view,
                 Purpose purpose);

} // namespace gasket
