#pragma once
// Runs: a parabolic or nearly parabolic word repeated, taken by doublings so that cusps can be reached.

#include "figures/curved/mobius_family.h"

namespace gasket {

/// A word p that hardly shrinks, repeated many times.
///
/// With p's fixed point at infinity, p is u -> lambda u + 1, where lambda is 1 or near it. So the figure
/// there is a row of copies p^t(E) of the exit E, which is what does not begin with p. A strip of level j is
/// the first 2^j copies, and a tail of level j is all those after. Each has coordinates of its own, in which
/// it runs from about 0 to 1.
struct Run {
    /// The maps into one level's strip and tail, and those before the first.
    enum Part { FirstHalf, SecondHalf, StripOfTail, RestOfTail, Parts };

    bool isParabolic = false;
    int levels = 0; ///< that have states of their own
    Complex anchor; ///< a point of the exit, where u is 0

    /// From u to the chart.
    ExactMobius chartOf(const ExactMobius& word) const;

    /// The map to the chart from the tail of level 0, and then the parts of each level in turn. A strip of
    /// level 0 is the exit, so its place has the halves of level 1, and so on. In the last level of a word
    /// that is not parabolic, the rest of the tail is the tail again.
    std::vector<ExactLevelled> maps(const ExactMobius& word) const;

    /// Where the map for this part of this level is in that list.
    int indexOf(int level, Part part) const {
        return 1 + Parts * (isParabolic ? std::min(level, 1) : level) + part;
    }
};

/// The logarithm of the factor by which a map that does not flip shrinks and turns all around its fixed
/// point, as a length.
double translationLength(const Complex& traceSquaredLessFour);

} // namespace gasket
