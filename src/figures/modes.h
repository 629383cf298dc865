#pragma once

#include "figures/figure.h"

// Each is defined in the file of its name.
namespace gasket {

extern const Construction chaos, removal, duplication, outline, lsystem, automaton, pascal;

} // namespace gasket
