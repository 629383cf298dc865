#include "base/error.h"
#include "support/desktop.h"

#include <csignal>

namespace gasket {
namespace {

auto isInMode(Mode mode) {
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
    desktop.launch();
    const Image whole = desktop.settledCanvas();
    const Point spot = Desktop::screenOf(preset("sierpinski"), {0.5, 0});
    desktop.act(fmt::format("mousemove {:.0f} {:.0f} click --repeat 20 --delay 20 4", spot.x, spot.y - 1));
    EXPECT_TRUE(desktop.comesTo([](const Scene& scene) {
        return scene.view.span && scene.view.span->value() < 0.001 &&
               glm::distance(pointOf(scene.view.centre.value()), Point(0.5, 0)) < 0.01;
    }));
    EXPECT_GT(meanDifference(desktop.settledCanvas(), whole), 5);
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
    desktop.drag(Desktop::screenOf(start, {1, 0}), Desktop::screenOf(start, {0.9, 0.3}));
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
        EXPECT_TRUE(desktop.comesTo(isInMode(Mode(mode))));
        EXPECT_GT(desktop.settledCanvas().brightness(), 15) << mode;
    }
    EXPECT_EQ(desktop.quit().view.span, Number("1e-100"));
}

TEST(Window, KeepsTheLastGoodPictureWhileARuleIsBroken) {
    Desktop desktop;
    desktop.launch("arrowhead --depth 4");
    desktop.act("key e");
    const Image good = desktop.settledCanvas();
    desktop.act("key ctrl+End");
    desktop.type("[+A");
    EXPECT_EQ(desktop.settledCanvas(), good);
    desktop.type("]");
    EXPECT_TRUE(
        desktop.comesTo([](const Scene& scene) { return scene.lsystem.rules.ends_with("B -> A+B+A[+A]"); }));
    EXPECT_NE(desktop.settledCanvas(), good);
    desktop.quit();
}

TEST(Window, SavesAndReopensAndSurvivesAFailedOpen) {
    writeAtomically("broken.toml", "mode = 7");
    Desktop desktop;
    desktop.launch("koch --depth 3");
    desktop.act("key ctrl+s sleep 1");
    desktop.enter("my figure");
    ASSERT_TRUE(eventually([] { return std::filesystem::exists("my figure.toml"); }));
    const Scene saved = desktop.quit();
    EXPECT_EQ(saved.depth, 3);

    desktop.launch();
    desktop.act("key ctrl+o sleep 1");
    desktop.enter("my figure.toml");
    EXPECT_TRUE(desktop.comesTo([&](const Scene& scene) { return scene == saved; }));
    desktop.act("key ctrl+o sleep 1");
    desktop.enter("broken.toml");
    EXPECT_EQ(desktop.quit(), saved);
}

TEST(Window, CopiesAndPastesAScene) {
    Desktop desktop;
    desktop.launch("fern");
    desktop.act("key ctrl+c 7");
    EXPECT_TRUE(desktop.comesTo(isInMode(Mode::Pascal)));
    desktop.act("key ctrl+v");
    EXPECT_EQ(desktop.quit(), preset("fern"));
}

TEST(Window, ReloadsAFileThatChanges) {
    writeAtomically("watched.toml", "mode = 'removal'");
    Desktop desktop;
    desktop.launch("watched.toml");
    writeAtomically("watched.toml", "mode = 'outline'");
    EXPECT_TRUE(desktop.comesTo(isInMode(Mode::Outline)));
    desktop.quit();
}

TEST(Window, ShrinksToAPixelAndComesBack) {
    Desktop desktop;
    desktop.launch("seven-ways");
    const Image before = desktop.settledCanvas();
    for (const Size size : {Size{300, 40}, Size{1, 1}, Size{1280, 720}}) {
        desktop.resize(size);
        desktop.settledCanvas();
    }
    EXPECT_LT(meanDifference(desktop.settledCanvas(), before), 1);
    desktop.quit();
}

TEST(Window, OffersTheSceneAgainAfterACrash) {
    Desktop desktop;
    desktop.launch("dragon");
    ASSERT_TRUE(desktop.comesTo(isInMode(Mode::LSystem)));
    sendSignal(desktop.program(), SIGKILL);
    desktop.program().wait();

    desktop.launch();
    desktop.settledCanvas();
    desktop.act("mousemove 880 688 sleep 0.3 click 1");
    EXPECT_TRUE(desktop.comesTo([](const Scene& scene) { return scene == preset("dragon"); }));
    desktop.quit();
}

TEST(Window, StepsThroughTheGameAndThroughSlides) {
    Desktop desktop;
    desktop.launch();
    desktop.type("nnn");
    EXPECT_TRUE(desktop.comesTo(
        [](const Scene& scene) { return scene.chaos.points == 3 && scene.chaos.walkers == 1; }));
    desktop.quit();

    desktop.launch("tour");
    const auto isOnSlide = [](size_t slide) {
        return [=](const Scene& scene) { return scene.chaos == scene.keyframes[slide].scene.chaos; };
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
    EXPECT_EQ(Catalogue::open(*fileEnding(".png")).scene(0).lsystem, preset("hilbert").lsystem);
    desktop.quit();
}

TEST(Window, LeavesAnExportThatPlaysWhenItIsClosed) {
    Desktop desktop;
    desktop.launch("removal --set size=3840x2160");
    desktop.act("key ctrl+5 sleep 0.5 mousemove 90 293 sleep 0.3 click 1 sleep 1");
    desktop.enter("talk");
    ASSERT_TRUE(eventually([] { // ffmpeg writes nothing until it has a frame
        const std::optional<Path> pending = fileEnding(".tmp");
        return pending && file_size(*pending) > 0;
    }));
    desktop.quit();
    EXPECT_GT(std::stoi(probed("talk.partial.mp4", "nb_frames")), 0);
    EXPECT_FALSE(std::filesystem::exists("talk.mp4"));
}

TEST(Window, LeavesARecordingThatPlaysWhenItIsClosed) {
    Desktop desktop;
    desktop.launch("removal --size 640x400 --set look.background=#2040c0");
    desktop.act("mousemove 500 300 key F9 sleep 1");
    desktop.quit();
    const std::vector<Image> frames = framesOf(fileEnding(".mp4").value());
    ASSERT_GT(frames.size(), 1);
    EXPECT_LT(glm::distance(glm::vec3(frames.back().at({4, 390})), glm::vec3(0x20, 0x40, 0xC0)), 6);
}

} // namespace
} // namespace gasket
