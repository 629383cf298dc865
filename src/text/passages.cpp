#include "text/passages.h"

#include "base/encoding.h"
#include "base/text.h"
#include "text/tex/parser.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr size_t nowhere = std::string_view::npos;

/// The length of the character at `place`, with its backslash if it has one.
size_t stepAt(std::string_view text, size_t place) {
    return text[place] == '\\' ? 2 : 1;
}

/// The first place of either delimiter. With `skipsGroups`, that is outside all braces, and nowhere if those
/// do not match.
size_t nextDelimiter(std::string_view text, std::string_view opening, std::string_view closing,
                     bool skipsGroups) {
    int depth = 0;
    for (size_t i = 0; i < text.size() && depth >= 0 && depth <= limits::formulaNesting;
         i += stepAt(text, i)) {
        if (depth == 0 && (text.substr(i).starts_with(closing) || text.substr(i).starts_with(opening)))
            return i;
        if (skipsGroups && text[i] == '{')
            ++depth;
        if (skipsGroups && text[i] == '}')
            --depth;
    }
    return nowhere;
}

/// The formula between these delimiters, if the text starts with one.
std::optional<Passage> delimited(std::string_view text, std::string_view opening, std::string_view closing,
                                 Passage::Kind kind) {
    if (!text.starts_with(opening))
        return std::nullopt;
    const std::string_view rest = text.substr(opening.size());
    // Delimiters inside braces are the formula's own, as in \text{if $k$ is odd}. One whose braces do not
    // match is still a formula, so that it gets its warning.
    size_t end = nextDelimiter(rest, opening, closing, true);
    if (end == nowhere)
        end = nextDelimiter(rest, opening, closing, false);
    if (end == nowhere || end == 0 || !rest.substr(end).starts_with(closing))
        return std::nullopt;
    return Passage{.kind = kind,
                   .typed = std::string(text.substr(0, opening.size() + end + closing.size())),
                   .tex = std::string(rest.substr(0, end))};
}

std::optional<Passage> bareEnvironment(std::string_view text) {
    constexpr std::string_view begin = "\\begin{";
    constexpr size_t longestName = 16;
    if (!text.starts_with(begin))
        return std::nullopt;
    const std::string_view rest = text.substr(begin.size(), longestName);
    const std::string name(rest.substr(0, rest.find('}')));
    // The search stops at the longest formula, so that a text of many beginnings and no end is read quickly.
    constexpr size_t mostBytes = 4 * limits::formulaLength;
    std::optional<Passage> passage = delimited(text.substr(0, mostBytes), "\\begin{" + name + "}",
                                               "\\end{" + name + "}", Passage::Kind::Display);
    if (passage)
        passage->tex = passage->typed;
    return passage;
}

bool hasCommand(std::string_view tex) {
    for (size_t i = 0; i + 1 < tex.size(); i += stepAt(tex, i))
        if (tex[i] == '\\' && isLetter(tex[i + 1]))
            return true;
    return false;
}

constexpr std::string_view joiningSigns = "+-*/=<>^_";

/// Whether some letters stand as a word of a sentence does: apart, and joined to nothing by a sign.
bool hasProse(std::string_view tex) {
    const std::vector<std::string_view> words = wordsOf(tex, " \t\n,.;");
    for (size_t i = 0; i < words.size(); ++i) {
        const char before = i > 0 ? words[i - 1].back() : ' ';
        const char after = i + 1 < words.size() ? words[i + 1].front() : ' ';
        const bool isJoined = contains(joiningSigns, before) || contains(joiningSigns, after);
        const bool isVariable = words[i].size() == 1 && !isDigit(after);
        if (lettersAt(words[i]) == words[i] && !isJoined && !isVariable)
            return true;
    }
    return false;
}

/// Whether what stands between two dollars could not be the words between two prices. `after` follows them.
bool isPlainlyTex(std::string_view inside, std::string_view after) {
    const std::string_view tex = trimmed(inside);
    const bool closingOpensAnother = !isBlank(inside.front()) && isBlank(inside.back()) && !after.empty() &&
                                     (isLetter(after[0]) || isDigit(after[0]) || after[0] == '\\');
    if (tex.empty() || closingOpensAnother || contains(tex, "\\("))
        return false;
    if (hasCommand(tex))
        return true;
    const bool dangles = contains(joiningSigns, tex.back()) || contains(",;:(", tex.back()) ||
                         contains("+*/=<>,.;:)", tex.front()) || tex.starts_with("- ");
    if (dangles || hasProse(tex))
        return false;
    if (hasAnyOf(tex, "^_"))
        return true;
    const bool isBetweenPrices =
        isDigit(tex.front()) && !trimmed(after).empty() && isDigit(trimmed(after)[0]);
    return !isBetweenPrices &&
           (std::ranges::any_of(tex, isLetter) || tex.find_first_of(joiningSigns, 1) != nowhere);
}

std::optional<Passage> betweenDollars(std::string_view text) {
    std::optional<Passage> passage = delimited(text, "$", "$", Passage::Kind::Formula);
    if (!passage)
        return std::nullopt;
    const std::string_view tex = passage->tex, after = text.substr(passage->typed.size());
    const bool suitsPandoc =
        !isBlank(tex.front()) && !isBlank(tex.back()) && (after.empty() || !isDigit(after[0]));
    return suitsPandoc || isPlainlyTex(tex, after) ? passage : std::nullopt;
}

std::optional<Passage> formulaAt(std::string_view text) {
    if (text.starts_with("$$"))
        return delimited(text, "$$", "$$", Passage::Kind::Display);
    if (text.starts_with('$'))
        return betweenDollars(text);
    if (text.starts_with("\\("))
        return delimited(text, "\\(", "\\)", Passage::Kind::Formula);
    if (text.starts_with("\\["))
        return delimited(text, "\\[", "\\]", Passage::Kind::Display);
    return bareEnvironment(text);
}

} // namespace

std::vector<Passage> passagesOf(std::string_view text) {
    std::vector<Passage> passages;
    while (!text.empty()) {
        if (std::optional<Passage> formula = formulaAt(text)) {
            text.remove_prefix(formula->typed.size());
            passages.push_back(std::move(*formula));
            continue;
        }
        if (passages.empty() || passages.back().kind != Passage::Kind::Words)
            passages.emplace_back();
        if (text.starts_with("\\$"))
            text.remove_prefix(1);
        // Two backslashes go together, so that the second opens no formula.
        const size_t length = text.starts_with("\\\\") ? 2 : 1;
        passages.back().typed += text.substr(0, length);
        text.remove_prefix(length);
    }
    return passages;
}

std::string_view strayTexIn(std::string_view words) {
    for (size_t i = 0; i + 1 < words.size(); i += stepAt(words, i)) {
        // After a letter or a colon, a backslash is more likely part of a path or of an L-system's rule.
        if (words[i] != '\\' || (i > 0 && (isLetter(words[i - 1]) || words[i - 1] == ':')))
            continue;
        if (contains("([])", words[i + 1]))
            return words.substr(i, 2);
        const std::string_view name = lettersAt(words.substr(i + 1));
        if (!name.empty() && isTexCommand(charactersOf(name)))
            return words.substr(i, name.size() + 1);
    }
    return {};
}

} // namespace gasket
