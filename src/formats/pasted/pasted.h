#pragma once

#include "scene/scene.h"

namespace gasket {

// Systems as people write them in books, on web pages and in spreadsheets.

struct Reading {
    Scene scene;
    std::vector<std::string> notes; ///< on what had to be decided, or was passed over
};

/// Recognises an L-system, a table of maps or a list of corners. Throws InputError.
Reading readPasted(std::string_view text);

/// With a Markdown fence's lines, and whatever is outside it, left blank, so that lines keep their numbers.
std::string unfenced(std::string_view text);

// Each of these takes unfenced text in its keyboard form.
bool looksLikeLSystem(std::string_view text);
Reading readLSystem(std::string_view text);
Reading readTable(std::string_view text);

} // namespace gasket
