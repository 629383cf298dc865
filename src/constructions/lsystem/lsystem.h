#pragma once

#include "figures/construction.h"

// The L-system construction: its keys, its panel, and its two ways of drawing.

namespace gasket {

enum class Dialect { Standard, Fractint };

struct LSystem {
    std::string axiom = "A";
    std::string rules = "A -> B-A-B\nB -> A+B+A";
    Number angle{60};
    std::optional<Number> rightAngle; ///< none: the same as the left
    std::string draws = "ABF";
    std::string moves = "f";
    double heading = 0;
    std::string ruler = "A";
    Dialect dialect = Dialect::Standard;
    bool operator==(const LSystem&) const = default;
};

extern const Construction lsystemConstruction;
extern const Parameter rulesKey;
/// The keys that say what the string is and how the turtle steps, and the panel for them.
std::vector<const Parameter*> turtleKeys();
void editGrammar(Controls& controls);

/// Draws a context-free system from its expansions, at any order and zoom.
std::unique_ptr<Figure> makeDescendedFigure(const LSystem& lsystem, uint64_t seed);
/// Draws any system by building its string. Its `bound` throws InputError if that would be too long.
std::unique_ptr<Figure> makeExpandedFigure(const LSystem& lsystem, uint64_t seed);

/// Degrees, from text such as 60, 60°, 60 deg or pi/3. Throws InputError.
Number degreesFrom(std::string_view text);

} // namespace gasket
