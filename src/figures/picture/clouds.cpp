#include "figures/picture/clouds.h"

#include "figures/picture/splatted_measure.h"

#include <glm/gtc/packing.hpp>

#include <bit>
#include <span>

namespace gasket {
namespace {

/// Of half floats that are finite. Unlike glm's unpacking, it has no branch.
glm::vec4 floatsOf(CloudSplat splat) {
    const auto floatOf = [](uint32_t half) {
        return std::bit_cast<float>((half & 0x8000U) << 16U | (half & 0x7fffU) << 13U) * 0x1p112F;
    };
    return {floatOf(splat.x), floatOf(splat.y), floatOf(splat.z), floatOf(splat.w)};
}

glm::vec2 times(glm::vec2 a, glm::vec2 b) {
    return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

/// Round the image of the unit disc, and the pixels that its splats are shared with.
Box reachOf(const CloudPiece& piece) {
    const float leastDenominator = std::max(1e-6F, 1 - glm::length(piece.bend));
    return Box::around(Point(piece.centre), glm::length(piece.scale) / leastDenominator + 1);
}

/// One power of any float that is not negative, to about a hundredth. std::pow would be half a splat's time.
class PowerTable {
public:
    explicit PowerTable(double exponent) {
        for (uint32_t index = 0; index < powers_.size(); ++index) {
            const auto middle = std::bit_cast<float>(index << droppedBits | 1U << (droppedBits - 1));
            powers_[index] = std::pow(middle, static_cast<float>(exponent));
        }
    }
    float of(float base) const {
        return powers_[(std::bit_cast<uint32_t>(base) >> droppedBits) % powers_.size()];
    }

private:
    static constexpr uint32_t droppedBits = 17;
    std::array<float, 1U << (31 - droppedBits)> powers_{};
};

} // namespace

void Clouds::spreadOver(Sums& sums, double dimension) const {
    const PowerTable powers(dimension);
    for (const CloudPiece& piece : pieces) {
        if (reachOf(piece).intersection(sums.window()).empty())
            continue;
        const glm::vec4 inkAndFlip = glm::unpackUnorm4x8(piece.inkAndFlip);
        const float ySign = inkAndFlip.w > 0 ? -1 : 1;
        const float size = glm::length(piece.scale);
        for (const CloudSplat packed : std::span(*splats).subspan(piece.first, piece.count)) {
            const glm::vec4 splat = floatsOf(packed);
            const glm::vec2 u(splat.x, ySign * splat.y);
            const glm::vec2 denominator = glm::vec2(1, 0) + times(piece.bend, u);
            const float perNorm = 1 / glm::dot(denominator, denominator);
            const glm::vec2 offset = times(times(piece.scale, u), {denominator.x, -denominator.y});
            const float magnification = size * perNorm;
            const float weight = splat.z * powers.of(magnification) + splat.w * magnification;
            sums.spread(piece.centre + perNorm * offset, inkAndFlip, weight);
        }
    }
}

} // namespace gasket
