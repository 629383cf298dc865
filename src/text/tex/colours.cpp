#include "text/tex/colours.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "math/number.h"

namespace gasket {
namespace {

/// The colours that LaTeX's xcolor always has.
const std::map<std::string, FormulaColour> namedColours{{"black", {0, 0, 0}},
                                                        {"blue", {0, 0, 1}},
                                                        {"brown", {0.75, 0.5, 0.25}},
                                                        {"cyan", {0, 1, 1}},
                                                        {"darkgray", FormulaColour(0.25)},
                                                        {"gray", FormulaColour(0.5)},
                                                        {"green", {0, 1, 0}},
                                                        {"lightgray", FormulaColour(0.75)},
                                                        {"lime", {0.75, 1, 0}},
                                                        {"magenta", {1, 0, 1}},
                                                        {"olive", {0.5, 0.5, 0}},
                                                        {"orange", {1, 0.5, 0}},
                                                        {"pink", {1, 0.75, 0.75}},
                                                        {"purple", {0.75, 0, 0.25}},
                                                        {"red", {1, 0, 0}},
                                                        {"teal", {0, 0.5, 0.5}},
                                                        {"violet", {0.5, 0, 0.5}},
                                                        {"white", {1, 1, 1}},
                                                        {"yellow", {1, 1, 0}}};

FormulaColour colourOfHex(std::string_view digits) {
    std::string hex = lowered(digits);
    if (hex.size() == 3)
        hex = {hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]};
    if (hex.size() != 6 || !hasOnly(hex, "0123456789abcdef"))
        refuse("{} is not a colour of six hexadecimal digits", quote(digits));
    const auto channel = [&](size_t first) { return std::stoi(hex.substr(first, 2), nullptr, 16); };
    return FormulaColour(channel(0), channel(2), channel(4)) / 255.0F;
}

FormulaColour colourOfNumbers(std::string_view list, size_t count, double most) {
    const std::vector<std::string_view> numbers = wordsOf(list, ", ");
    if (numbers.size() != count)
        refuse("the colour {} needs {}", quote(list), counted(static_cast<long long>(count), "number"));
    FormulaColour colour(0);
    for (size_t channel = 0; channel < 3; ++channel) {
        const double value = Number(std::string(numbers[channel % count])).value();
        if (value < 0 || value > most)
            refuse("the numbers of the colour {} must be from 0 to {}", quote(list), most);
        colour[static_cast<int>(channel)] = static_cast<float>(value / most);
    }
    return colour;
}

FormulaColour colourNamed(std::string_view name) {
    if (name.starts_with('#'))
        return colourOfHex(name.substr(1));
    const auto known = namedColours.find(replaced(lowered(name), "grey", "gray"));
    if (known != namedColours.end())
        return known->second;
    const auto names = mapped(namedColours, [](const auto& entry) { return entry.first; });
    refuse("there is no colour {}; write #rrggbb, or one of {}", quote(name), joined(names, ", "));
}

} // namespace

FormulaColour formulaColourFrom(TexScanner& scanner) {
    std::string model;
    if (scanner.take(U"[")) {
        while (!scanner.peek().empty() && scanner.peek() != U"]")
            model += utf8Of(scanner.next());
        scanner.expect(U"]");
    }
    const std::string colour(trimmed(utf8Of(scanner.verbatim())));
    if (model.empty())
        return colourNamed(colour);
    if (model == "HTML")
        return colourOfHex(colour);
    if (model == "rgb")
        return colourOfNumbers(colour, 3, 1);
    if (model == "RGB")
        return colourOfNumbers(colour, 3, 255);
    if (model == "gray")
        return colourOfNumbers(colour, 1, 1);
    refuse("there is no colour model {}; there are HTML, rgb, RGB and gray", quote(model));
}

} // namespace gasket
