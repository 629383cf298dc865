#pragma once
// Makes a figure a piece of a larger one, without end. docs/zoom.md has the method.

#include "figures/ifs/piece.h"

#include <string>

namespace gasket {

/// `address` is as in System, and not empty. Throws InputError if it cannot be followed outwards.
/// A restricted game never comes back to its first state, and goes on from the one in which the address ends.
template <class W>
void extendOutward(GraphOf<AffineFamily<W>>& graph, const std::string& address, bool isRestricted);

} // namespace gasket
