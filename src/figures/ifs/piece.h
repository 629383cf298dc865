#pragma once
// A figure as a graph of copies, and its pieces. F is a family of maps, as in affine_family.h.

#include "base/random.h"
#include "figures/ifs/affine_family.h"
#include "figures/picture/inks.h"
#include "figures/picture/picture.h"
#include "math/space.h"

#include <climits>
#include <functional>

namespace gasket {

template <class F>
using WindowOf = typename F::World::Box;

/// A figure made of smaller copies. An ordinary system has one state, with a branch for each map.
/// Restricted games and L-systems have several: what a piece holds depends on how it was reached.
template <class F>
struct GraphOf {
    struct State {
        typename F::Bound bound;
        std::vector<Branch> branches; ///< none: never split
    };

    /// The figure of `state` is the piece `word` of a larger one, which is that piece of a larger one, and so
    /// on.
    struct Outward {
        std::vector<int> word;
        int state = 0;
        double log2Growth = 0; ///< the most by which undoing the word stretches
        /// How many times it must be undone, for the figure to hold all that is in the view.
        std::function<int(const View&)> timesFor;
        std::function<typename F::ExactMap(int times, Bits)> undone;
    };

    std::vector<State> states; ///< the first is the whole figure
    std::vector<typename F::Map> maps;
    std::function<std::vector<typename F::ExactMap>(Bits)> exactMaps;
    std::vector<int> letters;         ///< each map's number in an address; none: its own index
    std::optional<double> areaGrowth; ///< from one level to the next, where no one state is typical
    std::optional<Outward> outward;

    int letterOf(int map) const { return letters.empty() ? map : letters[map]; }
    size_t letterCount() const { return letters.empty() ? maps.size() : std::ranges::max(letters) + 1; }

    /// Every state of a restricted game has much the same branches; any but the first will do.
    const std::vector<Branch>& typicalBranches() const { return states[states[0].branches[0].next].branches; }
    /// The area or volume of a piece's children, as a share of its own. Above 1, they must overlap.
    double areaOfChildren() const {
        if (areaGrowth)
            return *areaGrowth;
        return totalOf(typicalBranches(), [&](const Branch& branch) { return F::areaOf(maps[branch.map]); });
    }
};

using Graph = GraphOf<FlatAffine>;

/// The image of the figure under a word of maps.
template <class F>
struct PieceOf {
    typename F::Map map;
    double radius = 0;
    double logWeight = 0; ///< its share of all points, which would underflow as a plain number
    double logBoost = 0;  ///< what thinning added to that
    uint64_t hash = 0;    ///< of its address: the source of all chance within it
    double arrival = 0;   ///< when its first point appears, in units of the mean wait between its points
    double survivalVariate = 0; ///< uniform from 0 to 1; low values survive thinning
    int state = 0;
    int lastMap = 0;
    int depth = 0;       ///< below 0 for a piece that is larger than a figure that goes outward
    bool isWhole = true; ///< it is no piece of another
    int step = 0;        ///< its place in Cover::trail
    Tint tint;
};

using Piece = PieceOf<FlatAffine>;

template <class F>
typename F::Shape shapeOf(const GraphOf<F>& graph, const PieceOf<F>& piece) {
    return F::imageOf(piece.map, graph.states[piece.state].bound);
}

template <class F>
bool overhangs(const GraphOf<F>& graph, const PieceOf<F>& piece, const WindowOf<F>& window) {
    return !window.encloses(shapeOf(graph, piece).bound());
}

struct Tinting {
    std::vector<Colour> colours; ///< for each map
    double scale = 0;

    template <class F>
    Colour of(const PieceOf<F>& piece) const {
        return piece.tint.colour(colours[piece.lastMap]);
    }
};

/// The wait for a first point in any other branch is exponential; this is its uniform variate.
inline double waitVariate(uint64_t childHash) {
    return unitOf(childHash << 21U);
}

/// Calls `visit` with each child of the piece that may reach into `window`.
template <class F, class Visit>
void forEachChild(const GraphOf<F>& graph, const PieceOf<F>& piece, const WindowOf<F>& window,
                  const Tinting* tinting, const Visit& visit) {
    for (const Branch& branch : graph.states[piece.state].branches) {
        const typename F::Map map = piece.map * graph.maps[branch.map];
        const typename F::Shape shape = F::imageOf(map, graph.states[branch.next].bound);
        if (!shape.meets(window))
            continue;
        PieceOf<F> child = piece;
        child.map = map;
        child.radius = shape.radius();
        child.logWeight += branch.logShare;
        child.hash = splitMix(piece.hash, branch.map);
        child.state = branch.next;
        child.lastMap = branch.map;
        ++child.depth;
        child.isWhole = false;
        if (tinting != nullptr && !child.tint.isSettled())
            child.tint.choose(tinting->colours[branch.map], child.radius, tinting->scale);
        visit(child, branch);
    }
}

constexpr int noDepthLimit = INT_MAX;
/// The radius of a piece that holds the point at infinity.
constexpr double unboundedRadius = 1e18;

/// A hole is drawn like a piece, but holds nothing of the figure.
template <class F>
bool isHole(const GraphOf<F>& graph, const PieceOf<F>& piece) {
    return graph.states[piece.state].branches.empty();
}

template <class F>
bool isFinal(const GraphOf<F>& graph, const PieceOf<F>& piece, int maxDepth) {
    return piece.depth >= maxDepth || isHole(graph, piece);
}

/// A branch, by its share of a roll from 0 to 1.
template <class B>
const B& rolledBranch(const std::vector<B>& branches, double roll) {
    // It counts the branches passed, since a jump out of the loop would be mispredicted at most rolls.
    size_t passed = 0;
    for (const B& branch : branches) {
        roll -= branch.share;
        passed += static_cast<size_t>(roll >= 0);
    }
    return branches[std::min(passed, branches.size() - 1)];
}

} // namespace gasket
