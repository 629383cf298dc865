#pragma once
// Adds up a flame's points on the processor. On a software renderer, a shader's atomic adds would be up to
// half of a point's time.

#include "scene/colour.h"

#include <glm/glm.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace gasket {

class Tally {
public:
    /// A hit's low bits are its ink. The rest count its cell from 1, and are 0 for a miss.
    static constexpr int inkBits = 9;
    static constexpr size_t mostCells = (size_t{1} << (32 - inkBits)) - 1;

    /// Empties the cells.
    void reset(size_t cells);
    /// Each ink is the mean of as many of these colours as fall to it.
    void setPalette(std::span<const Colour> colours);
    void add(std::span<const uint32_t> hits);
    /// For each cell from `first` on, its sums of colour and its count.
    void read(size_t first, std::span<glm::vec4> sums) const;

private:
    std::array<uint64_t, size_t{1} << inkBits> inks_{};
    /// Three sums of colour and a count in one word, so that a point is one add to little memory.
    std::vector<uint64_t> words_;
    /// What full words have been emptied into. It has no room until the first is.
    std::vector<glm::vec4> spilt_;
};

} // namespace gasket
