#include "compose/validate.h"
#include "constructions/chaos/classic_game.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"
#include "math/polygon.h"
#include "math/recognition.h"
#include "output/still.h"
#include "slide/steps.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/scenes.h"
#include <fmt/format.h>
#include <numbers>

namespace gasket {
namespace {

using testing::ElementsAre;

/// The pixels whose colour is nearly pure magenta, which no figure here has.
std::vector<Point> magentaIn(const Image& image) {
    std::vector<Point> found;
    for (int y = 0; y < image.size.height; ++y)
        for (int x = 0; x < image.size.width; ++x)
            if (const glm::ivec4 colour = image.at({x, y}); colour.r > 150 && colour.b > 150 && colour.g < 60)
                found.emplace_back(x + 0.5, y + 0.5);
    return found;
}

Point middleOf(const std::vector<Point>& pixels) {
    return boundOf(pixels).centre();
}

Layout layoutOf(const Scene& scene) {
    return Composer(std::ref(renderer().boxCounter())).draw(scene, scene.size, scene.size.box(), {});
}

std::vector<std::string> wordsOn(const Scene& scene) {
    std::vector<std::string> words;
    const Layout layout = layoutOf(scene);
    for (const Overlay::Element& element : layout.panes.at(0).overlay.elements)
        if (const auto* writing = std::get_if<Writing>(&element))
            words.push_back(writing->paragraph->source);
    return words;
}

TEST(Marks, StayWithinAPixelOfTheirPointAtAnyDepth) {
    for (const std::string span : {"1e-1", "1e-8", "1e-14", "1e-1000"}) {
        const std::string ring = fmt::format(
            R"(marks=[{{kind="ring", at=["1/2+{0}/4", "sqrt(3)/2-{0}/8"], color="#f0f", size=2}}])", span);
        const Scene scene =
            sceneOf("sierpinski", {"size=512x512", "view.center=1/2,sqrt(3)/2", "view.span=" + span, ring});
        EXPECT_LT(glm::distance(middleOf(magentaIn(rendered(scene))), Point(256 + 128, 256 - 64)), 1) << span;
    }
}

TEST(Marks, CoverTheAreasOfTheirShapes) {
    const auto sceneWith = [](const std::string& mark) {
        return sceneOf("sierpinski", {"size=1024x1024", "view.center=5,5", "view.span=1",
                                      "marks=[{color=\"#f0f\", size=4, " + mark + "}]"});
    };
    const auto areaIn = [](const Scene& scene) {
        return static_cast<double>(magentaIn(rendered(scene)).size());
    };

    const Scene ringed = sceneWith(R"(kind="ring", at=[5, 5])");
    const auto ring = std::get<Ring>(layoutOf(ringed).panes.at(0).overlay.elements.at(0));
    EXPECT_NEAR(areaIn(ringed) / (2 * std::numbers::pi * ring.radius * ring.width), 1, 0.05);

    const Scene pointed = sceneWith(R"(kind="arrow", from=[4.85, 4.8], to=[5.15, 5.2])");
    const auto arrow = std::get<Arrow>(layoutOf(pointed).panes.at(0).overlay.elements.at(0));
    const double shaft = (512 - arrow.head.x) * arrow.width, head = arrow.head.x * arrow.head.y;
    EXPECT_NEAR(areaIn(pointed) / (shaft + head), 1, 0.05);
}

TEST(Marks, FollowPerspectiveOnASolid) {
    // A point as far before the centre as this is magnified by 2.2 / (2.2 - 0.44).
    const Scene scene = sceneOf(
        "tetrahedron", {"size=512x512", "view.center=0,0,0", "view.orbit=0,0", "view.span=1e-1000",
                        R"(marks=[{kind="ring", at=["0.2e-1000", 0, "0.44e-1000"], color="#f0f", size=2}])"});
    EXPECT_LT(glm::distance(middleOf(magentaIn(rendered(scene))), Point(256 + 128, 256)), 1);
}

TEST(Marks, KeepAnArrowsCourseWhenItsTailIsFarAway) {
    const Scene scene =
        sceneOf("sierpinski", {"size=512x512", "view.center=1/2,0", "view.span=1e-1000",
                               R"(marks=[{kind="arrow", from=[1.5, -1], to=[0.5, 0], color="#f0f"}])"});
    const std::vector<Point> pixels = magentaIn(rendered(scene));
    EXPECT_GT(boundOf(pixels).high.x, 508);
    for (const Point pixel : pixels)
        ASSERT_LT(std::abs(pixel.x + pixel.y - 512), 9);
}

TEST(Marks, LightThePieceWithTheirAddress) {
    const auto outlineOf = [](const std::string& address, const std::string& span) {
        return layoutOf(
                   sceneOf("sierpinski", {"system.vertices=0,0 1,0 0,1", "view.span=" + span,
                                          fmt::format("view.center={0}/2,{0}/2", span),
                                          fmt::format(R"(marks=[{{kind="piece", address="{}"}}])", address)}))
            .grips.at(0)
            .outline;
    };
    // Within the corner's copy, the top one; within that, the one on the right.
    for (const auto& [prefix, span] : {std::pair(std::string(), "1"), {std::string(3000, '1'), "2^-3000"}}) {
        const Box box = boundOf(outlineOf(prefix + "132", span));
        EXPECT_LT(glm::distance(box.low, Point(32, 64)) + glm::distance(box.high, Point(64, 96)), 1e-6)
            << span;
    }
    EXPECT_THAT(warningsAbout(sceneOf("sierpinski", {R"(marks=[{kind="piece", address="14"}])"})),
                ElementsAre(HasSubstr("no piece has the address")));
}

TEST(Marks, AreRefusedByNameWhenTheyMakeNoSense) {
    const std::map<std::string, std::string> causes{
        {R"({at=[0,0]})", "with a kind"},
        {R"({kind="ring"})", "needs 'at'"},
        {R"({kind="arrow", from=[0,0]})", "needs 'to'"},
        {R"({kind="ring", at=[0,0], text="a"})", "has no 'text'"},
        {R"({kind="text", text="a", at=[0,0], screen=[0,0]})", "only one"},
        {R"({kind="piece", address="1a"})", "not an address"}};
    for (const auto& mark : causes)
        EXPECT_THAT(refusalOf([&] { sceneOf("sierpinski", {"marks=[" + mark.first + "]"}); }),
                    HasSubstr(mark.second));
}

TEST(Marks, SnapToNumbersThatHoldAtEveryDepth) {
    for (const char* text : {"0", "-3/8", "sqrt(3/4)", "-sqrt(27/64)"})
        EXPECT_EQ(numberFor(Number(text).real(recognitionBits())).text(), text);
    const Real golden = Number("(1+sqrt(5))/2").real(recognitionBits());
    EXPECT_LT(log2Of(numberFor(golden).real(recognitionBits()) - golden), -10'005 * std::log2(10.0));
}

TEST(Aids, LabelPiecesAtAnyDepth) {
    EXPECT_THAT(wordsOn(sceneOf("sierpinski", {"size=800x600", "show.addresses=1"})),
                testing::UnorderedElementsAre("1", "2", "3"));
    EXPECT_THAT(wordsOn(sceneOf("sierpinski",
                                {"size=600x600", "system.vertices=0,0 1,0 0,1", "view.span=2^-1000*0.99",
                                 "view.center=2^-1001,2^-1001", "show.addresses=1001"})),
                testing::UnorderedElementsAre("…111111", "…111112", "…111113"));
}

TEST(Aids, CountTheBoxesThatTheoryGives) {
    EXPECT_EQ(renderer().boxCounter()(sceneOf("sierpinski", {"system.vertices=0,0 1,0 0,1"}), 16).count, 81);
    EXPECT_EQ(renderer().boxCounter()(sceneOf("carpet"), 9).count, 64);
    EXPECT_EQ(renderer().boxCounter()(sceneOf("carpet"), 27).count, 512);
}

TEST(Aids, AreInPostersAndSvgToo) {
    ASSERT_TRUE(succeeded(
        runGasket("render --set chaos.rolls=3121 --set show.rolls=true --set show.boxes=4 -o a.svg --set",
                  {"headline=<b> & $\\frac12$"})));
    EXPECT_TRUE(succeeded(run({"xmllint", "--noout", "a.svg"})));
    EXPECT_THAT(bytesOf("a.svg"),
                AllOf(HasSubstr("Roll 4: corner 1"), HasSubstr("4 across"), HasSubstr("&lt;b&gt; &amp;")));
    Scene scene = preset("lecture").keyframes.at(5).scene;
    scene.size = {640, 360};
    ASSERT_TRUE(writeStill(
        scene, "tiles.png", renderer, [](double) { return true; }, 256));
    EXPECT_LT(meanDifference(readPng("tiles.png"), rendered(scene)), 0.3);
}

TEST(Rolls, AreTheOnesThatWereGiven) {
    const auto lastPointOf = [](const Scene& scene) {
        return playClassicGame(scene, Attractor(scene.system), pointsByHand(scene).value()).back().point;
    };
    for (const std::string rolls : {"2 3 3", "233", "2,3,\n3", "5 6 3"})
        EXPECT_EQ(lastPointOf(sceneOf("sierpinski", {"system.vertices=0,0 1,0 0,1", "chaos.start=point",
                                                     "chaos.rolls=" + rolls})),
                  Point(0.125, 0.75))
            << rolls;
    for (const std::string rolls : {"TCG", ">a gene\nuc\ng", "        1 tcg"})
        EXPECT_LT(glm::distance(lastPointOf(sceneOf("sierpinski", {"system.sides=4", "chaos.start=point",
                                                                   "chaos.rolls=" + rolls})),
                                Point(0.625, 0.75)),
                  1e-12)
            << rolls;
    const auto refusal = [](const char* rolls) {
        return refusalOf(
            [&] { checkDrawable(sceneOf("sierpinski", {std::string("chaos.rolls=") + rolls})); });
    };
    EXPECT_THAT(refusal("1 2 7"), HasSubstr("roll 3 is '7'"));
    EXPECT_THAT(refusal("ACGT"), HasSubstr("four corners"));
    EXPECT_THAT(refusal("one two"), HasSubstr("neither"));
}

TEST(Clicks, BringMarksRollsAndLevelsInTurn) {
    const Scene scene =
        sceneOf("removal", {"depth=3", "reveal=2",
                            R"(marks=[{kind="ring", at=[0,0], step=1}, {kind="ring", at=[1,0], step=7}])"});
    ASSERT_EQ(lastClickOf(scene), 3);
    for (const auto& [click, depth, marks] : {std::tuple(0, 1, 0), {1, 2, 1}, {2, 3, 1}}) {
        EXPECT_EQ(atClick(scene, click).depth, depth);
        EXPECT_EQ(atClick(scene, click).marks.size(), marks);
    }
    EXPECT_EQ(atClick(scene, 3), scene);
    EXPECT_EQ(pointsByHand(atClick(sceneOf("sierpinski", {"chaos.rolls=1231", "reveal=9"}), 1)), 2);
}

TEST(Titles, WrapWhenTheyAreLong) {
    std::string words;
    while (words.size() < 230)
        words += "a long caption ";
    const Size size{1920, 1080};
    const Writing caption = captionOf(sceneOf("sierpinski", {"caption=" + words}), size).value();
    EXPECT_GE(caption.em * emsPerHeight, 0.8 * textUnit(size));
    EXPECT_GT(caption.paragraph->phrases.size(), 1);
    EXPECT_TRUE(size.box().contains(caption.box().low) && size.box().contains(caption.box().high));
}

TEST(Lecture, SurvivesSavingAndHasNothingToWarnOf) {
    const Scene lecture = preset("lecture");
    EXPECT_EQ(sceneFromToml(tomlOf(lecture), "saved"), lecture);
    EXPECT_THAT(warningsAbout(lecture), testing::IsEmpty());
    EXPECT_THAT(idleKeyWarnings(lecture), testing::IsEmpty());
}

} // namespace
} // namespace gasket
