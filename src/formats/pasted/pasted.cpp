#include "formats/pasted/pasted.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/code_text.h"
#include "formats/pasted/comments.h"
#include "formats/pasted/curves.h"
#include "formats/pasted/equations.h"
#include "formats/pasted/grid.h"
#include "formats/pasted/latex.h"
#include "formats/pasted/lsystem_code.h"
#include "formats/pasted/lsystem_labels.h"
#include "formats/pasted/lsystem_text.h"
#include "formats/pasted/table_text.h"
#include "scene/limits.h"

namespace gasket {

namespace {

bool isFence(std::string_view line) {
    return trimmed(line).starts_with("```") || trimmed(line).starts_with("~~~");
}

/// Shortens long gaps. No reader tells one from a short gap, and trimming it at each step would take
/// quadratic time.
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

/// A fence may have words round it, but no part of the system.
void checkOutsideFence(std::string_view text) {
    const std::string inner = unfenced(text);
    const std::string bare = withoutComments(text);
    const std::vector<std::string_view> kept = linesOf(inner);
    const std::vector<std::string_view> lines = linesOf(bare);
    for (size_t i = 0; i < lines.size(); ++i)
        if (kept[i].empty() && !isFence(lines[i]))
            at(fmt::format("line {}", i + 1), [&] { checkTitle(lines[i]); });
}

template <class Part, class Read>
std::vector<Reading> readingsOfEach(const std::vector<Part>& parts, const Read& read) {
    std::vector<Reading> readings;
    for (const Part& part : parts)
        std::ranges::move(read(part), std::back_inserter(readings));
    return readings;
}

/// Four numbers alone are no map, but may be the curvatures of circles that touch.
std::vector<Reading> readGrid(const Grid& grid) {
    const Grid::Row& row = grid.rows[0];
    if (grid.rows.size() > 1 || row.numbers.size() != 4 || !grid.columns.empty() || !grid.weights.empty())
        return readingsOf(grid);
    return {at(fmt::format("line {}", row.line), [&] { return packingReading(row.numbers); })};
}

std::vector<Reading> readingsIn(std::string_view text) {
    const std::string plain = withoutLatex(text);
    const Listing listing = listingOf(withoutComments(plain));
    if (const std::vector<std::string> systems = lsystemsInCode(listing); !systems.empty())
        return readingsOfEach(systems, readLSystem);
    if (const std::optional<Reading> group = tracesReading(listing))
        return {*group};
    // An arrow may as well be a map's, and a bracket a list's.
    const auto isList = [](const Literal& value) { return value.numbers().size() > 1; };
    const bool isWhole = listing.fault.empty();
    const bool hasMaps = hasEquations(listing) || (isWhole && std::ranges::any_of(listing.values, isList));
    const std::string table = withWholeCells(plain);
    const bool isTable = !(isWhole && hasMaps) && looksLikeTable(withoutComments(table));
    if (looksLikeLSystem(text) && (!(hasMaps || isTable) || std::ranges::any_of(linesOf(text), givesAxiom)))
        return readingsOfEach(separateLSystems(text), readLSystem);
    if (isTable)
        return readingsOfEach(gridsOfTables(table), readGrid);
    return hasEquations(listing) ? readEquations(listing) : readingsOfEach(gridsOfCode(listing), readGrid);
}

} // namespace

void addOnce(std::vector<std::string>& notes, const std::string& note) {
    if (std::ranges::count(notes, note) == 0)
        notes.push_back(note);
}

std::string unfenced(std::string_view text) {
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

std::vector<Reading> readPasted(std::string_view text) {
    if (text.size() > limits::textLength)
        refuse("it is longer than the limit of {} characters for a pasted system",
               grouped(limits::textLength));
    const std::string plain = withShortGaps(keyboardForm(unfenced(text)));
    if (trimmed(plain).empty())
        refuse("it is empty");
    std::vector<Reading> readings = readingsIn(plain);
    if (readings.empty())
        refuse("it is not a scene, an L-system, a table of maps or a list of corners");
    checkOutsideFence(withShortGaps(keyboardForm(text)));
    if (readings.size() > 1 && readings[0].choice.empty())
        readings[0].notes.push_back(
            fmt::format("this is the first of {} entries in the text", readings.size()));
    return readings;
}

} // namespace gasket
