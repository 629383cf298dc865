#pragma once
// A figure that is one of several sets, each made of copies of the others: a graph-directed system. A
// generator that keeps lines is one, with the line as its second set.

#include "base/random.h"
#include "figures/ifs/piece.h"
#include "scene/system.h"

namespace gasket {

bool hasSeveralSets(const System& system);
/// Throws InputError unless each set is defined, and is reached from the first.
void checkSets(const std::vector<MadeSet>& sets);
/// The number of sets, if none has that name.
size_t indexOfSet(const std::vector<MadeSet>& sets, const std::string& name);
/// For each set, whether the first has a copy of it at some depth. All that are named must be defined.
std::vector<bool> areReached(const std::vector<MadeSet>& sets);

/// Multiplies each branch's share by the one that would spread the points evenly.
void spreadEvenly(Graph& graph);

/// Each set is a state of the graph, and the first is the figure. The others are moved and scaled to lie
/// about where it does, so that one bound, and one frame for stamps, suits them all.
struct Sets {
    /// Throws InputError if the copies do not shrink.
    explicit Sets(const System& system);

    Graph graph;
    std::vector<Affine> frames;            ///< from each set as it was given to its state
    std::vector<std::vector<Point>> hulls; ///< of the states
    double shrinkRate = 0; ///< the log of the factor by which the slowest words shrink at each step
};

/// A random point of a state: the limit of a word that is chosen from the outside in.
template <class F>
auto randomPointOf(const GraphOf<F>& graph, int state, Random& random) {
    constexpr double smallEnough = 1e-9;
    constexpr int longest = 100'000; // enough for the slowest shrinking that is allowed
    typename F::Map word;
    for (int step = 0; step < longest && meanScale(word) > smallEnough; ++step) {
        const Branch& branch = rolledBranch(graph.states[state].branches, random.unit());
        word = word * graph.maps[branch.map];
        state = branch.next;
    }
    return word(typename F::World::Vector(0));
}

} // namespace gasket
