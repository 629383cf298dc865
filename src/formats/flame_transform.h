#pragma once

#include "scene/flame_map.h"

#include <pugixml.hpp>

namespace gasket {

// The numbers of a flame's elements. Each of these throws InputError.

std::vector<double> numbersIn(const pugi::xml_attribute& attribute);
/// As many as the usual ones, which stand for an attribute that is not there.
std::vector<double> numbersOr(const pugi::xml_node& node, const char* name, std::vector<double> usual);
double numberOr(const pugi::xml_node& node, const char* name, double usual);

/// The map of an `xform` element. Its index gives it a colour if it has none.
FlameMap transformOf(const pugi::xml_node& node, size_t index);

} // namespace gasket
