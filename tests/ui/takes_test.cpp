#include "film/timeline.h"
#include "formats/saving.h"
#include "formats/scene_file.h"
#include "support/sounds.h"

#include <fmt/format.h>

#include <csignal>

namespace gasket {
namespace {

constexpr char32_t f4 = Key::F1 + 3, f8 = Key::F1 + 7, f9 = Key::F1 + 8;

/// Its slides are dark and light by turns.
std::string plainTalk(size_t slides) {
    std::string text = "size = [32, 32]\nmode = 'removal'\ndepth = 0\nview.zoom = 0.01\n";
    for (size_t i = 0; i < slides; ++i)
        text += fmt::format("[[keyframes]]\ntravel = 0\nlook.background = '{}'\n",
                            i % 2 == 0 ? "#000000" : "#ffffff");
    writeAtomically("talk.toml", text);
    return "talk.toml";
}

class Takes : public testing::Test {
protected:
    void SetUp() override {
        if (!VirtualSound::isPossible())
            GTEST_SKIP() << "the virtual microphone needs ALSA";
    }

    static void awaitTakes(Sitting& sitting) {
        ASSERT_TRUE(eventually([&] {
            sitting.run(0.1);
            return !sitting.session().studio.isBusy();
        }));
    }

    /// A tone for each click, from the first slide to the end.
    void record(Sitting& sitting, const std::vector<double>& lengths) {
        sitting.press(f8);
        for (const double seconds : lengths) {
            sound_.speak(sitting, toneOf(seconds));
            sitting.press(Key::Right);
        }
        awaitTakes(sitting);
    }

    static void film(const Scene& talk) {
        saveScene(talk, "talk.gasket");
        ASSERT_TRUE(succeeded(runGasket("record talk.gasket --fps 30000/1001 -o talk.mp4")));
    }

    static const Timing& timingOfSlide(Sitting& sitting, size_t slide) {
        return sitting.document().slides().at(slide)->timing;
    }

    VirtualSound sound_;
};

using TakesSweep = Takes;

TEST_F(Takes, PutsEachToneWithItsSlideAndARetakeChangesOnlyItsOwn) {
    Sitting sitting(plainTalk(3));
    record(sitting, {1.71, 2.23, 1.5});
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("Slides 1 to 3 are recorded"));
    const Scene first = sitting.document().whole();

    sitting.click("slide 2");
    sitting.press(f8, Modifier::Shift);
    sound_.speak(sitting, toneOf(1.2, 0.1));
    sitting.press(Key::Right);
    awaitTakes(sitting);
    EXPECT_EQ(timingOfSlide(sitting, 0), first.keyframes[0].timing);
    EXPECT_EQ(timingOfSlide(sitting, 1).takes.at(0).seconds, 1.2);
    EXPECT_EQ(timingOfSlide(sitting, 2), first.keyframes[2].timing);
    film(sitting.document().whole());
    expectTonesWithTheirSlides("talk.mp4", 3);

    sitting.press('z', Modifier::Command);
    EXPECT_EQ(sitting.document().whole().keyframes, first.keyframes);
}

TEST_F(TakesSweep, KeepsTimeForTwentyMinutes) {
    Sitting sitting(plainTalk(40));
    record(sitting, std::vector(40, 30.01));
    film(sitting.document().whole());
    expectTonesWithTheirSlides("talk.mp4", 40);
}

TEST_F(Takes, LeavesAPauseQuietBesideTheSpeech) {
    Sitting sitting(plainTalk(2));
    sitting.press(f8);
    sound_.speak(sitting, toneOf(2));
    sitting.press(Key::Right);
    sound_.speak(sitting, toneOf(2, 0.1));
    sitting.press(Key::Escape);
    awaitTakes(sitting);
    EXPECT_EQ(timingOfSlide(sitting, 0).takes.at(0).gain, timingOfSlide(sitting, 1).takes.at(0).gain);
    EXPECT_NEAR(timingOfSlide(sitting, 1).takes.at(0).gain, 4.3, 0.7); // a sine of an eighth is at -21.8 LUFS
}

TEST_F(Takes, KeepsTheLaserThePenTheZoomAndADrag) {
    writeAtomically("talk.toml", "size = [160, 90]\nshow.numbers = "
                                 "true\n[[keyframes]]\n[[keyframes]]\ncaption = 'Two'");
    Sitting sitting("talk.toml");
    const auto pause = [&] {
        sound_.speak(sitting, Samples(soundRate / 10)); // the next frame sees what was just done
        sound_.speak(sitting, toneOf(0.9));
    };
    sitting.press(f8);
    pause();
    const Point middle = Sitting::placeOf("canvas");
    sitting.type("l");
    sitting.send({.kind = Event::Kind::Move, .at = middle});
    pause();
    sitting.send({.kind = Event::Kind::Move, .at = middle + Point(0, -144)});
    pause();
    sitting.type("p");
    sitting.drag(middle, middle + Point(144, 0));
    pause();
    sitting.type("p");
    sitting.drag(sitting.screenOf({1, 0}), middle);
    pause();
    sitting.type("i");
    sitting.run(2);
    pause();
    const Scene left = sitting.scene();
    pause();
    sitting.press(Key::Left);
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("only goes on"));
    sitting.press(Key::Right);
    pause();
    sitting.press(Key::Right);
    awaitTakes(sitting);

