#include "formats/pasted/remarks.h"

#include "base/text.h"

#include <algorithm>
#include <array>

namespace gasket {

namespace {

/// Such as #DIV/0! or #N/A, which a spreadsheet writes in place of a number.
bool startsWithErrorValue(std::string_view text) {
    constexpr size_t longest = 12;
    const std::string_view word = text.substr(0, std::min(longest, text.find_first_of(" ,;\t|")));
    const bool hasSmallLetter = std::ranges::any_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
    return word.size() > 3 && !hasSmallLetter &&
           (word.ends_with('!') || word.ends_with('?') || word.find('/') == 2);
}

} // namespace

size_t remarkIn(std::string_view line) {
    const std::string_view start = trimmed(line);
    // As Fractint, Lua and Fortran have them. Later in a line, these signs mean other things.
    const bool isRemark = (start.starts_with(';') && std::ranges::count(start, ';') == 1) ||
                          start.starts_with("-- ") || start.starts_with('!');
    if (isRemark)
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
        if ((line[i] == '#' && !isCell && !startsWithErrorValue(line.substr(i))) ||
            (line[i] == '%' && !isPercentage) || line.substr(i).starts_with("//"))
            return i;
    }
    return line.size();
}

std::string withoutRemarks(std::string_view text) {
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
        result.append(line.substr(0, remarkIn(line))).append("\n");
    return result;
}

} // namespace gasket
