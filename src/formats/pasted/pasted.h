#pragma once
// Reads systems as people write them in books, on web pages, in programs and in spreadsheets. A reading
// accounts for every number and rule: each is used, or is known to be no part of the system, or the text is
// refused.

#include "scene/scene.h"

#include <string>
#include <string_view>
#include <vector>

namespace gasket {

struct Reading {
    Scene scene;
    std::vector<std::string> notes; ///< what was understood, and what had to be decided
    /// A few words that tell it from the other ways to read the same text, if nothing decides among them.
    std::string choice;
};

/// Adds the note unless it is there already.
void addOnce(std::vector<std::string>& notes, const std::string& note);

/// Each L-system, table of maps or list of corners in the text, in each way that it could be read. Throws
/// InputError.
std::vector<Reading> readPasted(std::string_view text);

/// What is inside the text's Markdown code fences, or all of it if it has none. The other lines are left
/// blank, so that lines keep their numbers.
std::string unfenced(std::string_view text);

} // namespace gasket
