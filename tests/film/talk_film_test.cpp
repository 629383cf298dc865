#include "check/checks.h"
#include "film/clips.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"
#include "output/pictures.h"
#include "output/recording.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/scenes.h"

namespace gasket {
namespace {

constexpr const char* movingTalk = R"(format = 1
size = [96, 54]
mode = "removal"
[[keyframes]]
hold = 0.4
marks = [{ kind = "ring", at = [0, 0], step = 1 }]
[[keyframes]]
travel = 0.3
hold = 0.6
motion = "turntable"
[[keyframes]]
travel = 0.3
hold = 0.5
motion = "dive"
marks = []
[[keyframes]]
easing = "hold"
travel = 0.2
hold = 0.2
mode = "pascal"
)";

TEST(Timeline, TakesLongerOverALongerWayUnlessItIsTold) {
    const auto travelTo = [](const char* span, std::optional<double> given = std::nullopt) {
        return Timeline({{.scene = sceneOf("sierpinski")},
                         {{.travel = given},
                          sceneOf("sierpinski", {"view.center=0,0", std::string("view.span=") + span})}},
                        {256, 256})
            .travelTo(1);
    };
    EXPECT_EQ(travelTo("1"), 2);
    EXPECT_GT(travelTo("1/4e9"), 8);
    EXPECT_GT(travelTo("1e-30"), travelTo("1/4e9"));
    EXPECT_EQ(travelTo("1/4e9", 2), 2);
}

TEST(Motions, GoOnForAsLongAsTheSlideIsShown) {
    const auto showing = [](const char* name, Motion motion) {
        return Showing({{.hold = 4, .motion = motion}, sceneOf(name)}, {256, 256}, queriesOf(renderer));
    };
    Showing dive = showing("sierpinski", Motion::Dive);
    const Scene deep = dive.at(50, 0, 1).scene;
    EXPECT_NEAR(log2Of(viewOf(dive.at(0, 0, 1).scene).camera.span / viewOf(deep).camera.span), 50, 1e-6);
    EXPECT_GT(litPixels(measured(deep, renderer())), 2000);

    Showing turn = showing("tetrahedron", Motion::Turntable);
    EXPECT_EQ(turn.at(5, 0, 1).scene.view.orbit.x.value() - turn.at(0, 0, 1).scene.view.orbit.x.value(), 90);
    Showing loop = showing("carpet", Motion::Loop);
    EXPECT_EQ(loop.at(1, 0, 1), loop.at(9, 0, 1));
    EXPECT_NE(loop.at(1, 0, 1), loop.at(2, 0, 1));
    Showing growth = showing("koch", Motion::Grow);
    EXPECT_LT(rendered(growth.at(0.5, 0, 1).nearest()).brightness(),
              rendered(growth.at(4, 0, 1).scene).brightness());
    EXPECT_FALSE(growth.isMovingAt(4));
}

TEST(Clips, EachStartOnTheShotThatTheLastEndedOn) {
    const Scene talk = sceneFromToml(movingTalk, "talk");
    for (const std::vector<Clip>& clips : {clipsByClick(talk, {30, 1}, queriesOf(renderer)),
                                           movingClips(talk, {30, 1}, queriesOf(renderer))}) {
        ASSERT_GT(clips.size(), 4);
        for (size_t i = 1; i < clips.size(); ++i)
            EXPECT_EQ(clips[i].film.shot(0), clips[i - 1].film.shot(clips[i - 1].film.frames - 1)) << i;
    }
}

TEST(Clips, AreOneForEachClickInFourTwoZero) {
    writeAtomically("talk.toml", movingTalk);
    ASSERT_TRUE(succeeded(runGasket("record talk.toml -o clips/c%02d.mp4")));
    EXPECT_THAT(filesIn("clips"),
                testing::ElementsAre("c01.mp4", "c02.mp4", "c03.mp4", "c04.mp4", "c05.mp4", "c06.mp4"));
    EXPECT_EQ(probed("clips/c02.mp4", "pix_fmt"), "yuv420p");
    EXPECT_LT(meanDifference(framesOf("clips/c02.mp4").back(), framesOf("clips/c03.mp4").front()), 3);
    EXPECT_TRUE(failedWith(runGasket("record talk.toml --loop -o a.pptx"), 2, "only --fps and --quality"));
}

TEST(SlidePictures, AreNumberedAndChosenFromOne) {
    ASSERT_TRUE(succeeded(runGasket("render lecture --size 160x90 -o s/s%02d.png")));
    EXPECT_EQ(filesIn("s").size(), preset("lecture").keyframes.size());
    ASSERT_TRUE(succeeded(runGasket("render lecture --size 160x90 --slide 7 -o 50%done.png")));
    EXPECT_EQ(readPng("50%done.png"), readPng("s/s07.png"));
    EXPECT_TRUE(failedWith(runGasket("render lecture --slide 13 -o a.png"), 2, "no slide 13"));
}

TEST(Exports, LeaveAnEarlierFileWholeWhenTheyFail) {
    // Rule 30 has no point about which it repeats.
    writeAtomically("talk.toml",
                    tomlOf(sceneOf("rule30")) + "[[keyframes]]\n[[keyframes]]\nmotion = 'loop'\n");
    writeAtomically("a.pptx", "earlier");
    EXPECT_TRUE(failedWith(runGasket("record talk.toml -o a.pptx"), 2, "keyframe 2"));
    writeAtomically("a.pdf", "earlier");
    EXPECT_FALSE(
        writePictures(preset("lecture"), "a.pdf", {}, renderer, [](double share) { return share < 0.2; }));
    EXPECT_EQ(bytesOf("a.pptx") + bytesOf("a.pdf"), "earlierearlier");
    EXPECT_THAT(filesIn("."), testing::Not(testing::Contains(testing::EndsWith(".tmp"))));
}

} // namespace
} // namespace gasket
