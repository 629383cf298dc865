#include "scene/oklab.h"

#include <glm/gtc/color_space.hpp>
#include <glm/matrix.hpp>

#include <cmath>
#include <numbers>

namespace gasket {
namespace {

// The published matrices, by rows, so vectors go on their left.
const glm::dmat3 conesOfLight(0.4122214708, 0.5363325363, 0.0514459929, 0.2119034982, 0.6806995451,
                              0.1073969566, 0.0883024619, 0.2817188376, 0.6299787005);
const glm::dmat3 labOfCones(0.2104542553, 0.7936177850, -0.0040720468, 1.9779984951, -2.4285922050,
                            0.4505937099, 0.0259040371, 0.7827717662, -0.8086757660);

glm::dvec3 lightOf(Oklab colour) {
    static const glm::dmat3 conesOfLab = glm::inverse(labOfCones);
    static const glm::dmat3 lightOfCones = glm::inverse(conesOfLight);
    const glm::dvec3 roots = colour * conesOfLab;
    return roots * roots * roots * lightOfCones;
}

} // namespace

Oklab oklabOf(Colour colour) {
    const glm::dvec3 cones = glm::convertSRGBToLinear(glm::dvec3(colour)) * conesOfLight;
    return glm::pow(cones, glm::dvec3(1.0 / 3)) * labOfCones;
}

Oklab oklabOf(double lightness, double chroma, double hue) {
    const double angle = 2 * std::numbers::pi * hue;
    return {lightness, chroma * std::cos(angle), chroma * std::sin(angle)};
}

Colour colourOf(Oklab colour) {
    constexpr double slack = 1e-4; // a third of the darkest byte
    colour.x = glm::clamp(colour.x, 0.0, 1.0);
    while (glm::any(glm::greaterThan(glm::abs(lightOf(colour) - 0.5), glm::dvec3(0.5 + slack))))
        colour *= Oklab(1, 0.98, 0.98);
    const glm::ivec3 bytes =
        glm::round(255.0 * glm::convertLinearToSRGB(glm::clamp(lightOf(colour), 0.0, 1.0)));
    return colourOfBytes(bytes.r, bytes.g, bytes.b);
}

} // namespace gasket
