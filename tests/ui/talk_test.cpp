#include "formats/scene_file.h"
#include "support/commands.h"
#include "support/sitting.h"
#include <fmt/format.h>

namespace gasket {
namespace {

constexpr unsigned ctrl = Modifier::Command;

void pickPreset(Sitting& sitting, const std::string& name) {
    sitting.click("search");
    sitting.press('a', ctrl);
    sitting.type(name + "\n");
}

/// Returns the talk.
Scene makeTwoSlides(Sitting& sitting) {
    sitting.type("k");
    pickPreset(sitting, "removal");
    sitting.type("k");
    return sitting.document().whole();
}

Scene latestTalk() {
    Sitting sitting;
    sitting.click("Recent");
    const std::vector<Recents::Entry>& entries = sitting.session().files.recents.entries();
    sitting.click(fmt::format("recent {}",
                              std::ranges::find(entries, 2, &Recents::Entry::slides) - entries.begin() + 1));
    return sitting.document().whole();
}

TEST(Talk, IsMadeReorderedSavedReopenedPresentedAndExported) {
    std::vector<Scene> made;
    {
        Sitting sitting;
        for (const char* name : {"sierpinski", "removal", "", "arrowhead", ""}) {
            if (*name != 0)
                pickPreset(sitting, name);
            else
                sitting.click("+");
            sitting.click("+ Slide");
            sitting.type(fmt::format("Slide {} of mine\n", made.size() + 1));
            made.push_back(sitting.scene());
            EXPECT_EQ(made.back().caption, fmt::format("Slide {} of mine", made.size()));
        }
        sitting.drag(Sitting::placeOf("slide 5"), Sitting::placeOf("slide 2"));
        std::rotate(made.begin() + 1, made.begin() + 4, made.end());
        sitting.run(0.5);
        EXPECT_EQ(sitting.window.title, "*sierpinski - Gasket");
        sitting.press('q', ctrl);
        ASSERT_FALSE(sitting.session().files.hasQuit());
        sitting.click("Save\u2026");
        sitting.type("my talk\n");
        ASSERT_TRUE(sitting.session().files.hasQuit());
        sitting.application.close();
    }

    Sitting sitting("my talk.toml");
    EXPECT_EQ(sitting.window.title, "my talk.toml - Gasket");
    sitting.press(Key::F5);
    for (size_t slide = 0; slide < made.size(); ++slide) {
        EXPECT_EQ(sitting.editor().shot().scene, made[slide]);
        EXPECT_TRUE(Sitting::shows(fmt::format("{} / 5", slide + 1)));
        sitting.press(Key::PageDown);
        sitting.run(2.1);
    }
    sitting.press(Key::Escape);
    sitting.click("slide 3");
    sitting.press(Key::F5, Modifier::Shift);
    EXPECT_TRUE(Sitting::shows("3 / 5"));
    sitting.press(Key::Escape);
    EXPECT_FALSE(sitting.document().isModified());

    sitting.click("Film");
    sitting.click("Size");
    sitting.type("64x36\n");
    sitting.click("Film\u2026");
    sitting.type("%03d.png\n");
    ASSERT_TRUE(eventually([&] {
        sitting.run(0.1);
        return !sitting.session().files.exporter.isBusy();
    }));
    for (size_t slide = 0; slide < made.size(); ++slide) { // each is held for two seconds, and reached in two
        made[slide].size = {64, 36};
        EXPECT_EQ(Catalogue::open(fmt::format("{:03}.png", 30 + 120 * slide)).scene(0), made[slide]);
    }
}

TEST(Talk, SurvivesQuittingUnsavedAndAnyNumberOfIdleRestarts) {
    Scene talk;
    {
        Sitting sitting;
        talk = makeTwoSlides(sitting);
        sitting.send({Event::Kind::Close});
        sitting.press(Key::Escape);
        ASSERT_FALSE(sitting.session().files.hasQuit());
        sitting.press('q', ctrl);
        sitting.click("Don't save");
        ASSERT_TRUE(sitting.session().files.hasQuit());
        sitting.application.close();
    }
    for (int restart = 0; restart < 10; ++restart)
        Sitting(std::nullopt, {{64, 64}}).application.close();
    EXPECT_EQ(Catalogue::open("state/gasket/last.toml").scene(0), talk);
    EXPECT_EQ(latestTalk(), talk);
}

TEST(Talk, SurvivesACrash) {
    Scene talk;
    {
        Sitting sitting;
        talk = makeTwoSlides(sitting);
        sitting.run(0.5);
    }
    Sitting sitting;
    sitting.click("Restore");
    EXPECT_EQ(sitting.document().whole(), talk);
    EXPECT_TRUE(sitting.document().isModified());
}

TEST(Talk, SurvivesOpeningAnotherFile) {
    saveScene(preset("koch"), "koch.toml");
    Scene talk;
    {
        Sitting sitting;
        talk = makeTwoSlides(sitting);
        sitting.send({.kind = Event::Kind::Drop, .file = "koch.toml"});
        EXPECT_EQ(sitting.document().whole(), talk);
        sitting.run(0.2);
        sitting.click("Don't save");
        EXPECT_EQ(sitting.document().whole(), preset("koch"));
        sitting.application.close();
    }
    EXPECT_EQ(latestTalk(), talk);
}

TEST(Talk, SaysWhetherAnEditGoesToTheSlide) {
    Sitting sitting("removal");
    sitting.type("k\n");
    EXPECT_TRUE(Sitting::shows("Slide 1"));
    sitting.type("+");
    EXPECT_TRUE(Sitting::shows("New slide, not added yet"));
    EXPECT_EQ(sitting.document().slides()[0]->scene, preset("removal"));
    sitting.click("slide 1");
    EXPECT_TRUE(Sitting::shows("Editing slide 1"));
    sitting.type("2+");
    EXPECT_TRUE(sitting.document().slides()[0]->scene.depth.has_value());

    sitting.click("Duplicate");
    EXPECT_TRUE(Sitting::shows("Editing slide 2"));
    sitting.press(Key::Delete);
    EXPECT_EQ(sitting.document().slides().size(), 1);
}

TEST(Talk, GainsOneSlideFromAHeldKey) {
    Sitting sitting("removal");
    for (int press = 0; press < 5; ++press)
        sitting.send({Event::Kind::Character, 'k', true, press > 0});
    EXPECT_EQ(sitting.document().slides().size(), 1);
}

TEST(Talk, TakesTheFigureThatShowsWhileARuleIsBroken) {
    Sitting sitting("koch");
    sitting.type("k\nk\n");
    sitting.type("e");
    sitting.type("[");
    ASSERT_TRUE(sitting.editor().refusal.has_value());
    sitting.click("Delete");
    sitting.click("+ Slide");
    ASSERT_EQ(sitting.document().slides().size(), 2);
    EXPECT_EQ(sitting.document().slides()[1]->scene, preset("koch"));
}

} // namespace
} // namespace gasket
