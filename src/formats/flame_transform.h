#pragma once
// Reads the numbers and the `xform` elements of a flame's XML. Each of these throws InputError.

#include "scene/flame_map.h"

#include <pugixml.hpp>

namespace gasket {

std::vector<double> numbersIn(const pugi::xml_attribute& attribute);
/// An attribute's numbers, which must be as many as those of `usual`. If it is missing, the result is
/// `usual`.
std::vector<double> numbersOr(const pugi::xml_node& node, const char* name, std::vector<double> usual);
double numberOr(const pugi::xml_node& node, const char* name, double usual);

/// The map of an `xform` element. Its index gives it a colour if it has none.
FlameMap transformOf(const pugi::xml_node& node, size_t index);

} // namespace gasket
