#pragma once
// The names and parameters of a flame's variations, read from the shader that defines them.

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

    /// Variations in the sum each see the same point. The others change it, before or after.
    enum class Stage { Before, Sum, After };

    std::string name;
    std::vector<Parameter> parameters;
    std::string source;          ///< its GLSL function
    std::string function = name; ///< which it shares with its forms for other stages
    size_t place = 0;            ///< in the order in which a map applies them
    Stage stage = Stage::Sum;
    bool isShift = false; ///< outside the sum, its value is added to the point, and does not replace it

    /// Whether the variation leaves the point as it is, or adds nothing in the plane.
    bool isAffine() const { return name == "linear" || name == "linear3D" || name == "flatten"; }
};

std::span<const Variation> variations();
/// The variation with this name, or with a parameter of this name; null if there is none. A name may have
/// pre_ or post_ before it, and __2 and so on after it for a map that uses the variation again.
const Variation* variationOf(std::string_view name);
/// The GLSL that the variations' functions rely on.
std::string_view variationHelpers();

} // namespace gasket
