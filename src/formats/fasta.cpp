#include "formats/fasta.h"

#include "base/text.h"
#include "constructions/chaos/chaos.h"

#include <algorithm>
#include <fmt/format.h>

namespace gasket {
namespace {

bool isFastaHeader(std::string_view line) {
    return line.starts_with('>') || line.starts_with(';');
}

/// An alignment marks a gap with a dash.
bool isFastaData(std::string_view line) {
    return std::ranges::all_of(trimmed(line), [](char c) { return isLetter(c) || c == '-'; });
}

} // namespace

bool looksLikeFasta(std::string_view text) {
    text = trimmed(text);
    if (!text.starts_with('>'))
        return false;
    std::vector<std::string_view> lines = linesOf(text);
    std::erase_if(lines, isFastaHeader);
    return !lines.empty() && std::ranges::all_of(lines, isFastaData);
}

Reading readFasta(std::string_view text) {
    std::string bases;
    long long records = 0;
    for (const std::string_view line : linesOf(trimmed(text))) {
        records += line.starts_with('>') ? 1 : 0;
        if (!isFastaHeader(line) && !trimmed(line).empty())
            bases.append(trimmed(line)).append("\n");
    }
    Reading reading{
        .notes = {fmt::format("{} of DNA, in {}", counted(std::ranges::count_if(bases, isLetter), "letter"),
                              counted(records, "record"))}};
    reading.scene.system.sides = 4;
    rollsKey.set(reading.scene, Value::ofText(std::move(bases)));
    return reading;
}

} // namespace gasket
