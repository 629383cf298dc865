// Plants by chance.

#include "base/text.h"
#include "constructions/list.h"
#include "constructions/lsystem/lsystem.h"
#include "finding/colours.h"
#include "finding/recipes.h"

#include <regex>

namespace gasket {
namespace {

/// Each <low:high> in the text becomes a number in that range: a whole one, unless the range is small.
std::string filledIn(std::string_view text, Dice& dice) {
    std::string filled;
    for (size_t open = text.find('<'); open != std::string_view::npos; open = text.find('<')) {
        const size_t colon = text.find(':', open);
        const size_t close = text.find('>', colon);
        const double low = Number(text.substr(open + 1, colon - open - 1)).value();
        const double high = Number(text.substr(colon + 1, close - colon - 1)).value();
        filled += fmt::format("{}{:g}", text.substr(0, open),
                              tidy(dice.between(low, high), std::max(high, -low) > 2 ? 1 : 100));
        text.remove_prefix(close + 1);
    }
    return filled + std::string(text);
}

void makePlant(Scene& scene, Dice& dice, std::string_view axiom, std::string_view rules,
               std::optional<int> order) {
    scene.mode = modes::lsystem;
    scene.depth = order;
    scene.of<LSystem>() = {.axiom = filledIn(axiom, dice),
                           .rules = filledIn(rules, dice),
                           .draws = "F",
                           .heading = 90,
                           .ruler = ""};
    scene.look.colouring = Colouring::Density;
    scene.look.palette = randomFoliage(dice, scene.look.theme);
}

void makeTree(Scene& scene, Dice& dice) {
    makePlant(
        scene, dice, "A(100, <9:14>)",
        "A(s, w) -> !(w) F(s) [+(<18:48>) A(s*<0.64:0.78>, w*0.66)] [-(<8:32>) A(s*<0.76:0.84>, w*0.74)]",
        12);
}

void makeCrown(Scene& scene, Dice& dice) {
    makePlant(scene, dice, "A(100, <9:13>)",
              "A(s, w) -> !(w) F(s*0.6) [+(<28:60>) A(s*<0.52:0.68>, w*0.55)] F(s*<0.1:0.45>) [-(<28:60>) "
              "A(s*<0.52:0.68>, w*0.55)] +(<-12:12>) A(s*<0.66:0.76>, w*0.7)",
              9);
}

/// A stem that bends, with shoots on alternate sides. Each stops at the same size, however it got there.
void makeSprig(Scene& scene, Dice& dice) {
    makePlant(scene, dice, "A(100, 1)",
              "A(s, t) : s >= 1.3 -> !(s*0.06) F(s) [+(t*<40:80>) A(s*<0.32:0.42>, t)] +(<-5:5>) "
              "A(s*<0.84:0.89>, -t)",
              36);
}

void makeUmbel(Scene& scene, Dice& dice) {
    const std::string bend = filledIn("<-5:5>", dice);
    const std::string rays = filledIn(
        "A(s*<0.4:0.48>)] [+(<16:28>) A(s*<0.46:0.56>)] [A(s*<0.5:0.6>)] [-(<16:28>) A(s*<0.46:0.56>)]",
        dice);
    makePlant(scene, dice, "A(100)",
              fmt::format("A(s) -> !(s*0.04) F(s/3) +({0}) F(s/3) +({0}) F(s/3) [+(<38:62>) {1} [-(<38:62>) "
                          "A(s*<0.4:0.48>)]",
                          bend, rays),
              6);
}

/// Brackets and turns alone, as in Lindenmayer's own plants.
void makeWeed(Scene& scene, Dice& dice) {
    const auto shoot = [&](char side) {
        std::string word = dice.among({"[+X]", "[+FX]", "[+X]", "[+F[-X]X]", "[++X]", "[+[X]-X]"});
        for (char& letter : word)
            if (side == '-' && (letter == '+' || letter == '-'))
                letter = letter == '+' ? '-' : '+';
        return word;
    };
    const std::array<std::string, 5> parts{shoot('+'), dice.among({"", "F"}), shoot('-'),
                                           dice.among({"F", "F[+X]", "F[-X]"}),
                                           dice.among({"X", "+X", "-X", "[X]-X"})};
    makePlant(scene, dice, "X",
              fmt::format("X -> F{}{}{}{}{}\nF -> FF", parts[0], parts[1], parts[2], parts[3], parts[4]),
              std::nullopt);
    scene.of<LSystem>().angle = Number(dice.whole(17, 32));
    scene.of<LSystem>().ruler = "F";
    scene.look.lineWidth = 1;
}

} // namespace

extern const std::vector<Recipe> plantRecipes{{"A tree", makeTree},
                                              {"A broad tree", makeCrown},
                                              {"A sprig", makeSprig},
                                              {"An umbel", makeUmbel},
                                              {"A weed", makeWeed}};

void varyGrammar(Scene& scene, double amount, Dice& dice) {
    auto& grammar = scene.of<LSystem>();
    // Only the turns that are given in degrees change. Lengths and conditions decide how long the string
    // gets.
    static const std::regex degrees(R"(([-+&^/\\]\((?:\w\*)?)(-?[0-9.]+)(?=\)))");
    std::string rules;
    std::string rest = grammar.rules;
    for (std::smatch found; std::regex_search(rest, found, degrees); rest = found.suffix())
        rules += fmt::format("{}{}{:g}", found.prefix().str(), found.str(1),
                             tidy(Number(found.str(2)).value() * (1 + dice.within(0.7 * amount)), 10));
    grammar.rules = rules + rest;
    if (hasAnyOf(grammar.axiom, "+-") && !contains(grammar.rules, "[")) // it closes only at its own angle
        return;
    // A curve with no branches soon tangles.
    const double reach = contains(grammar.rules, "[") ? 0.6 : 0.12;
    grammar.angle = Number(tidy(grammar.angle.value() * (1 + amount * dice.sized(0.2 * reach, reach)), 10));
}

} // namespace gasket
