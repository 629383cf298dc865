#pragma once
// The words with which books and pages label the parts of an L-system, as in "Axiom: F".

#include <string_view>
#include <vector>

namespace gasket {

enum class Field { Axiom, Rules, Angle, RightAngle, Heading, Order, Draws, Moves, Alphabet, Step, Title };

struct Labelled {
    Field field;
    size_t first, valueStart;
};

/// The line's labels, from left to right.
std::vector<Labelled> labelsIn(std::string_view line);
bool givesAxiom(std::string_view line);

} // namespace gasket
