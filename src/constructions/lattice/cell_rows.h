#pragma once

#include "constructions/lattice/automaton.h"
#include "math/real.h"

#include <functional>

// Computes the rows of an elementary cellular automaton: directly for an additive rule, or else row by row.

namespace gasket {

/// A stretch of one row of an elementary automaton, 64 cells a word, the leftmost in the lowest bit.
struct CellRow {
    std::vector<uint64_t> words;

    bool at(size_t index) const { return (words[index / 64] >> (index % 64) & 1U) != 0; }
    /// The live cells among `length` from `first` on.
    int count(size_t first, size_t length) const;
    /// Moves on a row. The cell at each end had a neighbour outside the stretch, so is no longer to be
    /// trusted.
    void step(int rule);
};

/// `width` cells of a row of an additive rule that starts from one cell, for any row at all.
CellRow additiveRow(int rule, const Integer& row, const Integer& firstCell, size_t width);

/// The rows of any rule, each computed from the one above. One row in every few hundred is kept, so that no
/// view has to start from the top.
class AutomatonRows {
public:
    /// Covers the cells within `rows` of the middle.
    AutomatonRows(const Automaton& automaton, uint64_t seed, long rows);

    long rows() const { return rows_; }
    /// Calls `visit` for each row from `first` to before `end`, with a stretch that holds at least the
    /// cells from `left` to `right`, and the number of that stretch's first cell.
    void forEachRow(long first, long end, long left, long right,
                    const std::function<void(long row, const CellRow& cells, long origin)>& visit);

private:
    static constexpr long rowsPerCheckpoint = 256;

    int rule_;
    long rows_;
    long origin_; ///< the number of a whole row's first cell
    std::vector<CellRow> checkpoints_;
};

} // namespace gasket
