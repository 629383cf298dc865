#pragma once

#include "figures/construction.h"

namespace gasket {

enum class Dialect { Standard, Fractint };

struct LSystem {
    std::string axiom = "A";
    std::string rules = "A -> B-A-B\nB -> A+B+A";
    Number angle{60};
    std::string draws = "ABF";
    std::string moves = "f";
    double heading = 0;
    std::string ruler = "A";
    Dialect dialect = Dialect::Standard;
    bool operator==(const LSystem&) const = default;
};

extern const Construction lsystemConstruction;
extern const Parameter rulesKey;

Builder turtleFigureBuilder();

} // namespace gasket
