#include "formats/pasted/comments.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <array>

namespace gasket {

namespace {

/// Whether the text starts with #DIV/0!, #N/A or the like, which a spreadsheet writes in place of a number.
bool startsWithErrorValue(std::string_view text) {
    constexpr size_t longest = 12;
    const std::string_view word = text.substr(0, std::min(longest, text.find_first_of(" ,;\t|")));
    const bool hasSmallLetter = std::ranges::any_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
    return word.size() > 3 && !hasSmallLetter &&
           (word.ends_with('!') || word.ends_with('?') || word.find('/') == 2);
}

/// Whether a % or // is arithmetic, as in 7 % 2 or 1 // 2: what follows it starts with a digit, and has no
/// word.
bool isOperator(std::string_view before, std::string_view after) {
    after = trimmed(after.substr(after.starts_with('/') ? 1 : 0));
    const auto isWord = [](char first, char second) { return isLetter(first) && isLetter(second); };
    return !after.empty() && isDigit(after[0]) && hasAnyOf(before, "=:[(") &&
           before.find_last_of(",;{[") != before.size() - 1 &&
           std::ranges::adjacent_find(after, isWord) == after.end();
}

/// Whether a word with digits in it only names something, given the word before it.
bool isNumbering(std::string_view word, std::string_view before) {
    word = word.substr(0, word.find_last_not_of(".?!") + 1);
    const bool isName = !isDigit(word[0]) && !hasAnyOf(word, ".-/%");
    const bool isDate =
        hasOnly(word, "0123456789-/") && std::ranges::any_of(wordsOf(word, "-/"), [](std::string_view part) {
            return part.size() == 4 && (part.starts_with("19") || part.starts_with("20"));
        });
    const bool isTime = word.size() == 2 && (before.size() == 2 || before.size() == 10) && isDigit(before[0]);
    return isName || isDate || isTime || isAmong(word, "2d 3d") ||
           (hasOnly(word, "0123456789.-") &&
            isAmong(before, "table figure fig. fig example exercise chapter page")) ||
           (hasOnly(word, "0123456789") &&
            isAmong(before, "map set system transformation transform function equation rule "
                            "row sheet part piece copy leaf corner vertex point ifs no."));
}

} // namespace

size_t commentIn(std::string_view line) {
    const std::string_view start = trimmed(line);
    // These start the comments of Fractint, Lua and Fortran. Later in a line, they mean other things.
    const bool isComment = (start.starts_with(';') && std::ranges::count(start, ';') == 1) ||
                           start.starts_with("-- ") || start.starts_with('!');
    if (isComment)
        return line.find(start[0]);
    bool isQuoted = false;
    for (size_t i = 0; i < line.size(); ++i) {
        isQuoted = isQuoted != (line[i] == '"');
        if (isQuoted || (line[i] != '#' && line[i] != '%' && line[i] != '/'))
            continue;
        const std::string_view before = trimmed(line.substr(0, i));
        const bool isPercentage = !before.empty() && isDigit(before.back()) &&
                                  (before.size() == i || trimmed(line.substr(i + 1)).empty());
        // In a table's header, # stands for the row's number.
        const bool isCell =
            before == "|" || (before.empty() && line.substr(i + 1, 1).find_first_of(",;\t|") == 0);
        const bool isSign = (line[i] == '%' && !isPercentage) || line.substr(i).starts_with("//");
        if (isSign && isOperator(before, line.substr(i + 1)))
            break;
        if (isSign || (line[i] == '#' && !isCell && !startsWithErrorValue(line.substr(i))))
            return i;
    }
    return line.size();
}

std::string withoutComments(std::string_view text) {
    std::string plain(text);
    constexpr std::array<std::array<std::string_view, 2>, 3> blocks{
        {{"/*", "*/"}, {"(*", "*)"}, {"<!--", "-->"}}};
    for (const auto& [opening, closing] : blocks)
        for (size_t start = plain.find(opening), end = 0; start != std::string::npos;
             start = plain.find(opening, end)) {
            end = plain.find(closing, start + opening.size());
            if (end == std::string::npos)
                break;
            for (size_t i = start; i < end + closing.size(); ++i)
                plain[i] = plain[i] == '\n' ? '\n' : ' ';
        }
    std::string result;
    for (const std::string_view line : linesOf(plain))
        result.append(line.substr(0, commentIn(line))).append("\n");
    return result;
}

bool mentions(std::string_view text, std::initializer_list<const char*> phrases) {
    return std::ranges::any_of(
        phrases, [lower = lowered(text)](const char* phrase) { return contains(lower, phrase); });
}

bool isTitle(std::string_view text) {
    // With the signs of equations go fractions, powers and roots that have characters of their own.
    for (const std::string_view sign :
         {"=", "+", "<", "^", "->", "\u221A", "\u00B2", "\u00BC", "\u00BD", "\u00BE", "\u2153", "\u2154"})
        if (contains(text, sign))
            return false;
    constexpr std::string_view quantities =
        "twice thrice times halved doubled transposed percent thirty forty-five sixty ninety";
    const std::string lower = lowered(text);
    std::string_view before;
    for (const std::string_view word : wordsOf(lower, " \t,;:|()*\"#$")) {
        const std::string_view bare = word.substr(0, word.find('.'));
        const bool isFactor =
            before == "by" && (isDigit(word[0]) || isAmong(bare, "half one two three four"));
        const bool isArithmetic = isFactor || isAmong(bare, quantities);
        if (isArithmetic || (std::ranges::any_of(word, isDigit) && !isNumbering(word, before)))
            return false;
        before = word;
    }
    return true;
}

void checkTitle(std::string_view text) {
    if (!isTitle(text))
        refuse("{} is not understood; put what it says into the system, or start it with # if it is a remark",
               quote(trimmed(text)));
}

} // namespace gasket
