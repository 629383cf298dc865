#include "formats/pasted/lsystem_labels.h"

#include "base/text.h"

#include <algorithm>
#include <array>
#include <optional>

namespace gasket {
namespace {

/// The labels of each Field, in its order. A dash stands for a space.
constexpr std::array<std::string_view, 11> fieldLabels{
    "initial-condition initial-string initial-state initiator start-symbol start-string start axiom premise "
    "omega \u03C9 w",
    "production-rules productions production rewriting-rules rules rule",
    "turning-angle turn-angle left-angle angle delta theta \u03B4 \u03B8",
    "right-angle",
    "initial-angle start-angle heading",
    "derivation-length recursions iters iterations generations order depth levels level n",
    "draws draw",
    "moves move",
    "variables constants alphabet symbols terminals",
    "step-length step-size step length",
    "title name"};

const std::vector<std::pair<std::string, Field>> labels = [] {
    std::vector<std::pair<std::string, Field>> all;
    for (size_t field = 0; field < fieldLabels.size(); ++field)
        for (const std::string_view word : wordsOf(fieldLabels[field]))
            all.emplace_back(replaced(word, "-", " "), static_cast<Field>(field));
    return all;
}();

/// The label at this place in a line, if there is one.
std::optional<Labelled> labelAt(std::string_view line, const std::string& lower, size_t place) {
    if (isBlank(line[place]) || (place > 0 && !isBlank(line[place - 1]) && !contains(",;", line[place - 1])))
        return std::nullopt;
    for (const auto& [word, field] : labels) {
        if (lower.compare(place, word.size(), word) != 0)
            continue;
        const std::string_view before = trimmed(line.substr(0, place));
        size_t next = line.find_first_not_of(blanks, place + word.size());
        if (next != std::string_view::npos && line[next] == '(' && contains(line.substr(next, 7), "):"))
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
