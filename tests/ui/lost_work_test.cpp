#include "base/random.h"
#include "formats/scene_file.h"
#include "support/commands.h"
#include "support/sitting.h"
#include "ui/toolkit/soft_wrap.h"

#include <fmt/format.h>

namespace gasket {
namespace {

const Scene& slideOf(Sitting& sitting, size_t number) {
    return sitting.document().slides().at(number - 1)->scene;
}

/// Two slides, with the second selected and the Slide panel open.
void openShortTalk(Sitting& sitting) {
    sitting.type("kRemove the middle\n");
    sitting.type("+kAgain\n");
    sitting.click("Slide");
}

TEST(Words, OutliveEscape) {
    Sitting sitting("removal");
    openShortTalk(sitting);
    for (const char* box : {"Headline", "Notes"}) {
        sitting.click(box);
        sitting.type(box);
        sitting.press(Key::Escape);
    }
    sitting.type("t");
    sitting.click(sitting.screenOf({0.5, 0.3}));
    sitting.type("Label");
    sitting.press(Key::Escape);
    sitting.type("kCaption");
    sitting.press(Key::Escape);
    EXPECT_EQ(slideOf(sitting, 2).headline, "Headline");
    EXPECT_EQ(slideOf(sitting, 2).notes, "Notes");
    EXPECT_EQ(slideOf(sitting, 2).marks.at(0).text, "Label");
    EXPECT_EQ(slideOf(sitting, 3).caption, "Caption");
}

TEST(Words, OnADraftMakeItASlideWhenItIsLeft) {
    const std::vector<std::function<void(Sitting&)>> waysOut{
        [](Sitting& sitting) { sitting.press(Key::F5); },
        [](Sitting& sitting) { sitting.press(Key::PageDown); },
        [](Sitting& sitting) { sitting.click("slide 2"); }};
    for (const auto& leave : waysOut) {
        Sitting sitting("removal");
        openShortTalk(sitting);
        sitting.press(Key::Escape);
        sitting.press(Key::PageUp);
        sitting.type("-");
        sitting.click("Notes");
        sitting.type("Mine");
        ASSERT_TRUE(Sitting::shows("New slide, not added yet"));
        leave(sitting);
        ASSERT_EQ(sitting.document().slides().size(), 3);
        EXPECT_EQ(slideOf(sitting, 2).notes, "Mine");
        EXPECT_EQ(sitting.document().selected(), sitting.session().talk.isUnderWay() ? 0 : 2);
    }
}

TEST(Words, GoOnIntoTheirBoxAfterASave) {
    writeAtomically("talk.toml", "format = 1\nmode = 'removal'\n[[keyframes]]");
    Sitting sitting("talk.toml");
    sitting.type("+");
    sitting.click("Caption");
    sitting.type("Two");
    sitting.press('s', Modifier::Command);
    sitting.type(" marks");
    EXPECT_EQ(slideOf(sitting, 2).caption, "Two marks");
}

TEST(Words, ThatAFileHasBeforeItsSlidesAreNoDraft) {
    writeAtomically("talk.toml", "format = 1\ncaption = 'Base'\n[[keyframes]]\ncaption = 'One'");
    Sitting sitting("talk.toml");
    sitting.press(Key::F5);
    EXPECT_EQ(sitting.document().slides().size(), 1);
}

TEST(Talk, ThatHasOnlyKeyframesOpensOnTheFirst) {
    writeAtomically("talk.toml", "format = 1\nsize = [640, 360]\n[[keyframes]]\nmode = 'removal'");
    EXPECT_EQ(Sitting("talk.toml").scene().mode, "removal");
}

TEST(NewSlide, TakesOverOnlyWhatItShows) {
    writeAtomically("talk.toml", R"(format = 1
        mode = "removal"
        depth = 3
        reveal = 3
        caption = "Remove the middle"
        notes = "Say why"
        marks = [{ kind = "ring", at = [0, 0] }, { kind = "ring", at = [1, 0] }]
        [[keyframes]])");
    Sitting sitting("talk.toml");
    sitting.click("Slide");
    sitting.editor().setView({.centre = placeOf({0, 0}), .span = Number(0.2)});
    sitting.send({.kind = Event::Kind::Move});
    sitting.type("kNEW");
    const Scene& added = slideOf(sitting, 2);
    EXPECT_EQ(added.caption, "NEW");
    EXPECT_EQ(added.notes, "");
    EXPECT_EQ(added.reveal, 0);
    EXPECT_THAT(added.marks, testing::ElementsAre(slideOf(sitting, 1).marks.at(0)));
}

TEST(Words, WrapInTheirBoxAndKeepTheirSpaces) {
    Sitting sitting("removal");
    openShortTalk(sitting);
    std::string notes;
    for (int word = 0; word < 30; ++word)
        notes += fmt::format("word{} ", word);
    sitting.click("Notes");
    sitting.type(notes + "\nEnd");
    sitting.press(Key::Home, Modifier::Command);
    sitting.press(Key::Down);
    sitting.type("!");
    std::string typed = sitting.scene().notes;
    const size_t secondLine = typed.find('!');
    EXPECT_THAT(secondLine, AllOf(testing::Gt(20), testing::Lt(70)));
    EXPECT_EQ(replaced(typed, "!", ""), notes + "\nEnd");

    sitting.press('a', Modifier::Command);
    sitting.press('x', Modifier::Command);
    EXPECT_EQ(sitting.window.clipboard(), typed);
    sitting.press('z', Modifier::Command);
    EXPECT_EQ(sitting.scene().notes, typed);
}

TEST(SoftWrap, BreaksAtTheLastSpaceThatFits) {
    const auto fits = [](std::string_view line) { return line.size() <= 7; };
    EXPECT_EQ(softWrapped("one two three\nfour overlong a b", fits), "one two\nthree\nfour\noverlong\na b");
    EXPECT_EQ(SoftWrap().edited("one two three", "one\n two\nthree", 4), "one\n two three");
}

/// The talk of a window that was killed, as the next window offers it.
void reopen(std::optional<Sitting>& sitting) {
    sitting->run(0.5);
    sitting.reset();
    sitting.emplace("removal");
    sitting->click("Restore");
    sitting->click("Slide");
}

bool holdsWord(Sitting& sitting, const std::string& word) {
    return tomlOf(sitting.document().whole()).find(word) != std::string::npos;
}

/// --gtest_random_seed gives other actions.
void expectWordsKeptThroughRandomActions(int rounds) {
    Random random(1 + GTEST_FLAG_GET(random_seed));
    std::optional<Sitting> sitting(std::in_place, "removal");
    openShortTalk(*sitting);
    const auto clickIfShown = [&](const char* item) {
        if (Sitting::shows(item))
            sitting->click(item);
    };
    const std::vector<std::function<void()>> actions{[&] { sitting->press(Key::Escape); },
                                                     [&] { sitting->press(Key::Tab); },
                                                     [&] { sitting->press(Key::PageDown); },
                                                     [&] { sitting->press(Key::PageUp); },
                                                     [&] { clickIfShown("slide 1"); },
                                                     [&] {
                                                         clickIfShown("Gallery");
                                                         clickIfShown("duplication");
                                                     },
                                                     [&] { sitting->press(Key::F5); },
                                                     [&] { reopen(sitting); }};
    for (int round = 0; round < rounds; ++round) {
        if (random.unit() < 0.5)
            sitting->type("i"); // which starts a draft
        sitting->run(1);
        sitting->click("Slide");
        const uint64_t box = random.below(4);
        if (box == 3) {
            sitting->click("Text");
            sitting->click(Sitting::placeOf("canvas") +
                           Point(random.between(-200, 200), random.between(-90, 90)));
        } else {
            sitting->tabTo(std::array{"Headline", "Caption", "Notes"}[box]);
        }
        sitting->run(0.2);
        const std::string word = fmt::format("word{}x", round);
        sitting->type(word);
        std::string trail;
        for (int step = 0; step < 4; ++step) {
            const uint64_t action = random.below(actions.size());
            trail += std::to_string(action);
            actions[action]();
            ASSERT_TRUE(holdsWord(*sitting, word))
                << "round " << round << ", box " << box << ", actions " << trail;
        }
        sitting->press(Key::Escape);
        sitting->press(Key::Escape);
    }
}

TEST(Words, OutliveRandomActions) {
    expectWordsKeptThroughRandomActions(6);
}

TEST(WordsSweep, OutliveRandomActions) {
    expectWordsKeptThroughRandomActions(60);
}

std::vector<std::string> recentNames() {
    std::vector<std::string> names;
    const Recents recents;
    for (const Recents::Entry& entry : recents.entries())
        names.push_back(entry.name);
    return names;
}

TEST(Recent, HasOneEntryForEachTalkAndNamesItByItsHeadline) {
    Sitting sitting("removal");
    openShortTalk(sitting);
    sitting.click("Headline");
    sitting.type("Talk A\n");
    sitting.press('n', Modifier::Command);
    sitting.click("Don't save");
    sitting.type("k");
    sitting.press('s', Modifier::Command);
    sitting.type("B\n");
    for (int save = 0; save < 9; ++save) {
        sitting.type("k");
        sitting.press(Key::Escape);
        sitting.press('s', Modifier::Command);
    }
    sitting.application.close();
    EXPECT_THAT(recentNames(), testing::UnorderedElementsAre("B.toml", "Talk A"));
}

TEST(Recent, NeverDropsUnsavedWorkForSaved) {
    Recents recents;
    Scene talk = preset("tour");
    const Path first = recents.add({.scene = talk, .name = "A"}, {});
    talk.seed = 2;
    recents.add({.scene = talk, .name = "A"}, first);
    for (int other = 0; other < 12; ++other)
        recents.add({.scene = talk, .name = "saved", .savedAs = std::to_string(other)}, {});
    const std::vector<std::string> names = recentNames();
    EXPECT_EQ(std::ranges::count(names, "A"), 1);
    EXPECT_EQ(std::ranges::count(names, "saved"), 8);
}

TEST(Recent, KeepsATalksOnlyCopyThroughManyVersionsOfAnother) {
    Recents recents;
    Scene talk = preset("tour");
    recents.add({.scene = talk, .name = "A"}, {});
    for (talk.seed = 2; talk.seed < 12; ++talk.seed)
        recents.add({.scene = talk, .name = "B.toml"}, {});
    EXPECT_THAT(recentNames(), AllOf(testing::SizeIs(8), testing::Contains("A")));
}

TEST(Recent, GivesATalkBackWithItsName) {
    {
        Sitting sitting("removal");
        sitting.type("k");
        sitting.press('s', Modifier::Command);
        sitting.type("Monday\n");
        sitting.application.close();
    }
    Sitting sitting;
    sitting.click("Recent");
    sitting.click("recent 1");
    EXPECT_FALSE(sitting.document().isModified());
    sitting.press('s', Modifier::Command);
    EXPECT_EQ(sitting.session().files.question.value().suggestion, "Monday.toml");
}

TEST(Suspending, KeepsTheClickAndTheHistory) {
    std::optional<Sitting> sitting(std::in_place, "lecture");
    sitting->press(Key::Delete);
    sitting->press(Key::F5);
    sitting->type("2\n ");
    const Suspended suspended = sitting->application.suspend();
    sitting.emplace("removal");
    sitting->application.resume(suspended);
    sitting->run(0.2);
    EXPECT_EQ(sitting->session().talk.cue(), (Cue{1, 1}));
    sitting->press(Key::Escape);
    for (int undo = 0; undo < 2; ++undo) // the way to slide 2 is a step too
        sitting->press('z', Modifier::Command);
    EXPECT_EQ(sitting->document().slides().size(), 12);
}

} // namespace
} // namespace gasket
