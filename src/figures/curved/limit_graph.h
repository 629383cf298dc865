#pragma once
// Turns a system of Möbius maps into a graph that the cover and the descent can follow.

#include "base/random.h"
#include "figures/curved/mobius_family.h"
#include "figures/curved/words.h"

namespace gasket {

using ExactMaps = std::function<std::vector<ExactMobius>(Bits)>;

/// The words of a system of Möbius maps, as a graph in which every way down shrinks steadily.
///
/// State 0 is the whole figure in the world, and state 1 + k is state k of the acceptor, in the chart. The
/// rest are parts of runs. Map k is letter k. The next letterCount maps lead from state 0: each is a letter
/// followed by the chart's map to the world.
struct LimitGraph {
    /// What one of the graph's maps adds to an address.
    struct Meaning {
        Spelling word; ///< repeated 2^level times, at the lower of the levels that the map joins
        int colour = 0;
    };

    /// How far to look for words that are equal, or slow.
    enum class Search { Short, Long };

    /// Throws InputError. The bounds are left to be filled in.
    LimitGraph(const ExactMaps& letters, const Mobius& chart, Search search);

    /// Whether its figure is all that may follow some word.
    bool isWhole(int state) const { return state <= std::ssize(acceptor.next); }
    /// A point of the state's figure. Throws InputError if the maps do not shrink.
    Complex randomPoint(int state, Random& random) const;

    /// Calls `visit` with each branch that is open at this level.
    template <class Visit>
    void forEachBranch(int state, int level, const Visit& visit) const {
        for (const Branch& branch : graph.states[state].branches)
            if (admits(graph.states[branch.next].bound, level + graph.maps[branch.map].level))
                visit(branch);
    }

    ExactMaps lettersInChart;
    size_t letterCount = 0;
    bool isGroup = false; ///< each letter's inverse is a letter too
    WordAcceptor acceptor{0, {}, {}};
    CurvedGraph graph;
    std::vector<Meaning> meanings;
    /// For each state, the acceptor's of which it is a copy or a part, as a state of the graph. 0 for a
    /// strip or a tail.
    std::vector<int> originals;
    std::vector<Spelling> cusps; ///< the parabolic words
};

} // namespace gasket
