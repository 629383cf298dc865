#include "formats/scene_file.h"
#include "output/timed_text.h"
#include "support/commands.h"
#include "support/sitting.h"

namespace gasket {
namespace {

void makeTone(const std::string& file, double seconds, double volume = 1) {
    ASSERT_TRUE(succeeded(
        run({"ffmpeg", "-v", "error", "-f", "lavfi", "-i",
             fmt::format("sine=440:r=44100:d={},volume={},apad=pad_dur=0.5", seconds - 0.5, volume), file})));
}

std::string streamOf(const std::string& film, Words options) {
    options.insert(options.begin(), {"ffmpeg", "-v", "error", "-i", film});
    options.emplace_back("-");
    return run(options).output;
}

/// When each tone starts, and its level.
std::vector<std::pair<double, int>> tonesIn(const std::string& film) {
    const std::string samples = streamOf(film, {"-ac", "1", "-ar", "4000", "-f", "s8"});
    std::vector<std::pair<double, int>> tones;
    size_t quiet = 4000;
    for (size_t i = 0; i < samples.size(); ++i) {
        const int level = std::abs(static_cast<int8_t>(samples[i]));
        if (level > 6 && quiet > 1000)
            tones.emplace_back(static_cast<double>(i) / 4000, 0);
        quiet = level > 6 ? 0 : quiet + 1;
        if (!tones.empty())
            tones.back().second = std::max(tones.back().second, level);
    }
    return tones;
}

/// Slides that are dark and light by turns, each with the next of these voices.
std::string talkWith(const Words& voices, size_t slides) {
    std::string text = "size = [32, 32]\nmode = 'removal'\ndepth = 0\nview.zoom = 0.01\n";
    for (size_t i = 0; i < slides; ++i)
        text += fmt::format("[[keyframes]]\ntravel = 0\nvoice = '{}'\nlook.background = '{}'\nnotes = 'If "
                            "a<b & c --> <i>{}</i>'\n",
                            voices[i % voices.size()], i % 2 == 0 ? "#000000" : "#ffffff", i);
    return text;
}

void expectTonesWithTheirSlides(const std::string& film, size_t slides) {
    const std::string greys = streamOf(film, {"-vf", "scale=1:1", "-pix_fmt", "gray", "-f", "rawvideo"});
    const auto tones = tonesIn(film);
    ASSERT_EQ(tones.size(), slides);
    size_t slide = 0;
    for (size_t frame = 0; frame < greys.size() && slide < slides; ++frame)
        if ((static_cast<uint8_t>(greys[frame]) > 128) == (slide % 2 == 1)) {
            EXPECT_NEAR(tones[slide].first * 30000 / 1001, static_cast<double>(frame), 1.02) << slide;
            EXPECT_NEAR(tones[slide++].second, tones[0].second, 6);
        }
    EXPECT_EQ(slide, slides);
}

TEST(Voice, StartsWithItsSlideAtAnEvenLoudnessInEachKindOfVideo) {
    const TemporaryFolder folder;
    makeTone(folder / "a.wav", 1.71);
    makeTone(folder / "b.flac", 2.23, 0.1);
    writeAtomically(folder / "talk.toml", talkWith({"a.wav", "b.flac"}, 4));
    for (const char* name : {"a.mp4", "a.webm", "a.mov"}) {
        SCOPED_TRACE(name);
        ASSERT_TRUE(
            succeeded(runGasket("record --fps 30000/1001", {folder / "talk.toml", "-o", folder / name})));
        expectTonesWithTheirSlides(folder / name, 4);
        EXPECT_THAT(streamOf(folder / name, {"-map", "0:s", "-c:s", "text", "-f", "srt"}),
                    HasSubstr("If a<b & c --> <i>3</i>"));
    }
}

TEST(VoiceSweep, KeepsTimeForTwentyMinutes) {
    const TemporaryFolder folder;
    makeTone(folder / "a.wav", 30.013);
    writeAtomically(folder / "talk.toml", talkWith({"a.wav"}, 40));
    ASSERT_TRUE(
        succeeded(runGasket("record --fps 30000/1001", {folder / "talk.toml", "-o", folder / "a.mp4"})));
    expectTonesWithTheirSlides(folder / "a.mp4", 40);
}

TEST(Voice, ForEachClickTimesItsSubtitlesChaptersAndClips) {
    const TemporaryFolder folder;
    makeTone(folder / "a.wav", 1.5);
    makeTone(folder / "b.wav", 2);
    writeAtomically(folder / "talk.toml", R"(size = [64, 36]
mode = "removal"
[[keyframes]]
headline = "One; a=b"
depth = 1
reveal = 1
voice = ["a.wav", "b.wav"]
notes = "First $x^2$.\n\nThen 1 --> <b>2"
[[keyframes]]
headline = "Two"
reveal = 0
voice = "a.wav"
)");
    ASSERT_TRUE(succeeded(runGasket("show", {folder / "talk.toml", "-o", folder / "talk.gasket"})));
    ASSERT_TRUE(succeeded(runGasket(
        "record", {folder / "talk.gasket", "--subtitles", folder / "a.vtt", "-o", folder / "a.mp4"})));
    EXPECT_EQ(readText(folder / "a.vtt"),
              "WEBVTT\n\n00:00:00.000 --> 00:00:01.500\nFirst x to the power 2.\n\n00:00:01.500 --> "
              "00:00:03.500\nThen 1 --&gt; &lt;b&gt;2\n");
    EXPECT_EQ(run({"ffprobe", "-v", "error", "-show_entries", "chapter=start_time:chapter_tags=title", "-of",
                   "csv=p=0", folder / "a.mp4"})
                  .output,
              "0.000000,One; a=b\n3.500000,Two\n");
    ASSERT_TRUE(succeeded(runGasket("record", {folder / "talk.gasket", "-o", folder / "c%d.mp4"})));
    EXPECT_LT(tonesIn(folder / "c2.mp4").at(0).first, 0.03);
    EXPECT_THAT(subRipOf(std::vector<TimedText>{{0, 1, "1 --> <b> a < b"}}),
                HasSubstr("\n1 -\u2060-> <\u2060b> a < b\n"));
}

TEST(Voice, OrASoundThatIsDamagedOrMissingIsNamed) {
    const TemporaryFolder folder;
    writeAtomically(folder / "a.wav", "#EXTM3U\nb.wav\n");
    writeAtomically(folder / "talk.toml", talkWith({"a.wav"}, 1));
    EXPECT_THAT(runGasket("record", {folder / "talk.toml", "-o", folder / "a.mp4"}).errors,
                HasSubstr("slide 1: voice: 'a.wav' is damaged"));
    EXPECT_THAT(runGasket("record", {"--sound", folder / "none.mp3", "-o", folder / "a.mp4"}).errors,
                HasSubstr("none.mp3"));
    EXPECT_FALSE(std::filesystem::exists(folder / "a.mp4"));
}

TEST(Voice, IsGivenToTheSelectedSlideByADrop) {
    const TemporaryFolder folder;
    makeTone(folder / "a.wav", 1);
    Sitting sitting("fern");
    sitting.type("k");
    sitting.send({.kind = Event::Kind::Drop, .file = folder / "a.wav"});
    EXPECT_THAT(tomlOf(sitting.document().whole()),
                AllOf(HasSubstr("voice = \"a.wav\""), testing::Not(HasSubstr("hold ="))));
}

TEST(ForEditors, ASoundSetsTheLengthOfAFilmWhoseProResHasAlpha) {
    const TemporaryFolder folder;
    makeTone(folder / "a.mp3", 1);
    ASSERT_TRUE(succeeded(
        runGasket("record removal --size 64x64 --fps 10 --depth 1 --to-zoom 1 --set look.transparent=true",
                  {"--sound", folder / "a.mp3", "-o", folder / "a.mov"})));
    const std::string alphas =
        streamOf(folder / "a.mov", {"-vf", "format=rgba,alphaextract", "-pix_fmt", "gray", "-f", "rawvideo"});
    ASSERT_EQ(alphas.size(), 10 * 64 * 64);
    EXPECT_EQ(alphas[0], '\0');
    EXPECT_EQ(alphas[52 * 64 + 18], '\xFF');
    EXPECT_EQ(tonesIn(folder / "a.mov").size(), 1);
}

TEST(ForEditors, BlurIsTheMeanOfHalfOfEachFramesTime) {
    const TemporaryFolder folder;
    // From black to white, in ten frames.
    writeAtomically(
        folder / "talk.toml",
        "size = [32, 32]\nview.zoom = 0.01\n[[keyframes]]\nhold = 0\nlook.background = "
        "'#000000'\n[[keyframes]]\ntravel = 1.1\nhold = 0\neasing = 'linear'\nlook.background = '#ffffff'\n");
    const auto greysOf = [&](const char* blur) {
        runGasket("record --fps 10 --quality lossless",
                  {folder / "talk.toml", "--blur", blur, "-o", folder / "a.mp4"});
        return streamOf(folder / "a.mp4",
                        {"-vf", "crop=2:2:0:0,scale=1:1", "-pix_fmt", "gray", "-f", "rawvideo"});
    };
    const std::string sharp = greysOf("1");
    const std::string blurred = greysOf("4");
    ASSERT_EQ(sharp.size(), 11);
    ASSERT_EQ(blurred.size(), 11);
    const auto greyAt = [](const std::string& greys, size_t frame) {
        return static_cast<uint8_t>(greys[frame]);
    };
    EXPECT_NEAR(greyAt(blurred, 4), greyAt(sharp, 4) + (greyAt(sharp, 5) - greyAt(sharp, 4)) * 3 / 16.0, 1.5);
}

} // namespace

} // namespace gasket