    saveScene(sitting.document().whole(), "talk.gasket");
    const Scene talk = Catalogue::open("talk.gasket").scene(0);
    Timeline timeline(talk.keyframes, talk.size);
    ASSERT_NE(left.system, talk.system);
    EXPECT_EQ(timeline.at(0.5).pointing, Pointing());
    EXPECT_EQ(timeline.at(1.4).pointing.laser, Point(0));
    EXPECT_EQ(timeline.at(2.4).pointing.laser, Point(0, 0.25));
    EXPECT_NEAR(timeline.at(1.86).pointing.laser.value_or(Point(0)).y, 0.125, 0.02)
        << "it glides between slow frames";
    const Shot last = timeline.at(6.9);
    ASSERT_EQ(last.pointing.strokes.size(), 1);
    EXPECT_EQ(last.pointing.strokes[0].back(), Point(0.25, 0));
    EXPECT_EQ(last.scene.system, left.system);
    EXPECT_EQ(last.scene.view, left.view);
    EXPECT_EQ(timeline.at(7).scene.view, left.view) << "the move starts where the speaker had gone";
    EXPECT_EQ(timeline.at(8).scene.view, Framing());

    ASSERT_TRUE(succeeded(runGasket("record talk.gasket --fps 10 --size 320x180 --frames 24:25 -o %d.png")));
    EXPECT_EQ(
        streamOf("24.png", {"-vf", "crop=1:1:162:45", "-pix_fmt", "rgb24", "-f", "rawvideo"}).substr(0, 1),
        "\xFF");
}

TEST_F(Takes, OutlivesACrashInTheMiddleOfASlide) {
    {
        Sitting sitting(plainTalk(2));
        sitting.press(f8);
        sound_.speak(sitting, toneOf(1.5));
        sitting.press(Key::Right);
        sound_.speak(sitting, toneOf(3));
        ASSERT_TRUE(eventually([&] {
            sound_.speak(sitting, Samples(soundRate / 10));
            return timingOfSlide(sitting, 1).takeOf(0) != nullptr &&
                   timingOfSlide(sitting, 1).voice[0].bytes().size() > 10'000;
        }));
        sitting.run(0.5);
    }
    Sitting sitting;
    sitting.click("Restore");
    film(sitting.document().whole());
    expectTonesWithTheirSlides("talk.mp4", 2);
}

TEST_F(Takes, OutlivesAFullDisk) {
    // An ffmpeg that can write only the first few kilobytes of a file.
    std::filesystem::create_directory("bin");
    writeAtomically("bin/ffmpeg", fmt::format("#!/bin/bash\ntrap '' XFSZ\nulimit -f 21\nexec {} \"$@\"\n",
                                              findProgram("ffmpeg").value_or("").string()));
    std::filesystem::permissions("bin/ffmpeg", std::filesystem::perms::owner_all);
    const std::string path = std::getenv("PATH");
    setenv("PATH", (fullPath("bin").string() + ':' + path).c_str(), 1);
    Sitting sitting(plainTalk(2));
    sitting.press(f8);
    sound_.speak(sitting, toneOf(1.5));
    sitting.press(Key::Right);
    sound_.speak(sitting, toneOf(120));
    setenv("PATH", path.c_str(), 1);
    awaitTakes(sitting);
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("File too large"));
    EXPECT_FALSE(sitting.session().talk.isUnderWay());
    film(sitting.document().whole());
    expectTonesWithTheirSlides("talk.mp4", 2);
}

