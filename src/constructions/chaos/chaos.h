#pragma once
// The chaos game in the plane: its settings, and the parts of it that the other games share.

#include "figures/construction.h"

namespace gasket {

enum class Start { Corner, Inside, Box, Point };

struct Chaos {
    std::optional<int64_t> points;
    int walkers = 1 << 20;
    Start start = Start::Corner;
    Place startAt;
    bool regenerate = true;
    std::string rolls; ///< as they were typed; the seed's follow them
    bool operator==(const Chaos&) const = default;
};

extern const Construction chaosConstruction;
extern const Parameter pointsKey, regenerateKey, rollsKey;
extern const Detail pointsDetail;
Shot growByPoints(Shot shot, double t, Figure& figure, const View& view);
std::vector<std::string> gameWarnings(const Scene& scene);
/// The width of a point in pixels, in a picture that has this many.
double pointWidth(const Scene& scene, const View& view, Purpose purpose, int64_t points);

/// The value for Measure::softness: the pixels across which a point may be jittered.
double softnessFor(const Scene& scene, Purpose purpose);
Builder chaosGameBuilder();

} // namespace gasket
