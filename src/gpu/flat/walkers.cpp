#include "gpu/flat/walkers.h"

#include "base/random.h"
#include "gpu/compute/compute_walkers.h"
#include "gpu/device/context.h"
#include "gpu/raster/raster_walkers.h"

#include <numeric>

namespace gasket {

void Plot::share(const Measure& measure, double samples) {
    softness = measure.softness;
    quota.clear();
    weight.clear();
    if (measure.points) {
        wholeWeight = static_cast<double>(*measure.points);
        double due = 0;
        for (const Patch& patch : measure.patches) {
            const int64_t before = std::llround(due);
            due += wholeWeight * patch.share;
            quota.push_back(std::llround(due) - before);
        }
        weight.assign(quota.size(), 1);
    } else {
        // Noise shows in faint parts as much as in bright ones, so most points go by size and not by weight.
        const auto sizeOf = [](const Patch& patch) {
            return std::pow(1 + std::min(patch.bound.radius(), 1e3), 1.6);
        };
        double sizes = 0, shares = 1e-300;
        for (const Patch& patch : measure.patches) {
            sizes += sizeOf(patch);
            shares += patch.share;
        }
        const double total =
            samples * std::min(measure.waste, 4.0) * std::max(8000.0, std::min(measure.litPixels, 2 * sizes));
        wholeWeight = samples * std::max(8000.0, measure.litPixels);
        for (const Patch& patch : measure.patches) {
            const double count =
                std::ceil(total * (0.7 * sizeOf(patch) / sizes + 0.3 * patch.share / shares));
            quota.push_back(static_cast<int64_t>(count));
            weight.push_back(static_cast<float>(std::max(1e-30, wholeWeight * patch.share / count)));
        }
    }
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
