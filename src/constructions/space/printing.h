#pragma once
// Prepares a solid's mesh for 3D printing: the `print` keys, and the scaling, turning and checks that they
// ask for.

#include "math/polyhedron.h"
#include "scene/parameter.h"

namespace gasket {

enum class UpAxis { Y, Z };

/// How a solid is made ready for a slicer.
struct Print {
    UpAxis up = UpAxis::Y;
    std::optional<double> height; ///< in millimetres; none keeps the scene's own units
    bool joins = false;

    bool operator==(const Print&) const = default;
};

extern const Parameter upKey, heightKey, joinKey;

struct Model {
    std::vector<Triangle> triangles;
    std::string warning;
};

/// Joins, scales and turns a surface as `print` asks. Throws InputError if it has no volume to print.
Model modelOf(std::vector<Triangle> surface, const Print& print);

} // namespace gasket
