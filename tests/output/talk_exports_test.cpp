#include "base/text.h"
#include "os/system.h"
#include "output/handout.h"
#include "support/commands.h"

#include <csignal>
#include <fmt/format.h>

namespace gasket {
namespace {

size_t timesIn(std::string_view text, std::string_view part) {
    size_t times = 0;
    for (size_t i = text.find(part); i != std::string_view::npos; i = text.find(part, i + 1))
        ++times;
    return times;
}

/// Two slides that stand still, the second with two clicks, and one that turns, with one.
constexpr const char* clickedTalk = R"(size = [64, 36]
mode = "removal"
depth = 1
[[keyframes]]
[[keyframes]]
travel = 0.2
depth = 2
marks = [{ kind = "ring", at = [0, 0], size = 9, step = 1 }, { kind = "ring", at = [1, 0], size = 9, step = 2 }]
[[keyframes]]
travel = 0.2
hold = 0.5
motion = "turntable"
marks = [{ kind = "ring", at = [0, 0], size = 9, step = 1 }]
)";

TEST(Exports, GiveEachClickAPageThatIsBlendedInRgb) {
    writeAtomically("talk.toml", clickedTalk);
    for (const auto& [options, pages] :
         {std::pair("", 3), {"--steps", 6}, {"--steps --slide 2 --notes", 3}}) {
        ASSERT_TRUE(succeeded(runGasket(fmt::format("render talk.toml {} -o a.pdf", options))));
        const std::string pdf = bytesOf("a.pdf");
        EXPECT_EQ(timesIn(pdf, "/Type /Page\n"), pages) << options;
        EXPECT_EQ(timesIn(pdf, "/S /Transparency\n/CS /DeviceRGB"), pages) << options;
    }
}

TEST(Exports, CarryLongNotesOverPagesOfA4) {
    Scene slide;
    for (int pupil = 1; pupil <= 100; ++pupil)
        slide.notes += fmt::format("Pupil {}\n", pupil);
    std::string read;
    for (const Sheet& sheet : handoutSheets(slide, 1)) {
        EXPECT_LT(glm::distance(sheet.size, Point(210, 297) / 25.4 * 72.0), 0.1);
        const auto& notes = std::get<Writing>(sheet.words.elements.at(sheet.slide ? 1 : 0));
        for (const Paragraph::Phrase& phrase : notes.paragraph->phrases) {
            read += phrase.text + "\n";
            const double baseline = notes.corner.y + notes.em * phrase.start.y;
            EXPECT_TRUE(baseline > 40 && baseline < (sheet.slide ? sheet.slide->low.y : sheet.size.y - 40));
        }
    }
    EXPECT_EQ(read, slide.notes);
}

TEST(Exports, MakeADeckOfFewClipsThatStartOnTheirPosters) {
    writeAtomically("talk.toml", clickedTalk);
    ASSERT_TRUE(succeeded(runGasket("record talk.toml --fps 5 --quality high -o a.pptx")));
    ASSERT_TRUE(succeeded(run({"cmake", "-E", "tar", "xf", "a.pptx"})));
    EXPECT_THAT(bytesOf("ppt/presProps.xml"), testing::ContainsRegex("showMediaCtrls [^>]*val=\"0\""));

    const std::string still = bytesOf("ppt/slides/slide2.xml"), turning = bytesOf("ppt/slides/slide3.xml");
    EXPECT_EQ(timesIn(still, "<a:videoFile"), 1);
    EXPECT_EQ(timesIn(still, "clickEffect"), 2);
    EXPECT_EQ(timesIn(still, R"(filter="fade")"), 2);
    // Its layers are the move, a loop, the click and another loop. The first loop is shape 4.
    EXPECT_EQ(timesIn(turning, R"(cmd="stop")"), 1);
    EXPECT_EQ(turning.substr(turning.find("spid=", turning.find(R"(cmd="stop")")), 8), R"(spid="4")");

    // A slide's relationships name each clip twice, and then its poster.
    size_t clips = 0;
    for (const char* slide : {"2", "3"}) {
        const std::string links = bytesOf(fmt::format("ppt/slides/_rels/slide{}.xml.rels", slide));
        std::vector<std::string> media;
        for (const std::string_view word : wordsOf(links, "\""))
            if (word.starts_with("../media/"))
                media.push_back("ppt" + std::string(word.substr(2)));
        for (size_t i = 1; i < media.size(); ++i)
            if (media[i - 1].ends_with(".mp4") && media[i].ends_with(".png")) {
                const std::vector<Image> frames = framesOf(media[i - 1]);
                const Image poster = readPng(media[i]);
                EXPECT_LT(meanDifference(poster, frames.front()), meanDifference(poster, frames.back()))
                    << media[i];
                ++clips;
            }
    }
    EXPECT_EQ(clips, 5);
}

TEST(Exports, StoreOnlyWhatChangesOnASlideOfManyClicks) {
    // Marks of each kind overlap each other and the caption, and are not listed in the order of their steps.
    constexpr int clicks = 44;
    std::string marks;
    for (int i = 0; i < clicks; ++i) {
        const std::array kinds{
            "kind = 'ring', at = [{0}, 0.3]", "kind = 'text', text = 'Wg', screen = [{0}, 0.9]",
            "kind = 'arrow', from = [{0}, 0], to = [{0}, 0.3]", "kind = 'piece', address = '12'"};
        marks += fmt::format("{{ {}, size = 2, step = {} }},",
                             fmt::format(fmt::runtime(kinds[i % 4]), i / 44.0), 1 + i * 7 % clicks);
    }
    writeAtomically("talk.toml",
                    "size = [128, 72]\nmode = 'removal'\ncaption = 'Words'\nmarks = [" + marks + "]");
    ASSERT_TRUE(succeeded(runGasket("record talk.toml -o a.pptx")));
    ASSERT_TRUE(succeeded(runGasket("render talk.toml -o whole.png")));
    ASSERT_TRUE(succeeded(run({"cmake", "-E", "tar", "xf", "a.pptx"})));

    Image stacked = readPng("ppt/media/image1.png");
    size_t covered = 0; // pixels, by the latest picture
    for (int click = 1; click <= clicks; ++click) {
        const Image layer = readPng(fmt::format("ppt/media/image{}.png", click + 1));
        covered = 0;
        for (size_t start = 0; start < layer.bytes.size(); start += 4)
            if (layer.bytes[start + 3] > 0) {
                std::copy_n(&layer.bytes[start], 4, &stacked.bytes[start]);
                ++covered;
            }
    }
    EXPECT_LT(covered, stacked.size.area() / 4);
    EXPECT_TRUE(stacked == readPng("whole.png"));
}

TEST(Exports, NumberFromOneAndSetAsideOnlyWhatALongerTalkLeft) {
    const std::string start = "size = [16, 16]\nmode = 'removal'\n",
                      slide = "[[keyframes]]\ntravel = 0\nhold = 0\n";
    writeAtomically("long.toml", start + slide + slide + slide);
    writeAtomically("short.toml", start + slide);
    for (const std::string ending : {"png", "svg", "mp4"}) {
        const auto exported = [&](const char* talk) {
            return runGasket(fmt::format("{} {} -o {}/s%02d.{}", ending == "mp4" ? "record" : "render", talk,
                                         ending, ending));
        };
        ASSERT_TRUE(succeeded(exported("long.toml")));
        std::filesystem::copy(fmt::format("{0}/s02.{0}", ending), fmt::format("{0}/s04.{0}", ending));
        EXPECT_TRUE(failedWith(exported("short.toml"), 0, fmt::format("s04.{} was not written by", ending)));
        EXPECT_THAT(filesIn(ending), testing::ElementsAre("s01." + ending, "s02." + ending + ".old",
                                                          "s03." + ending + ".old", "s04." + ending));
    }
    EXPECT_TRUE(succeeded(runGasket("show png/s01.png")));
}

TEST(Exports, LeaveNoTemporaryFilesWhenKilled) {
    std::filesystem::create_directory("temporary");
    writeAtomically("talk.toml",
                    "size = [32, 32]\nmode = 'removal'\n[[keyframes]]\nhold = 80000\nmotion = 'turntable'");
    Process deck(gasketCommand("record talk.toml --report -o a.pptx"),
                 {"TMPDIR=" + fullPath("temporary").string()});
    ASSERT_TRUE(eventually([&] { return linesOf(deck.output()).size() > 2; }));
    sendSignal(deck, SIGKILL);
    deck.wait();
    EXPECT_THAT(filesIn("temporary"), testing::IsEmpty());
    EXPECT_THAT(filesIn("."), testing::ElementsAre("talk.toml", "temporary"));
}

TEST(Files, SweepTheTemporaryFoldersOfProgramsThatWereKilled) {
    namespace fs = std::filesystem;
    Process ended({"true"});
    ended.wait();
    const std::string dead = fmt::format("gasket-{}-0.tmp", ended.id()),
                      alive = fmt::format("gasket-{}-0.tmp", ownProcessId());
    for (const std::string& name : {dead, alive, std::string("gasket-backup.tmp")}) {
        fs::create_directory(name);
        writeAtomically(name + "/scene.toml", "seed = 1");
        fs::last_write_time(name, fs::file_time_type::clock::now() - std::chrono::hours(25));
    }
    const std::optional<std::string> usual = environmentVariable("TMPDIR");
    setEnvironmentVariable("TMPDIR", fullPath(".").string());
    const TemporaryFolder folder;
    setEnvironmentVariable("TMPDIR", usual);
    EXPECT_FALSE(fs::exists(dead));
    EXPECT_TRUE(fs::exists(alive));
    EXPECT_TRUE(fs::exists("gasket-backup.tmp"));
}

} // namespace
} // namespace gasket
