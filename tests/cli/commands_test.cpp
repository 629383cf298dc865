#include "base/text.h"
#include "support/commands.h"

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
        runGasket("render -o kept.png", {}, {"LIBGL_ALWAYS_SOFTWARE=1", "MESA_GL_VERSION_OVERRIDE=3.3"}), 1,
        "OpenGL 4.3"));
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

TEST(Commands, BenchRunsOnlyThePartsNamed) {
    EXPECT_THAT(runGasket("bench files").output,
                AllOf(HasSubstr("20,000 entries"), testing::Not(HasSubstr("flam3"))));
}

} // namespace
} // namespace gasket
