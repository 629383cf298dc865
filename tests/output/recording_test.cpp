#include "base/error.h"
#include "base/text.h"
#include "support/commands.h"

#include <csignal>
#include <fcntl.h>
#include <unistd.h>

namespace gasket {
namespace {

namespace fs = std::filesystem;

const std::string shortFilm = "record --size 96x64 --seconds 1 --fps 5 ";

/// The environment in which `ffmpeg` is this shell script.
Words withFfmpegAs(const std::string& script) {
    fs::create_directory("bin");
    writeAtomically("bin/ffmpeg", "#!/bin/sh\n" + script + "\n");
    fs::permissions("bin/ffmpeg", fs::perms::owner_all);
    return {"PATH=" + fs::absolute("bin").string() + ":" + std::getenv("PATH")};
}

TEST(Recording, HasItsFramesSizeAndColourInEveryFormat) {
    for (const std::string name : {"a.mp4", "a.webm", "a.gif"}) {
        ASSERT_TRUE(succeeded(runGasket(
            shortFilm + "--center 5/14,sqrt(3)/14 --to-zoom 1.1 --set look.background=#d03010 -o", {name})));
        const std::vector<Image> frames = framesOf(name);
        ASSERT_EQ(frames.size(), 5) << name;
        EXPECT_EQ(frames[0].size, (Size{96, 64}));
        EXPECT_LT(glm::distance(glm::vec3(frames[0].at({2, 60})), glm::vec3(0xD0, 0x30, 0x10)), 6) << name;
    }
}

TEST(Recording, MakesAnMp4ThatSlideProgramsPlay) {
    ASSERT_TRUE(succeeded(runGasket(shortFilm + "-o a.mp4")));
    EXPECT_EQ(probed("a.mp4", "codec_name"), "h264");
    EXPECT_EQ(probed("a.mp4", "pix_fmt"), "yuv420p");
    EXPECT_EQ(probed("a.mp4", "color_space,color_transfer,color_primaries"), "bt709\niec61966-2-1\nbt709");
    EXPECT_LT(bytesOf("a.mp4").find("moov"), bytesOf("a.mp4").find("mdat"));
}

TEST(Recording, MovesInEveryModeAndComparison) {
    for (const char* name :
         {"removal", "duplication", "outline", "arrowhead", "rule90", "pascal", "counts", "tour"}) {
        ASSERT_TRUE(succeeded(runGasket("record --size 160x96 --seconds 1 --fps 3 -o %d.png", {name})));
        EXPECT_GT(meanDifference(readPng("0.png"), readPng("2.png")), 0.5) << name;
    }
}

void expectSeamlessLoops(std::initializer_list<const char*> presets) {
    for (const char* name : presets) {
        ASSERT_TRUE(
            succeeded(runGasket("record --loop --size 120x80 --seconds 2 --fps 25 -o a.gif", {name})));
        const std::vector<Image> frames = framesOf("a.gif");
        ASSERT_EQ(frames.size(), 50);
        std::vector<double> steps;
        for (size_t i = 0; i < frames.size(); ++i) {
            const Image& next = frames[(i + 1) % frames.size()];
            steps.push_back(meanDifference(frames[i], next));
            EXPECT_NEAR(next.brightness() / frames[i].brightness(), 1, 0.05) << name << " at frame " << i;
        }
        EXPECT_NEAR(steps.back() / (steps.front() + steps[steps.size() - 2]) * 2, 1, 0.15) << name;
    }
}

TEST(Recording, LoopsWithNoSeamAndNoChangeInBrightness) {
    expectSeamlessLoops({"fern", "removal"});
}

TEST(RecordingSweep, LoopsEveryFlatModeWithNoSeam) {
    expectSeamlessLoops({"sierpinski", "carpet", "arrowhead", "dragon", "pascal"});
}

TEST(Recording, SaysWhenAFigureCannotLoop) {
    EXPECT_TRUE(failedWith(runGasket(shortFilm + "rule30 --loop -o a.mp4"), 2, "cannot loop"));
    EXPECT_THAT(filesIn("."), testing::IsEmpty());
}

TEST(Recording, GivesShardsUnderGnuParallelTheFramesOfTheWholeFilm) {
    const std::string film = "record fern --size 96x64 --seconds 1 --fps 6 --to-zoom 1e9 -o ";
    ASSERT_TRUE(succeeded(runGasket(film + "whole/%03d.png")));
    Words shards = gasketCommand(film + "shards/%03d.png --frames {} ::: 4:6 0:1 1:4");
    shards.insert(shards.begin(), {"parallel", "--quote"});
    ASSERT_TRUE(succeeded(run(shards, {"HOME=" + fs::current_path().string()})));
    ASSERT_EQ(filesIn("shards"), (Words{"000.png", "001.png", "002.png", "003.png", "004.png", "005.png"}));
    for (const std::string& frame : filesIn("shards"))
        EXPECT_EQ(readPng("shards/" + frame), readPng("whole/" + frame)) << frame;
}

TEST(Recording, WhenInterruptedKeepsAFilmThatPlaysBesideTheFinishedOne) {
    writeAtomically("a.mp4", "finished");
    Process recording(gasketCommand("record --size 96x64 --seconds 3600 -o a.mp4"));
    ASSERT_TRUE(eventually([&] { return recording.errors().find(" left") != std::string::npos; }));
    sendSignal(recording, SIGINT);
    EXPECT_EQ(recording.wait(), 1);
    EXPECT_EQ(bytesOf("a.mp4"), "finished");
    ASSERT_THAT(filesIn("."), testing::ElementsAre("a.mp4", "a.partial.mp4"));
    EXPECT_THAT(recording.errors(), HasSubstr(fmt::format("first {} frames are in a.partial.mp4",
                                                          framesOf("a.partial.mp4").size())));
}

TEST(Recording, NamesEachFaultThatCanBeKnownBeforehand) {
    // With no OpenGL to be had, any attempt to draw would give another message.
    const auto recording = [](const std::string& options, Words environment = {}) {
        environment.emplace_back("MESA_GL_VERSION_OVERRIDE=3.2");
        environment.emplace_back("LIBGL_ALWAYS_SOFTWARE=1");
        return runGasket("record " + options, {}, environment);
    };
    EXPECT_TRUE(failedWith(recording("-o a.mp4", {"PATH=/nowhere"}), 1, "ffmpeg is needed"));
    EXPECT_TRUE(failedWith(recording("-o missing/a.mp4"), 2, "the folder missing does not exist"));
    EXPECT_TRUE(failedWith(recording("--size 97x64 -o a.mp4"), 2, "try --size 98x64"));
    EXPECT_TRUE(failedWith(recording("-o a.avi"), 2, "must end in .mp4"));
    EXPECT_TRUE(failedWith(recording("--frames 300:301 -o a.mp4"), 2, "0 to 299"));
    EXPECT_THAT(filesIn("."), testing::IsEmpty());
}

TEST(Recording, NamesAFolderThatIsReadOnly) {
    fs::create_directory("locked");
    fs::permissions("locked", fs::perms::owner_read | fs::perms::owner_exec);
    Words command = gasketCommand(shortFilm + "-o locked/a.mp4");
    if (geteuid() == 0) // root may write anywhere, unless it gives that up
        command.insert(command.begin(),
                       {"setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"});
    EXPECT_TRUE(failedWith(run(command), 1, "locked/a.mp4: Permission denied"));
}

TEST(Recording, ReportsFfmpegsDeathAndKeepsTheOldFilm) {
    writeAtomically("a.mp4", "finished");
    EXPECT_TRUE(
        failedWith(runGasket(shortFilm + "-o a.mp4", {}, withFfmpegAs("echo 'no such encoder' >&2; exit 3")),
                   1, "status 3: no such encoder"));
    EXPECT_TRUE(
        failedWith(runGasket(shortFilm + "-o a.mp4", {}, withFfmpegAs("head -c 100 >/dev/null; kill -9 $$")),
                   1, "signal 9"));
    EXPECT_EQ(bytesOf("a.mp4"), "finished");
    EXPECT_THAT(filesIn("."), testing::ElementsAre("a.mp4", "bin"));
}

TEST(Recording, ReportsAFullDisk) {
    for (const std::string name : {"a.mp4", "a.webm", "a.gif"}) {
        fs::create_symlink("/dev/full", name);
        EXPECT_TRUE(failedWith(runGasket(shortFilm + "-o", {name}), 1, "No space left on device")) << name;
    }
    fs::create_symlink("/dev/full", "2.png");
    EXPECT_TRUE(failedWith(runGasket(shortFilm + "-o %d.png"), 1, "No space left on device"));
}

TEST(Recording, TakesAnyNameAsJustAName) {
    for (const std::string name : {"-y a.mp4", "pipe:1.mp4", "it's \"<&>\" $(x); 100%d.gif"}) {
        ASSERT_TRUE(succeeded(runGasket(shortFilm, {"--output=" + name, "--set", "caption=" + name})));
        EXPECT_THAT(filesIn("."), testing::ElementsAre(name));
        EXPECT_EQ(framesOf(name).size(), 5);
        fs::remove(name);
    }
}

TEST(Recording, KeepsTheFilmSoFarWhenItsTerminalCloses) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    Process recording(
        {"sh", "-c", "exec \"$0\" record --size 96x64 --center 0,0 --seconds 3600 -o a.mp4 --report 2>\"$1\"",
         testedProgram(), ptsname(terminal)});
    const auto reports = [&] { return std::ranges::count(recording.output(), '\n'); };
    ASSERT_TRUE(eventually([&] { return reports() > 0; }));
    close(terminal);
    const auto before = reports();
    ASSERT_TRUE(eventually([&] { return reports() > before + 1; })); // it has written to the dead terminal
    sendSignal(recording, SIGHUP);
    EXPECT_EQ(recording.wait(), 1);
    EXPECT_FALSE(framesOf("a.partial.mp4").empty());
}

TEST(Recording, GoesOnUnderNohup) {
    Words command = gasketCommand("record --size 96x64 --center 0,0 --seconds 3600 --report -o a.mp4");
    command.insert(command.begin(), "nohup");
    Process recording(command);
    for (size_t reports = 1; reports < 4; ++reports) {
        ASSERT_TRUE(
            eventually([&] { return recording.status() || linesOf(recording.output()).size() > reports; }));
        sendSignal(recording, SIGHUP);
    }
    EXPECT_FALSE(recording.status().has_value());
    recording.interrupt();
    recording.wait();
}

TEST(Recording, MakesAGifOfTheRightLengthAtAnyRateAndWithNoFfmpeg) {
    for (const char* rate : {"30", "60", "120"}) {
        ASSERT_TRUE(succeeded(
            runGasket("record removal --size 32x32 --seconds 2 -o a.gif --fps", {rate}, {"PATH=/nowhere"})));
        EXPECT_NEAR(std::stod(probed("a.gif", "duration")), 2, 0.011) << rate;
        EXPECT_LE(framesOf("a.gif").size(), 100) << rate;
    }
}

TEST(Recording, CanBeTransparentExceptAsMp4) {
    const std::string film =
        shortFilm + "removal --depth 1 --center 0.5,0.43 --to-zoom 1.01 --set look.transparent=true --set "
                    "look.colouring=ink --set look.ink=#ff8000 -o";
    for (const std::string name : {"a.webm", "a.gif"}) {
        ASSERT_TRUE(succeeded(runGasket(film, {name})));
        // ffmpeg's own VP9 decoder passes over the alpha.
        ASSERT_TRUE(succeeded(run({"ffmpeg", "-y", "-c:v", name == "a.gif" ? "gif" : "libvpx-vp9", "-i", name,
                                   "-update", "1", "last.png"})));
        EXPECT_EQ(readPng("last.png").at({4, 60}).a, 0) << name;
        EXPECT_LT(glm::distance(glm::vec4(readPng("last.png").at({48, 40})), glm::vec4(255, 128, 0, 255)), 12)
            << name;
    }
    EXPECT_TRUE(failedWith(runGasket(film, {"a.mp4"}), 0, "look.transparent has no effect"));
}

TEST(Recording, UsesAnotherEncoderWhereH264IsListedAndDoesNotWork) {
    const std::string real = findProgram("ffmpeg").value().string();
    const Words fedora =
        withFfmpegAs(fmt::format("case \"$*\" in *[xh]264*) exit 1;; *) exec {0} \"$@\";; esac", real));
    ASSERT_TRUE(failedWith(runGasket(shortFilm + "-o a.mp4", {}, fedora), 0, "no H.264 encoder"));
    EXPECT_EQ(framesOf("a.mp4").size(), 5);
}

TEST(Recording, TagsTheFramesThemselvesWithTheirColours) {
    // As ffmpeg 7.1 does, this one passes over the options that name them.
    const Words strict = withFfmpegAs("exec " + findProgram("ffmpeg").value().string() +
                                      " $(echo \"$*\" | sed -E 's/ -color[a-z_]* [a-z0-9-]*//g')");
    ASSERT_TRUE(succeeded(runGasket(shortFilm + "-o a.mp4", {}, strict)));
    EXPECT_EQ(probed("a.mp4", "color_space,color_transfer,color_primaries"), "bt709\niec61966-2-1\nbt709");
}

TEST(Recording, StartsAndEndsOnTheStillsOfThoseScenes) {
    for (const std::string name : {"arrowhead", "removal", "rule90", "sierpinski"}) {
        ASSERT_TRUE(succeeded(runGasket(shortFilm + name + " --center 0.5,0 --to-span 0.01 -o %d.png")));
        for (const char* frame : {"0.png", "4.png"})
            EXPECT_EQ(readPng(frame), rendered(Catalogue::open(frame).scene(0))) << name << frame;
    }
}

TEST(Recording, CanBeLossless) {
    ASSERT_TRUE(succeeded(runGasket(shortFilm + "removal -o %d.png")));
    for (const char* name : {"a.mp4", "a.webm"}) {
        ASSERT_TRUE(succeeded(runGasket(shortFilm + "removal --quality lossless -o", {name})));
        EXPECT_EQ(framesOf(name).at(3), readPng("3.png")) << name;
    }
}

TEST(Recording, ResumesByDrawingOnlyTheFramesThatAreNotWhole) {
    ASSERT_TRUE(succeeded(runGasket(shortFilm + "removal -o %d.png")));
    const std::array whole{bytesOf("1.png"), bytesOf("2.png"), bytesOf("3.png")};
    fs::remove("1.png");
    fs::resize_file("2.png", whole[1].size() - 20);
    fs::copy_file("0.png", "3.png", fs::copy_options::overwrite_existing);
    const auto written = fs::last_write_time("4.png");
    ASSERT_TRUE(succeeded(runGasket(shortFilm + "removal --resume -o %d.png")));
    EXPECT_EQ((std::array{bytesOf("1.png"), bytesOf("2.png"), bytesOf("3.png")}), whole);
    EXPECT_EQ(fs::last_write_time("4.png"), written);
}

} // namespace
} // namespace gasket
