#include "constructions/chaos/rolls.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "figures/ifs/moves.h"
#include "figures/ifs/sets.h"

#include <algorithm>
#include <charconv>

namespace gasket {
namespace {

constexpr std::string_view rollSeparators = " \t\r\n,;";

/// The text's lines, without the headers and comments of a FASTA file.
std::vector<std::string_view> dataLinesOf(std::string_view text) {
    std::vector<std::string_view> lines = linesOf(text);
    std::erase_if(lines, [](std::string_view line) {
        return trimmed(line).starts_with('>') || trimmed(line).starts_with(';');
    });
    return lines;
}

Rolls basesFrom(std::string_view text, size_t corners) {
    // Anticlockwise from the bottom left, as in Jeffrey's pictures of genes.
    constexpr std::string_view bases = "ATGC";
    // IUPAC's codes for a choice of bases, and for a gap.
    constexpr std::string_view ambiguous = "NRYSWKMBDHV-";
    Rolls rolls;
    long long unknown = 0;
    for (const std::string_view line : dataLinesOf(text)) {
        // GenBank starts each line with the place of its first base.
        const std::string_view letters =
            line.substr(std::min(line.size(), line.find_first_not_of("0123456789 \t")));
        for (const std::string_view word : wordsOf(letters, rollSeparators))
            for (const char letter : raised(word)) {
                const size_t corner = bases.find(letter == 'U' ? 'T' : letter);
                if (corner != std::string_view::npos)
                    rolls.faces.push_back(static_cast<uint16_t>(corner + 1));
                else if (contains(ambiguous, letter))
                    ++unknown;
                else
                    refuse("{} is neither the numbers of corners nor the letters of DNA", quote(word));
            }
    }
    if (corners != bases.size())
        refuse("DNA has four letters, so its game needs four corners, and this one has {}", corners);
    if (unknown > 0)
        rolls.warnings.push_back(fmt::format(
            "chaos.rolls: left out {} that the sequence does not know, such as N", counted(unknown, "base")));
    return rolls;
}

Rolls throwsFrom(std::string_view text, size_t corners) {
    constexpr size_t dieFaces = 6;
    const size_t faces = dieFaces % corners == 0 ? dieFaces : corners;
    Rolls rolls;
    const auto add = [&](std::string_view digits) {
        size_t face = 0;
        const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), face);
        if (fault != std::errc() || end != digits.data() + digits.size() || face < 1 || face > faces)
            refuse("roll {} is {}; the corners are numbered from 1 to {}", rolls.faces.size() + 1,
                   quote(validUtf8(digits)), corners);
        rolls.faces.push_back(static_cast<uint16_t>(face));
    };
    // With ten corners or more, only a space can tell 12 from 1 and 2.
    for (const std::string_view line : dataLinesOf(text))
        for (const std::string_view word : wordsOf(line, rollSeparators))
            for (size_t i = 0, length = corners > 9 ? word.size() : 1; i < word.size(); i += length)
                add(word.substr(i, length));
    if (std::ranges::any_of(rolls.faces, [&](size_t face) { return face > corners; }))
        rolls.warnings.push_back(
            fmt::format("chaos.rolls: there are {} corners, so a roll of {} counts as 1, and so on round",
                        corners, corners + 1));
    return rolls;
}

Rolls checkedRolls(std::string_view text, const System& system) {
    if (hasSeveralSets(system))
        refuse(
            "no one walker can follow rolls in a figure that is made of several sets, or that keeps lines");
    const auto corners = static_cast<size_t>(system.targetCount());
    Rolls rolls = isSequence(text) ? basesFrom(text, corners) : throwsFrom(text, corners);
    const Moves moves(system);
    History history;
    for (size_t i = 0; i < rolls.faces.size(); ++i) {
        const size_t corner = (rolls.faces[i] - 1) % corners;
        if (!moves.allows(history, corner))
            refuse("roll {} is corner {}, which the game's restriction forbids there", i + 1, corner + 1);
        history = {.last = corner, .before = history.last};
    }
    return rolls;
}

} // namespace

bool isSequence(std::string_view text) {
    return std::ranges::any_of(dataLinesOf(text),
                               [](std::string_view line) { return std::ranges::any_of(line, isLetter); });
}

std::shared_ptr<const Rolls> rollsFrom(std::string_view text, const System& system) {
    if (text.empty())
        return std::make_shared<Rolls>();
    // The last rolls are cached, since each frame asks several times, and a genome has millions.
    static thread_local std::tuple<std::string, System, std::shared_ptr<const Rolls>> latest;
    if (std::get<std::string>(latest) != text || std::get<System>(latest) != system)
        latest = {std::string(text), system, std::make_shared<Rolls>(checkedRolls(text, system))};
    return std::get<2>(latest);
}

} // namespace gasket
