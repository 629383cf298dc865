#include "formats/picture_palette.h"

#include "base/error.h"
#include "scene/gradient.h"
#include "scene/oklab.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace gasket {
namespace {

size_t nearestOf(const std::vector<Oklab>& means, Oklab colour) {
    constexpr Oklab emphasis(1, 2, 2); // or a picture's shadows would take the places of its hues
    const auto distanceTo = [&](Oklab mean) { return glm::length((mean - colour) * emphasis); };
    return std::ranges::min_element(means, {}, distanceTo) - means.begin();
}

/// The eye takes a vivid colour for the picture's own, and the duller ones near it for its shadows and edges.
double weightOf(Oklab colour) {
    constexpr double dull = 0.03;
    return std::pow(std::hypot(colour.y, colour.z) + dull, 4);
}

/// By k-means, which starts from colours that lie far apart.
std::vector<Oklab> mainColoursOf(const std::vector<Oklab>& colours) {
    constexpr size_t most = 6;
    constexpr int rounds = 8;
    constexpr double justSeen = 0.04;
    std::vector<Oklab> means{colours[0]};
    const auto remoteness = [&](Oklab colour) {
        return glm::distance(colour, means[nearestOf(means, colour)]);
    };
    while (means.size() < most) {
        const Oklab farthest = std::ranges::max(colours, {}, remoteness);
        if (remoteness(farthest) < justSeen)
            break;
        means.push_back(farthest);
    }
    for (int round = 0; round < rounds; ++round) {
        std::vector sums(means.size(), glm::dvec4(0));
        for (const Oklab colour : colours)
            sums[nearestOf(means, colour)] += weightOf(colour) * glm::dvec4(colour, 1);
        for (size_t i = 0; i < means.size(); ++i)
            if (sums[i].w > 0)
                means[i] = Oklab(sums[i]) / sums[i].w;
    }
    return means;
}

} // namespace

Palette paletteOf(const Bitmap& picture) {
    constexpr int side = 200;
    std::vector<Oklab> colours;
    for (const glm::u8vec4 pixel : reduced(picture, side).pixels)
        if (pixel.a > 0)
            colours.push_back(oklabOf(Colour(unpremultiplied(pixel)) / 255.0F));
    if (colours.empty())
        refuse("the picture is wholly transparent, so it has no palette");
    std::vector<Oklab> means = mainColoursOf(colours);
    if (means.size() == 1)
        means.push_back(0.5 * means[0]);
    std::ranges::stable_sort(means, {}, &Oklab::x);
    std::vector<Stop> stops;
    stops.reserve(means.size());
    for (const Oklab mean : means)
        stops.push_back(
            {colourOf(mean), static_cast<double>(stops.size()) / static_cast<double>(means.size() - 1)});
    return gradientOf(stops);
}

} // namespace gasket
