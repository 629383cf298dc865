#include "formats/quantiser.h"

#include "base/mapped.h"

#include <algorithm>

namespace gasket {
namespace {

struct Shade {
    glm::dvec3 colour;
    double weight;
    size_t bin;
};

struct Group {
    std::span<Shade> shades;
    glm::dvec3 mean{0}, spread{0};

    explicit Group(std::span<Shade> all) : shades(all) {
        const double total = totalOf(shades, &Shade::weight);
        for (const Shade& shade : shades)
            mean += shade.colour * (shade.weight / total);
        for (const Shade& shade : shades)
            spread += (shade.colour - mean) * (shade.colour - mean) * shade.weight;
    }

    int widestAxis() const {
        return spread.x >= std::max(spread.y, spread.z) ? 0 : spread.y >= spread.z ? 1 : 2;
    }
    double error() const { return shades.size() < 2 ? 0 : spread[widestAxis()]; }
};

} // namespace

void Quantiser::see(std::span<const uint8_t> pixels) {
    for (size_t i = 0; i < pixels.size(); i += 4)
        sums_[binOf(&pixels[i])] += glm::u64vec4(pixels[i], pixels[i + 1], pixels[i + 2], 1);
}

std::vector<glm::u8vec3> Quantiser::choose(size_t count) {
    std::vector<Shade> shades;
    for (size_t bin = 0; bin < bins; ++bin)
        if (const glm::dvec4 sum = sums_[bin]; sum.w > 0)
            shades.push_back({glm::dvec3(sum) / sum.w, sum.w, bin});
    std::vector<Group> groups{Group(shades)};
    while (groups.size() < count) {
        Group& worst = *std::ranges::max_element(groups, {}, &Group::error);
        const int axis = worst.widestAxis();
        const std::span<Shade> all = worst.shades;
        const auto below = static_cast<size_t>(
            std::partition(all.begin(), all.end(),
                           [&](const Shade& shade) { return shade.colour[axis] < worst.mean[axis]; }) -
            all.begin());
        if (below == 0 || below == all.size())
            break;
        worst = Group(all.first(below));
        groups.emplace_back(all.subspan(below));
    }
    indices_.assign(bins, 0);
    std::vector<glm::u8vec3> colours;
    for (const Group& group : groups) {
        for (const Shade& shade : group.shades)
            indices_[shade.bin] = static_cast<uint8_t>(colours.size());
        colours.emplace_back(group.mean + 0.5);
    }
    return colours;
}

} // namespace gasket
