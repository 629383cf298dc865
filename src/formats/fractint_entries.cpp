#include "formats/fractint.h"

#include "base/text.h"

#include <algorithm>

namespace gasket {
namespace {

Entry entryNamedBy(std::string_view heading, int line) {
    heading = trimmed(heading);
    const std::string_view name = heading.substr(0, heading.find_first_of(" \t(["));
    std::string rest = lowered(heading.substr(name.size()));
    std::erase_if(rest, isBlank);
    return {std::string(name), line, contains(rest, "(3d)"), {}, {}};
}

/// Whether this looks like the start of an entry, and not like a statement with a stray brace after it.
bool isHeading(std::string_view text) {
    return wordsOf(text.substr(0, text.find('('))).size() == 1 && !contains(text, '=');
}

} // namespace

std::vector<Entry> entriesOf(std::string_view text, std::string_view bareName) {
    std::vector<Entry> entries;
    Entry bare{std::string(bareName)};
    bool open = false;
    int number = 0;
    const std::string plain = keyboardForm(text);
    for (std::string_view line : linesOf(plain)) {
        ++number;
        line = line.substr(0, line.find(';'));
        while (!trimmed(line).empty()) {
            const size_t brace = std::min(line.find_first_of("{}"), line.size());
            const std::string_view before = trimmed(line.substr(0, brace));
            const char mark = brace < line.size() ? line[brace] : '\n';
            line.remove_prefix(std::min(brace + 1, line.size()));
            if (mark == '{' && open && !entries.back().fault)
                entries.back().fault = {number, "there is a '{' inside the entry; braces do not nest"};
            if (mark == '{' && (!open || isHeading(before)))
                entries.push_back(entryNamedBy(before, number));
            else if (!before.empty() && (open || entries.empty()))
                (open ? entries.back() : bare).body.push_back({number, std::string(before)});
            open = mark == '{' || (open && mark != '}');
        }
    }
    if (open && !entries.back().fault)
        entries.back().fault = {entries.back().line, "the entry has no closing '}'; the file may be cut off"};
    std::erase_if(entries,
                  [](const Entry& entry) { return entry.name.empty() || lowered(entry.name) == "comment"; });
    if (entries.empty() && !bare.body.empty())
        entries.push_back(std::move(bare));
    return entries;
}

} // namespace gasket
