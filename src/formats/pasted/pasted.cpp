#include "formats/pasted/pasted.h"

#include "base/error.h"
#include "base/text.h"
#include "scene/limits.h"

namespace gasket {

std::string unfenced(std::string_view text) {
    const auto isFence = [](std::string_view line) {
        return trimmed(line).starts_with("```") || trimmed(line).starts_with("~~~");
    };
    const std::vector<std::string_view> lines = linesOf(text);
    bool isInside = std::ranges::count_if(lines, isFence) < 2;
    const bool hasFence = !isInside;
    std::string result;
    for (const std::string_view line : lines) {
        if (isFence(line))
            isInside = isInside != hasFence;
        else if (isInside)
            result += line;
        result += '\n';
    }
    return result;
}

namespace {

/// No reader tells a long run of blanks from a short one, and trimming it at each step would take quadratic
/// time.
std::string withShortGaps(std::string_view text) {
    constexpr size_t longestGap = 32;
    std::string result;
    size_t gap = 0;
    for (const char c : text) {
        gap = c != '\n' && isBlank(c) ? gap + 1 : 0;
        if (gap <= longestGap)
            result += c;
    }
    return result;
}

} // namespace

Reading readPasted(std::string_view text) {
    if (text.size() > limits::textLength)
        refuse("it is longer than the limit of {} characters for a pasted system",
               grouped(limits::textLength));
    const std::string plain = withShortGaps(keyboardForm(unfenced(text)));
    if (trimmed(plain).empty())
        refuse("it is empty");
    Reading reading = looksLikeLSystem(plain) ? readLSystem(plain) : readTable(plain);
    if (const std::string all = replaced(text, "\n", "");
        std::ranges::count_if(all, isLetter) > std::ranges::count_if(unfenced(text), isLetter) + 12)
        reading.notes.emplace_back("only what is inside the fence was read");
    return reading;
}

} // namespace gasket
