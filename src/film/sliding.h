#pragma once
// Interpolates the value of one key, for the transition between two slides.

#include "scene/parameter.h"

namespace gasket {

/// A key's value a share of the way between two. None if they differ in anything but their numbers.
std::optional<Value> interpolated(const Parameter& key, const Value& from, const Value& to, double share);

} // namespace gasket
