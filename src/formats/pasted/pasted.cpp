#include "formats/pasted/pasted.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/code_text.h"
#include "formats/pasted/equations.h"
#include "formats/pasted/grid.h"
#include "formats/pasted/latex.h"
#include "formats/pasted/lsystem_code.h"
#include "formats/pasted/lsystem_text.h"
#include "formats/pasted/remarks.h"
#include "formats/pasted/table_text.h"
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

std::vector<Grid> gridsIn(std::string_view text) {
    const std::string plain = withoutLatex(text);
    const std::string bare = withoutRemarks(plain);
    std::vector<Grid> grids = gridsOfEquations(bare);
    if (grids.empty())
        grids = gridsOfCode(bare);
    return grids.empty() ? gridsOfTables(plain) : grids;
}

std::vector<Reading> readingsIn(std::string_view text) {
    std::vector<Reading> readings;
    std::vector<std::string> systems = lsystemsInCode(text);
    if (systems.empty() && looksLikeLSystem(text))
        systems = separateLSystems(text);
    for (const std::string& system : systems)
        std::ranges::move(readLSystem(system), std::back_inserter(readings));
    if (!readings.empty())
        return readings;
    for (const Grid& grid : gridsIn(text))
        std::ranges::move(readingsOf(grid), std::back_inserter(readings));
    if (readings.empty())
        refuse("it is not a scene, an L-system, a table of maps or a list of corners");
    return readings;
}

} // namespace

std::vector<Reading> readPasted(std::string_view text) {
    if (text.size() > limits::textLength)
        refuse("it is longer than the limit of {} characters for a pasted system",
               grouped(limits::textLength));
    const std::string plain = withShortGaps(keyboardForm(unfenced(text)));
    if (trimmed(plain).empty())
        refuse("it is empty");
    std::vector<Reading> readings = readingsIn(plain);
    constexpr int fenceLetters = 12; // that may name its language
    if (std::ranges::count_if(text, isLetter) >
        std::ranges::count_if(unfenced(text), isLetter) + fenceLetters)
        readings[0].notes.emplace_back("only what is inside the fence was read");
    if (readings.size() > 1 && readings[0].choice.empty())
        readings[0].notes.push_back(
            fmt::format("this is the first of {} entries in the text", readings.size()));
    return readings;
}

} // namespace gasket
