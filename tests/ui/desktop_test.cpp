#include "base/error.h"
#include "support/desktop.h"

#include <csignal>

namespace gasket {
namespace {

auto isInMode(const std::string& mode) {
    return [=](const Scene& scene) { return scene.mode == mode; };
}

std::optional<Path> fileEnding(const std::string& ending) {
    for (const std::string& name : filesIn("."))
        if (name.ends_with(ending))
            return name;
    return std::nullopt;
}

TEST(Window, ZoomsAtTheCursorAndComesHome) {
    Desktop desktop;
    desktop.launch("sierpinski"); // by name, or its points would take seconds to fall
    const Image whole = desktop.settledCanvas();
    const Point spot = desktop.screenOf(preset("sierpinski"), {0.5, 0});
    desktop.act(fmt::format("mousemove {:.0f} {:.0f} click --repeat 20 --delay 20 4", spot.x, spot.y - 1));
    EXPECT_TRUE(desktop.comesTo([](const Scene& scene) {
        return scene.view.span && scene.view.span->value() < 0.001 &&
               glm::distance(pointOf(scene.view.centre.value()), Point(0.5, 0)) < 0.01;
    }));
    EXPECT_TRUE(eventually([&] { return meanDifference(desktop.canvas(), whole) > 5; }));
    desktop.act("mousemove 1200 400 key Home");
    EXPECT_TRUE(eventually([&] { return meanDifference(desktop.canvas(), whole) < 1; }));
    desktop.quit();
}

TEST(Window, StopsAtTheDeepestSpanAndZoomsBackOut) {
    Desktop desktop;
    desktop.launch("--center 5/14,sqrt(3)/14 --span 3e-10000");
    desktop.act("key d");
    EXPECT_TRUE(desktop.comesTo([](const Scene& scene) { return scene.view.span == Number("1e-10000"); }));
    EXPECT_GT(desktop.settledCanvas().brightness(), 15);
    desktop.act("click --repeat 8 5");
    EXPECT_TRUE(desktop.comesTo(
        [](const Scene& scene) { return scene.view.span.value().real(64) > Number("1e-9999").real(64); }));
    desktop.quit();
}

TEST(Window, DragsACornerAndUndoesItInOneStep) {
    const Scene start = preset("sierpinski");
    Desktop desktop;
    desktop.launch();
    desktop.drag(desktop.screenOf(start, {1, 0}), desktop.screenOf(start, {0.9, 0.3}));
    const auto isDragged = [](const Scene& scene) {
        return scene.system.vertices.size() == 3 &&
               glm::distance(pointOf(scene.system.vertices[1]), Point(0.9, 0.3)) < 0.005;
    };
    EXPECT_TRUE(desktop.comesTo(isDragged));
    desktop.act("key ctrl+z");
    EXPECT_TRUE(desktop.comesTo([&](const Scene& scene) { return scene == start; }));
    desktop.act("key ctrl+y");
    EXPECT_TRUE(isDragged(desktop.quit()));
}

TEST(Window, SwitchesModesAndKeepsTheCamera) {
    Desktop desktop;
    desktop.launch("--center 5/14,sqrt(3)/14 --span 1e-100");
    for (int mode = 6; mode >= 0; --mode) {
        desktop.type(std::to_string(mode + 1));
        EXPECT_TRUE(desktop.comesTo(isInMode(allModes()[mode].name)));
        EXPECT_GT(desktop.settledCanvas().brightness(), 15) << mode;
    }
    EXPECT_EQ(desktop.quit().view.span, Number("1e-100"));
}

TEST(Window, SavesAndReopensAndSurvivesAFailedOpen) {
    writeAtomically("broken.toml", "mode = 7");
    Desktop desktop;
    desktop.launch("koch --depth 3");
    desktop.act("key ctrl+s");
    desktop.find("file name");
    desktop.enter("my figure");
    ASSERT_TRUE(eventually([] { return std::filesystem::exists("my figure.toml"); }));
    const Scene saved = desktop.quit();
    EXPECT_EQ(saved.depth, 3);

    desktop.launch();
    desktop.act("key ctrl+o");
    desktop.find("file name");
    desktop.enter("my figure.toml");
    EXPECT_TRUE(desktop.comesTo([&](const Scene& scene) { return scene == saved; }));
    desktop.act("key ctrl+o");
    desktop.find("file name");
    desktop.enter("broken.toml");
    EXPECT_EQ(desktop.quit(), saved);
}

TEST(Window, CopiesAndPastesAScene) {
    Desktop desktop;
    desktop.launch("fern");
    desktop.act("key ctrl+c 7");
    EXPECT_TRUE(desktop.comesTo(isInMode("pascal")));
    desktop.act("key ctrl+v");
    EXPECT_EQ(desktop.quit(), preset("fern"));
}

TEST(Window, ReloadsAFileThatChanges) {
    writeAtomically("watched.toml", "mode = 'removal'");
    Desktop desktop;
    desktop.launch("watched.toml");
    writeAtomically("watched.toml", "mode = 'outline'");
    EXPECT_TRUE(desktop.comesTo(isInMode("outline")));
    desktop.quit();
}

TEST(Window, ShrinksToAPixelAndComesBack) {
    Desktop desktop;
    desktop.launch("seven-ways");
    const Image before = desktop.settledCanvas();
    for (const Size size : {Size{300, 40}, Size{1, 1}, Size{1280, 720}}) {
        desktop.resize(size);
        EXPECT_TRUE(eventually([&] { return desktop.find("canvas").high == size.box().high; }));
    }
    EXPECT_TRUE(eventually([&] { return meanDifference(desktop.canvas(), before) < 1; }));
    desktop.quit();
}

TEST(Window, OffersTheSceneAgainAfterACrash) {
    Desktop desktop;
    desktop.launch("dragon");
    ASSERT_TRUE(desktop.comesTo(isInMode("lsystem")));
    sendSignal(desktop.program(), SIGKILL);
    desktop.program().wait();

    desktop.launch();
    desktop.act("key Home"); // any key ends the fall of the first points
    desktop.settledCanvas();
    desktop.click("Restore");
    EXPECT_TRUE(desktop.comesTo([](const Scene& scene) { return scene == preset("dragon"); }));
    desktop.quit();
}

TEST(Window, StepsThroughTheGameAndThroughSlides) {
    Desktop desktop;
    desktop.launch();
    desktop.type("nnn");
    EXPECT_TRUE(desktop.comesTo(
        [](const Scene& scene) { return scene.of<Chaos>().points == 3 && scene.of<Chaos>().walkers == 1; }));
    desktop.quit();

    desktop.launch("tour");
    const auto isOnSlide = [](size_t slide) {
        return
            [=](const Scene& scene) { return scene.of<Chaos>() == scene.keyframes[slide].scene.of<Chaos>(); };
    };
    desktop.act("key Next");
    EXPECT_TRUE(desktop.comesTo(isOnSlide(1)));
    desktop.act("key Prior");
    EXPECT_TRUE(desktop.comesTo(isOnSlide(0)));
    desktop.quit();
}

TEST(Window, TakesAScreenshotThatOpensAsItsScene) {
    Desktop desktop;
    desktop.launch("hilbert");
    desktop.act("key F12");
    ASSERT_TRUE(eventually([] { return fileEnding(".png").has_value(); }));
    EXPECT_EQ(Catalogue::open(*fileEnding(".png")).scene(0).of<LSystem>(), preset("hilbert").of<LSystem>());
    desktop.quit();
}

TEST(Window, LeavesAnExportThatPlaysWhenItIsClosed) {
    Desktop desktop;
    desktop.launch("removal --set size=3840x2160");
    desktop.click("Film");
    desktop.click("Film\u2026");
    desktop.find("file name");
    desktop.enter("talk");
    desktop.find("export well under way");
    desktop.quit();
    EXPECT_GT(std::stoi(probed("talk.partial.mp4", "nb_frames")), 0);
    EXPECT_FALSE(std::filesystem::exists("talk.mp4"));
}

TEST(Window, LeavesARecordingThatPlaysWhenItIsClosed) {
    Desktop desktop;
    desktop.launch("removal --size 640x400 --set look.background=#2040c0");
    desktop.act("mousemove 500 300 key F9");
    desktop.find("recording");
    desktop.quit();
    const std::vector<Image> frames = framesOf(fileEnding(".mp4").value());
    ASSERT_FALSE(frames.empty());
    EXPECT_LT(glm::distance(glm::vec3(frames.back().at({4, 200})), glm::vec3(0x20, 0x40, 0xC0)), 6);
}

TEST(Window, FindsShortcutsByTheirLabelsOnGermanAndFrenchKeyboards) {
    for (const char* layout : {"de", "fr"}) {
        Desktop desktop;
        ASSERT_TRUE(succeeded(run({"setxkbmap", layout}, {"DISPLAY=" + desktop.display()})));
        desktop.launch("koch");
        const double left = desktop.find("canvas").low.x;
        desktop.act("key ctrl+minus");
        EXPECT_TRUE(eventually([&] { return desktop.find("canvas").low.x < left; })) << layout;
        desktop.act("key ctrl+plus");
        EXPECT_TRUE(eventually([&] { return desktop.find("canvas").low.x == left; })) << layout;

        const auto hasRules = [](const std::string& rules) {
            return [=](const Scene& scene) { return scene.of<LSystem>().rules == rules; };
        };
        desktop.act("key e");
        desktop.find("Rules");
        desktop.act("key ctrl+End F");
        EXPECT_TRUE(desktop.comesTo(hasRules("F -> F+F--F+FF"))) << layout;
        desktop.act("key ctrl+z");
        EXPECT_TRUE(desktop.comesTo(hasRules("F -> F+F--F+F"))) << layout;
        desktop.quit();
    }
}

TEST(Window, SavesThroughTheSystemsDialogWhereThereIsOne) {
    std::filesystem::create_directory("bin");
    writeAtomically("bin/zenity", "#!/bin/sh\necho \"$*\" >asked; echo \"$PWD/it's mine\"");
    std::filesystem::permissions("bin/zenity", std::filesystem::perms::owner_all);
    Desktop desktop;
    desktop.launch("koch", {"GASKET_OWN_DIALOG=0", "PATH=" + std::filesystem::absolute("bin").string()});
    desktop.act("key ctrl+s");
    ASSERT_TRUE(eventually([] { return std::filesystem::exists("it's mine.toml"); }));
    EXPECT_THAT(bytesOf("asked"), AllOf(HasSubstr("--save"), HasSubstr("/figure.toml")));
    EXPECT_EQ(Catalogue::open("it's mine.toml").scene(0), desktop.quit());
}

} // namespace
} // namespace gasket
