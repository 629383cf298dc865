#include "gpu/flame/lives.h"

#include "base/random.h"

#include <algorithm>

namespace gasket {
namespace {

/// As in flam3, where the steps that come next show as a haze around a slow flame.
constexpr int lifeWarmUp = 15;
/// A preview's walkers take so few steps that those which are still on their way would show.
constexpr int previewWarmUp = 40;
/// So that the warm-up is a small share of a walker's steps.
constexpr int fewestPreviewSteps = 250;

int64_t dividedUp(int64_t amount, int64_t divisor) {
    return (amount + divisor - 1) / divisor;
}

int walkersFor(int64_t points, int steps, Capacity capacity) {
    const int64_t groups = dividedUp(points, int64_t{steps} * capacity.groupSize);
    return static_cast<int>(std::min<int64_t>(groups * capacity.groupSize, capacity.mostWalkers));
}

} // namespace

Lives::Lives(int64_t points, Capacity capacity, uint64_t seed)
    : points_(points),
      generations_(std::max<int64_t>(1, dividedUp(points, int64_t{flameLife} * capacity.mostWalkers))),
      walkers_(walkersFor(dividedUp(points, generations_), flameLife, capacity)),
      mostSteps_(capacity.mostSteps), seed_(seed) {}

std::vector<Stint> Lives::next(int64_t points) {
    std::vector<Stint> stints;
    const int64_t goal = plotted_ + std::min(std::max<int64_t>(points, 1), points_ - plotted_);
    while (plotted_ < goal) {
        const int64_t inLife = (points_ + generation_) / generations_; // these add up to all the points
        const int64_t stepsToGoal =
            stepsAtOnce * dividedUp(std::min(goal - plotted_, inLife) * flameLife, stepsAtOnce * inLife);
        const auto steps = static_cast<int>(std::min<int64_t>({stepsToGoal, mostSteps_, flameLife - age_}));
        const int64_t due = inLife * (age_ + steps) / flameLife - inLife * age_ / flameLife;
        stints.push_back({.walkers = walkers_,
                          .firstNew = age_ == 0 ? 0 : walkers_,
                          .warmUp = age_ == 0 ? lifeWarmUp : 0,
                          .steps = steps,
                          .points = static_cast<int>(due),
                          .seed = static_cast<uint32_t>(splitMix(seed_, generation_ * flameLife + age_))});
        plotted_ += due;
        age_ = (age_ + steps) % flameLife;
        generation_ += age_ == 0 ? 1 : 0;
    }
    return stints;
}

std::vector<Stint> previewStints(int64_t points, int living, Capacity capacity, uint64_t seed) {
    const int walkers = walkersFor(points, fewestPreviewSteps, capacity);
    std::vector<Stint> stints;
    for (int64_t left = points; left > 0; left -= stints.back().points) {
        const auto due = static_cast<int>(std::min(left, int64_t{walkers} * capacity.mostSteps));
        stints.push_back({.walkers = walkers,
                          .firstNew = walkers,
                          .steps = static_cast<int>(dividedUp(due, walkers)),
                          .points = due,
                          .seed = static_cast<uint32_t>(splitMix(seed, left))});
    }
    if (!stints.empty()) {
        stints[0].firstNew = living;
        stints[0].renewal = static_cast<double>(points) / walkers / flameLife;
        stints[0].warmUp = previewWarmUp;
    }
    return stints;
}

} // namespace gasket
