#include "base/text.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"
#include "os/system.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/scenes.h"
#include "support/sounds.h"
#include <fmt/format.h>

namespace gasket {
namespace {

constexpr const char* pageSize = "960x540";

std::string outputOf(const Words& command) {
    const Outcome outcome = run(command);
    EXPECT_TRUE(succeeded(outcome)) << command[0];
    return outcome.output;
}

/// Means over 120 blocks across, in which two programs' ways of smoothing an edge agree.
Image blurred(const Image& image) {
    const int block = image.size.width / 120;
    Image small{{image.size.width / block, image.size.height / block}};
    for (int y = 0; y < small.size.height; ++y)
        for (int x = 0; x < small.size.width; ++x) {
            glm::ivec4 sum(0);
            for (int i = 0; i < block * block; ++i)
                sum += image.at({block * x + i % block, block * y + i / block});
            for (int channel = 0; channel < 4; ++channel)
                small.bytes.push_back(sum[channel] / (block * block));
        }
    return small;
}

/// Each page is near its own slide's still, and nearer than to the next one's.
void expectPagesToBeStills(const std::string& pdf, const std::string& talk) {
    ASSERT_TRUE(succeeded(runGasket(fmt::format("render {} --size {} -o stills/%02d.png", talk, pageSize))));
    std::filesystem::create_directory("pages");
    // Twice as large, since Poppler moves lines and pictures to whole pixels.
    outputOf({"pdftoppm", "-png", "-scale-to-x", "1920", "-scale-to-y", "1080", pdf, "pages/p"});
    const Words pages = filesIn("pages"), stills = filesIn("stills");
    ASSERT_EQ(pages.size(), stills.size());
    for (size_t i = 0; i < pages.size(); ++i) {
        const Image page = blurred(readPng("pages/" + pages[i]));
        const double difference = meanDifference(page, blurred(readPng("stills/" + stills[i])));
        EXPECT_LT(difference, 1) << pages[i];
        EXPECT_LT(difference,
                  meanDifference(page, blurred(readPng("stills/" + stills[(i + 1) % pages.size()]))) / 2)
            << pages[i];
    }
}

constexpr const char* losslessPdf =
    R"(pdf:impress_pdf_Export:{"UseLosslessCompression":{"type":"boolean","value":"true"},)"
    R"("ReduceImageResolution":{"type":"boolean","value":"false"}})";

void convertWithImpress(const std::string& deck, const std::string& kind) {
    outputOf({"soffice", "--headless", "-env:UserInstallation=file://" + fullPath("profile").string(),
              "--convert-to", kind, deck});
}

/// Words that mean something to XML, to PDF and to the deck's own templates.
constexpr const char* awkward = R"(<a> & "b" (c\) {title} é)";

void writeAwkwardTalk() {
    Scene talk = preset("lecture");
    talk.keyframes = {talk.keyframes[1], talk.keyframes[6]};
    talk.title = talk.keyframes[0].scene.headline = talk.keyframes[0].scene.notes = awkward;
    talk.keyframes[1].timing = {.travel = 0.5, .hold = 1, .motion = Motion::Turntable};
    writeAtomically("talk.toml", tomlOf(talk));
}

TEST(ReadBack, APdfHasEachSlideWithItsWords) {
    ASSERT_TRUE(succeeded(runGasket(fmt::format("render lecture --size {} -o a.pdf", pageSize))));
    expectPagesToBeStills("a.pdf", "lecture");
    const std::vector<Keyframe> slides = preset("lecture").keyframes;
    for (size_t i = 0; i < slides.size(); ++i) {
        const std::string page = std::to_string(i + 1);
        EXPECT_THAT(outputOf({"pdftotext", "-f", page, "-l", page, "a.pdf", "-"}),
                    HasSubstr(slides[i].scene.headline));
    }
    EXPECT_THAT(outputOf({"pdftotext", "a.pdf", "-"}),
                AllOf(HasSubstr("log 3"), testing::Not(HasSubstr("Ask the room"))));
    EXPECT_THAT(outputOf({"pdffonts", "a.pdf"}), testing::Not(testing::ContainsRegex("Custom +no")));
    // Removal and the L-system are shapes, so their pages have no picture under the list's two lines of
    // heading.
    EXPECT_EQ(linesOf(trimmed(outputOf({"pdfimages", "-list", "-f", "7", "-l", "8", "a.pdf"}))).size(), 2);
    EXPECT_EQ(run({"pdfinfo", "a.pdf"}).errors, "");
}

TEST(ReadBack, APdfHoldsSolidsFlamesAndPanes) {
    ASSERT_TRUE(succeeded(runGasket(fmt::format("render tour --size {} -o a.pdf", pageSize))));
    expectPagesToBeStills("a.pdf", "tour");
}

TEST(ReadBack, AHandoutHasTheNotesAsTheyWereTyped) {
    writeAwkwardTalk();
    ASSERT_TRUE(succeeded(runGasket("render talk.toml --notes -o a.pdf")));
    EXPECT_THAT(outputOf({"pdftotext", "a.pdf", "-"}),
                AllOf(HasSubstr(awkward), HasSubstr("No die this time.")));
    EXPECT_THAT(outputOf({"pdfinfo", "a.pdf"}), AllOf(HasSubstr(awkward), HasSubstr("A4")));
}

TEST(ReadBack, ImpressShowsEachSlideOfADeck) {
    ASSERT_TRUE(succeeded(runGasket(fmt::format("record lecture --size {} --fps 2 -o a.pptx", pageSize))));
    convertWithImpress("a.pptx", losslessPdf);
    expectPagesToBeStills("a.pdf", "lecture");
}

TEST(ReadBack, ADeckFollowsItsSchemasAndKeepsWordsAsWords) {
    writeAwkwardTalk();
    makeTone("a.wav", 1);
    writeAtomically("talk.toml", replaced(readText("talk.toml"), "[[keyframes]]\n",
                                          "[[keyframes]]\nvoice = ['a.wav', 'a.wav']\n"));
    ASSERT_TRUE(succeeded(runGasket("record talk.toml --size 160x90 -o a.pptx")));
    convertWithImpress("a.pptx", "odp");
    outputOf({"unzip", "-q", "a.odp", "content.xml"});
    EXPECT_THAT(outputOf({"xmllint", "--xpath", "string(//*[local-name()='page']/*[local-name()='notes'])",
                          "content.xml"}),
                HasSubstr(awkward));
    EXPECT_THAT(bytesOf("content.xml"), HasSubstr("Roll a die to pick a corner.")); // in the description
    EXPECT_THAT(bytesOf("content.xml"), HasSubstr(".m4a"));
    outputOf({"unzip", "-q", "a.pptx", "-d", "deck"});
    const std::string schemas = environmentVariable("GASKET_SCHEMAS").value();
    for (const auto& entry : std::filesystem::recursive_directory_iterator("deck/ppt")) {
        if (extensionOf(entry.path()) == ".xml")
            outputOf({"xmllint", "--noout", "--schema", schemas, entry.path().string()});
        if (extensionOf(entry.path()) == ".mp4") {
            EXPECT_EQ(probed(entry.path(), "codec_name") + probed(entry.path(), "pix_fmt"), "h264yuv420p");
        }
    }
    EXPECT_THAT(bytesOf("deck/ppt/slides/slide2.xml"), AllOf(HasSubstr("onBegin"), HasSubstr("clickEffect"),
                                                             HasSubstr(R"(repeatCount="indefinite")")));
}

TEST(ReadBack, WithoutFfmpegADeckIsStillsAndSaysSo) {
    writeAwkwardTalk();
    EXPECT_TRUE(failedWith(
        runGasket(fmt::format("record talk.toml --size {} -o a.pptx", pageSize), {}, {"PATH=/nowhere"}), 0,
        "made of stills"));
    EXPECT_THAT(outputOf({"unzip", "-l", "a.pptx"}), testing::Not(HasSubstr(".mp4")));
    convertWithImpress("a.pptx", losslessPdf);
    expectPagesToBeStills("a.pdf", "talk.toml");
}

} // namespace
} // namespace gasket
