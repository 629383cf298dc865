#pragma once
// Tells the comments and titles in pasted text, which may be ignored, from what could change the system.

#include <string>
#include <string_view>

namespace gasket {

/// The text with the comments of the usual languages left blank, so that lines keep their numbers.
std::string withoutComments(std::string_view text);

/// Where a comment starts in one line of numbers or code, or its length if none does.
size_t commentIn(std::string_view line);

/// Whether the text has any of these phrases, which are in lower case, in any case.
bool mentions(std::string_view text, std::initializer_list<const char*> phrases);

/// Whether the text is only words, which may be passed over. It has no equation, and no number but that of a
/// map or a table, or a date.
bool isTitle(std::string_view text);
/// Throws InputError unless `isTitle(text)`.
void checkTitle(std::string_view text);

} // namespace gasket
