#include "base/text.h"
#include "support/commands.h"

namespace gasket {
namespace {

std::string asUtf16(std::string_view ascii, bool bigEndian) {
    std::string bytes;
    for (const char c : ascii)
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

struct CleanFile {
    std::string extension, text;
    char comment;

    /// What `gasket show` prints for these bytes.
    static std::string shown(const std::string& name, const std::string& bytes,
                             const Words& environment = {}) {
        writeAtomically(name, bytes);
        const Outcome outcome =
            runGasket(extensionOf(name) == ".map" ? "show --palette" : "show", {name}, environment);
        EXPECT_TRUE(succeeded(outcome));
        return outcome.output;
    }
};

const std::vector<CleanFile> cleanFiles{
    {".ifs", "twig {\n .5 -.25 .25 .5 0 0 .5\n .5 0 0 .5 1.5 0 .5\n}\n", ';'},
    {".l", "twig {\n Angle 7.5\n Axiom F\n F=F[+F]-F\n}\n", ';'},
    {".map", "0 0 0\n255 128 0\n10 20 30\n", ';'},
    {".toml", "mode = \"lsystem\"\n[lsystem]\nheading = -22.5\naxiom = \"F\"\nruler = \"\"\n", '#'},
};

TEST(Files, GiveTheSameSceneHoweverTheyWereSaved) {
    for (const auto& [extension, text, comment] : cleanFiles) {
        const std::string clean = CleanFile::shown("a" + extension, text);
        const std::map<std::string, std::string> forms{
            {"byte-order mark", "\uFEFF" + text},
            {"UTF-16, little end first", "\xFF\xFE" + asUtf16(text, false)},
            {"UTF-16, big end first", "\xFE\xFF" + asUtf16(text, true)},
            {"CRLF", replaced(text, "\n", "\r\n")},
            {"bare CR", replaced(text, "\n", "\r")},
            {"legacy code page", comment + (" caf\xE9 \xB0\n" + text)},
            {"tabs", replaced(text, " ", "\t")},
            {"blank lines", replaced(text, "\n", "\n \n\n")},
            {"no last newline", text.substr(0, text.size() - 1)},
            {"typographic minus", replaced(text, "-", "\u2212")},
            {"no-break spaces", replaced(text, " ", "\u00A0")},
        };
        for (const auto& [form, bytes] : forms)
            EXPECT_EQ(CleanFile::shown("a" + extension, bytes), clean) << form << " in " << extension;
        EXPECT_EQ(CleanFile::shown("a" + raised(extension), text), clean);
    }
}

TEST(Files, TakeArrowsPastedFromAWebPage) {
    EXPECT_EQ(CleanFile::shown("a.l", replaced(cleanFiles[1].text, "=", " \u2192 ")),
              CleanFile::shown("a.l", cleanFiles[1].text));
    EXPECT_EQ(CleanFile::shown("a.toml", "mode = 'lsystem'\nlsystem.rules = 'A \u2192 A\u2212A+A'"),
              CleanFile::shown("a.toml", "mode = 'lsystem'\nlsystem.rules = 'A -> A-A+A'"));
}

TEST(Files, HaveOneNumberForATrillion) {
    for (const char* spelling : {"1e12", "1.0e+012", "1_000_000_000_000"})
        EXPECT_EQ(CleanFile::shown("a.toml", std::string("chaos.points = ") + spelling),
                  CleanFile::shown("a.toml", "chaos.points = 1000000000000"));
}

TEST(Files, AreReadAlikeInADecimalCommaLocale) {
    ASSERT_TRUE(succeeded(run({"localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8"})));
    const Words german{"LOCPATH=" + std::filesystem::current_path().string(), "LC_ALL=de_DE.UTF-8"};
    ASSERT_EQ(run({"locale", "decimal_point"}, german).output, ",\n");
    for (const auto& [extension, text, comment] : cleanFiles)
        EXPECT_EQ(CleanFile::shown("a" + extension, text, german), CleanFile::shown("a" + extension, text));
}

TEST(Files, AreRefusedPastALimit) {
    const auto refusal = [](const char* name, const std::string& bytes) {
        return refusalOf([&] { opened(name, bytes); });
    };
    const std::string brackets(50'000, '[');
    EXPECT_THAT(refusal("a.toml", "panes = " + brackets), HasSubstr("limit of 16"));
    EXPECT_THAT(refusal("a.l", "a {\nAngle 4\nAxiom " + brackets + "\n}"), HasSubstr("limit of 256"));
    EXPECT_THAT(refusal("a.ifs", std::string((16 << 20) + 1, ' ')), HasSubstr("limit of 16 MiB"));
    EXPECT_THAT(refusal("a.ifs", std::string("ab\0\1\2cd", 7)), HasSubstr("not a text file"));
}

TEST(Files, RefuseAPngCutOffAnywhere) {
    const std::string whole = bytesOf(Path(GASKET_SOURCE) / "tests/format1/chaos.png");
    for (const size_t length : {size_t{0}, size_t{20}, size_t{100}, whole.size() / 2, whole.size() - 1})
        EXPECT_THAT(refusalOf([&] { opened("cut.png", whole.substr(0, length)); }), HasSubstr("cut off"))
            << length;
}

TEST(PendingFile, LeavesTheOldFileAloneUntilItIsCommitted) {
    writeAtomically("kept", "old");
    {
        PendingFile dropped("kept");
        dropped.write("new");
    }
    EXPECT_EQ(bytesOf("kept"), "old");
    EXPECT_THAT(filesIn("."), testing::ElementsAre("kept"));
}

TEST(PendingFile, WritesThroughALink) {
    writeAtomically("real", "old");
    std::filesystem::create_symlink("real", "link");
    writeAtomically("link", "new");
    EXPECT_EQ(bytesOf("real"), "new");
}

} // namespace
} // namespace gasket
