#include "constructions/lattice/cell_rows.h"

#include "base/random.h"

#include <algorithm>
#include <bit>

namespace gasket {

int CellRow::count(size_t first, size_t length) const {
    int live = 0;
    while (length > 0) {
        const size_t taken = std::min(length, 64 - first % 64);
        live += std::popcount(words[first / 64] >> (first % 64) << (64 - taken));
        first += taken;
        length -= taken;
    }
    return live;
}

void CellRow::step(int rule) {
    // Bit 4 * left + 2 * centre + right of the rule is the new cell: a tree of choices, made for 64 at once.
    std::array<uint64_t, 8> outcome{};
    for (size_t i = 0; i < outcome.size(); ++i)
        outcome[i] = (rule >> i & 1) != 0 ? ~0ULL : 0;
    const auto pick = [](uint64_t by, uint64_t ifDead, uint64_t ifLive) {
        return ifDead ^ (by & (ifDead ^ ifLive));
    };
    uint64_t before = 0;
    for (size_t i = 0; i < words.size(); ++i) {
        const uint64_t centre = words[i];
        const uint64_t left = centre << 1U | before >> 63U;
        const uint64_t right = centre >> 1U | (i + 1 < words.size() ? words[i + 1] << 63U : 0);
        words[i] =
            pick(left, pick(centre, pick(right, outcome[0], outcome[1]), pick(right, outcome[2], outcome[3])),
                 pick(centre, pick(right, outcome[4], outcome[5]), pick(right, outcome[6], outcome[7])));
        before = centre;
    }
}

CellRow additiveRow(int rule, const Integer& row, const Integer& firstCell, size_t width) {
    // Modulo 2, squaring a polynomial spreads its terms: row 2r is row r with a gap after every cell.
    // So the row's binary digits are read from the top, each one a spread and perhaps a step. At the
    // level of digit k, the stretch starts `margin` cells before firstCell / 2^k.
    constexpr long margin = 4;
    const size_t levels =
        std::max(mpz_sizeinbase(row.get_mpz_t(), 2), mpz_sizeinbase(firstCell.get_mpz_t(), 2)) + 1;
    const auto widthAt = [&](size_t level) { return (level < 32 ? width >> level : 0) + 3 * margin; };
    const auto blank = [&](size_t level) { return CellRow{std::vector<uint64_t>(widthAt(level) / 64 + 2)}; };
    CellRow cells = blank(levels);
    cells.words[0] = 1ULL << (firstCell < 0 ? margin + 1 : margin);
    for (size_t level = levels; level-- > 0;) {
        CellRow spread = blank(level);
        const size_t odd = mpz_tstbit(firstCell.get_mpz_t(), level);
        for (size_t i = odd; i < widthAt(level) + 1; i += 2)
            spread.words[i / 64] |= uint64_t{cells.at((i + odd + margin) / 2)} << (i % 64);
        if (mpz_tstbit(row.get_mpz_t(), level) != 0)
            spread.step(rule);
        cells = std::move(spread);
    }
    CellRow wanted{std::vector<uint64_t>(width / 64 + 1)};
    for (size_t i = 0; i < width; ++i)
        wanted.words[i / 64] |= uint64_t{cells.at(i + margin)} << (i % 64);
    return wanted;
}

AutomatonRows::AutomatonRows(const Automaton& automaton, uint64_t seed, long rows)
    // Twice as wide as what is shown, so that the errors that creep in from the ends never reach it.
    : rule_(automaton.rule), rows_(rows), origin_(-64 * ((rows - automaton.reach(rows).first) / 64 + 2)) {
    CellRow first{std::vector<uint64_t>(-2 * origin_ / 64)};
    const std::string typed = automaton.firstRow == FirstRow::Single ? "1" : automaton.row;
    const auto isLive = [&](long cell) {
        const long index = cell + static_cast<long>(typed.size() / 2);
        if (automaton.firstRow != FirstRow::Random)
            return index >= 0 && index < std::ssize(typed) && typed[index] == '1';
        return (splitMix(splitMix(seed, 0), static_cast<uint64_t>(int64_t{cell} >> 6)) >> (cell & 63) & 1U) !=
               0;
    };
    // A ring evolves just as an endless row of copies of it does.
    const long leftmost = automaton.reach(rows).first, ring = automaton.wrap.value_or(0);
    for (long i = 0; i < -2 * origin_; ++i) {
        const long cell =
            ring == 0 ? origin_ + i : leftmost + ((origin_ + i - leftmost) % ring + ring) % ring;
        first.words[i / 64] |= uint64_t{isLive(cell)} << (i % 64);
    }
    checkpoints_.push_back(std::move(first));
}

void AutomatonRows::forEachRow(long first, long end, long left, long right,
                               const std::function<void(long, const CellRow&, long)>& visit) {
    for (long start = first - first % rowsPerCheckpoint; start < end; start += rowsPerCheckpoint) {
        while (std::ssize(checkpoints_) <= start / rowsPerCheckpoint) {
            checkpoints_.push_back(checkpoints_.back());
            for (long i = 0; i < rowsPerCheckpoint; ++i)
                checkpoints_.back().step(rule_);
        }
        const std::vector<uint64_t>& whole = checkpoints_[start / rowsPerCheckpoint].words;
        const long from = std::max(0L, (left - rowsPerCheckpoint - origin_) / 64);
        const long to = std::min<long>(std::ssize(whole), (right + rowsPerCheckpoint - origin_) / 64 + 1);
        CellRow cells{{whole.begin() + from, whole.begin() + to}};
        for (long row = start; row < std::min(end, start + rowsPerCheckpoint); ++row) {
            if (row >= first)
                visit(row, cells, origin_ + 64 * from);
            cells.step(rule_);
        }
    }
}

} // namespace gasket
