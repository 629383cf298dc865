#pragma once
// What a fractal flame adds to one map of a system.

#include "math/affine.h"

#include <map>
#include <string>
#include <vector>

namespace gasket {

/// What a flame does with a point: an affine step, a weighted sum of variations, and another affine step. As
/// everywhere, y points up; only the variations see flam3's own coordinates.
struct FlameMap {
    Affine pre; ///< in a scene, only the final map has one here: the others' are their systems' own
    Affine post;
    /// Weights and parameters, by flam3's names.
    std::map<std::string, double, std::less<>> numbers{{"linear", 1}};
    double colour = 0;  ///< a place in the palette
    double speed = 0.5; ///< the share of the way there that a walker's own goes
    double opacity = 1;
    bool isAnimated = true;    ///< whether a loop turns it
    std::vector<double> chaos; ///< factors on the weights of the map that comes next; missing ones are 1

    double numberOr(std::string_view name, double usual = 0) const {
        const auto found = numbers.find(name);
        return found == numbers.end() ? usual : found->second;
    }

    /// The share of its points that count. flam3's curve halves the apparent brightness at an opacity of a
    /// half.
    double visibility() const { return std::pow(opacity, std::log2(10.0)); }

    bool operator==(const FlameMap&) const = default;
};

} // namespace gasket
