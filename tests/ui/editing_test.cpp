#include "base/random.h"
#include "formats/scene_file.h"
#include "support/commands.h"
#include "support/sitting.h"
#include "ui/toolkit/access.h"

namespace gasket {
namespace {

TEST(Editing, ARefusedEntryLeavesWhatWasThereBeforeTheTyping) {
    Sitting sitting("fern");
    sitting.click("Figure");
    sitting.click("2");
    sitting.click("x' = 1");
    sitting.type("1");
    EXPECT_EQ(sitting.scene().system.maps[1].coefficients[0], Number(1));
    sitting.type(".5");
    EXPECT_EQ(sitting.scene(), preset("fern"));
    sitting.type("\n");
    EXPECT_EQ(sitting.scene(), preset("fern"));
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("refused"));
}

TEST(Editing, ABoxUndoesNoTypingThatItsTextHasOutlived) {
    Sitting sitting("fern");
    sitting.click("Figure");
    sitting.click("2");
    sitting.click("x' = 1");
    sitting.type("0.5\n");
    ASSERT_EQ(sitting.scene().system.maps[1].coefficients[0], Number(0.5));
    sitting.press('z', Modifier::Command);
    ASSERT_EQ(sitting.scene(), preset("fern"));
    sitting.run(1); // or it would be a double click
    sitting.click("x' = 1");
    sitting.press('z', Modifier::Command);
    EXPECT_EQ(sitting.scene(), preset("fern"));
}

TEST(Editing, ABrokenRuleStaysInItsBoxUntilItIsMended) {
    Sitting sitting("arrowhead");
    sitting.type("e");
    sitting.press(Key::End, Modifier::Command);
    sitting.type("[+A");
    EXPECT_EQ(sitting.scene(), preset("arrowhead"));
    sitting.click("Fit");
    EXPECT_THAT(sitting.editor().refusal.value().text, testing::EndsWith("[+A"));
    sitting.type("e");
    sitting.press(Key::End, Modifier::Command);
    sitting.type("]");
    EXPECT_THAT(sitting.scene().of<LSystem>().rules, testing::EndsWith("B -> A+B+A[+A]"));
}

TEST(Editing, AnotherModeIsFittedWhenItsFigureLiesElsewhere) {
    Sitting sitting("fern");
    sitting.click("Figure");
    sitting.drag(Sitting::placeOf("handle 3"), Sitting::placeOf("handle 3") + Point(10, 0));
    ASSERT_NE(sitting.scene().view, Framing{});
    sitting.click("Pascal");
    EXPECT_EQ(sitting.editor().doublings(), 0);
}

TEST(Editing, ZoomingOutStopsAndOffersTheWayBack) {
    Sitting sitting("removal");
    sitting.send({.kind = Event::Kind::Move, .at = Sitting::placeOf("canvas")});
    sitting.send({.kind = Event::Kind::Scroll, .at = {0, -200}});
    sitting.run(2);
    EXPECT_NEAR(sitting.editor().doublings(), -3, 1e-6);
    sitting.click("Fit the figure");
    EXPECT_EQ(sitting.scene().view, Framing{});
}

TEST(Editing, KeepsTheHintUntilTheUserActs) {
    Sitting sitting("removal");
    sitting.run(60);
    EXPECT_TRUE(Sitting::shows("hint"));
    sitting.click("Fit");
    EXPECT_FALSE(Sitting::shows("hint"));
}

TEST(Editing, LeavesTheFigureClearOfTheToolbarAtAnyScale) {
    for (const double scale : {1, 2}) {
        Sitting sitting("removal", {{1700, 1150}, 1, scale});
        EXPECT_GT(Sitting::placeOf("handle 3").y - 13 * scale, probedItems()["Fit"].high.y);
    }
}

TEST(Editing, DrawsNothingWhileMinimised) {
    Sitting sitting("removal");
    sitting.type("d");
    sitting.window.shape.pixels = {};
    const int frames = sitting.window.frames;
    sitting.run(2);
    EXPECT_EQ(sitting.window.frames, frames);
}

TEST(Teaching, TheStartIsDraggedIntoTheHoleAndFullRateBringsAllTheWalkers) {
    Sitting sitting;
    sitting.click("Teach");
    sitting.click("Roll");
    EXPECT_TRUE(Sitting::shows("1 point"));
    sitting.drag(Sitting::placeOf("handle start"), sitting.screenOf({0.5, 0.2}));
    EXPECT_LT(glm::distance(pointOf(sitting.scene().of<Chaos>().startAt), Point(0.5, 0.2)),
              3e-3); // two pixels
    sitting.click("Roll");
    sitting.click("100");
    sitting.click("Full rate");
    EXPECT_EQ(sitting.scene().of<Chaos>(), Chaos{});
}

/// .ci/sanitize runs this under AddressSanitizer and UndefinedBehaviorSanitizer. --gtest_random_seed gives
/// other actions.
void expectDrawableThroughRandomActions(int actions) {
    Sitting sitting("koch", {{620, 560}});
    Random random(1 + GTEST_FLAG_GET(random_seed));
    const auto pick = [&](const auto& list) {
        return *std::next(std::begin(list), static_cast<ptrdiff_t>(random.below(std::size(list))));
    };
    const auto anywhere = [&] { return Point(random.between(0, 620), random.between(0, 560)); };
    const auto anyItem = [&] {
        const auto [name, place] = pick(probedItems());
        return name == "Start" || name == "Teach" ? anywhere()
                                                  : place.centre(); // a recording and a count are slow
    };
    std::deque<Event>& events = sitting.window.events;
    const auto press = [&](char32_t key, unsigned modifiers) {
        events.push_back({Event::Kind::Key, key, true, false, modifiers});
        events.push_back({Event::Kind::Key, key, false});
    };
    constexpr std::array<char32_t, 8> keys{Key::PageUp, Key::PageDown, Key::Delete,    Key::Escape,
                                           Key::Enter,  Key::Home,     Key::Backspace, Key::Escape};
    size_t mostSlides = 0;
    for (int action = 0; action < actions; ++action) {
        const double kind = random.unit();
        if (kind < 0.3) {
            events.push_back({Event::Kind::Character,
                              static_cast<char32_t>(pick(std::string_view("kkkk12345567+-aendbr []F0.")))});
        } else if (kind < 0.45) {
            press(pick(keys), 0);
        } else if (kind < 0.55) {
            press(pick(std::string_view("zzzydcv1235")), Modifier::Command);
        } else if (kind < 0.6) {
            events.push_back({.kind = Event::Kind::Scroll, .at = {0, random.between(-4, 8)}});
        } else {
            const char32_t button = kind < 0.63 ? 1 : 0;
            events.push_back({.kind = Event::Kind::Move, .at = anyItem()});
            events.push_back({Event::Kind::Button, button});
            if (kind > 0.88)
                events.push_back({.kind = Event::Kind::Move, .at = anywhere()});
            events.push_back({Event::Kind::Button, button, false});
        }
        sitting.run(0);
        sitting.session().files.question.reset();
        const Document& document = sitting.document();
        ASSERT_LT(document.selected().value_or(0), std::max<size_t>(1, document.slides().size())) << action;
        ASSERT_TRUE(!document.isEditingSlide() || document.showsSelectedSlide()) << action;
        mostSlides = std::max(mostSlides, document.slides().size());
        if (action % 100 == 0) {
            ASSERT_EQ(opened("kept.toml", tomlOf(document.whole())), document.whole()) << action;
        }
    }
    EXPECT_GT(mostSlides, 2 + actions / 800);
}

TEST(Editing, KeepsADrawableDocumentThroughHundredsOfRandomActions) {
    expectDrawableThroughRandomActions(300);
}

TEST(EditingSweep, KeepsADrawableDocumentThroughThousandsOfRandomActions) {
    expectDrawableThroughRandomActions(2500);
}

} // namespace
} // namespace gasket
