#include "formats/reader.h"

#include "compose/keys.h"
#include "constructions/lsystem/lsystem.h"
#include "formats/fasta.h"
#include "formats/flame_file.h"
#include "formats/fractint.h"
#include "formats/palettes.h"
#include "formats/scene_file.h"
#include <fmt/format.h>

namespace gasket {
namespace {

enum class Suitability {
    None,
    Named, ///< the file's extension is the reader's own, so it can at least say what is wrong with the text
    Sure,
};

/// One kind of file.
struct Reader {
    Suitability (*suits)(const Source& source);
    std::vector<Item> (*itemsOf)(const Source& source); ///< throws InputError
};

std::string countMaps(const Scene& scene) {
    return fmt::format("{} maps{}", scene.system.maps.size(), scene.system.isInSpace() ? ", 3D" : "");
}

Suitability suitsFlames(const Source& source) {
    const bool isNamed = source.extension == ".flame" || source.extension == ".flam3";
    const std::string_view text = trimmed(source.text);
    return looksLikeFlames(source.inner) || (isNamed && (text.starts_with('<') || text.empty()))
               ? Suitability::Sure
               : Suitability::None;
}

std::vector<Item> flameItems(const Source& source) {
    std::vector<Item> items;
    for (const Entry& entry : flameEntriesOf(source.inner)) {
        const std::string place = fmt::format("{}:{}", source.name, entry.line);
        const auto read = [=] {
            return at(place + ": the flame " + quote(entry.name), [&] { return readFlame(entry); });
        };
        items.push_back({.name = entry.name, .place = place, .read = read, .describe = countMaps});
    }
    if (items.empty())
        refuse("{}: there is no <flame> element in it", source.name);
    return items;
}

Suitability suitsFasta(const Source& source) {
    return looksLikeFasta(source.inner) ? Suitability::Sure : Suitability::None;
}

std::vector<Item> fastaItems(const Source& source) {
    const Reading reading = at(source.name, [&] { return readFasta(source.inner); });
    return {{.name = source.title, .place = source.name, .read = [=] { return Reading(reading); }}};
}

bool looksLikeScene(std::string_view text) {
    std::map<std::string_view, const Parameter*> sections;
    for (const Parameter* key : parameters())
        sections.try_emplace(std::string_view(key->key).substr(0, key->key.find('.')), key);
    return std::ranges::any_of(linesOf(text), [&](std::string_view line) {
        line = trimmed(line);
        if (line.starts_with('[') && line.ends_with(']'))
            return line == "[[keyframes]]" || sections.contains(line.substr(1, line.size() - 2));
        const std::string_view word = trimmed(line.substr(0, line.find('=')));
        const auto section = sections.find(word.substr(0, word.find('.')));
        if (word == line || section == sections.end())
            return word != line && word == "format";
        const Parameter* key = section->second;
        // A pasted system may have these words too.
        return word != section->first ||
               (key != &keys::depth && key != &keys::title && key != &keys::seed && !contains(line, '('));
    });
}

Suitability suitsScene(const Source& source) {
    return looksLikeScene(source.inner) ? Suitability::Sure
           : source.isNamed(".toml")    ? Suitability::Named
                                        : Suitability::None;
}

std::vector<Item> sceneItems(const Source& source) {
    // A fence after the first key is part of a caption.
    const bool isWhole =
        source.isNamed(".toml") || looksLikeScene(source.text.substr(0, source.text.find("```")));
    return {sceneItem(source.title, isWhole ? source.text : source.inner, source.name, source.fetch)};
}

Suitability suitsPalette(const Source& source) {
    return at(source.name, [&] { return paletteFrom(source.inner); }) ? Suitability::Sure : Suitability::None;
}

std::vector<Item> refusePalette(const Source& source) {
    throw InputError(source.name + " is a palette, not a scene", "give it with --palette");
}

/// Whether the text has a name and braces of its own, and inside them what Fractint would read.
bool hasFractintEntries(std::string_view text) {
    const std::vector<std::string_view> lines = linesOf(text);
    return std::ranges::any_of(entriesOf(text, ""), [&](const Entry& entry) {
        // A program's braces follow a sign, and may be in a comment.
        const std::string_view opening = trimmed(lines[std::clamp<size_t>(entry.line, 1, lines.size()) - 1]);
        if (opening.find('=') < opening.find('{') || opening.starts_with("//") || opening.starts_with("# "))
            return false;
        const auto isStatement = [](const EntryLine& line) {
            return lowered(line.text).starts_with("axiom") ||
                   (std::ranges::count_if(wordsOf(line.text, " \t,"), isDecimal) >= 4 &&
                    !hasAnyOf(line.text, ":["));
        };
        const auto isCode = [](const EntryLine& line) {
            return line.text.starts_with('{') || (lowered(line.text).starts_with("axiom") &&
                                                  hasAnyOf(line.text, "\"'") && hasAnyOf(line.text, ":="));
        };
        return !entry.name.empty() && !hasAnyOf(entry.name, "=:>") &&
               std::ranges::none_of(entry.body, isCode) && std::ranges::any_of(entry.body, isStatement);
    });
}

/// The oldest files are just what would be between an entry's braces.
bool isBareEntry(std::string_view text, bool ofMaps) {
    const std::vector<Entry> entries = entriesOf(text, "bare");
    return entries.size() == 1 && std::ranges::all_of(entries[0].body, [&](const EntryLine& line) {
               if (ofMaps)
                   return hasOnly(line.text, "0123456789.,+-eE/ \t") && wordsOf(line.text, " \t,").size() > 1;
               return lowered(line.text).starts_with("angle")
                          ? line.text.find_first_not_of("0123456789 \t", 5) == std::string::npos
                          : !hasAnyOf(line.text, ":>");
           });
}

Suitability suitsFractint(const Source& source) {
    const bool isNamed = source.isNamed(".ifs") || source.isNamed(".l");
    if (hasFractintEntries(source.inner) || (isNamed && isBareEntry(source.text, source.extension == ".ifs")))
        return Suitability::Sure;
    constexpr size_t rowLength = 7;
    const bool isStreamOfRows = isBareEntry(source.inner, true) &&
                                wordsOf(source.inner).size() % rowLength == 0 &&
                                wordsOf(linesOf(trimmed(source.inner))[0]).size() != rowLength;
    return isNamed || isStreamOfRows ? Suitability::Named : Suitability::None;
}

std::string nameTurn(const Scene& scene) {
    return fmt::format("turns of {:g} degrees", scene.of<LSystem>().angle.value());
}

std::vector<Item> fractintItems(const Source& source) {
    const bool hasRules =
        source.isNamed(".l") || (!source.isNamed(".ifs") && contains(lowered(source.inner), "axiom"));
    std::vector<Item> items;
    // A file may have thousands, so its items share them.
    const auto entries = std::make_shared<const std::vector<Entry>>(entriesOf(source.inner, source.title));
    items.reserve(entries->size());
    for (const Entry& entry : *entries) {
        const auto read = [hasRules, owner = entries, &entry, file = source.name] {
            return Reading{hasRules ? sceneFromL(entry, file) : sceneFromIfs(entry, file)};
        };
        items.push_back({.name = entry.name,
                         .place = fmt::format("{}:{}", source.name, entry.line),
                         .isInSpace = entry.isInSpace,
                         .read = read,
                         .describe = hasRules ? nameTurn : countMaps});
    }
    return items;
}

std::vector<Item> pastedItems(const Source& source) {
    const std::vector<Reading> readings = at(source.name, [&] { return readPasted(source.text); });
    std::vector<Item> items;
    for (const Reading& reading : readings) {
        std::string name = !reading.choice.empty() ? reading.choice
                           : readings.size() == 1  ? source.title
                                                   : reading.scene.title;
        if (name.empty() || std::ranges::count(items, name, &Item::name) > 0)
            name = trimmed(fmt::format("{} {}", name, items.size() + 1));
        const auto read = [=] { return Reading(reading); };
        items.push_back(
            {.name = name, .place = source.name, .isRival = !reading.choice.empty(), .read = read});
    }
    return items;
}

/// The formats that are easiest to recognise come first.
constexpr std::array<Reader, 5> readers{{{suitsFasta, fastaItems},
                                         {suitsFlames, flameItems},
                                         {suitsScene, sceneItems},
                                         {suitsPalette, refusePalette},
                                         {suitsFractint, fractintItems}}};

} // namespace

std::vector<Item> itemsIn(const Source& source) {
    const Reader* named = nullptr;
    for (const Reader& reader : readers) {
        const Suitability suitability = reader.suits(source);
        if (suitability == Suitability::Sure)
            return reader.itemsOf(source);
        if (suitability == Suitability::Named && named == nullptr)
            named = &reader;
    }
    // Pasted text has no signs of its own, so the only test of it is to read it.
    try {
        return pastedItems(source);
    } catch (const InputError&) {
        if (named == nullptr)
            throw;
        return named->itemsOf(source);
    }
}

Item sceneItem(std::string name, std::string toml, const std::string& sourceName, Fetch fetch) {
    const auto read = [toml = std::move(toml), sourceName, fetch = std::move(fetch)] {
        return Reading{sceneFromToml(toml, sourceName, fetch)};
    };
    return {.name = std::move(name), .place = sourceName, .hasTheme = true, .read = read};
}

} // namespace gasket
