#pragma once
// Finds L-systems among the values of a pasted program.

#include "formats/pasted/listing.h"

namespace gasket {

/// The L-systems in a program's variables, objects and dictionaries, each as plain labelled lines. None
/// unless an axiom and rules are given as strings. Throws InputError.
std::vector<std::string> lsystemsInCode(const Listing& listing);

} // namespace gasket
