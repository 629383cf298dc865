#include "text/passages.h"

#include "base/text.h"

namespace gasket {
namespace {

/// Of the formula that the text starts with, or 0.
size_t formulaLength(std::string_view text, size_t dollars) {
    if (text.size() <= dollars || (dollars == 1 && isBlank(text[1])))
        return 0;
    size_t end = dollars;
    while (end < text.size() && text[end] != '$')
        end += text[end] == '\\' ? 2 : 1;
    if (end >= text.size() || end == dollars)
        return 0;
    if (dollars == 2)
        return text.substr(end).starts_with("$$") ? end + 2 : 0;
    const bool isBeforeDigit = end + 1 < text.size() && isDigit(text[end + 1]);
    return isBlank(text[end - 1]) || isBeforeDigit ? 0 : end + 1;
}

} // namespace

std::vector<Passage> passagesOf(std::string_view text) {
    std::vector<Passage> passages;
    while (!text.empty()) {
        const size_t dollars = text.starts_with("$$") ? 2 : text.starts_with('$') ? 1 : 0;
        if (const size_t length = dollars == 0 ? 0 : formulaLength(text, dollars); length > 0) {
            passages.push_back({std::string(text.substr(0, length)), dollars});
            text.remove_prefix(length);
            continue;
        }
        if (passages.empty() || passages.back().dollars > 0)
            passages.emplace_back();
        if (text.starts_with("\\$"))
            text.remove_prefix(1);
        passages.back().typed += text[0];
        text.remove_prefix(1);
    }
    return passages;
}

} // namespace gasket
