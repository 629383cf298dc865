#pragma once
// Which of a flame's walkers step when. Some flames drift for thousands of steps, so their picture depends on
// the ages of the walkers that plot it.

#include <cstdint>
#include <vector>

namespace gasket {

/// The steps whose points count in a walker's life, as in flam3.
constexpr int flameLife = 10'000;
/// flame.comp may take so many steps at a time. Any that it took past a stint's end would lengthen the lives.
constexpr int stepsAtOnce = 4;

/// What a back end can run at once.
struct Capacity {
    int groupSize;   ///< walkers come in multiples of this
    int mostWalkers; ///< a multiple of groupSize
    int mostSteps;
};

/// Some steps of the pool's first walkers, which are kept for the next stint.
struct Stint {
    int walkers;
    int firstNew;       ///< this one and those after it start their lives
    double renewal = 0; ///< the chance that one before it does so too
    int warmUp = 0;     ///< steps that come first, and plot nothing
    int steps;
    int points; ///< of all the walkers' steps, so many are plotted, at even intervals
    uint32_t seed;
};

/// A finished picture's points are spread evenly over whole lives, however few the points are, and however
/// many walkers the device could run.
class Lives {
public:
    Lives(int64_t points, Capacity capacity, uint64_t seed);

    /// The next stints, which plot about this many more points, and at least one unless all are plotted.
    std::vector<Stint> next(int64_t points);
    int64_t plotted() const { return plotted_; }

private:
    int64_t points_, plotted_ = 0;
    int64_t generations_, generation_ = 0;
    int walkers_, mostSteps_;
    int age_ = 0;
    uint64_t seed_;
};

/// A preview has no time for whole lives. It goes on with the `living` walkers of the picture before, of
/// which a few start again, so that it has all ages after some frames.
std::vector<Stint> previewStints(int64_t points, int living, Capacity capacity, uint64_t seed);

} // namespace gasket
