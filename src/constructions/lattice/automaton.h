#pragma once

#include "constructions/lattice/lattice.h"

namespace gasket {

enum class FirstRow { Single, Random };

struct Automaton {
    int rule = 90;
    FirstRow firstRow = FirstRow::Single;
    CellLayout layout = CellLayout::Triangle;
    bool operator==(const Automaton&) const = default;
};

} // namespace gasket
