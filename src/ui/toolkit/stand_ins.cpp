#include "ui/toolkit/stand_ins.h"

#include "base/encoding.h"

#include <algorithm>

namespace gasket {
namespace {

/// The Yi syllables are lent for this, since Dear ImGui drops whatever is typed from the private range.
constexpr char32_t firstLent = 0xA000, lastLent = 0xA48C;

/// What each lent character stands for, in the order of their first use.
std::u32string meanings;

bool isLent(char32_t character) {
    return character >= firstLent && character <= lastLent;
}

} // namespace

char32_t standInFor(char32_t character) {
    const bool isPrivate = character >= 0xE000 && character <= 0xF8FF;
    if (character <= 0xFFFF && !isPrivate && !isLent(character))
        return character;
    if (meanings.find(character) == std::u32string::npos)
        meanings += character;
    const size_t place = meanings.find(character);
    return place <= lastLent - firstLent ? firstLent + static_cast<char32_t>(place) : U'\uFFFD';
}

std::string withStandIns(std::string_view text) {
    std::u32string characters = charactersOf(text);
    std::ranges::transform(characters, characters.begin(), standInFor);
    return utf8Of(characters);
}

std::string withoutStandIns(std::string_view text) {
    std::u32string characters = charactersOf(text);
    for (char32_t& character : characters)
        if (isLent(character) && character - firstLent < meanings.size())
            character = meanings[character - firstLent];
    return utf8Of(characters);
}

} // namespace gasket
