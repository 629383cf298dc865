#pragma once
// The settings of the removal construction.

#include "scene/parameter.h"

namespace gasket {

struct Holes {
    bool coloured = false;
    bool operator==(const Holes&) const = default;
};

extern const Parameter holesKey;

} // namespace gasket
