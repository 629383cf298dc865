#include "check/checks.h"
#include "constructions/lsystem/explanation.h"
#include "support/naive_turtle.h"
#include "support/pictures.h"
#include "support/scenes.h"
#include <fmt/format.h>

namespace gasket {
namespace {

// The systems are from chapter 1 of Prusinkiewicz and Lindenmayer's The Algorithmic Beauty of Plants.

Scene printed(std::string_view text) {
    return Catalogue::ofText(text, "the book").scene(0);
}

std::vector<std::string> rewritingsOf(std::string_view text, int orders) {
    return firstRewritings(productionsOf(printed(text).of<LSystem>()), 1, orders, 200);
}

/// Whether the scene draws just what a plain turtle would make of this string.
bool draws(const Scene& scene, const std::string& string, double angle) {
    return placementOf(
               naiveTurtle({.axiom = string, .rules = "", .angle = Number(angle), .draws = "F"}, 0, 1e6)
                   .value(),
               scene)
        .has_value();
}

TEST(Plants, OfFigure124MatchAPlainTurtle) {
    const std::vector<std::tuple<const char*, double, const char*>> plants{
        {"F", 25.7, "F -> F[+F]F[-F]F"},          {"F", 20, "F -> F[+F]F[-F][F]"},
        {"F", 22.5, "F -> FF-[-F+F+F]+[+F-F-F]"}, {"X", 20, "X -> F[+X]F[-X]+X\nF -> FF"},
        {"X", 25.7, "X -> F[+X][-X]FX\nF -> FF"}, {"X", 22.5, "X -> F-[[X]+X]+F[+FX]-X\nF -> FF"}};
    for (const auto& [axiom, angle, rules] : plants) {
        const Scene scene = printed(fmt::format("n=4,\u03B4={}\u00B0\n{}\n{}", angle, axiom,
                                                replaced(replaced(rules, "->", "\u2192"), "-", "\u2212")));
        EXPECT_TRUE(
            placementOf(
                naiveTurtle({.axiom = axiom, .rules = rules, .angle = Number(angle), .draws = "F"}, 4, 1e6)
                    .value(),
                scene)
                .has_value())
            << rules;
    }
}

TEST(Plants, WithSignalsMatchAPlainRewriter) {
    const Scene scene = printed("n=18, \u03B4=22.5\u00B0\n#ignore: +\u2212F\nF1F1F1\n0 < 0 > 0 \u2192 0\n0 < "
                                "0 > 1 \u2192 1[+F1F1]\n0 < 1 > 0 \u2192 1\n0 < 1 > 1 \u2192 1\n"
                                "1 < 0 > 0 \u2192 0\n1 < 0 > 1 \u2192 1F1\n1 < 1 > 0 \u2192 0\n1 < 1 > 1 "
                                "\u2192 0\n* < + > * \u2192 \u2212\n* < \u2212 > * \u2192 +");
    const std::array<const char*, 8> replacements{"0", "1[+F1F1]", "1", "1", "0", "1F1", "0", "0"};
    std::string string = "F1F1F1";
    for (int order = 0; order < 18; ++order) {
        // The nearest digit that is not inside a side branch, and to the right not past the end of its own.
        const auto neighbour = [&](int i, int step) {
            for (int depth = 0; (i += step) >= 0 && i < std::ssize(string);) {
                depth += string[i] == '[' ? step : string[i] == ']' ? -step : 0;
                if (depth < 0 && step > 0)
                    break;
                if (depth = std::max(depth, 0); depth == 0 && isDigit(string[i]))
                    return string[i] - '0';
            }
            return -1;
        };
        std::string next;
        for (int i = 0; i < std::ssize(string); ++i)
            if (isDigit(string[i]) && neighbour(i, -1) >= 0 && neighbour(i, 1) >= 0)
                next += replacements[4 * neighbour(i, -1) + 2 * (string[i] - '0') + neighbour(i, 1)];
            else
                next += string[i] == '+' ? '-' : string[i] == '-' ? '+' : string[i];
        string = next;
    }
    EXPECT_GT(std::ranges::count(string, '['), 3);
    EXPECT_TRUE(draws(scene, string, 22.5));
}

TEST(Plants, WithParametersAndConditionsRewriteAsInTheBook) {
    EXPECT_THAT(rewritingsOf("\u03C9 : B(2)A(4,4)F\np1 : A(x,y) : y <= 3 \u2192 A(x\u22172,x+y)\np2 : A(x,y) "
                             ": y > 3 \u2192 B(x)A(x/y,0)\n"
                             "p3 : B(x) : x < 1 \u2192 C\np4 : B(x) : x >= 1 \u2192 B(x\u22121)",
                             4),
                testing::ElementsAre("B(2)A(4,4)F", "B(1)B(4)A(1,0)F", "B(0)B(3)A(2,1)F", "CB(2)A(4,3)F"));
    EXPECT_EQ(
        rewritingsOf("axiom: A(4)B(5)C(6)F\nA(x) < B(y) > C(z) : x+y+z > 10 -> E((x+y)/2)G((y+z)/2)", 2)[1],
        "A(4)E(4.5)G(5.5)C(6)F");
    EXPECT_EQ(rewritingsOf("#define R 2 /* a ratio */\nc = 3\naxiom: A(1)\nA(s) -> F(s*c)[A(s/R)]", 3)[2],
              "F(3)[F(1.5)[A(0.25)]]");
    EXPECT_EQ(rewritingsOf("axiom: F[FX[F]F]F\nX -> %", 2)[1], "F[F]F");
}

TEST(Plants, TakeArgumentsAndTwoAnglesWhetherDescendedOrWrittenOut) {
    for (const std::string cut : {"", "%"}) {
        const Scene scene =
            printed("n=2\nleft angle: 30\nright angle: 60\naxiom: X" + cut + "\nX -> F+X-f(2)F+(90)X");
        EXPECT_TRUE(draws(scene, "F+F+--ffF+++--ffF+++F+--ffF+++", 30)) << cut;
    }
    const std::vector<Stroke> strokes =
        pictureOf(printed("n=1\naxiom: X\nX -> F(3)+(90)F")).geometry().drawing.strokes;
    EXPECT_NEAR(glm::distance(strokes.at(0).from, strokes[0].to) /
                    glm::distance(strokes.at(1).from, strokes[1].to),
                3, 1e-4);
}

TEST(Plants, HaveWidthsAndFilledShapes) {
    Scene scene = printed("angle: 90\naxiom: {f(4)+f(2)+f(4)} f(-9) !(0.5) F(-3)");
    scene.size = {200, 100};
    scene.view = {.centre = placeOf({6, 1}), .span = Number(10)};
    EXPECT_NEAR(measured(scene, renderer()).sum() / 100, 4 * 2 + 3 * 0.5 + 0.196,
                0.03); // the line's round ends make a disc
}

TEST(Plants, ChooseTheirRulesByChanceAndBySeed) {
    Scene scene = printed("n=1\naxiom: " + std::string(4000, 'X') + "\nX \u2192(0.25) F\nX \u2192(0.75) f");
    scene.size = {60'000, 16};
    EXPECT_NEAR(pictureOf(scene).geometry().drawing.strokes.size(), 1000, 90);
    const Image first = rendered(sceneOf("weed"));
    EXPECT_EQ(rendered(sceneOf("weed")), first);
    EXPECT_GT(meanDifference(rendered(sceneOf("weed", {"seed=2"})), first), 0.5);
}

TEST(Plants, ThatCanBeDescendedKeepTheEndlessZoom) {
    for (const char* rules : {"F -> F[+F]F[-F]F : 0.5; F -> F[-F]F : 0.5", "F -> F[+(31)F]F[-(47.5)F]F"}) {
        const Scene scene =
            sceneOf("weed", {std::string("lsystem.rules=") + rules, "view.center=0,0", "view.span=1e-600"});
        EXPECT_EQ(pictureOf(scene).notice, "") << rules;
        EXPECT_GT(litPixels(measured(scene, renderer())), 400) << rules; // a bare stem would light 256
    }
}

TEST(Plants, ThatMustBeWrittenOutAreRefusedPastTheLimit) {
    EXPECT_THAT(refusalOf([] { sceneOf("tree", {"depth=40"}); }), HasSubstr("limit of 4,000,000 symbols"));
    EXPECT_THAT(refusalOf([] { printed("axiom: F(0)\nF(x) -> F(1/x)"); }), HasSubstr("no finite value"));
}

} // namespace
} // namespace gasket
