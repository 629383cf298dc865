#include "scene/colour.h"

#include "base/error.h"
#include "base/text.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <glm/gtc/color_space.hpp>

namespace gasket {
namespace {

std::vector<Colour> colours(std::string_view list) {
    return mapped(wordsOf(list), [](std::string_view word) { return colourFrom(word); });
}

} // namespace

Colour colourOfBytes(int red, int green, int blue) {
    return Colour(red, green, blue) / 255.0F;
}

Colour colourFrom(std::string_view text) {
    std::string hex = lowered(trimmed(text));
    if (hex == "black" || hex == "white")
        return Colour(hex == "white" ? 1 : 0);
    if (hex.size() == 4)
        hex = {hex[0], hex[1], hex[1], hex[2], hex[2], hex[3], hex[3]};
    if (hex.size() != 7 || hex[0] != '#' || hex.find_first_not_of("0123456789abcdef", 1) != std::string::npos)
        refuse("{} is not a colour; write one as #rrggbb", quote(text));
    const auto channel = [&](size_t first) { return std::stoi(hex.substr(first, 2), nullptr, 16); };
    return colourOfBytes(channel(1), channel(3), channel(5));
}

std::string hexOf(Colour colour) {
    const auto byte = [](float channel) { return std::lround(std::clamp(channel, 0.0F, 1.0F) * 255); };
    return fmt::format("#{:02x}{:02x}{:02x}", byte(colour.r), byte(colour.g), byte(colour.b));
}

float lightness(Colour colour) {
    return glm::dot(colour, Colour(0.2126F, 0.7152F, 0.0722F));
}

Colour Palette::along(float share) const {
    const float place = std::clamp(share, 0.0F, 1.0F) * static_cast<float>(ramp.size() - 1);
    const auto below = static_cast<size_t>(place);
    return glm::mix(ramp[below], ramp[std::min(below + 1, ramp.size() - 1)], glm::fract(place));
}

const std::vector<Palette>& builtInPalettes() {
    static const std::vector<Palette> palettes{
        {"primary", colours("#101848 #2a50d8 #30b8f0 #a8f0e0 #ffffff"),
         colours("#ff4545 #38e060 #4585ff #ffd233 #d860ff #2fe0e0 #ff8c2e #ff7ab8")},
        {"ember", colours("#2a0830 #8a1848 #e04828 #ffa828 #fff4c0"), {}},
        {"forest", colours("#06301c #147838 #48c040 #b8ec60 #fcffd8"), {}},
        {"ocean", colours("#081c48 #0858a0 #10a8c0 #78e8d0 #f0fff8"), {}},
        {"dusk", colours("#201058 #6838c8 #d858b8 #ff9c88 #fff0c8"), {}},
        {"grey", colours("#303030 #ffffff"), {}},
        // The series is Okabe and Ito's. The ramp runs from blue to yellow and rises in lightness.
        {"colourblind", colours("#082860 #40588c #88888c #c8b470 #ffec50"),
         colours("#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #bbbbbb")},
        // Even samples of van der Walt and Smith's maps, and of Nuñez, Anderton and Renslow's.
        {"viridis", colours("#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725"), {}},
        {"magma", colours("#000004 #1d1147 #51127c #832681 #b73779 #e75263 #fc8961 #fec488 #fcfdbf"), {}},
        {"cividis", colours("#00224e #1a386f #434e6c #61656f #7d7c78 #9b9476 #bcae6c #dec958 #fee838"), {}},
    };
    return palettes;
}

void unpremultiply(std::span<uint8_t> pixels) {
    for (size_t i = 0; i < pixels.size(); i += 4)
        for (size_t channel = i; channel < i + 3 && pixels[i + 3] != 0; ++channel)
            pixels[channel] = static_cast<uint8_t>(
                std::min(255, (255 * pixels[channel] + pixels[i + 3] / 2) / pixels[i + 3]));
}

double contrastRatio(Colour first, Colour second) {
    const auto luminance = [](Colour colour) { return lightness(glm::convertSRGBToLinear(colour)); };
    constexpr double flare = 0.05;
    const double ratio = (luminance(first) + flare) / (luminance(second) + flare);
    return std::max(ratio, 1 / ratio);
}

} // namespace gasket
