#include "support/commands.h"
#include "support/sitting.h"
#include "ui/toolkit/access.h"

namespace gasket {
namespace {

constexpr Size upright{390, 844}, sideways{844, 390};

bool overlap(const Box& first, const Box& second) {
    return glm::all(glm::lessThan(glm::max(first.low, second.low), glm::min(first.high, second.high)));
}

void touch(Sitting& sitting) {
    sitting.window.touched = true;
    sitting.send({.kind = Event::Kind::Move, .at = {-1e4, -1e4}});
}

TEST(Frame, HasTheTalksShapeInTheEditorAndOnTheProjector) {
    for (const Size shape : {Size{1920, 1080}, Size{1024, 768}, Size{1080, 1920}}) {
        Sitting sitting("removal", {{1366, 640}});
        sitting.editor().editCanvas([&](Scene& scene) { scene.size = shape; });
        sitting.click("Slide");
        EXPECT_NEAR(sitting.editor().canvasSize.aspect(), shape.aspect(), 0.01);
        sitting.click("+ Slide");
        sitting.click("Look");
        EXPECT_NEAR(sitting.editor().canvasSize.aspect(), shape.aspect(), 0.01);
        sitting.press(Key::F5);
        EXPECT_NEAR(sitting.editor().canvasSize.aspect(), shape.aspect(), 0.01);
        EXPECT_EQ(sitting.editor().canvasSize.height, 640);
    }
}

TEST(Phone, KeepsATalksButtonsAndCounterOffTheSlide) {
    for (const Size screen : {upright, sideways}) {
        Sitting sitting("lecture", {screen});
        touch(sitting);
        sitting.click("Present");
        const Box slide = probedItems().at("canvas");
        EXPECT_GT(slide.size().x * slide.size().y, 0.8 * static_cast<double>(screen.area()));
        for (const char* item : {"Back", "Next", "Leave", "1 / 12"}) {
            EXPECT_FALSE(overlap(probedItems().at(item).grown(1), slide)) << item;
            EXPECT_TRUE(screen.box().contains(probedItems().at(item).high)) << item;
        }
    }
}

TEST(Phone, ShowsTheMarksAtTheSidesOfAZoomedSlide) {
    writeAtomically("talk.toml", R"(format = 1
        view = { center = [0.5, 0.4], span = 0.6 }
        marks = [{ kind = "ring", at = [0.05, 0.4] }]
        [[keyframes]])");
    Sitting sitting("talk.toml", {sideways});
    sitting.press(Key::F5);
    sitting.window.shape.pixels = upright;
    touch(sitting);
    EXPECT_TRUE(probedItems().at("canvas").contains(sitting.screenOf({0.05, 0.4})));
}

TEST(Phone, LeavesAPresentationThatHasNoSlides) {
    Sitting sitting("removal", {upright});
    touch(sitting);
    sitting.press(Key::F5);
    sitting.click("Leave");
    EXPECT_TRUE(Sitting::shows("Gallery"));
}

TEST(Phone, SwipesAlongTheSlidesAndMovesThemByButton) {
    Sitting sitting("lecture", {upright});
    touch(sitting);
    const std::vector<Document::Slide> before = sitting.document().slides();
    sitting.drag(Sitting::placeOf("slide 3"), Sitting::placeOf("slide 1"));
    EXPECT_EQ(sitting.document().slides(), before);
    EXPECT_FALSE(Sitting::shows("slide 1"));
    sitting.click("slide 4");
    sitting.click("\u2190");
    EXPECT_EQ(sitting.document().slides()[2], before[3]);
}

TEST(Phone, NamesNoKeysAndLeavesTheCornersFree) {
    for (const Size screen : {upright, sideways, Size{700, 500}}) {
        Sitting sitting(std::nullopt, {screen});
        touch(sitting);
        for (const char* corner : {"handle 1", "handle 2", "handle 3"})
            EXPECT_FALSE(overlap(probedItems().at("welcome"), probedItems().at(corner).grown(13))) << corner;
        sitting.session().files.pick(preset("tour"), {"tour"});
        sitting.type("t");
        sitting.click("canvas");
        sitting.run(0.3);
        ASSERT_TRUE(Sitting::shows("words"));
        for (const Control& control : accessToControls().controls())
            EXPECT_THAT(control.label, testing::Not(testing::ContainsRegex("Ctrl|Page Down|F5")));
    }
}

TEST(Overlay, HasAllItsToolsAtAnyScaleAndKeepsThatScale) {
    {
        Sitting sitting("lecture", {{1280, 720}});
        for (int step = 0; step < 8; ++step) {
            sitting.press('+', Modifier::Command);
            for (const char* tool : {"Fit", "+ Slide", "Export"})
                EXPECT_LE(probedItems().at(tool).high.x, 1280) << tool << step;
        }
        sitting.run(0.5);
    }
    EXPECT_EQ(Sitting().session().preferences.scale, 3);
}

TEST(Embedding, NeverOpensTheEditorOnEscape) {
    Sitting sitting("lecture");
    sitting.session().preferences.embedding = Embedding::Talk;
    sitting.press(Key::F5);
    sitting.press(Key::Escape);
    EXPECT_TRUE(sitting.session().talk.isUnderWay());
    EXPECT_FALSE(Sitting::shows("Gallery"));
}

} // namespace
} // namespace gasket
