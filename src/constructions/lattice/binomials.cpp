#include "constructions/lattice/binomials.h"

#include <algorithm>
#include <limits>

namespace gasket {

Lucas::Lucas(int prime) : prime_(prime), base_(prime) {
    while (base_ * prime <= 1024)
        base_ *= prime;
    table_.resize(static_cast<size_t>(base_) * base_);
    PascalRows rows(prime);
    for (size_t n = 0; n < base_; ++n)
        std::ranges::copy(rows.row(n), &table_[n * base_]);
}

int Lucas::ofWords(uint64_t n, uint64_t k) const {
    if (prime_ == 2)
        return (k & ~n) == 0 ? 1 : 0;
    int product = 1;
    for (; k > 0 && product != 0; n /= base_, k /= base_)
        product = product * table_[n % base_ * base_ + k % base_] % prime_;
    return product;
}

int Lucas::ofIntegers(Integer n, Integer k) const {
    if (k < 0 || k > n)
        return 0;
    uint64_t chunk = base_;
    while (chunk * base_ <= std::numeric_limits<unsigned long>::max() / 2048)
        chunk *= base_;
    const auto takeLow = [&](Integer& x) { return mpz_fdiv_q_ui(x.get_mpz_t(), x.get_mpz_t(), chunk); };
    int product = 1;
    while (k > 0 && product != 0) {
        const uint64_t low = takeLow(n);
        product = product * ofWords(low, takeLow(k)) % prime_;
    }
    return product;
}

void Lucas::centreOn(const Integer& row, const Integer& entry, long reach) {
    for (carry_ = base_; carry_ <= static_cast<uint64_t>(reach);)
        carry_ *= base_;
    Integer highRow, highEntry;
    lowRow_ = mpz_fdiv_q_ui(highRow.get_mpz_t(), row.get_mpz_t(), carry_);
    lowEntry_ = mpz_fdiv_q_ui(highEntry.get_mpz_t(), entry.get_mpz_t(), carry_);
    for (int down = 0; down < 2; ++down)
        for (int across = 0; across < 2; ++across)
            high_[down][across] = ofIntegers(highRow + down, highEntry + across);
}

int Lucas::at(long down, long across) const {
    const uint64_t n = lowRow_ + down;
    const uint64_t k = lowEntry_ + across;
    const int high = high_[n >= carry_ ? 1 : 0][k >= carry_ ? 1 : 0];
    if (high == 0)
        return 0;
    const int low = ofWords(n >= carry_ ? n - carry_ : n, k >= carry_ ? k - carry_ : k);
    return high == 1 ? low : high * low % prime_;
}

std::span<const uint16_t> PascalRows::row(size_t number) {
    const std::vector<uint16_t>& nearest =
        checkpoints_[std::min(number / rowsPerCheckpoint, checkpoints_.size() - 1)];
    if (current_.size() > number + 1 || current_.size() < nearest.size())
        current_ = nearest;
    while (current_.size() <= number) {
        next_.assign(current_.size() + 1, 1);
        for (size_t k = 1; k < current_.size(); ++k) {
            const auto sum = static_cast<uint16_t>(current_[k - 1] + current_[k]);
            next_[k] = sum >= modulus_ ? sum - modulus_ : sum;
        }
        current_.swap(next_);
        if (current_.size() == checkpoints_.size() * rowsPerCheckpoint + 1)
            checkpoints_.push_back(current_);
    }
    return current_;
}

} // namespace gasket
