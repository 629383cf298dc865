#include "base/text.h"
#include "formats/catalogue.h"
#include "support/commands.h"

#include <fmt/format.h>

namespace gasket {
namespace {

// Scripts rely on these names. The lists may grow, but nothing leaves them.
TEST(Commands, KeepEveryPresetName) {
    const std::string listed = "\n" + runGasket("list").output;
    for (const std::string_view name :
         wordsOf("sierpinski removal duplication outline arrowhead borders pascal rule90 carpet pentagon "
                 "hexagon square fern koch "
                 "dragon hilbert plant rule60 rule102 rule30 counts sparse-and-dense seven-ways tour"))
        EXPECT_THAT(listed, HasSubstr("\n" + std::string(name) + " "));
}

TEST(Commands, TurnEachOptionIntoItsKey) {
    const auto shown = [](const std::string& options, const Words& verbatim = {}) {
        return opened("shown.toml", runGasket("show --size 256x256 " + options, verbatim).output);
    };
    EXPECT_EQ(shown("--center -1/3,-2 --span 1e-300 --points 1e12 --walkers 1 --seed 9 --sides 5 --jump 2/3 "
                    "--palette dusk --plain"),
              sceneOf("sierpinski", {"view.center=-1/3,-2", "view.span=1e-300", "chaos.points=1e12",
                                     "chaos.walkers=1", "seed=9", "system.sides=5", "system.jump=2/3",
                                     "look.palette=dusk", "look.plain=true"}));
    EXPECT_EQ(shown("--zoom 0.5 --vertices", {"0,0 2,0 -1,1"}),
              sceneOf("sierpinski", {"view.zoom=0.5", "system.vertices=[[0,0],[2,0],[-1,1]]"}));
    EXPECT_EQ(shown("rule90 --rule 60 --rows 2^341"), sceneOf("rule90", {"automaton.rule=60", "rows=2^341"}));
    EXPECT_EQ(shown("pascal --mod 7 --depth 2"),
              sceneOf("pascal", {"pascal.modulus=7", "depth=2", "rows=auto"}));
    EXPECT_EQ(shown("outline --depth auto").depth, std::nullopt);
    EXPECT_EQ(shown("--vertices random").system.vertices.size(), 3);
    EXPECT_NE(shown("--vertices random").system, shown("--vertices random --seed 2").system);
}

TEST(Commands, GiveTheSamePixelsForTheSameSeed) {
    const auto picture = [](const char* seed) {
        EXPECT_TRUE(succeeded(runGasket("render --size 64x64 --points 1e6 -o a.png --seed", {seed})));
        return readPng("a.png");
    };
    EXPECT_EQ(picture("1"), picture("1"));
    EXPECT_NE(picture("1"), picture("2"));
}

TEST(Commands, NameBadInputAndLeaveTheOutputAsItWas) {
    writeAtomically("kept.png", "precious");
    const std::map<std::string, std::string> causes{
        {"serpinski", "the nearest is 'sierpinski'"},
        {"missing.toml", "No such file"},
        {"--set look.gama=2", "the nearest is 'look.gamma'"},
        {"--size 0x100", "--size"},
        {"--size 65536x1", "65,535"},
        {"--jump 1/0", "zero"},
        {"--jump 0,5", "comma"},
        {"--set system.maps=[[2,0,0,2,0,0,1],[2,0,0,2,1,0,1]]", "shrink"},
        {"--zoom 9^9^9^9", "--zoom"},
        {"--span 1e-10001", "1e-10000"},
        {"--span 1 --zoom 2", "give one"},
        {"--rule 256", "255"},
        {"--mod 0", "--mod"},
        {"rule30 --rows 1e9", "65,536"},
        {"--colour red", "--colour"},
    };
    for (const auto& [options, cause] : causes)
        EXPECT_TRUE(failedWith(runGasket("render -o kept.png " + options), 2, cause)) << options;
    EXPECT_TRUE(failedWith(
        runGasket("render -o kept.png", {}, {"LIBGL_ALWAYS_SOFTWARE=1", "MESA_GL_VERSION_OVERRIDE=3.2"}), 1,
        "OpenGL 3.3"));
    EXPECT_EQ(bytesOf("kept.png"), "precious");
    EXPECT_THAT(filesIn("."), testing::ElementsAre("kept.png"));
}

TEST(Commands, WarnOfAnOptionThatHasNoEffect) {
    EXPECT_TRUE(failedWith(runGasket("show koch --points 5"), 0, "--points has no effect"));
}

TEST(Commands, SayWhatWorksWithNoDisplay) {
    EXPECT_TRUE(failedWith(runGasket(""), 1, "gasket render"));
}

TEST(Commands, EachHaveHelpWithExamples) {
    for (const std::string command : {"", "render", "record", "list", "show", "bench", "selftest"})
        EXPECT_THAT(runGasket(command + " --help").output, HasSubstr("Examples:\n  gasket " + command));
    EXPECT_THAT(runGasket("--version").output, testing::StartsWith("Gasket " GASKET_VERSION));
}

TEST(Commands, SelftestReportsTheDriverAndEachCheck) {
    const Outcome outcome = runGasket("selftest");
    EXPECT_TRUE(succeeded(outcome));
    EXPECT_THAT(outcome.output,
                AllOf(HasSubstr("Renderer: "),
                      HasSubstr(std::to_string(exactChecks().size()) + " checks passed and 0 failed")));
}

TEST(CommandsSweep, ReportHasTheChecksTheRatesAndEachPresetsFrameAtBothSizes) {
    const Outcome outcome = runGasket("report");
    EXPECT_TRUE(succeeded(outcome));
    EXPECT_THAT(outcome.output, HasSubstr("checks passed and 0 failed"));
    for (const char* figure : {"the triangle", "a flame"})
        EXPECT_THAT(outcome.output,
                    testing::ContainsRegex(fmt::format("{} at [^\n]* [1-9][0-9]* million points", figure)));
    const Catalogue presets = Catalogue::presets();
    // The two times, then passes, bytes, readbacks, vertices, fragments and groups.
    const std::string row = "( +[0-9.]+){2} +[1-9][0-9]*( +[0-9]+){5}\n";
    for (size_t i = 0; i < presets.size(); ++i)
        for (const char* size : {"1920x1080", "3840x2160"})
            EXPECT_THAT(outcome.output,
                        testing::ContainsRegex(fmt::format("{} at {}{}", presets.name(i), size, row)));
}

TEST(Commands, BenchRunsOnlyThePartsNamed) {
    EXPECT_THAT(runGasket("bench files").output,
                AllOf(HasSubstr("20,000 entries"), testing::Not(HasSubstr("flam3"))));
}

TEST(Commands, BenchSetsAnotherProgramsRowsUnderItsOwn) {
    const std::string table = runGasket("bench files --against", {testedProgram()}).output;
    EXPECT_THAT(table,
                testing::ContainsRegex("20,000 entries[^\n]*\n +[0-9.]+ times the other's +[0-9.]+ ms"));
}

TEST(Commands, BenchNamesAFlameThatItCannotTime) {
    writeAtomically("my own.flame",
                    R"(<flame name="odd"><xform weight="1" unheard_of="1" coefs="1 0 0 1 0 0"/></flame>)");
    const std::string table = runGasket("bench --flame", {"my own.flame"}).output;
    EXPECT_THAT(table,
                AllOf(HasSubstr("skipped"), HasSubstr("unheard_of"), testing::Not(HasSubstr("entries"))));
}

TEST(Commands, WarnOfEachKindOfKeyThatHasNoEffect) {
    writeAtomically("mixed.toml", "[lsystem]\naxiom = 'F'");
    EXPECT_TRUE(
        failedWith(runGasket("show menger --set mode=pascal --vertices", {"0,0,0 1,0,0 0,1,0 0,0,1 1,1,1"}),
                   0, "--vertices has no effect: this construction needs just four corners"));
    const std::map<std::string, std::string> warnings{
        {"mixed.toml", "lsystem.axiom has no effect"},
        {"--set lsystem.angle=20", "lsystem.angle has no effect"},
        {"fern --set system.restriction=not-same", "system.restriction has no effect"},
        {"fern --jump 0.4", "--jump has no effect"},
        {"removal --seed 4", "--seed has no effect"},
        {"--set look.ink=#f00", "look.ink has no effect"},
        {"koch --set lsystem.rules=F=F+F;X=F", "the rule for X is never used"}};
    for (const auto& [options, warning] : warnings)
        EXPECT_TRUE(failedWith(runGasket("show " + options), 0, warning));
    for (const char* sound :
         {"fern --sides 5", "seven-ways --depth 3", "carpet --plain", "--vertices random --seed 3"})
        EXPECT_EQ(runGasket(std::string("show ") + sound).errors, "");
    const Catalogue presets = Catalogue::presets();
    for (size_t i = 0; i < presets.size(); ++i)
        EXPECT_EQ(runGasket("show " + presets.name(i)).errors, "");
}

TEST(Commands, WaitForAnotherAptToFinish) {
    std::filesystem::create_directory("bin");
    // It holds the lists' lock for two tries, and refuses to install unless it is told to wait.
    writeAtomically("bin/apt-get", R"sh(#!/bin/sh
echo "$*" >>calls
case "$*" in
*update*) [ "$(wc -l <calls)" -gt 2 ] || { echo "E: Could not get lock /var/lib/apt/lists/lock" >&2; exit 100; };;
*DPkg::Lock::Timeout*) touch installed;;
*) exit 100;;
esac)sh");
    writeAtomically("bin/sleep", "#!/bin/sh");
    writeAtomically("bin/sudo", "#!/bin/sh\nexec \"$@\"");
    writeAtomically("bin/dpkg-query", "#!/bin/sh\nexit 1");
    for (const std::string& tool : filesIn("bin"))
        std::filesystem::permissions("bin/" + tool, std::filesystem::perms::owner_all);
    EXPECT_TRUE(succeeded(run({"bash", "-ec", "PATH=$PWD/bin:$PATH; source \"$0\"; install_missing absent",
                               GASKET_SOURCE "/cmake/packages.sh"})));
    EXPECT_TRUE(std::filesystem::exists("installed"));
    EXPECT_EQ(linesOf(trimmed(bytesOf("calls"))).size(), 4);
}

} // namespace
} // namespace gasket
