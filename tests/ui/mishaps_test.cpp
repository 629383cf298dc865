#include "compose/locate.h"
#include "constructions/lsystem/lsystem.h"
#include "support/commands.h"
#include "support/scenes.h"
#include "support/sitting.h"

namespace gasket {
namespace {

constexpr unsigned command = Modifier::Command;

TEST(Mishaps, MovingTheViewKeepsRedo) {
    Sitting sitting;
    sitting.drag(Sitting::placeOf("handle 2"), Sitting::placeOf("handle 2") - Point(40, 60));
    const System dragged = sitting.scene().system;
    sitting.press('z', command);
    sitting.send({.kind = Event::Kind::Scroll, .at = {0, 1}});
    sitting.run(1);
    sitting.press('y', command);
    EXPECT_EQ(sitting.scene().system, dragged);
}

TEST(Mishaps, TheOverlayCanAlwaysBeHadBack) {
    Sitting sitting("removal", {{1000, 640}});
    sitting.session().preferences.scale = 3;
    sitting.type("a");
    EXPECT_TRUE(Sitting::shows("Look"));
    sitting.type("h");
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("Tab"));
}

TEST(Mishaps, APasteThatWorksClearsTheErrorAndKeepsTheTheme) {
    Sitting sitting("removal");
    sitting.editor().edit([](Scene& scene) { scene.look.theme = Theme::Light; });
    sitting.paste("?");
    ASSERT_TRUE(sitting.session().messages.isError());
    sitting.paste("[(0, 0), (1, 0), (0, 1)]");
    EXPECT_THAT(sitting.session().messages.text(), testing::StartsWith("3 corners"));
    EXPECT_EQ(sitting.scene().look.theme, Theme::Light);
}

TEST(Mishaps, TheRulesBoxTakesAWholeLSystem) {
    Sitting sitting("koch");
    sitting.type("e");
    sitting.paste("axiom: X\nangle: 25\nX -> F[+X]-X\nF -> FF\n");
    sitting.run(0.2);
    EXPECT_EQ(sitting.scene().of<LSystem>().axiom, "X");
    EXPECT_EQ(sitting.scene().of<LSystem>().angle, Number(25));
    EXPECT_FALSE(sitting.editor().refusal.has_value());
}

TEST(Mishaps, AnLSystemStaysInViewWhenItsAngleChanges) {
    Sitting sitting("koch");
    Editor& editor = sitting.editor();
    editor.setView(framingOf(aimAtFigure(editor.figure(), sitting.scene(), editor.view(), 1e-4).value()));
    editor.document.settle();
    editor.edit([](Scene& scene) { scene.of<LSystem>().angle = Number(70); });
    EXPECT_TRUE(showsFigure(editor.figure(), sitting.scene(), editor.view()));
    EXPECT_LT(editor.view().camera.span, 1e-3);
}

TEST(Mishaps, AModeSaysWhenItLeavesTheCornersAside) {
    Sitting sitting;
    sitting.type("7");
    EXPECT_FALSE(Sitting::shows("own figure"));
    sitting.type("1");
    sitting.drag(Sitting::placeOf("handle 2"), Sitting::placeOf("handle 2") - Point(40, 60));
    sitting.type("7");
    EXPECT_TRUE(Sitting::shows("own figure"));
}

TEST(Mishaps, ACaptionKeepsEveryCharacter) {
    Sitting sitting("removal");
    sitting.click("+ Slide");
    for (const char32_t letter : U"a\U0001F33F\uE000")
        sitting.send({Event::Kind::Character, letter});
    EXPECT_EQ(sitting.scene().caption, "a\U0001F33F\uE000");
}

TEST(Mishaps, ASavedTalkGetsItsEndingAndAPlaceUnderRecent) {
    Sitting sitting("removal");
    sitting.press('s', command);
    sitting.type("Lesson 3.1\n");
    EXPECT_TRUE(std::filesystem::exists("Lesson 3.1.toml"));
    const Recents::Entry entry = sitting.session().files.recents.entries().at(0);
    EXPECT_EQ(entry.name, "Lesson 3.1.toml");
    EXPECT_GT(entry.keptAt, 0);
}

TEST(Mishaps, AutosaveGoesOnAfterAFailure) {
    Recents recents;
    std::filesystem::remove_all("state");
    writeAtomically("state", "in the way");
    EXPECT_THROW(recents.keepRunning({preset("fern"), "mine"}), std::exception);
    EXPECT_NO_THROW(recents.keepRunning({preset("koch"), "mine"}));
    std::filesystem::remove("state");
    recents.keepRunning({preset("koch"), "mine"});
    EXPECT_EQ(Catalogue::open(Recents().recovered.value().copy).scene(0), preset("koch"));
}

TEST(Mishaps, StopEndsOneExportOfTwo) {
    Sitting sitting("removal");
    Exporter& exporter = sitting.session().files.exporter;
    for (const char* name : {"first.gif", "second.gif"})
        exporter.start({sceneOf("removal", {"size=32x32"}), FilmOptions{.seconds = 1e5}, name});
    sitting.run(0.3);
    sitting.click("stop export 2");
    ASSERT_TRUE(eventually([&] {
        sitting.run(0.3);
        return exporter.statuses().size() < 2;
    }));
    EXPECT_EQ(exporter.statuses().at(0).text, "Writing first.gif");
}

TEST(Mishaps, ThePalettesFileMustBeAPalette) {
    writeAtomically("rules.txt", "axiom: F\nF -> F+F");
    Sitting sitting("removal", {{1024, 1000}});
    sitting.click("Look");
    sitting.click("From a file\u2026");
    sitting.type("rules.txt\n");
    EXPECT_EQ(sitting.scene(), preset("removal"));
    EXPECT_TRUE(sitting.session().files.question.has_value());
}

} // namespace
} // namespace gasket
