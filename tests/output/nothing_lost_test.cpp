#include "formats/catalogue.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/scenes.h"

#include <csignal>
#include <fmt/format.h>
#include <thread>

namespace gasket {
namespace {

TEST(Saving, NamesWhatAFormatCannotHold) {
    EXPECT_TRUE(failedWith(runGasket("show tour -o t.ifs"), 0, "14 slides"));
    EXPECT_TRUE(failedWith(runGasket("show counts -o t.ifs"), 0, "panes"));
    EXPECT_TRUE(failedWith(runGasket("show ember --set look.exposure=1 -o t.flame"), 0, "look.exposure"));
    EXPECT_THAT(bytesOf("t.flame"), HasSubstr("brightness=\"6\""));
    EXPECT_EQ(runGasket("show ember -o t.flame").errors, "");
    EXPECT_EQ(runGasket("show tour -o t.toml").errors, "");
}

TEST(Saving, WritesAFlameThatIsXmlWhateverItsTitle) {
    ASSERT_TRUE(succeeded(runGasket("show ember -o t.flame --set", {"title=a\x01<b>\x1B&"})));
    EXPECT_TRUE(succeeded(run({"xmllint", "--noout", "t.flame"})));
}

TEST(Recording, MakesADamagedFrameAgain) {
    const char* command = "record removal --size 64x64 --seconds 1 --fps 2 --resume -o %d.png";
    ASSERT_TRUE(succeeded(runGasket(command)));
    const std::string whole = bytesOf("1.png");
    std::string damaged = whole;
    damaged[damaged.size() - 40] ^= 1;
    writeAtomically("1.png", damaged);
    ASSERT_TRUE(succeeded(runGasket(command)));
    EXPECT_TRUE(bytesOf("1.png") == whole);
}

TEST(Recording, NamesTheGifWhenTheDiskIsFull) {
    const std::string command = fmt::format(
        "ulimit -f 1; exec '{}' record fern --size 128x128 --seconds 1 -o mine.gif", testedProgram());
    EXPECT_TRUE(failedWith(run({"bash", "-c", command}, {"MESA_SHADER_CACHE_DISABLE=true"}), 1,
                           "cannot write mine.gif"));
}

TEST(Recording, SaysWhereALosslessFilmWillNotPlay) {
    EXPECT_TRUE(failedWith(runGasket("record --size 32x32 --seconds 0.1 --quality lossless -o a.mp4"), 0,
                           "PowerPoint"));
}

bool hasOpened(const Process& process, const Path& folder) {
    std::error_code ignored;
    for (const auto& entry :
         std::filesystem::directory_iterator(fmt::format("/proc/{}/fd", process.id()), ignored))
        if (std::filesystem::read_symlink(entry, ignored).parent_path().filename() == folder)
            return true;
    return false;
}

TEST(Still, LeavesNothingWhenKilledOrStopped) {
    std::filesystem::create_directory("out");
    for (const int signal : {SIGKILL, SIGTERM}) {
        Process process(gasketCommand("render tetrahedron --jump 0.01 --size 30000x30000 -o out/a.png"));
        ASSERT_TRUE(eventually([&] { return hasOpened(process, "out"); }));
        sendSignal(process, signal);
        EXPECT_NE(process.wait(), 0);
        EXPECT_THAT(filesIn("out"), testing::IsEmpty());
    }
}

TEST(Still, ObeysAnInterruptInAStepThatNeverAsks) {
    // Nothing ever reads this pipe, so the program waits to open it for as long as it is left to.
    ASSERT_TRUE(succeeded(run({"mkfifo", "a.png"})));
    Process process(gasketCommand("render -o a.png"));
    const auto threads = [&] { return filesIn(fmt::format("/proc/{}/task", process.id())).size(); };
    ASSERT_TRUE(eventually([&] { return threads() > 1; }));
    sendSignal(process, SIGTERM);
    EXPECT_EQ(process.wait(), 1);
    EXPECT_THAT(process.errors(), HasSubstr("stopped"));
}

} // namespace
} // namespace gasket
