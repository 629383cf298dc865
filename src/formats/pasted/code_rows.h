#pragma once

#include "formats/pasted/grid.h"
#include "formats/pasted/literal.h"

namespace gasket {

// How one value of a program is a map or a corner. Those that give rows throw InputError.

/// One row of a grid, with its own columns.
struct NamedRow {
    std::string columns;
    Grid::Row row;
    std::optional<bool> inRadians;
};

/// Without the brackets, the calls and the words round a single value, as in array([...], dtype=float).
const Literal& unwrapped(const Literal& literal);
bool isSquare(const Literal& literal);
/// A matrix's columns of a grid, and then a translation's.
std::string affineColumns(size_t dimension);

/// A matrix with the translation beside it or under it, and perhaps a last line of 0 0 1.
std::optional<NamedRow> homogeneousMap(const Literal& matrix);
NamedRow vectorRow(const Literal& vector);
/// One map or one corner.
std::optional<NamedRow> rowOf(const Literal& given);
bool isPoint(const NamedRow& row);

/// With each row's columns in the order of the first's.
Grid gridOf(const std::vector<NamedRow>& rows);

} // namespace gasket
