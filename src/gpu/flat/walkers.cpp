#include "gpu/flat/walkers.h"

#include "base/random.h"
#include "gpu/compute/compute_walkers.h"
#include "gpu/device/context.h"

#include <numeric>

namespace gasket {

namespace {

/// Lit pixels grow about as this power of a piece's radius: the dimensions of the usual figures lie around
/// it.
constexpr double usualDimension = 1.6;
/// No piece lights more of a picture than one of this radius in pixels does.
constexpr double largestUsefulRadius = 1e3;
/// A figure that lights fewer pixels is sampled as if it lit this many, since so few points cost no time.
constexpr double fewestPixels = 8000;
/// Points that miss the view are made up for only this many times over, so that the time stays bounded.
constexpr double mostMadeUp = 4;
/// Noise shows in faint parts as much as in bright ones, so most points go by size and not by weight.
constexpr double shareBySize = 0.7, shareByWeight = 0.3;

double litPixelsOf(const Patch& patch) {
    return std::pow(1 + std::min(patch.bound.radius(), largestUsefulRadius), usualDimension);
}

/// Exactly `points` in all, each of weight 1.
void shareCounted(Plot& plot, const Measure& measure, int64_t points) {
    plot.wholeWeight = static_cast<double>(points);
    double due = 0;
    for (const Patch& patch : measure.patches) {
        const int64_t before = std::llround(due);
        due += plot.wholeWeight * patch.share;
        plot.quota.push_back(std::llround(due) - before);
    }
    plot.weight.assign(plot.quota.size(), 1);
}

/// By importance sampling: a patch that gets more than its share of points has lighter ones.
void shareForCleanness(Plot& plot, const Measure& measure, double samples) {
    double sizes = 0, shares = 1e-300;
    for (const Patch& patch : measure.patches) {
        sizes += litPixelsOf(patch);
        shares += patch.share;
    }
    const double pixels = std::max(fewestPixels, std::min(measure.litPixels, 2 * sizes));
    const double total = samples * std::min(measure.waste, mostMadeUp) * pixels;
    plot.wholeWeight = samples * std::max(fewestPixels, measure.litPixels);
    for (const Patch& patch : measure.patches) {
        const double count = std::ceil(
            total * (shareBySize * litPixelsOf(patch) / sizes + shareByWeight * patch.share / shares));
        plot.quota.push_back(static_cast<int64_t>(count));
        plot.weight.push_back(static_cast<float>(std::max(1e-30, plot.wholeWeight * patch.share / count)));
    }
}

} // namespace

void Plot::share(const Measure& measure, double samples) {
    softness = measure.softness;
    quota.clear();
    weight.clear();
    if (measure.points)
        shareCounted(*this, measure, *measure.points);
    else
        shareForCleanness(*this, measure, samples);
    points = std::accumulate(quota.begin(), quota.end(), int64_t{0});
    plotted = 0;
}

std::vector<int64_t> Plot::take(int64_t more) {
    const double from = static_cast<double>(plotted) / static_cast<double>(points);
    plotted = std::min(points, plotted + more);
    const double to = static_cast<double>(plotted) / static_cast<double>(points);
    std::vector<int64_t> due(quota.size());
    for (size_t i = 0; i < due.size(); ++i) {
        // Each patch rounds at its own phase, or those with few points would all wait for the end.
        const auto dueBy = [&](double done) {
            return static_cast<int64_t>(done * double(quota[i]) + 0.999 * unitOf(splitMix(0, i)));
        };
        due[i] = dueBy(to) - dueBy(from);
    }
    return due;
}

std::unique_ptr<Walkers> makeWalkers(Programs& programs) {
    if (backendInUse() == Backend::Compute)
        return std::make_unique<ComputeWalkers>(programs);
    return makeRasterWalkers(programs);
}

} // namespace gasket
