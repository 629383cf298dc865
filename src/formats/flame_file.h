#pragma once
// Reads and writes flames as flam3, Apophysis, Electric Sheep and Fractorium save them.

#include "formats/fractint.h"
#include "formats/pasted/pasted.h"
#include "scene/parameter.h"

namespace gasket {

bool looksLikeFlames(std::string_view text);
/// An entry for each `flame` element, whose body is the element's text. They are parsed one by one, so a
/// broken one takes no other with it.
std::vector<Entry> flameEntriesOf(std::string_view text);
/// Throws InputError. No entity but XML's own five is expanded, and nothing outside the text is read.
Reading readFlame(const Entry& entry);

/// flam3's attribute for one of the tone mapping's keys, which is the key without its section.
std::string flameAttributeOf(const Parameter& key);

/// Throws InputError unless the scene is a chaos game in the plane.
std::string flameFileOf(const Scene& given);

} // namespace gasket
