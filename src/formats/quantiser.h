#pragma once
// Colour quantisation, for a GIF's palette.

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <span>
#include <vector>

namespace gasket {

/// Chooses a few colours to stand for all those that it has seen, by Heckbert's median cut.
class Quantiser {
public:
    /// Counts the colours of these RGBA pixels.
    void see(std::span<const uint8_t> pixels);
    std::vector<glm::u8vec3> choose(size_t count);
    /// The index of the chosen colour that stands for a pixel that was seen.
    uint8_t indexOf(const uint8_t* pixel) const { return indices_[binOf(pixel)]; }

private:
    static constexpr size_t bins = 1U << 18U;

    static size_t binOf(const uint8_t* pixel) {
        return size_t{pixel[0]} >> 2U << 12U | size_t{pixel[1]} >> 2U << 6U | pixel[2] >> 2U;
    }

    /// For each bin, the sums of red, green and blue, and the number of pixels.
    std::vector<glm::u64vec4> sums_ = std::vector(bins, glm::u64vec4(0));
    std::vector<uint8_t> indices_;
};

} // namespace gasket
