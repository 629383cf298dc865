#pragma once

#include "constructions/lattice/lattice.h"

// The keys of an elementary cellular automaton.

namespace gasket {

enum class FirstRow { Single, Random, Typed };

struct Automaton {
    int rule = 90;
    FirstRow firstRow = FirstRow::Single;
    CellLayout layout = CellLayout::Triangle;
    std::string row = "1101"; ///< the typed one, in ones and noughts
    std::optional<int> wrap;  ///< the cells in a ring; none for a row with no ends
                              /// The first and last cell that the first row can have affected after so many
                              /// rows, or those of the ring. Cell 0 is the middle.
    std::pair<long, long> reach(long rows) const {
        if (wrap)
            return {-(*wrap / 2), *wrap - *wrap / 2 - 1};
        const long half = firstRow == FirstRow::Typed ? static_cast<long>(row.size() / 2) : 0;
        return {-rows - half, rows + half};
    }
    bool isFromOneCell() const { return firstRow == FirstRow::Single && !wrap; }
    bool operator==(const Automaton&) const = default;
};

} // namespace gasket
