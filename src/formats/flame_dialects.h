#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

// How Apophysis, Fractorium and JWildfire depart from flam3's files.

/// Our name for an attribute of a transform.
std::string usualName(std::string_view attribute);

/// JWildfire's name#1#, for a variation that a map has again, is not XML. This gives it as name__2.
std::string withPlainRepeats(std::string_view element);

/// Whether a transform's attribute is known to be no variation.
bool isTransformWord(std::string_view name);

/// Those attributes of a flame, a layer or a transform that may change the picture, and that are not
/// honoured.
std::vector<std::string> unhonouredIn(const pugi::xml_node& node);

} // namespace gasket