TEST_F(Takes, HasTheMicrophoneOpenOnlyWhileTheScreenSaysSo) {
    Sitting sitting(plainTalk(2), {{1024, 1100}});
    sitting.click("Film");
    EXPECT_EQ(sitting.session().studio.listener(), nullptr);
    sitting.click("Sound check");
    sitting.tabTo("Microphone");
    for (int down = 0; down < 2; ++down)
        sitting.press(Key::Down);
    EXPECT_EQ(sitting.session().studio.microphoneName, "second");
    sound_.speak(sitting, toneOf(1), "second");
    EXPECT_GT(sitting.session().studio.listener()->level(), 0.6);
    EXPECT_FALSE(Sitting::shows("nothing heard"));

    sitting.press(f8);
    sound_.speak(sitting, Samples(soundRate), "second");
    sitting.type("b");
    sitting.run(5);
    EXPECT_TRUE(Sitting::shows("microphone"));
    EXPECT_TRUE(Sitting::shows("nothing heard"));
    EXPECT_THAT(sitting.window.title, HasSubstr("Microphone on"));
    sitting.press(Key::Escape);
    EXPECT_EQ(sitting.session().studio.listener(), nullptr);
    EXPECT_FALSE(Sitting::shows("microphone"));
    awaitTakes(sitting);
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("Nothing was heard"));
}

TEST_F(Takes, NamesAMissingMicrophoneOrFfmpegAndKeepsTheTalk) {
    Sitting sitting(plainTalk(1));
    record(sitting, {1});
    const Scene talk = sitting.document().whole();
    const std::string path = std::getenv("PATH");
    setenv("PATH", "/nowhere", 1);
    record(sitting, {1});
    setenv("PATH", path.c_str(), 1);
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("is needed to record a voice"));
    useNoSoundDevices("none.conf");
    sitting.press(f8);
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("There is no microphone"));
    EXPECT_EQ(sitting.document().whole().keyframes, talk.keyframes);
    EXPECT_FALSE(sitting.session().preferences.isPresenting);
}

TEST_F(Takes, OfTheWindowKeepsTimeWithTheMicrophone) {
    Sitting sitting(plainTalk(2), {{320, 320}}, Pixels::Kept);
    sitting.press(Key::F5);
    sitting.session().recorder.withMicrophone = true;
    sitting.press(f9);
    sound_.speak(sitting, toneOf(1.5));
    sitting.run(3); // the window's own clock runs on
    sitting.press(Key::Right);
    sitting.run(0.5);
    sound_.speak(sitting, Samples(soundRate / 20));
    sound_.speak(sitting, toneOf(1));
    sitting.press(f9);
    std::optional<Path> film;
    ASSERT_TRUE(eventually([&] { return (film = sitting.session().recorder.finished()).has_value(); }));
    const std::string name = film.value_or("").string();
    const auto tones = tonesIn(name);
    ASSERT_EQ(tones.size(), 2);
    EXPECT_NEAR(tones[1].first, 1.55, 0.01);
    const std::string greys = streamOf(name, {"-vf", "scale=1:1", "-pix_fmt", "gray", "-f", "rawvideo"});
    EXPECT_NEAR(std::ranges::count_if(greys, [](char grey) { return static_cast<uint8_t>(grey) < 128; }),
                30 * 1.55, 1.6);
    EXPECT_NEAR(greys.size(), 30 * 2.55, 1.6);
    EXPECT_FALSE(std::filesystem::exists(Path(name).replace_extension(".opus")));
}

TEST_F(Takes, PlaysByItselfInStepWithTheLoudspeaker) {
    Sitting sitting(plainTalk(2));
    record(sitting, {1.5, 1});
    sitting.press(f4);
    sitting.run(3);
    EXPECT_EQ(sitting.session().talk.cue().slide, 0) << "the picture waits for the sound";
    Samples heard;
    std::optional<size_t> turnedAt;
    ASSERT_TRUE(eventually([&] {
        for (int frame = 0; frame < 5; ++frame) {
            std::ranges::copy(sound_.played(), std::back_inserter(heard));
            sitting.run(0.01);
            if (!turnedAt && sitting.session().talk.cue().slide == 1)
                turnedAt = heard.size();
        }
        return !sitting.editor().presenter.isPlaying();
    }));
    const auto isLoud = [](int16_t sample) { return sample > 1000; };
    const auto firstTone = std::ranges::find_if(heard, isLoud);
    ASSERT_GT(heard.end() - firstTone, 2 * soundRate);
    const auto secondTone = std::find_if(firstTone + soundRate * 5 / 4, heard.end(), isLoud);
    EXPECT_NEAR(secondTone - firstTone, 1.5 * soundRate, 0.005 * soundRate);
    EXPECT_NEAR(turnedAt.value_or(0), secondTone - heard.begin(), 0.1 * soundRate); // the device holds 40 ms
}

} // namespace

} // namespace gasket
