#include "compose/layout.h"
#include "film/timeline.h"
#include "formats/scene_file.h"
#include "slide/titles.h"
#include "support/commands.h"

#include <fmt/format.h>

namespace gasket {
namespace {

TEST(Titles, AreDrawnWholeAtAnySize) {
    std::string words;
    for (int i = 0; i < 2000; ++i)
        words += "word ";
    const Scene scene = sceneOf("sierpinski", {"caption=" + words});
    for (const Size size : {Size{640, 360}, Size{96, 54}}) {
        Overlay overlay;
        drawTitles(scene, size, {}, overlay);
        ASSERT_FALSE(overlay.elements.empty());
        const auto& caption = std::get<Writing>(overlay.elements.back());
        EXPECT_TRUE(size.box().contains(caption.box().low) && size.box().contains(caption.box().high));
        EXPECT_GT(caption.box().size().x, 0.6 * size.width);
    }
}

TEST(Titles, OfPanesAreDrawnHoweverLong) {
    const std::string caption(200, 'w');
    const Scene scene = sceneFromToml(fmt::format("panes = [{{ caption = '{}' }}, {{}}]", caption), "panes");
    const Size size{320, 180};
    const Overlay overlay = Composer(nullptr).draw(scene, size, size.box(), {}).overlay;
    ASSERT_EQ(overlay.elements.size(), 1);
    const auto& writing = std::get<Writing>(overlay.elements[0]);
    EXPECT_EQ(writing.paragraph->source, caption);
    EXPECT_NEAR(writing.box().size().x, paneFrames(scene, size)[0].size().x, 1);
}

TEST(Timeline, ChangesWordsQuicklyHoweverLongTheMove) {
    for (const char* second : {"caption = 'b'", "caption = ''\npanes = [{}, {}]"})
        for (const double travel : {1.0, 6.0}) {
            const Scene talk = sceneFromToml(
                fmt::format("caption = 'a'\nmarks = [{{ kind = 'text', text = 'c', at = [0, 0] }}]\n"
                            "[[keyframes]]\nhold = 0\n[[keyframes]]\nmarks = []\ntravel = {}\n{}",
                            travel, second),
                "talk");
            Timeline timeline(talk.keyframes, {64, 36});
            const auto isGhost = [](double opacity) { return opacity > 0 && opacity < 1; };
            int captions = 0, marks = 0; // frames, at ten a second
            for (int frame = 0; frame < 10 * travel; ++frame) {
                const Shot shot = timeline.at((frame + 0.5) / 10);
                captions += isGhost(shot.titles.caption) ? 1 : 0;
                marks += !shot.scene.marks.empty() && isGhost(shot.scene.marks[0].opacity) ? 1 : 0;
            }
            EXPECT_TRUE(captions >= 1 && captions <= 5) << captions << " in " << travel;
            EXPECT_TRUE(marks >= 1 && marks <= 3) << marks << " in " << travel;
        }
}

TEST(Commands, SetWordsOnEverySlideAndLeaveTheFiguresTheirChanges) {
    const Outcome shown =
        runGasket(R"(show lecture --set caption="" --set headline=Mine --set marks=[] --depth 2)");
    const Scene talk = sceneFromToml(shown.output, "shown");
    for (const Keyframe& slide : talk.keyframes) {
        EXPECT_EQ(slide.scene.caption + slide.scene.headline, "Mine");
        EXPECT_EQ(slide.scene.marks.size(), 0);
    }
    EXPECT_EQ(talk.keyframes.at(6).scene.depth, 5);
}

TEST(Commands, NameTheSlideThatANoteOrAWarningIsAbout) {
    writeAtomically("talk.toml",
                    "size = [32, 32]\nmode = 'removal'\ndepth = 2\n[[keyframes]]\nhold = 0\n"
                    "[[keyframes]]\ncaption = '$\\nosuch$'\neasing = 'hold'\ntravel = 0\n"
                    "view.center = [0, 0]\nview.zoom = 100\n[[keyframes]]\ntravel = 0\nhold = 0");
    for (const char* command : {"render talk.toml -o %d.png", "render talk.toml --slide 2 -o a.pdf",
                                "record talk.toml -o a.pptx", "record talk.toml --fps 2 -o a.gif"})
        EXPECT_THAT(runGasket(command).errors,
                    AllOf(HasSubstr("note: slide 2: The depth is fixed"),
                          HasSubstr("warning: slide 2: caption"), testing::Not(HasSubstr("slide 1")),
                          testing::Not(HasSubstr("slide 3: caption"))))
            << command;
}

} // namespace
} // namespace gasket
