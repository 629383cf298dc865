#include "formats/pasted/lsystem_labels.h"

#include "base/text.h"

#include <algorithm>
#include <array>
#include <optional>

namespace gasket {
namespace {

struct LabelWord {
    std::string_view word;
    Field field;
};

/// The longer before any that they start with.
constexpr std::array<LabelWord, 55> labels{{
    {"initial condition", Field::Axiom},
    {"initial string", Field::Axiom},
    {"initial state", Field::Axiom},
    {"initial angle", Field::Heading},
    {"initiator", Field::Axiom},
    {"start symbol", Field::Axiom},
    {"start string", Field::Axiom},
    {"start angle", Field::Heading},
    {"start", Field::Axiom},
    {"axiom", Field::Axiom},
    {"premise", Field::Axiom},
    {"omega", Field::Axiom},
    {"\u03C9", Field::Axiom},
    {"w", Field::Axiom},
    {"production rules", Field::Rules},
    {"productions", Field::Rules},
    {"production", Field::Rules},
    {"rewriting rules", Field::Rules},
    {"rules", Field::Rules},
    {"rule", Field::Rules},
    {"turning angle", Field::Angle},
    {"turn angle", Field::Angle},
    {"left angle", Field::Angle},
    {"right angle", Field::RightAngle},
    {"angle", Field::Angle},
    {"delta", Field::Angle},
    {"theta", Field::Angle},
    {"\u03B4", Field::Angle},
    {"\u03B8", Field::Angle},
    {"heading", Field::Heading},
    {"derivation length", Field::Order},
    {"recursions", Field::Order},
    {"iters", Field::Order},
    {"iterations", Field::Order},
    {"generations", Field::Order},
    {"order", Field::Order},
    {"depth", Field::Order},
    {"levels", Field::Order},
    {"level", Field::Order},
    {"n", Field::Order},
    {"draws", Field::Draws},
    {"draw", Field::Draws},
    {"moves", Field::Moves},
    {"move", Field::Moves},
    {"variables", Field::Alphabet},
    {"constants", Field::Alphabet},
    {"alphabet", Field::Alphabet},
    {"symbols", Field::Alphabet},
    {"terminals", Field::Alphabet},
    {"step length", Field::Step},
    {"step size", Field::Step},
    {"step", Field::Step},
    {"length", Field::Step},
    {"title", Field::Title},
    {"name", Field::Title},
}};

/// The label at this place in a line, if there is one.
std::optional<Labelled> labelAt(std::string_view line, const std::string& lower, size_t place) {
    if (isBlank(line[place]) ||
        (place > 0 && !isBlank(line[place - 1]) && line[place - 1] != ',' && line[place - 1] != ';'))
        return std::nullopt;
    for (const auto& [word, field] : labels) {
        if (lower.compare(place, word.size(), word) != 0)
            continue;
        const std::string_view before = trimmed(line.substr(0, place));
        size_t next = line.find_first_not_of(blanks, place + word.size());
        if (next != std::string_view::npos && line[next] == '(' &&
            line.substr(next, 7).find("):") != std::string_view::npos)
            next = line.find("):", next) + 1; // as in "angle (d):"
        const bool hasSign = next != std::string_view::npos && (line[next] == ':' || line[next] == '=');
        const std::string_view value =
            next == std::string_view::npos ? "" : trimmed(line.substr(next + (hasSign ? 1 : 0)));
        const bool isNumeric = !value.empty() && isDigit(value[0]);
        const bool standsAlone =
            before.empty() && next > place + word.size() &&
            (word == "axiom" || (word == "angle" && isNumeric) || (field == Field::Rules && value.empty()));
        // One letter may as well be the head of a rule, or a parameter in a condition.
        const bool isMeant =
            word.size() > 1 ||
            ((before.empty() || before.ends_with(',') || before.ends_with(';')) && line[place] == word[0] &&
             (word == "n" ? isNumeric : hasSign && line[next] == ':'));
        if ((hasSign || standsAlone) && isMeant)
            return Labelled{field, place,
                            value.empty() ? line.size() : static_cast<size_t>(value.data() - line.data())};
    }
    return std::nullopt;
}

} // namespace

std::vector<Labelled> labelsIn(std::string_view line) {
    const std::string lower = lowered(line);
    std::vector<Labelled> found;
    for (size_t place = 0; place < line.size(); ++place)
        if (const std::optional<Labelled> label = labelAt(line, lower, place))
            place = found.emplace_back(*label).valueStart - 1;
    return found;
}

bool givesAxiom(std::string_view line) {
    return std::ranges::count(labelsIn(replaced(line, "**", "")), Field::Axiom, &Labelled::field) > 0;
}

} // namespace gasket
