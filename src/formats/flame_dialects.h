#pragma once
// How the flame files of Apophysis, Fractorium and JWildfire depart from flam3's.

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// Our name for an attribute of a transform.
std::string usualName(std::string_view attribute);

/// JWildfire writes name#1# for the second use of a variation in one map, which is not valid XML. This
/// renames it to name__2.
std::string withPlainRepeats(std::string_view element);

/// Whether a transform's attribute is known to be no variation.
bool isTransformWord(std::string_view name);

/// The attributes of a flame, a layer or a transform that may change the picture, and that Gasket ignores.
std::vector<std::string> unhonouredIn(const pugi::xml_node& node);

} // namespace gasket
