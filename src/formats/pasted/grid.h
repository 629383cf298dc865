#pragma once
// A table of numbers with a row for each map or corner. Tables, code and equations are all brought to this
// form, and it is here that they become a scene.

#include "formats/pasted/pasted.h"

#include <optional>

namespace gasket {

/// One system's numbers, however they were written.
struct Grid {
    struct Row {
        int line = 0;
        std::vector<Number> numbers;
    };

    /// A letter for each column, or none if the text does not say. a to f are a map's, and A to L those of
    /// one in space, with the translation last. r and s are scales and t and h angles; S and T stand for both
    /// of a kind. x, y and z are a corner's, and p is a weight.
    std::string columns;
    std::vector<Row> rows;
    std::vector<Number> weights; ///< if they were given apart
    int weightsLine = 0;
    std::optional<bool> inRadians; ///< if the text says
    std::string title;
    std::vector<std::string> notes;
};

/// The column that a header's cell or a field's name stands for, or 0.
char columnNamed(std::string_view name);
/// True if a column's name says that its angles are in radians, false if in degrees, and otherwise nothing.
std::optional<bool> namesRadians(std::string_view name);
/// Whether a variable of this name has weights: p, p2, probs.
bool namesWeight(std::string_view name);
/// An angle that a program has worked out from degrees, such as 25.7*pi/180, in degrees again.
Number degreesOf(const Number& angle);

/// Swaps the rows of numbers with their columns. Throws InputError unless the rows are equally long.
Grid transposed(Grid grid);

/// The grid as a scene. There are several readings if its columns or its angles' unit are ambiguous. Throws
/// InputError.
std::vector<Reading> readingsOf(Grid grid);

} // namespace gasket
