#pragma once

#include <span>
#include <string>
#include <vector>

namespace gasket {

/// A non-linear step that a flame's map can take, as shaders/flame/variations.glsl defines it.
struct Variation {
    struct Parameter {
        std::string name; ///< in full, as in a file: "julian_power"
        double usual;
    };

    std::string name;
    std::vector<Parameter> parameters;
    std::string source; ///< its GLSL function

    /// It leaves the point as it is, or adds nothing in the plane.
    bool isAffine() const { return name == "linear" || name == "linear3D" || name == "flatten"; }
};

std::span<const Variation> variations();
/// The variation with this name, or with a parameter of this name; null if there is none.
const Variation* variationOf(std::string_view name);
/// The GLSL that the variations' functions rely on.
std::string_view variationHelpers();

} // namespace gasket
