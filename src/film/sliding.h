#pragma once
// Interpolates the value of one key, for the transition between two slides.

#include "scene/parameter.h"

namespace gasket {

/// A key's value a share of the way between two. None if they differ in anything but their numbers.
std::optional<Value> interpolated(const Parameter& key, const Value& from, const Value& to, double share);

/// Mixing the numbers of two maps half a turn apart would shrink them to a point on the way. So the turns
/// and the stretches are mixed apart, and the copy of `middle` goes in a straight line.
Affine interpolatedMap(const Affine& from, const Affine& to, Point middle, double share);

} // namespace gasket
