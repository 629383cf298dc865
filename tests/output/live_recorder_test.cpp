#include "output/live_recorder.h"
#include "support/commands.h"

namespace gasket {
namespace {

TEST(LiveRecorder, KeepsTrueTimeWhenFramesAreDropped) {
    renderer();
    const Size size{64, 48};
    Target screen("a stand-in for the window", GL_RGBA8);
    LiveRecorder recorder;
    recorder.start("live.mp4", size, 100);
    screen.reset(size, {0, 0, 0, 1});
    recorder.capture(size.box(), {-1, -1}, 100);
    screen.reset(size, {1, 1, 1, 1});
    recorder.capture(size.box(), {-1, -1}, 102);
    recorder.stop(103);
    ASSERT_TRUE(eventually([&] { return recorder.finished().has_value(); }));

    const std::vector<Image> frames = framesOf("live.mp4");
    ASSERT_EQ(frames.size(), 90);
    EXPECT_LT(frames[59].brightness(), 5);
    EXPECT_GT(frames[60].brightness(), 250);
}

} // namespace
} // namespace gasket
