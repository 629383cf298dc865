#include "image/decoding.h"
#include "support/bitmaps.h"
#include "support/commands.h"

namespace gasket {
namespace {

using namespace std::string_literals;

/// The quarters, as another program writes them.
std::string convertedQuarters(const std::string& name, const Words& options = {}) {
    const TemporaryFolder folder;
    writeAtomically(folder / "in.png", quartersFile("", {64, 32}).bytes());
    Words command{"ffmpeg", "-v", "error", "-i", folder / "in.png"};
    command.insert(command.end(), options.begin(), options.end());
    command.push_back(folder / name);
    EXPECT_TRUE(succeeded(run(command)));
    return bytesOf(folder / name);
}

/// Which quarter's colour is at each corner: bottom left, bottom right, top left, top right.
std::string cornersOfQuarters(const Bitmap& bitmap) {
    std::string found;
    for (const int y : {2, bitmap.size.height - 3})
        for (const int x : {2, bitmap.size.width - 3}) {
            const auto gapTo = [&](glm::u8vec4 colour) {
                return glm::distance(glm::vec3(colour), glm::vec3(bitmap.at(x, y)));
            };
            const auto* nearest = std::ranges::min_element(quarterColours, {}, gapTo);
            found += gapTo(*nearest) < 20 ? "RGBK"[nearest - quarterColours.begin()] : '?';
        }
    return found;
}

std::string refusalOfPicture(const std::string& bytes) {
    return refusalOf([&] { bitmapOf(Attachment("mine", bytes)); });
}

TEST(Decoding, ReadsEachFormOfPngAndJpeg) {
    for (const auto& [name, options] :
         std::vector<std::pair<std::string, Words>>{{"a.png", {"-pix_fmt", "rgb48be"}},
                                                    {"a.png", {"-pix_fmt", "rgb24", "-flags", "+ildct"}},
                                                    {"a.jpg", {"-q:v", "2"}}}) {
        const auto bitmap = bitmapOf(Attachment(name, convertedQuarters(name, options)));
        EXPECT_EQ(bitmap->size, (Size{64, 32}));
        EXPECT_EQ(cornersOfQuarters(*bitmap), "RGBK") << options[1];
    }
    EXPECT_EQ(bitmapOf(quartersFile())->pixels, quarters({64, 64}).pixels);
}

TEST(Decoding, SetsAPhotographUpright) {
    const std::string jpeg = convertedQuarters("a.jpg", {"-q:v", "2"});
    // By the standard's table of where the first row and the first column belong.
    const std::array expected{"RGBK", "GRKB", "KBGR", "BKRG", "KGBR", "GKRB", "RBGK", "BRKG"};
    for (char orientation = 1; orientation <= 8; ++orientation) {
        const std::string exif = "\xFF\xE1\0\x22"s
                                 "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s +
                                 orientation + "\0\0\0\0\0\0"s;
        const auto bitmap = bitmapOf(Attachment("a.jpg", jpeg.substr(0, 2) + exif + jpeg.substr(2)));
        EXPECT_EQ(bitmap->size, orientation > 4 ? (Size{32, 64}) : (Size{64, 32}));
        EXPECT_EQ(cornersOfQuarters(*bitmap), expected[orientation - 1]) << int{orientation};
    }
}

TEST(Decoding, ReducesALargePictureAsItIsRead) {
    const auto bitmap = bitmapOf(quartersFile("wide.png", {10'000, 60}));
    EXPECT_EQ(bitmap->size, (Size{3334, 20}));
    EXPECT_EQ(cornersOfQuarters(*bitmap), "RGBK");
}

TEST(Decoding, RefusesOtherKindsAndDamageByName) {
    EXPECT_THAT(refusalOfPicture("\0\0\0\x18"s
                                 "ftypheic\0\0\0\0"s),
                AllOf(HasSubstr("mine"), HasSubstr("HEIC")));
    EXPECT_THAT(refusalOfPicture("<?xml version='1.0'?>\n<svg/>"), HasSubstr("SVG"));
    EXPECT_THAT(refusalOfPicture(""), HasSubstr("neither"));
    const std::string jpeg = convertedQuarters("a.jpg");
    EXPECT_THAT(refusalOfPicture(jpeg.substr(0, jpeg.size() - 30)), HasSubstr("JPEG is damaged"));
    EXPECT_THAT(refusalOfPicture(quartersFile().bytes().substr(0, 90)), HasSubstr("PNG is damaged"));
}

TEST(Decoding, RefusesByTheHeaderWhatIsPastTheLimits) {
    std::string jpeg = convertedQuarters("a.jpg");
    jpeg.replace(jpeg.find("\xFF\xC0") + 5, 4, "\x2E\xE0\x2E\xE0");
    EXPECT_THAT(refusalOfPicture(jpeg), AllOf(HasSubstr("12000x12000"), HasSubstr("128 megapixels")));
}

} // namespace
} // namespace gasket
