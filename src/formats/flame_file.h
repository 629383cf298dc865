#pragma once

#include "formats/fractint.h"
#include "formats/pasted/pasted.h"
#include "scene/parameter.h"

namespace gasket {

// Flames as flam3, Apophysis, Electric Sheep and Fractorium save them.

bool looksLikeFlames(std::string_view text);
/// Each `flame` element's text, as one line of body. They are parsed one by one, so a broken one takes no
/// other with it.
std::vector<Entry> flameEntriesOf(std::string_view text);
/// Throws InputError. No entity but XML's own five is expanded, and nothing outside the text is read.
Reading readFlame(const Entry& entry);

/// The tone's keys are named as flam3's attributes are.
std::string flameAttributeOf(const Parameter& key);

/// Throws InputError unless the scene is a chaos game in the plane.
std::string flameFileOf(const Scene& given);

} // namespace gasket
