#include "image/nearest.h"

namespace gasket {

/// Danielsson's method: sweeps each way, in which each cell tries what its neighbours have found.
NearestCells::NearestCells(Size size, const std::vector<bool>& isMarked)
    : size_(size), nearest_(size.area(), glm::vec2(-1e6)) {
    const int count = size.width * size.height;
    for (const int way : {1, -1, 1})
        for (int index = way > 0 ? 0 : count - 1; index >= 0 && index < count; index += way) {
            const glm::vec2 centre = glm::vec2(index % size.width, index / size.width) + 0.5F;
            const auto squaredDistanceTo = [&](glm::vec2 other) {
                return glm::dot(other - centre, other - centre);
            };
            glm::vec2& own = nearest_[index];
            if (isMarked[index])
                own = centre;
            for (const int back : {1, size.width - 1, size.width, size.width + 1})
                if (const int other = index - way * back;
                    other >= 0 && other < count &&
                    squaredDistanceTo(nearest_[other]) < squaredDistanceTo(own))
                    own = nearest_[other];
        }
}

} // namespace gasket
