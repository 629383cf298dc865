#include "gpu/flame/tally.h"

#include <glm/gtc/type_precision.hpp>

#include <algorithm>

namespace gasket {
namespace {

/// A colour has 8 bits, so its sum cannot fill before the count, which has the top of the word.
constexpr int tallyCountBits = 10, tallySumBits = 8 + tallyCountBits;
constexpr uint64_t onePoint = uint64_t{1} << (3 * tallySumBits);

/// The count is left as it has wrapped.
glm::vec4 sumsInWord(uint64_t word) {
    const auto field = [&](int index) {
        return static_cast<int32_t>((word >> (index * tallySumBits)) & ((1U << tallySumBits) - 1));
    };
    return glm::vec4(field(0), field(1), field(2), field(3)) * glm::vec4(glm::vec3(1.0F / 255), 1);
}

} // namespace

void Tally::reset(size_t cells) {
    words_.assign(cells + 1, 0);
    spilt_.clear();
}

void Tally::setPalette(std::span<const Colour> colours) {
    const size_t each = colours.size() / inks_.size();
    for (size_t ink = 0; ink < inks_.size(); ++ink) {
        Colour sum(0);
        for (const Colour& colour : colours.subspan(ink * each, each))
            sum += glm::clamp(colour, 0.0F, 1.0F);
        const glm::u64vec3 levels = glm::round(sum * (255.0F / static_cast<float>(each)));
        inks_[ink] = levels.r | levels.g << tallySumBits | levels.b << (2 * tallySumBits) | onePoint;
    }
}

void Tally::add(std::span<const uint32_t> hits) {
    constexpr size_t ahead = 48; // hits that can be added while one line comes from memory
    const size_t last = words_.size() - 1;
    uint64_t* const words = words_.data();
    for (size_t i = 0; i < hits.size(); ++i) {
        __builtin_prefetch(words + (hits[std::min(i + ahead, hits.size() - 1)] >> inkBits));
        const size_t cell = std::min<size_t>(hits[i] >> inkBits, last); // whatever a driver has written
        const uint64_t word = words[cell] + inks_[hits[i] % inks_.size()];
        words[cell] = word;
        if (word < onePoint) [[unlikely]] {
            words[cell] = 0;
            if (cell == 0)
                continue;
            spilt_.resize(words_.size());
            spilt_[cell] += sumsInWord(word) + glm::vec4(0, 0, 0, 1 << tallyCountBits);
        }
    }
}

void Tally::read(size_t first, std::span<glm::vec4> sums) const {
    for (size_t i = 0; i < sums.size(); ++i) {
        const size_t cell = first + i + 1;
        sums[i] = sumsInWord(words_[cell]) + (spilt_.empty() ? glm::vec4(0) : spilt_[cell]);
    }
}

} // namespace gasket
