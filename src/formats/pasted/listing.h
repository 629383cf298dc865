#pragma once
// Parses the statements of a pasted program, or of a page of equations, into named values.

#include "formats/pasted/literal.h"

namespace gasket {

/// What a refusal offers in place of code that gives maps.
constexpr std::string_view plainMaps =
    "write each map as a row of a b c d e f p, or as x' = 0.5x + 1, y' = 0.5y";

/// The start of an `if`, an `else if` or an `else`, which is taken when a random number is within bounds.
struct ChanceBranch {
    std::string roll; ///< the variable; empty for an else
    std::optional<Number> least, most;
    bool isAlternative = false; ///< it is not tried if the branch before it was taken
    int line = 0;
};

/// What a program or a page of equations says, to its last token. Only words, loops over the walker's steps
/// and the drawing of its points are left out. Nothing is run.
struct Listing {
    std::vector<Literal> values; ///< without those that later ones have taken in by name
    std::vector<ChanceBranch> branches;
    std::string fault; ///< where and why the reading stopped, if it did

    /// The values, if there is no fault, and no branch unless they are allowed. Else throws InputError.
    const std::vector<Literal>& checked(std::string_view advice, bool mayBranch = false) const;
};

/// The text must have no comments.
Listing listingOf(std::string_view text);

/// The values without labels, colours and counts of points at any depth, and without brackets round a single
/// list.
std::vector<Literal> withoutMetadata(std::vector<Literal> values);
/// Throws InputError, saying that it is not known what the value is for.
[[noreturn]] void refuseStray(const Literal& value, std::string_view advice = plainMaps);

} // namespace gasket
