#pragma once
// What the GPU needs to follow a ray down through the copies of a figure in space.

#include "figures/picture/motif.h"

#include <optional>
#include <vector>

namespace gasket {

/// A bounding volume hierarchy over the copies in each state's figure. A copy holds the whole tree of its own
/// state again, so a small tree serves at every scale.
struct CopyTree {
    /// The most trees within one another that a ray follows.
    static constexpr int mostNested = 8;
    static constexpr int none = -1;

    struct Copy {
        Affine3 map;
        int state = 0;
    };
    struct Node {
        Box3 box;
        int copy = none;          ///< which makes it a leaf
        int lower = 0, upper = 0; ///< its children, in their order along `axis`
        int axis = 0;
    };
    struct State {
        Box3 bound;
        Point3 sample{0}; ///< a point of its figure
        int root = none;
    };

    /// From the tree's coordinates, in which the figure is within the unit ball.
    Affine3 toWorld;
    std::vector<State> states;
    std::vector<Node> nodes;
    std::vector<Copy> copies;
    double largestScale = 0; ///< of any copy
    /// Without one, the figure is followed down to the size of a sample. With one, each copy is one map.
    std::optional<Motif> motif;
};

} // namespace gasket
