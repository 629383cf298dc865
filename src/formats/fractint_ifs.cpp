#include "formats/fractint.h"

#include "base/error.h"
#include "base/text.h"
#include "constructions/list.h"
#include "figures/ifs/attractor.h"
#include "figures/ifs/system.h"
#include "scene/codec.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr std::string_view separators = " \t\v\f,";
constexpr const char* form = "a map is a b c d e f and an optional weight";

/// Commas may separate numbers, but a system of whole numbers alone would not shrink.
void refuseDecimalCommas(const Entry& entry, std::string_view file) {
    const auto hasFraction = [](const EntryLine& line) { return hasAnyOf(line.text, "./eE"); };
    if (std::ranges::any_of(entry.body, hasFraction))
        return;
    for (const EntryLine& line : entry.body)
        if (std::ranges::adjacent_find(line.text, [](char a, char b) { return a == ',' && isDigit(b); }) !=
            line.text.end())
            refuse("{}:{}: {} seems to use decimal commas; write decimals with a point", file, line.number,
                   quote(line.text));
}

/// How many numbers make a map: six if every line has six, or else seven, however the lines are broken.
size_t rowLength(const Entry& entry, std::string_view file) {
    std::vector<size_t> counts;
    size_t total = 0;
    for (const EntryLine& line : entry.body)
        total += counts.emplace_back(wordsOf(line.text, separators).size());
    if (total > (entry.isInSpace ? 13 : 7) * static_cast<size_t>(limits::maps))
        refuse("{}:{}: the entry has more than the limit of {} maps", file, entry.line,
               grouped(limits::maps));
    if (total == 0)
        refuse("{}:{}: the entry has no maps", file, entry.line);
    if (entry.isInSpace && total % 13 != 0)
        refuse("{}:{}: the entry has {} numbers; a map in space has 13", file, entry.line, total);
    if (entry.isInSpace)
        return 13;
    const auto sixes = std::ranges::count(counts, 6);
    if (sixes == std::ssize(counts))
        return 6;
    if (total % 7 == 0 && 2 * sixes <= std::ssize(counts))
        return 7;
    const size_t usual = sixes > std::ranges::count(counts, 7) ? 6 : 7;
    const size_t odd =
        std::ranges::find_if(counts, [&](size_t count) { return count != usual; }) - counts.begin();
    const bool commas = counts[odd] > 7 && contains(entry.body[odd].text, ',');
    refuse("{}:{}: map {} has {} numbers; {}{}", file, entry.body[odd].number, odd + 1, counts[odd], form,
           commas                                 ? " (write decimals with a point, not a comma)"
           : counts[odd] == 6 || counts[odd] == 7 ? ", given for every map or for none"
                                                  : "");
}

} // namespace

Scene sceneFromIfs(const Entry& entry, std::string_view file) {
    if (entry.fault)
        refuse("{}:{}: {}", file, entry.fault->number, entry.fault->text);

    refuseDecimalCommas(entry, file);
    // A word that is no number is the likelier cause of a wrong count, so it is reported first.
    std::vector<Number> numbers;
    for (const EntryLine& line : entry.body)
        for (const std::string_view word : wordsOf(line.text, separators))
            if (numbers.size() <= 13 * static_cast<size_t>(limits::maps))
                at(fmt::format("{}:{}", file, line.number), [&] {
                    decode(Value::ofText(std::string(word)), {-limits::coordinate, limits::coordinate},
                           numbers.emplace_back());
                });
    const size_t length = rowLength(entry, file);
    if (numbers.size() / length > limits::maps)
        refuse("{}:{}: the entry has more than the limit of {} maps", file, entry.line,
               grouped(limits::maps));

    Scene scene;
    scene.title = entry.name;
    scene.look.colouring = Colouring::Density;
    decode(Value::ofText("ocean"), {}, scene.look.palette);
    for (size_t first = 0; first < numbers.size(); first += length) {
        Map& map = scene.system.maps.emplace_back(Map::zero(entry.isInSpace ? 3 : 2));
        std::copy_n(&numbers[first], map.coefficients.size(), map.coefficients.begin());
        if (length > map.coefficients.size())
            map.weight = numbers[first + length - 1];
    }
    if (length == 6)
        weighByArea(scene.system.maps);
    return scene;
}

std::string ifsOf(const Scene& scene) {
    const std::optional<System> affine = systemOf(scene);
    if (!affine || hasNeed(scene, Need::Flame))
        refuse("only an affine system can be saved as .ifs, and this scene is not one; save it as .toml");
    const System& system = *affine;
    if (Moves(system).isRestricted())
        refuse("an .ifs file has no way to restrict the choice of corner; save the scene as .toml");

    std::string name = scene.title.substr(0, 64);
    std::ranges::replace_if(
        name, [](char c) { return !isLetter(c) && !isDigit(c) && c != '-'; }, '_');
    std::string text = (name.empty() || lowered(name) == "comment" ? "figure" : name) +
                       (system.isInSpace() ? "(3D) {\n" : " {\n");
    const std::vector<Map> rows = spelledOutMaps(system);
    // Other programs need weights that add up to 1.
    const double total = totalOf(rows, [](const Map& row) { return std::max(0.0, row.weight.value()); });
    for (Map row : rows) {
        if (std::abs(total - 1) > 1e-3 || row.weight.value() < 0)
            row.weight = Number(std::max(0.0, row.weight.value()) / total);
        std::vector<Number> numbers = row.coefficients;
        numbers.push_back(row.weight);
        for (const Number& number : numbers)
            text +=
                fmt::format(" {:>9}", (isDecimal(number.text()) ? number : Number(number.value())).text());
        text += '\n';
    }
    return text + "}\n";
}

} // namespace gasket
