#include "formats/pasted/tokens.h"

#include "base/error.h"
#include "math/syntax.h"

#include <algorithm>

namespace gasket {
namespace {

/// The length of a sign of more than one byte, or 0.
size_t longSignLength(std::string_view text) {
    for (const std::string_view sign :
         {"**", "<-", "->", "=>", ":=", "<=", ">=", "++", "&&", "\u221A", "\u00B0", "\u2022"})
        if (text.starts_with(sign))
            return sign.size();
    return text.starts_with(".T") && (text.size() == 2 || !isLetter(text[2])) ? 2 : 0;
}

bool startsName(std::string_view text) {
    const bool isBeyondAscii = !text.empty() && static_cast<unsigned char>(text[0]) > 127;
    return isBeyondAscii ? longSignLength(text) == 0 : !text.empty() && (isLetter(text[0]) || text[0] == '_');
}

/// The length of [i-1], or of MATLAB's {1} and (:,:,1); or 0. Wolfram's Sqrt[3] is a call.
size_t indexLength(std::string_view name, std::string_view rest) {
    const bool isCall = name.size() > 2 && name[0] < 'a' && name[1] >= 'a';
    const bool opens = (rest[0] == '[' && !isCall) || rest[0] == '{' || rest.starts_with("(:");
    constexpr size_t longest = 8;
    const size_t end = rest.substr(0, longest)
                           .find_first_not_of(rest[0] == '(' ? "0123456789:, " : "0123456789nikjtNM+- ", 1);
    return opens && end != std::string_view::npos && isAmong(rest.substr(end, 1), ") ] }") ? end + 1 : 0;
}

size_t nameLength(std::string_view text) {
    size_t length = 0;
    for (size_t step = 1; step > 0 && length < text.size(); length += step) {
        const std::string_view rest = text.substr(length);
        const bool isMember = rest[0] == '.' && startsName(rest.substr(1)) && longSignLength(rest) == 0;
        const bool goesOn = startsName(rest) || isDigit(rest[0]) || rest[0] == '\'' || isMember;
        step = goesOn ? 1 : indexLength(text.substr(0, length), rest);
    }
    return length;
}

/// The length of the string that the text starts with, quotes included, or 0.
size_t stringLength(std::string_view text) {
    const size_t start = text.starts_with("r\"") || text.starts_with("r'") ? 1 : 0;
    const char mark = text[start];
    if (mark != '"' && mark != '\'' && mark != '`')
        return 0;
    const std::string close(text.substr(start).starts_with(std::string(3, mark)) ? 3 : 1, mark);
    const bool mayWrap = close.size() == 3 || mark == '`';
    for (size_t i = start + close.size(); i < text.size() && (text[i] != '\n' || mayWrap);
         i += text[i] == '\\' ? 2 : 1)
        if (text.substr(i).starts_with(close))
            return i + close.size();
    return 0;
}

CodeToken firstTokenOf(std::string_view text, bool followsBracket) {
    using enum CodeToken::Kind;
    if (const size_t length = decimalLength(text); length > 0)
        return {Number, text.substr(0, length)};
    if (const size_t length = followsBracket ? 0 : stringLength(text); length > 0) // there it is a prime
        return {Text, text.substr(0, length)};
    if (startsName(text))
        return {Name, text.substr(0, nameLength(text))};
    return {text[0] == '\n' ? LineEnd : Sign, text.substr(0, std::max<size_t>(longSignLength(text), 1))};
}

} // namespace

std::string CodeToken::meaning() const {
    if (kind != Kind::Text)
        return std::string(text);
    const bool isRaw = text[0] == 'r';
    const std::string_view quoted = text.substr(isRaw ? 1 : 0);
    const size_t marks = quoted.size() >= 6 && quoted[1] == quoted[0] ? 3 : 1;
    std::string inside(quoted.substr(marks, quoted.size() - 2 * marks));
    for (size_t i = 0; !isRaw && i + 1 < inside.size(); ++i)
        if (const char next = inside[i + 1]; inside[i] == '\\' && isAmong({&next, 1}, "n \\ \" '"))
            inside.replace(i, 2, 1, next == 'n' ? '\n' : next);
    return inside;
}

CodeTokens::CodeTokens(std::string_view text) {
    std::vector<size_t> open;
    int line = 1;
    while (!text.empty()) {
        int gap = tokens_.back().endsLine() ? 2 : 0;
        for (; text.size() > 1 && text[0] != '\n' && isBlank(text[0]); text.remove_prefix(1))
            gap += text[0] == '\t' ? 2 : 1;
        CodeToken token = firstTokenOf(text, gap == 0 && tokens_.back().is(") ]"));
        token.line = line;
        token.gap = gap;
        if (token.opens())
            open.push_back(tokens_.size());
        if (token.is(") ] }") && !open.empty()) {
            tokens_[open.back()].span = tokens_.size() - open.back();
            open.pop_back();
        }
        tokens_.push_back(token);
        line += static_cast<int>(std::ranges::count(token.text, '\n'));
        text.remove_prefix(token.text.size());
    }
    tokens_.push_back({.text = text, .line = tokens_.back().line});
}

const CodeToken& CodeTokens::peek(size_t ahead) const {
    return tokens_[std::min(place_ + ahead, tokens_.size() - 1)];
}

const CodeToken& CodeTokens::take(size_t count) {
    const CodeToken& first = peek();
    place_ = std::min(place_ + count, tokens_.size() - 1);
    return first;
}

bool CodeTokens::accept(std::string_view choices) {
    const bool isThere = peek().is(choices);
    take(isThere ? 1 : 0);
    return isThere;
}

void CodeTokens::skipLineEnds() {
    while (peek().is("\n"))
        take();
}

void CodeTokens::complain() const {
    if (peek().endsLine())
        refuse("something is missing after {}", quote(trimmed(last().text)));
    const std::string_view rest = textBetween(peek(), tokens_.back());
    refuse("{} is not understood", quote(trimmed(rest.substr(0, rest.find('\n')))));
}

std::string_view textBetween(const CodeToken& first, const CodeToken& last) {
    return {first.text.data(), last.text.data() + last.text.size()};
}

} // namespace gasket
