#include "compose/attachments.h"
#include "formats/link.h"
#include "formats/saving.h"
#include "formats/zip.h"
#include "support/bitmaps.h"
#include "support/commands.h"

namespace gasket {
namespace {

/// Its two pictures have one name.
Scene talkWithTwoPictures() {
    Scene talk = sceneOf("fern");
    talk.picture.file = quartersFile("blätter.png");
    talk.show.picture = 0.5;
    Scene slide = talk;
    slide.marks.push_back({.kind = Mark::Kind::Picture,
                           .at = ScreenPlace{{0.5, 0.5}},
                           .file = quartersFile("blätter.png", {8, 4})});
    talk.keyframes.push_back({{}, slide});
    return talk;
}

Scene savedScene(const std::string& path) {
    return Catalogue::open(path).scene(0);
}

std::string sceneNaming(const std::string& path) {
    return "format = 1\npicture.file = '" + path + "'\n";
}

TEST(Attachments, OutliveEachWayOfSaving) {
    const TemporaryFolder folder;
    const Scene talk = talkWithTwoPictures();
    writeAtomically(folder / "blätter.png", "somebody else's");
    for (const char* name : {"a.toml", "a.toml", "a.gasket"}) {
        saveScene(talk, folder / name);
        EXPECT_EQ(savedScene(folder / name), talk) << name;
    }
    EXPECT_EQ(bytesOf(folder / "blätter.png"), "somebody else's");
    EXPECT_THAT(filesIn(folder.path()), testing::SizeIs(5));

    const TemporaryFolder elsewhere;
    ASSERT_TRUE(succeeded(runGasket("render", {folder / "a.gasket", "-o", elsewhere / "a.png"})));
    EXPECT_EQ(savedScene(elsewhere / "a.png").picture, talk.picture);
}

TEST(Attachments, CannotLeadOutOfTheirFolder) {
    const TemporaryFolder folder;
    writeAtomically(folder / "secret.png", quartersFile().bytes());
    std::filesystem::create_directory(folder / "talk");
    std::filesystem::create_symlink(folder / "secret.png", folder / "talk/link.png");
    std::filesystem::create_directory_symlink(folder.path(), folder / "talk/up");
    for (const std::string& path :
         Words{"../secret.png", "..\\secret.png", "a/../../secret.png", folder / "secret.png", "C:secret.png",
               "link.png", "up/secret.png"}) {
        writeAtomically(folder / "talk/a.toml", sceneNaming(path));
        EXPECT_THAT(refusalOf([&] { savedScene(folder / "talk/a.toml"); }), HasSubstr("leads out")) << path;
    }
    ZipFile archive(folder / "talk/a.gasket");
    archive.addText("scene.toml", sceneNaming("../secret.png"));
    archive.addBytes("../secret.png", quartersFile().bytes());
    archive.finish();
    EXPECT_THAT(refusalOf([&] { savedScene(folder / "talk/a.gasket"); }), HasSubstr("leads out"));
}

TEST(Attachments, AreInNoLinkOrPastedText) {
    const Scene talk = talkWithTwoPictures();
    EXPECT_THAT(attachmentsOf(Catalogue::ofLink(linkOf(talk)).scene(0)), testing::IsEmpty());
    EXPECT_THAT(runGasket("show fern-lecture --link").errors, HasSubstr("cannot carry a picture"));
    EXPECT_THAT(refusalOf([&] { Catalogue::ofText(sceneNaming("leaf.png"), "text").scene(0); }),
                HasSubstr("can name none"));
}

TEST(Attachments, OfADamagedArchiveAreRefused) {
    const TemporaryFolder folder;
    saveScene(talkWithTwoPictures(), folder / "a.gasket");
    std::string bytes = bytesOf(folder / "a.gasket");
    EXPECT_THAT(refusalOf([&] { opened("a.gasket", bytes.substr(0, bytes.size() / 2)); }),
                HasSubstr("damaged"));
    bytes[bytes.find("IDAT") + 9] ^= 1;
    EXPECT_THAT(refusalOf([&] { opened("a.gasket", bytes); }), HasSubstr("damaged"));
}

} // namespace
} // namespace gasket
