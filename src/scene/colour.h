#pragma once
// Colours, their text form, and the built-in palettes.

#include <glm/vec3.hpp>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// sRGB, each channel from 0 to 1.
using Colour = glm::vec3;

/// Reads "#rrggbb", "#rgb", "black" or "white". Throws InputError.
Colour colourFrom(std::string_view text);
std::string hexOf(Colour colour);
Colour colourOfBytes(int red, int green, int blue);
float lightness(Colour colour);
/// As WCAG defines it: from 1 to 21, and at least 4.5 for text.
double contrastRatio(Colour first, Colour second);

/// Divides the colours of RGBA pixels by their alphas.
void unpremultiply(std::span<uint8_t> pixels);

/// A colour at its place in a gradient.
struct Stop {
    Colour colour;
    double place = 0; ///< from 0 to 1
    bool operator==(const Stop&) const = default;
};

struct Palette {
    std::string name;           ///< empty for the user's own colours
    std::vector<Colour> ramp;   ///< for densities, from none to most
    std::vector<Colour> series; ///< for things that must be told apart; if empty, taken from the ramp
    std::vector<Stop> stops;    ///< if there are any, the ramp is blended from them: see gradient.h

    Colour along(float share) const;
    bool operator==(const Palette&) const = default;
};

const std::vector<Palette>& builtInPalettes();

} // namespace gasket
