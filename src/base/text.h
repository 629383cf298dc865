#pragma once
// String helpers: searching, splitting and the wording of messages. They go by ASCII's rules, and never
// consult the locale.

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr std::string_view blanks = " \t\r\n\v\f";
constexpr bool isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/// `part` is a string or one character.
template <class Part>
constexpr bool contains(std::string_view text, const Part& part) {
    return text.find(part) != std::string_view::npos;
}
constexpr bool hasAnyOf(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}
constexpr bool hasOnly(std::string_view text, std::string_view characters) {
    return text.find_first_not_of(characters) == std::string_view::npos;
}
/// Whether `word` is one of `choices`, which single spaces separate.
bool isAmong(std::string_view word, std::string_view choices);

std::string_view trimmed(std::string_view text);
/// The letters that the text starts with.
std::string_view lettersAt(std::string_view text);
std::string lowered(std::string_view text);
std::string raised(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::string joined(std::span<const std::string> parts, std::string_view between);

/// Every line, empty ones too, so that an index is a line number.
std::vector<std::string_view> linesOf(std::string_view text);
std::vector<std::string_view> wordsOf(std::string_view text, std::string_view separators = blanks);

/// Replaces the minus signs, arrows and spaces that web pages use with their keyboard forms.
std::string keyboardForm(std::string_view text);

/// The text in quotes, cut short if it would swamp a message.
std::string quote(std::string_view text);

/// The candidate that takes the fewest edits to reach from `word`.
std::string nearestWord(std::string_view word, std::span<const std::string> candidates);

/// 1234567 as "1,234,567".
std::string grouped(long long count);

/// 75 as "1:15". A part of a second is dropped.
std::string minutesText(double seconds);

/// "1 point", "2,000 points".
std::string counted(long long count, std::string_view noun);

} // namespace gasket
