#include "figures/ifs/random_corners.h"

#include "base/random.h"
#include "math/polygon.h"

#include <algorithm>

namespace gasket {

std::vector<Place> randomCorners(int count, uint64_t seed) {
    Random random(splitMix(seed, 1));
    std::vector<Point> corners(count);
    for (int attempt = 0; attempt == 0 || (count > 2 && signedArea(corners) < 0.12); ++attempt) {
        for (Point& corner : corners)
            corner = {random.unit(), random.unit()};
        const Point middle = boundOf(corners).centre();
        std::ranges::sort(corners, {}, [&](Point p) { return std::atan2(p.y - middle.y, p.x - middle.x); });
    }
    return mapped(corners, [](Point corner) { return placeOf(corner); });
}

} // namespace gasket
