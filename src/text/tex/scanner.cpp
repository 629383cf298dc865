#include "text/tex/scanner.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "math/number.h"

#include <algorithm>
#include <map>

namespace gasket {
namespace {

bool isAsciiLetter(char32_t c) {
    return c < 128 && isLetter(static_cast<char>(c));
}

std::u32string_view pastSpaces(std::u32string_view tex) {
    while (!tex.empty() && tex[0] <= ' ')
        tex.remove_prefix(1);
    return tex;
}

std::u32string_view firstTokenOf(std::u32string_view tex) {
    if (tex.size() < 2 || tex[0] != '\\')
        return tex.substr(0, 1);
    const auto letters = std::find_if_not(tex.begin() + 1, tex.end(), isAsciiLetter) - tex.begin();
    return tex.substr(0, std::max<size_t>(2, letters));
}

bool isNamedCommand(std::u32string_view token) {
    return token.size() > 1 && isAsciiLetter(token[1]);
}

} // namespace

bool isAmong(std::u32string_view name, std::u32string_view list) {
    return list.find(U' ' + std::u32string(name) + U' ') != std::u32string_view::npos;
}

TexScanner::Token TexScanner::peek() const {
    return firstTokenOf(pastSpaces(rest_));
}

TexScanner::Token TexScanner::next() {
    rest_ = pastSpaces(rest_);
    return nextInWords();
}

TexScanner::Token TexScanner::nextInWords() {
    const Token token = firstTokenOf(rest_);
    rest_.remove_prefix(token.size());
    if (isNamedCommand(token)) // the spaces after a name only end it
        rest_ = pastSpaces(rest_);
    return token;
}

bool TexScanner::take(Token token) {
    const bool isNext = peek() == token;
    if (isNext)
        next();
    return isNext;
}

void TexScanner::expect(Token token) {
    if (!take(token))
        refuse("a {} is missing", quote(utf8Of(token)));
}

std::u32string TexScanner::verbatim() {
    expect(U"{");
    std::u32string text;
    while (!rest_.empty() && rest_[0] != '}') {
        const Token token = nextInWords();
        if (token == U"{" || isNamedCommand(token))
            refuse("only plain characters can stand in {}", quote(utf8Of(U'{' + text + U"...}")));
        text += token == U"\\," ? U' ' : token.back();
    }
    expect(U"}");
    return text;
}

std::optional<double> TexScanner::optionalLength() {
    // In ems of TeX's usual type of 10 points.
    static const std::map<std::string, double> units{{"em", 1},      {"ex", 0.43},  {"pt", 0.1},
                                                     {"mm", 0.2845}, {"cm", 2.845}, {"in", 7.227}};
    constexpr size_t unitLength = 2;
    const size_t end = rest_.find(']');
    if (!rest_.starts_with('[') || end == Token::npos)
        return std::nullopt;
    const std::string length = replaced(utf8Of(rest_.substr(1, end - 1)), " ", "");
    if (length.size() <= unitLength)
        return std::nullopt;
    const std::string count = length.substr(0, length.size() - unitLength);
    const auto unit = units.find(length.substr(count.size()));
    if (unit == units.end() || !hasOnly(count, "-.0123456789"))
        return std::nullopt;
    rest_.remove_prefix(end + 1);
    constexpr double longest = 100; // which is taller than any slide
    return std::clamp(Number(count).value() * unit->second, -longest, longest);
}

} // namespace gasket
