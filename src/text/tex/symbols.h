#pragma once
// TeX's named symbols, their spacing classes, and Unicode's mathematical alphabets.

#include <optional>
#include <string_view>

namespace gasket {

/// TeX's classes of atom, which decide the spaces between them.
enum class Atom { Ordinary, Operator, Binary, Relation, Open, Close, Punctuation, Inner };

enum class Alphabet { Italic, Roman, Blackboard, Script, Fraktur, Sans, Typewriter };

/// The character that a command such as "alpha" stands for.
std::optional<char32_t> symbolNamed(std::u32string_view name);
Atom atomOf(char32_t character);
/// The Latin or Greek letter, or the digit, in one of Unicode's mathematical alphabets. Any other character
/// stays as it is.
char32_t lettered(char32_t character, Alphabet alphabet, bool isBold);

} // namespace gasket
