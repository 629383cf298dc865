#include "film/film.h"
#include "formats/saving.h"
#include "formats/scene_file.h"
#include "formats/zip.h"
#include "output/timed_text.h"
#include "support/sounds.h"

namespace gasket {
namespace {

/// Slides that are dark and light by turns, each with the next of these voices.
std::string talkWith(const Words& voices, size_t slides) {
    std::string text = "size = [32, 32]\nmode = 'removal'\ndepth = 0\nview.zoom = 0.01\n";
    for (size_t i = 0; i < slides; ++i)
        text += fmt::format("[[keyframes]]\ntravel = 0\nvoice = '{}'\nlook.background = '{}'\nnotes = 'If "
                            "a<b & c --> <i>{}</i>'\n",
                            voices[i % voices.size()], i % 2 == 0 ? "#000000" : "#ffffff", i);
    return text;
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

TEST(Voice, ThatIsLostLeavesItsTalkOpenAndKeepsItsName) {
    makeTone("a.wav", 1);
    writeAtomically("talk.toml", talkWith({"a.wav"}, 1));
    ASSERT_TRUE(succeeded(runGasket("show talk.toml -o talk.gasket")));
    std::string archive = readBytes("talk.gasket", limits::fileBytes);
    archive[archive.size() / 2] ^= 1;
    writeAtomically("talk.gasket", archive);
    std::filesystem::remove("a.wav");
    for (const char* talk : {"talk.toml", "talk.gasket"}) {
        EXPECT_THAT(runGasket("show -o again.toml", {talk}).errors, HasSubstr("slide 1: 'a.wav' is missing"));
        EXPECT_THAT(readText("again.toml"), HasSubstr("voice = \"a.wav\""));
        EXPECT_FALSE(std::filesystem::exists("a.wav"));
        EXPECT_TRUE(failedWith(runGasket("record -o a.mp4", {talk}), 2, "'a.wav' is missing"));
    }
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

TEST(Voice, IsAsLoudAsFfmpegMeasuresIt) {
    ASSERT_TRUE(succeeded(run({"ffmpeg", "-v", "error", "-f", "lavfi", "-i",
                               "anoisesrc=d=4:c=pink:a=0.02,tremolo=2:0.9,apad=pad_dur=3", "a.wav"})));
    writeAtomically("talk.toml", talkWith({"a.wav"}, 1));
    ASSERT_TRUE(succeeded(runGasket("record talk.toml --fps 1 -o a.mov")));
    const std::string report = run({"ffmpeg", "-i", "a.mov", "-af", "ebur128", "-f", "null", "-"}).errors;
    EXPECT_NEAR(std::stod(report.substr(report.rfind(" I: ") + 4)), -18, 0.2);
}

TEST(Voice, OfEachClickIsInTheDeck) {
    makeTone("a.wav", 1.5);
    writeAtomically("talk.toml", "size = [64, 36]\nmode = 'removal'\n[[keyframes]]\ndepth = 2\nreveal = "
                                 "2\nvoice = ['a.wav', '', 'a.wav']");
    ASSERT_TRUE(succeeded(runGasket("record talk.toml -o a.pptx")));
    ZipReader deck(readBytes("a.pptx", limits::fileBytes));
    int voices = 0;
    for (const std::string& name : deck.names())
        if (name.ends_with(".m4a")) {
            writeAtomically("a.m4a", deck.read(name, limits::fileBytes));
            EXPECT_LT(tonesIn("a.m4a").at(0).first, 0.03);
            EXPECT_THAT(deck.read("ppt/slides/_rels/slide1.xml.rels", limits::fileBytes),
                        HasSubstr(name.substr(4)));
            ++voices;
        }
    EXPECT_EQ(voices, 2);
    EXPECT_THAT(deck.read("ppt/slides/slide1.xml", limits::fileBytes), HasSubstr("isNarration"));
}

TEST(Gestures, ThatAreDamagedAreNamedWithTheirLine) {
    makeTone("a.wav", 1);
    writeAtomically("talk.toml", talkWith({"a.wav"}, 1) + "takes = [{ seconds = 1, file = 'a.gestures' }]");
    for (const char* fault :
         {"laser = 3", "lazer = []", "system.jump = 'x'", "picture.file = 'a.png'", "t = 1"}) {
        writeAtomically("a.gestures", fmt::format("[[gestures]]\nt = 0\n{}", fault));
        EXPECT_TRUE(failedWith(runGasket("record talk.toml -o a.mp4"), 2, "a.gestures:3")) << fault;
    }
}

TEST(Subtitles, AreDrawnAsTextAndStayPutWhileTheCameraMoves) {
    const Scene talk = sceneFromToml(R"(size = [320, 180]
look.background = "#808080"
look.exposure = -20
look.markers = false
[[keyframes]]
hold = 0
[[keyframes]]
view.zoom = 8
notes = 'It costs \$5 & \$6 --> <b>'
)",
                                     "talk");
    const Film film = planFilm(talk, {.drawsSubtitles = true}, nullptr);
    const Shot early = film.shot(5);
    EXPECT_EQ(early.subtitle, "It costs $5 & $6 --> <b>");
    EXPECT_NE(early.scene.view, film.shot(40).scene.view);
    const auto boxOfWords = [&](const Shot& shot) {
        renderer().render(shot, {.size = talk.size});
        const auto& words = std::get<Writing>(renderer().layout().overlay.elements.back());
        EXPECT_EQ(words.paragraph->phrases.at(0).text, shot.subtitle);
        return words.box();
    };
    EXPECT_EQ(boxOfWords(early), boxOfWords(film.shot(40)));
    saveScene(talk, "talk.toml");
    ASSERT_TRUE(succeeded(runGasket("record talk.toml -o a.vtt")));
    EXPECT_THAT(readText("a.vtt"), HasSubstr("$5 &amp; $6 --&gt; &lt;b&gt;"));
}

TEST(ForEditors, WordsKeepWithinTheMarginsAndCanBeLeftOut) {
    Scene slide = sceneFromToml(R"(size = [180, 320]
mode = "removal"
headline = "A long headline that has to wrap"
caption = "And so has this caption, under the figure"
marks = [{ kind = "text", text = "A corner", screen = [1, 1] }]
words = { size = 1.5, top = 0.1, bottom = 0.25, left = 0.05, right = 0.2 })",
                                "slide");
    const auto greysOf = [&](const char* crop) {
        saveScene(slide, "a.toml");
        EXPECT_TRUE(succeeded(runGasket("render a.toml -o a.png")));
        return streamOf("a.png", {"-vf", crop, "-pix_fmt", "gray", "-f", "rawvideo"});
    };
    const auto isPlain = [](const std::string& greys) {
        return greys.find_first_not_of(greys.at(0)) == std::string::npos;
    };
    for (const char* margin : {"crop=180:32:0:0", "crop=180:80:0:240", "crop=9:320:0:0", "crop=36:320:144:0"})
        EXPECT_TRUE(isPlain(greysOf(margin))) << margin;
    EXPECT_FALSE(isPlain(greysOf("crop=180:30:0:32")));
    const std::string figure = greysOf("crop=180:40:0:120");
    slide.words.isShown = false;
    EXPECT_TRUE(isPlain(greysOf("crop=180:30:0:32")));
    EXPECT_TRUE(isPlain(greysOf("crop=180:30:0:210")));
    EXPECT_FALSE(isPlain(figure));
    EXPECT_EQ(greysOf("crop=180:40:0:120"), figure);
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
