#include "constructions/lsystem/explanation.h"
#include "support/naive_turtle.h"
#include "support/pictures.h"
#include "support/property.h"

namespace gasket {
namespace {

using Letters = std::vector<std::string>;

std::string anyWord(const Letters& letters, int longest) {
    std::string word;
    for (int length = anyWhole(1, longest); length > 0; --length)
        word += longest > 3 && anyWhole(0, 7) == 0 ? "[" + anyWord(letters, 3) + "]" : anyOf(letters);
    return word;
}

void assertEqualsTheString(Dialect dialect, const Letters& letters, const Number& angle) {
    Scene scene;
    scene.mode = "lsystem";
    scene.depth = anyWhole(0, 4);
    scene.of<LSystem>() = {.axiom = "F" + anyWord(letters, 4),
                           .rules = "F -> " + anyWord(letters, 7) + "F\nX -> " + anyWord(letters, 7),
                           .angle = angle,
                           .draws = "FA",
                           .moves = "f",
                           .dialect = dialect};
    RC_LOG() << testing::PrintToString(scene);
    const auto naive = naiveTurtle(scene.of<LSystem>(), *scene.depth, 1500);
    RC_PRE(naive.has_value());
    // Lines are matched one for one, which needs even the shortest to be over a pixel in the largest picture.
    Box extent;
    double shortest = INFINITY;
    for (const auto& [from, to] : *naive) {
        extent.add(from);
        extent.add(to);
        shortest = std::min(shortest, glm::distance(from, to));
    }
    RC_PRE(shortest > 1e-8 * extent.radius());
    const std::optional<Affine> placement = placementOf(*naive, scene);
    RC_ASSERT(placement.has_value());

    const Stretch near = anyOf(*naive);
    const double span = meanScale(*placement) * glm::distance(near.from, near.to) * std::exp2(anyReal(-3, 6));
    scene.size = {anyWhole(100, 900), anyWhole(100, 900)};
    scene.view = {
        .centre = placeOf((*placement)(near.from), 17), .span = Number(span), .turn = anyReal(-180, 180)};
    const Affine toPixels = approximate(viewOf(scene).toPixels()) * *placement;
    std::vector<Stretch> expected;
    for (const auto& [from, to] : *naive)
        expected.push_back({toPixels(from), toPixels(to)});
    RC_ASSERT(farthestApart(expected, pictureOf(scene), scene.size.box()) < 2);
}

RC_GTEST_PROP(LSystem, EqualsTheFullStringInAnyView, ()) {
    assertEqualsTheString(Dialect::Standard, {"F", "F", "A", "f", "X", "X", "+", "-", "|", "!"},
                          Number(anyWhole(1, 179)));
}

RC_GTEST_PROP(LSystem, EqualsTheFullStringWithFractintsCommands, ()) {
    assertEqualsTheString(
        Dialect::Fractint,
        {"F", "G", "D", "M", "X", "X", "+", "-", "|", "!", "\\30", "/72.5", "@Q2", "@IQ2", "@.9", "C3", "<1"},
        Number("360/" + std::to_string(anyWhole(3, 12))));
}

TEST(LSystem, StandsUprightInTheTriangleAtEveryOrder) {
    for (const char* name : {"arrowhead", "borders"})
        for (int order = 1; order <= 7; ++order) {
            const Scene scene = sceneOf(name, {"depth=" + std::to_string(order), "size=2000x2000"});
            const Affine toWorld = approximate(viewOf(scene).toPixels().inverse());
            double top = 0;
            for (const Stroke& stroke : pictureOf(scene).geometry().drawing.strokes) {
                const Point p = toWorld(Point(stroke.to));
                ASSERT_TRUE(p.y > -1e-5 && p.y < std::sqrt(3.0) * std::min(p.x, 1 - p.x) + 1e-5)
                    << name << order;
                top = std::max(top, p.y);
            }
            EXPECT_GT(top, std::sqrt(0.75) * (1 - std::exp2(-order)) - 1e-5) << name << order;
        }
}

TEST(LSystem, AgreesWithTheExactTriangleFarPastTheOrdersThatItWalks) {
    for (const char* name : {"arrowhead", "borders"}) {
        Scene scene = sceneOf(name, {"look.plain=true"});
        scene.view = viewAtRandomAddress(KnownSystem::triangle(), "1e-300", 11);
        EXPECT_EQ(strayPixels(measured(scene, renderer()),
                              exactMeasure(KnownSystem::triangle(), scene.view, scene.size), 2),
                  0)
            << name;
    }
}

TEST(LSystem, DrawsCoarserWithANoticeInsteadOfABillionLines) {
    const Picture picture = pictureOf(
        sceneOf("koch", {"lsystem.axiom=F", "lsystem.rules=F -> F+F+F+F+F", "lsystem.angle=91", "depth=14"}));
    EXPECT_THAT(picture.notice, HasSubstr("too much to draw"));
    EXPECT_THAT(picture.geometry().drawing.size(), AllOf(testing::Gt(0), testing::Lt(3'000'000)));
}

TEST(LSystem, NeverChoosesAnOrderThatDrawsNothing) {
    // It draws only at every third order.
    const Scene scene = opened("blink.l", "Blink {\n Angle 4\n Axiom X\n X=Y+Y\n Y=F-F\n F=X\n}");
    const Picture picture = pictureOf(scene);
    EXPECT_EQ(picture.depth % 3, 2);
    EXPECT_GT(picture.geometry().drawing.size(), 0U);
}

TEST(LSystem, TakesFractintsColoursFromThePalette) {
    Scene scene = opened("hues.l", "Hues {\n Angle 4\n Axiom C1F[<1F]F>1F\n}");
    scene.look.palette = {.ramp = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}};
    std::vector<Colour> colours;
    for (const Stroke& stroke : pictureOf(scene).geometry().drawing.strokes)
        colours.push_back(stroke.ink.colour);
    EXPECT_THAT(colours,
                testing::ElementsAre(Colour(1, 0, 0), Colour(0, 1, 0), Colour(1, 0, 0), Colour(0, 0, 0)));
}

TEST(LSystem, ChoosesAnOrderThatIsNotASolidDisc) {
    // Every order has three times the lines of the last, all as long as ever and all through the middle.
    const Scene star = sceneOf("koch", {"lsystem.axiom=X", "lsystem.rules=X -> [F]X+X+X",
                                        "lsystem.angle=1.37", "lsystem.ruler=", "size=900x900"});
    const Raster picture = rendered(star).raster();
    EXPECT_LT(std::ranges::count_if(picture.values, [](float value) { return value > 150; }),
              0.4 * 900 * 900);
}

TEST(LSystem, ExplainsItsSymbolsAndFirstRewritings) {
    const auto lsystem =
        sceneOf("dragon", {"lsystem.rules=X -> X+YF+;Y -> -FX-Y;Z -> Q;Q -> Z"}).of<LSystem>();
    const Productions grammar = productionsOf(lsystem);
    EXPECT_THAT(firstRewritings(grammar, 1, 3, 10), testing::ElementsAre("FX", "FX+YF+", "FX+YF++-FX\u2026"));
    EXPECT_THAT(warningsAbout(grammar),
                testing::ElementsAre(HasSubstr("rule for Z is never used"), HasSubstr("rule for Q")));
    EXPECT_THAT(legendOf(grammar, lsystem),
                testing::Contains(testing::FieldsAre("+", "turns left by 90\u00B0")));
}

} // namespace
} // namespace gasket
