#pragma once

#include "math/real.h"

#include <array>
#include <span>
#include <vector>

// Two ways to find the entries of Pascal's triangle modulo a number: directly for a prime, or else row by
// row.

namespace gasket {

/// Binomial coefficients modulo a prime, in any row.
///
/// Lucas' theorem: write n and k in base p; then C(n, k) is the product of the C of their digits.
class Lucas {
public:
    explicit Lucas(int prime);

    /// Chooses the entries that `at` counts from, and how far from them it will be asked to go.
    void centreOn(const Integer& row, const Integer& entry, long reach);
    /// C(row + down, entry + across) modulo the prime; 0 outside the triangle.
    int at(long down, long across) const;

private:
    int ofWords(uint64_t n, uint64_t k) const;
    int ofIntegers(Integer n, Integer k) const;

    int prime_;
    uint32_t base_;               ///< a power of the prime, so that several digits are looked up at once
    std::vector<uint16_t> table_; ///< C(n, k) for n and k below the base
    // Only the low digits vary across a view. The high ones take two values each, by whether there is a
    // carry.
    uint64_t carry_ = 1, lowRow_ = 0, lowEntry_ = 0;
    std::array<std::array<int, 2>, 2> high_{};
};

/// Pascal's triangle modulo any number, by adding. One row in 64 is kept, so that no view starts from the
/// top.
class PascalRows {
public:
    explicit PascalRows(int modulus) : modulus_(static_cast<uint16_t>(modulus)) {}

    /// Valid until the next call. Cheapest when the rows are asked for in order.
    std::span<const uint16_t> row(size_t number);

private:
    static constexpr size_t rowsPerCheckpoint = 64;

    uint16_t modulus_;
    std::vector<std::vector<uint16_t>> checkpoints_{{1}};
    std::vector<uint16_t> current_{1}, next_;
};

} // namespace gasket
