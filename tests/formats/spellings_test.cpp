#include "base/error.h"
#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame.h"
#include "constructions/lsystem/lsystem.h"
#include "formats/catalogue.h"
#include "formats/palettes.h"
#include "formats/pasted/comments.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/property.h"
#include "support/scenes.h"
#include "support/sitting.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// a b c d e f and a weight, for each map.
using Rows = std::vector<std::array<double, 7>>;

const Rows twoMaps{{0.5, 0, 0, 0.5, 0, 0, 0.4}, {0, -0.5, 0.5, 0, 0.5, 0.25, 0.6}};

Scene sceneIn(std::string_view text) {
    const Catalogue catalogue = Catalogue::ofText(text, "text");
    return catalogue.scene(catalogue.find(std::nullopt));
}

Rows rowsOf(const Scene& scene) {
    Rows rows;
    for (const Map& map : scene.system.maps) {
        const auto rounding = [](const Number& number) { return std::round(1e6 * number.value()) / 1e6; };
        std::ranges::transform(std::span(map.coefficients).first(6), rows.emplace_back().begin(), rounding);
        rows.back()[6] = rounding(map.weight);
    }
    return rows;
}

std::string faultIn(std::string_view text) {
    return refusalOf([&] { sceneIn(text); });
}

std::string remarksOn(std::string_view text) {
    return joined(Catalogue::ofText(text, "text").notes(), "; ");
}

const std::vector<std::string> spellingsOfTwoMaps{
    // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): the longer texts run over several literals
    "A1 = np.array([[0.5, 0], [0, 0.5]])\nb1 = np.array([0, 0])\nA2 = np.array([[0, -1], [1, 0]]) / "
    "2\nb2 = np.array([.5, .25])\nprobs = [0.4, 0.6]",
    "A1 = [0.5 0; 0 0.5]; b1 = [0; 0]; % the first\nA2 = [0 -0.5; 0.5 0]; b2 = [0.5; 0.25];\np = [0.4 "
    "0.6];",
    "T = [0.5 0 0 0.5 0 0 0.4\n     0 -0.5 0.5 0 0.5 0.25 0.6];",
    "m1 <- matrix(c(0.5,0,0,0.5), 2, 2)\nm2 <- matrix(c(0,0.5,-0.5,0), nrow=2)\nf1 <- c(0,0)\nf2 <- "
    "c(0.5,0.25)\nprob <- c(0.4,0.6)",
    R"({"name": "two", "transforms": [{"matrix": [[0.5,0],[0,0.5]], "offset": [0,0], "probability": 0.4}, {"probability": 0.6, "offset": [0.5,0.25], "matrix": [[0,-0.5],[0.5,0]]}]})",
    "const maps = [\n  { scale: 0.5, rotation: 0, x: 0, y: 0, p: 0.4 },\n  // { scale: 1, rotation: 0, "
    "x: 0, y: 0, p: 1 },\n  { scale: 0.5, rotation: Math.PI / 2, x: 0.5, y: 0.25, p: 0.6 },\n];",
    "h = 1/2\nmaps = [((h, 0, 0, h, 0, 0), 0.4), ((0, -h, h, 0, h, h*h), 0.6)]",
    "a = [0.5, 0]\nb = [0, -0.5]\nc = [0, 0.5]\nd = [0.5, 0]\ne = [0, 0.5]\nf = [0, 0.25]\np = [0.4, "
    "0.6]",
    "float ifs[2][7] = {\n {0.5f, 0, 0, 0.5f, 0, 0, 0.4f}, /* one */\n {0, -0.5f, 0.5f, 0, 0.5f, 0.25f, "
    "0.6f}};",
    "{{0.4, AffineTransform[{{{1/2, 0}, {0, 1/2}}, {0, 0}}]}, {0.6, AffineTransform[{{{0, -1/2}, {1/2, "
    "0}}, {1/2, 1/4}}]}} (* two *)",
    "f_1(x) = \\frac{1}{2}\\begin{pmatrix} 1 & 0 \\\\ 0 & 1 \\end{pmatrix} x + \\begin{pmatrix} 0 \\\\ "
    "0 \\end{pmatrix}, \\quad p_1 = 0.4 \\\\\n"
    "f_2(x) = \\left[\\begin{array}{cc} 0 & -\\frac12 \\\\\n \\frac12 & 0 \\end{array}\\right] x + "
    "\\begin{pmatrix} 0.5 \\\\ \\tfrac{1}{4} \\end{pmatrix}, \\quad p_2 = 0.6",
    "\\begin{tabular}{c|ccccccc}\n$w$ & $a$ & $b$ & $c$ & $d$ & $e$ & $f$ & $p$ \\\\ \\hline\n$f_1$ & "
    "0.5 & 0 & 0 & 0.5 & 0 & 0 & 0.4 \\\\\n$f_2$ & 0 & $-0.5$ & 0.5 & 0 & 0.5 & 0.25 & "
    "0.6\n\\end{tabular}",
    "f1(u, v) = (u/2, v/2), p = 0.4\nf2(u, v) = (0.5 - 0.5v, u/2 + 1/4), p = 0.6",
    "x_{n+1} = 0.5 x_n\ny_{n+1} = 0.5 y_n\n40%\n\nx_{n+1} = -0.5 y_n + 0.5\ny_{n+1} = 0.5 x_n + "
    "0.25\n60%",
    "x, y = 0, 0\nfor i in range(n):\n  r = random()\n  if r < 0.4:\n    x, y = 0.5*x, 0.5*y\n  else:\n "
    "   x, y = 0.5 - 0.5*y, 0.5*x + 0.25",
    "if (r < 0.4) {\n  nextX = 0.5 * x;\n  nextY = 0.5 * y;\n} else {\n  nextX = -0.5 * y + 0.5;\n  "
    "nextY = 0.5 * x + 0.25;\n}\nx = nextX;\ny = nextY;\npoint(50 * x + 200, 400 - 50 * y);",
    "maps = [lambda x, y: (x/2, y/2),\n        lambda x, y: (0.5 - y/2, x/2 + 0.25)]\nweights = [0.4, "
    "0.6]",
    "a=0.5 b=0 c=0 d=0.5 e=0 f=0 p=0.4\na=0 b=-0.5 c=0.5 d=0 e=0.5 f=0.25 p=0.6",
    "# a b e c d f p\n0.5 0 0 0 0.5 0 0.4\n0 -0.5 0.5 0.5 0 0.25 0.6 # turned",
    "0.5 0 0 0.5 0 0\n0 -0.5 0.5 0 0.5 0.25\nweights 0.4 0.6",
    "x' = ax + by + c\ny' = dx + ey + f\n0.5 0 0 0 0.5 0 0.4\n0 -0.5 0.5 0.5 0 0.25 0.6",
    "r,s,theta (rad),phi (rad),e,f,Pr\n0.5,0.5,0,0,0,0,0.4\n0.5,0.5,1.5708,1.5708,0.5,0.25,0.6",
    "[\n  {\n    \"A\": [\n      [0.5, 0],\n      [0, 0.5]\n    ],\n    \"b\": [\n      0,\n      0\n    "
    "],\n    \"p\": 0.4\n  },\n  {\n    \"A\": [\n      [0, -0.5],\n      [0.5, 0]\n    ],\n    \"b\": [\n   "
    "   0.5,\n      0.25\n    ],\n    \"p\": 0.6\n  }\n]",
    "A1 = [[0.5, 0], [0, 0.5]]\nA2 = np.array([[0, 0.5], [-0.5, 0]]).T\nb1 = [0, 0]\nb2 = [0.5, 0.25]\np = "
    "[0.4, 0.6]",
    "w1(x, y) = (0.5*x, 0.5*y)   40%\nw2(x, y) = (0.5 - 0.5*y, 0.5*x + 0.25)   60%",
    "if 0 <= u < 0.4:\n  x, y = x/2, y/2\nelif u >= 0.4 and u < 1:\n  x, y = 0.5 - y/2, x/2 + 0.25",
    "c1 = 0.5\nif r > 0.6:\n  xn = x/2\n  yn = y/2\nelse:\n  xn = c1 - y/2\n  yn = x/2 + 0.25",
    "| map | formula | p |\n|---|---|---|\n| 1 | (x/2, y/2) | 0.4 |\n| 2 | (0.5 - y/2, x/2 + 0.25) | 0.6 |",
    "name,a,b,c,d,e,f,p\n\"the \"\"low\"\"\none\",0.5,0,0,0.5,0,0,0.4\nturned,0,-0.5,0.5,0,0.5,0.25,0.6",
    "map,a,b,c,d,e,f,p\none,0.5,0,0,0.5,0,0,0.4\ntwo,0,-0.5,0.5,0,0.5,0.25,0.6\nTotal,0.5,-0.5,0.5,0.5,0.5,0."
    "25,1",
    "map;a;b;c;d;e;f;p\none;0,5;0;0;0,5;0;0;0,4\ntwo;0;-0,5;0,5;0;0,5;0,25;0,6\nSumme;0,5;-0,5;0,5;0,5;0,5;0,"
    "25;1",
    "a,b,c,d,e,f,p\n0.5,0,0,0.5,0,0,0.4\n0,-0.5,0.5,0,0.5,0.25,0.6\n,,,,,,1",
    "xn+1 = a xn + b yn + c\nyn+1 = d xn + e yn + f\n0.5 0 0 0 0.5 0 0.4\n0 -0.5 0.5 0.5 0 0.25 0.6",
    "g(z) = z/2, p = 0.4\nh(z) = 0.5iz + (2 + i)/4, p = 0.6",
    "maps = [lambda z: z/2, lambda z: 0.5j*z + 0.5 + 0.25j]\nweights = [0.4, 0.6]"};

TEST(Pasted, ReadsMapsByTheirStructureInAnyLanguage) {
    for (const std::string& text : spellingsOfTwoMaps) {
        SCOPED_TRACE(text);
        const std::string fault = faultIn(text);
        EXPECT_EQ(fault, "accepted");
        if (fault == "accepted") {
            EXPECT_EQ(rowsOf(sceneIn(text)), twoMaps);
        }
    }
}

TEST(Pasted, NamesWhatItCannotAccountFor) {
    const std::vector<std::pair<std::string, std::string>> causes{
        {"a,b,c,d,e,f,luck\n.5,0,0,.5,0,0,.8\n.5,0,0,.5,1,0,.2", "the column 'luck'"},
        {"a,b,c,d,e,f\n#DIV/0!,0,0,.5,0,0\n.5,0,0,.5,1,0\n.5,0,0,.5,0,1", "line 2"},
        {".5,0,0,.5,0,0\n#N/A,0,0,.5,1,0\n.5,0,0,.5,0,1", "line 2"},
        {".5 0 0 .5 0 0 (stem) 0.3\n.5 0 0 .5 1 0 (leaf) 0.7", "line 1"},
        {"maps = [[.5,0,0,.5,0,0], [.5,0,0,.5,1,0]]\nextra = [1, 2, 3, 4, 5]", "line 2"},
        {"maps = [[.5,0,0,.5,0,0],\n [.5,0,0,k,1,0]]", "'k' is not a number"},
        {"[{a:.5,b:0,c:0,d:.5,e:0,f:0,skew:2}, {a:.5,b:0,c:0,d:.5,e:1,f:0,skew:1}]", "'skew'"},
        {"x' = 0.5x*y, y' = 0.5y\nx' = 0.5x + 1, y' = 0.5y", "not linear"},
        {"x' = 0.5x, y' = 0.5y\nx' = 0.5x + 1", "line 2"},
        {"axiom: F\nF -> F+F\nangle: 60\nF-F[+F]", "part of no rule"},
        {"Steps:\nA -> gather the points\nB -> draw them", "line 3"},
        {"corners = [(0,0), (4,0), (1,3)]\nplt.figure(figsize=(8, 8))", "line 2"},
        {"corners = [(0,0), (4,0), (1,3)]\nratio = 0.4", "line 2: it is not known what 'ratio'"},
        {"s = 0.5\ns *= 0.8\nmaps = [[s,0,0,s,0,0], [s,0,0,s,1,0]]", "line 2"},
        {"maps = [[.5,0,0,.5,0,0], [.5,0,0,.5,1,0]]\nmaps[0][4] = 0.3", "line 2"},
        {"maps = [[.5,0,0,.5,0,0], [.5,0,0,.5,1,0], [.5,0,0,.5,0,1]]\nmaps.pop()", "line 2"},
        {"A2 = [.5 0; 0 .4]\nA1 = [.5 0; 0 .5]\nb1 = [0 0]\nb2 = [1 0]", "line 2"},
        {"if r < 0.4:\n x = x/2 + y/4\n y = x/2\nelse:\n x = x/2 + 1\n y = y/2", "line 3"},
        {"if r < 0.4:\n x, y = x/2, y/2\nelif r < 0.9:\n x, y = x/2 + 1, y/2", "from 0.9 to 1"},
        {"f(x, y) = (x/2, y/2)\ng(x, y) = (x/2 + 1, y/2)\nPick them in the ratio 1:3", "line 3"},
        {"(x, y) goes to (ax + by + c, dx + ey + f)\n.4 .3 0 .3 .4 0\n.4 .3 1 .3 .4 0", "line 1"},
        {"a,b,c,d,e,f\n.5,0,0,.5,0,0\n.5,0,0,.5,1,0\nTotal,1,0,0,1,7,0", "line 4"},
        {"Halve each by 0.5:\n```\n1 0 0 1 0 0\n1 0 0 1 1 0\n```", "line 1"},
        {"axiom: F\nF -> F2+F\nangle: 30", "line 2"},
        {"axiom: X\nX -> F[+X][-X]\nlength factor = 1.5", "line 3"},
        {"f(z) = z^2 + 0.3\ng(z) = z/2", "line 1"},
        {"-1 2 2 4", "curvatures"}};
    for (const auto& [text, cause] : causes)
        EXPECT_THAT(faultIn(text), HasSubstr(cause)) << text;
    EXPECT_THAT(faultIn("maps = [[.5,0,0,.5,0,0]] + more(2)"), HasSubstr("a row of a b c d e f p"));
}

RC_GTEST_PROP(Pasted, RefusesOneUnknownOperatorOrNumberByItsLine, ()) {
    static const std::vector<std::string> others{
        "corners = [(0, 0), (4, 0), (1, 3)]",
        "x,y\n0,0\n4,0\n1,3",
        "ta = 2.2 + 0.1j\ntb = 3",
        "-1 2 2 3",
        "Koch\naxiom: F\nF -> F+F--F+F\nangle: 60\nn = 3",
        "axiom = 'F'\nrules = {'F': 'F+F--F+F'}\nangle = radians(60)",
        "start: F\nF -> F+F--F+F\nHere + means turn left by 60 degrees."};
    std::string text = anyOf(anyWhole(0, 3) == 0 ? others : spellingsOfTwoMaps);
    RC_ASSERT(faultIn(text) == "accepted");
    std::vector<size_t> ends; // of the numbers that are in no comment and no name
    for (const std::string_view line : linesOf(text))
        for (const std::string_view word : wordsOf(line.substr(0, commentIn(line)), " ,;:=()[]{}*/+-$&|"))
            if (isDecimal(word))
                ends.push_back(word.data() + word.size() - text.data());
    if (anyWhole(0, 3) == 0)
        text +=
            anyOf(std::array{"\n0.37", "\nk *= 0.37", "\nshrink it by 0.37", "\nadjust(0.37)", "\nk = 0.37"});
    else
        text.insert(anyOf(ends),
                    anyOf(std::array{" 0.37", " ? 0.37", " << 2", " mod 2", "!", " \u2295 0.37"}));
    RC_LOG() << text << '\n' << faultIn(text);
    RC_ASSERT(faultIn(text).find("line ") != std::string::npos);
}

TEST(Pasted, KeepsAMapThatIsOnlyTheSumOfTheOthers) {
    EXPECT_EQ(rowsOf(sceneIn(".25 0 0 .25 0 0 .25\n.25 0 0 .25 1 0 .25\n.5 0 0 .5 1 0 .5")).size(), 3);
    EXPECT_EQ(rowsOf(sceneIn("a b c d e f p\n.25 0 0 .25 0 0 1\n.25 0 0 .25 1 0 1\n.5 0 0 .5 1 0 2")).size(),
              3);
}

TEST(Pasted, ReadsABoldTotalAndPassesOverAPlotOfThePoints) {
    const Rows plain = rowsOf(sceneIn("a b c d e f p\n.5 0 0 .5 0 0 .25\n.5 0 0 .5 1 0 .75"));
    EXPECT_EQ(
        rowsOf(sceneIn("| Map | a | b | c | d | e | f | p |\n|---|---|---|---|---|---|---|---|\n"
                       "| 1 | .5 | 0 | 0 | .5 | 0 | 0 | .25 |\n| 2 | .5 | 0 | 0 | .5 | 1 | 0 | **.75** |\n"
                       "| **Total** | | | | | | | **1** |")),
        plain);
    EXPECT_EQ(rowsOf(sceneIn("if r < 0.25:\n    x, y = 0.5*x, 0.5*y\nelse:\n    x, y = 0.5*x + 1, 0.5*y\n"
                             "plt.scatter(xs, ys, s=0.2, color='green')")),
              plain);
}

TEST(Pasted, TakesNoFactorForPartOfATitle) {
    for (const std::string title : {"Divide by 2000", "Scale by 1/2000", "Shrink each by half"})
        EXPECT_THAT(faultIn(title + "\n.5 0 0 .5 0 0\n.5 0 0 .5 1 0"), HasSubstr("line 1")) << title;
}

TEST(Pasted, ReadsThreeObjectsAsThreeMaps) {
    EXPECT_EQ(
        rowsOf(sceneIn("[{scale: 0.5, rotation: 0, x: 0, y: 0}, {scale: 0.5, rotation: 0, x: 1, y: 0},\n"
                       "{scale: 0.5, rotation: 0, x: 0, y: 1}]")),
        rowsOf(sceneIn(".5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 0 1")));
}

TEST(Pasted, ReadsConjugatesAndMobiusMapsInZ) {
    EXPECT_EQ(
        rowsOf(sceneIn("f(z) = (0.5 + 0.25i) \\overline{z}, p = 1\ng(z) = \\frac12 e^{i\\pi} z + i, p = 1")),
        (Rows{{0.5, 0.25, 0.25, -0.5, 0, 0, 1}, {-0.5, 0, 0, -0.5, 0, 1, 1}}));
    EXPECT_EQ(sceneIn("f(z) = 1/(z + 2)\ng(z) = i/(z + 3 - i)").system,
              opened("a.toml", "system.mobius = [[0, 1, 1, 2], [0, '0 + 1*i', 1, '3 - 1*i']]").system);
}

TEST(Pasted, ReadsTracesAsTheirFieldWritesThem) {
    for (const char* text : {"ta = 1.93 + 0.07j\ntb = 2.4", "t_b = 2.4, t_a = 1.93 + 0.07 I",
                             "system.traces = ['1.93+0.07j', 2.4]", "system.traces = ['1.93 + 0.07 I', 2.4]",
                             "system.traces = [[1.93, 0.07], [2.4, 0]]"}) {
        const std::vector<ComplexNumber> traces = sceneIn(text).system.curves.traces;
        ASSERT_EQ(traces.size(), 2) << text;
        EXPECT_EQ(traces[0].value(), (Complex{1.93, 0.07})) << text;
        EXPECT_EQ(traces[1].value(), Complex{2.4}) << text;
    }
}

TEST(Pasted, GivesFourCurvaturesTheMirrorsOfTheirPacking) {
    // A mirror through the points where circles a, b and c touch has the curvature sqrt(ab + bc + ca). The
    // circles 3, 6, 7 and 34 are of the same packing.
    for (const char* text : {"-2 3 6 7", "(7, 6, 3, -2)", "curvatures = [3, 6, 7, 34]"}) {
        std::vector<double> curvatures;
        const Scene scene = sceneIn(text);
        for (const std::vector<Number>& mirror : scene.system.curves.mirrors)
            curvatures.push_back(std::round(1e6 / mirror[2].value()) / 1e6);
        // The mirror of -2, 3 and 6 is straight, so the other three come twice.
        EXPECT_THAT(curvatures, testing::UnorderedElementsAre(9, 4, 1, 9, 4, 1)) << text;
    }
    // Each mirror that meets the outer circle, of radius 1/4, does so at right angles.
    const Scene scene = sceneIn("-4 8 9 9");
    ASSERT_EQ(scene.system.curves.mirrors.size(), 4);
    for (const std::vector<Number>& mirror : std::span(scene.system.curves.mirrors).subspan(1))
        EXPECT_NEAR(std::hypot(mirror[0].value(), mirror[1].value()), std::hypot(mirror[2].value(), 0.25),
                    1e-12);
}

TEST(Pasted, ReadsAnAngleInASentenceAndARuleInAName) {
    const LSystem koch = sceneIn("axiom: F\nF -> F+F--F+F\nangle: 70").of<LSystem>();
    for (const char* text :
         {"Start: F\nF = F+F--F+F\nHere + turns left by 70 degrees and - turns right by 70 degrees.",
          "axiom = \"F\";\nruleF = \"F+F--F+F\";\ntheta = radians(70);"})
        EXPECT_EQ(sceneIn(text).of<LSystem>(), koch) << text;
}

TEST(Fasta, OpensAsTheGameOfASquare) {
    const Scene scene = sceneIn(">one 1.5 kb\nACGT\nnacg\n\n>two\nTT\n");
    EXPECT_EQ(scene.system, System{.sides = 4});
    EXPECT_EQ(scene.of<Chaos>().rolls, "ACGT\nnacg\nTT\n");
    EXPECT_THAT(faultIn(">a protein\nMEEPQLF\n"), HasSubstr("'MEEPQLF' is neither"));
}

TEST(Pasted, AsksWhereNothingDecides) {
    const std::string byRows = "0.5 0 0 0 0.5 0\n0.5 0 0.5 0 0.5 0\n0 -0.5 0.5 0.5 0 0.25";
    writeAtomically("a.txt", byRows);
    EXPECT_TRUE(failedWith(runGasket("show a.txt"), 2, "a b c d e f, or a b e c d f"));
    EXPECT_EQ(rowsOf(opened("a.toml", runGasket("show a.txt --entry", {"a b e c d f"}).output))[2][2], 0.5);
    EXPECT_THAT(faultIn("r s \u03B8 \u03C6 e f\n.5 .5 0 0 0 0\n.5 .5 0.52 0.52 1 0"),
                HasSubstr("degrees, or radians"));
    EXPECT_THAT(faultIn("axiom: F\nF -> F+F\nangle: 0.44"), HasSubstr("degrees, or radians"));

    Sitting sitting("koch");
    sitting.window.setClipboard(byRows);
    sitting.press('v', Modifier::Command);
    EXPECT_EQ(sitting.scene(), preset("koch"));
    sitting.click("a b e c d f");
    EXPECT_EQ(rowsOf(sitting.scene()).at(2)[2], 0.5);
}

TEST(Pasted, MakesTwoEntriesOfTwoSystems) {
    for (
        const char* text :
        {".5 0 0 .5 0 0 .5\n.5 0 0 .5 1 0 .5\n\n.4 0 0 .4 0 0 .3\n.4 0 0 .4 0 1 .7",
         "one = [[.5,0,0,.5,0,0], [.5,0,0,.5,1,0]]\ntwo = [[.4,0,0,.4,0,0], [.4,0,0,.4,0,1]]",
         "Koch\naxiom: F\nF -> F+F--F+F\nangle: 60\n\nLevy\naxiom: F\nF -> +F--F+\nangle: 45",
         R"({"koch": {"axiom": "F", "rules": {"F": "F+F"}}, "other": {"axiom": "X", "rules": [["X", "FX-"]]}})"}) {
        const Catalogue catalogue = Catalogue::ofText(text, "text");
        ASSERT_EQ(catalogue.size(), 2) << text;
        EXPECT_NE(catalogue.scene(0), catalogue.scene(1));
        EXPECT_THAT(remarksOn(text), HasSubstr("first of 2"));
    }
}

TEST(Pasted, ReadsOtherProgramsLSystems) {
    const std::vector<std::pair<std::string, std::string>> rules{
        {"start : A {the first string}\nrules : (A \u2192 B-A), (B \u2192 A+B) {one for each letter}\nangle "
         ": 60 {degrees}",
         "A -> B-A\nB -> A+B"},
        {"axiom: F\nF -> F+F # bumpy (like Koch)\n", "F -> F+F"},
        {"axiom: X\nX -> F[+X]\n     [-X]\nangle: 20", "X -> F[+X][-X]"},
        {"axiom: F\nF -> F[+F] : 0.25", "F -> F[+F] : 0.25\nF -> F : 0.75"},
        {"let axiom = 'F';\nlet rules = [{ a: 'F', b: 'F+F' }];\nlet angle = radians(25);", "F -> F+F"},
        {"axiom = 'X'\nrules = {}\nrules['X'] = 'F[+X]'\nrules['F'] = 'FF'", "X -> F[+X]\nF -> FF"},
        {"Axiom: B(1)\nproduction:\nB(s) :\n  produce F(s)[+B(s/2)]\nendlsystem", "B(s) -> F(s)[+B(s/2)]"},
        {"Premise: A\nRule 1: A=F\"(0.6)[&A]", "A(s) -> F(s)[&A(s*0.6)]"},
        {"axiom: A\nA -> F[&A]>>[&A]<", "A -> F[&A]//[&A]\\"}};
    for (const auto& [text, meant] : rules)
        EXPECT_EQ(faultIn(text) == "accepted" ? sceneIn(text).of<LSystem>().rules : faultIn(text), meant)
            << text;
    EXPECT_EQ(sceneIn(rules[4].first).of<LSystem>().angle, Number(25));
}

struct WayOfWriting {
    const char *opening, *row, *closing, *remark;
};

/// A row takes a to f and p as {0} to {6}, and its own number as {7}.
const std::vector<WayOfWriting> spellings{
    {"a b c d e f p", "{0} {1} {2} {3} {4} {5} {6}", "", "#"},
    {"w,p,a,b,e,c,d,f", "{7},{6},{0},{1},{4},{2},{3},{5}", "", "#"},
    {"| e | f | a_i | b_i | c_i | d_i | weights |\n|-|-|-|-|-|-|-|",
     "| {4} | {5} | {0} | {1} | {2} | {3} | {6} |", "", "//"},
    {"maps = [", "  ([[{0}, {1}], [{2}, {3}]], [{4}, {5}], {6}),", "]", "#"},
    {"const ifs = [", "  {{ p: {6}, a: {0}, b: {1}, c: {2}, d: {3}, tx: {4}, ty: {5} }},", "];", "//"},
    {"", "A{7} = [{0} {1}; {2} {3}]; b{7} = [{4}; {5}]; p{7} = {6};", "", "%"},
    {"", "x' = {0}x + ({1})y + ({4}), y' = {2}x + ({3})y + ({5}), p = {6}", "", "#"},
    {"", "w{7}(u,v) = ({0}*u + ({1})*v + ({4}), {2}*u + ({3})*v + ({5})) with probability {6}", "", "//"}};

RC_GTEST_PROP(Pasted, ReadsAnySpellingRightlyOrRefusesItsDamage, ()) {
    const WayOfWriting spelling = anyOf(spellings);
    const auto anyRow = [] {
        std::array<double, 7> row{};
        for (double& number : row)
            number = (2 * anyWhole(-22, 21) + 1) / 100.0;
        row[6] = anyWhole(1, 9) / 64.0;
        return row;
    };
    const auto written = [&](const std::array<double, 7>& n, size_t number) {
        return fmt::format(fmt::runtime(spelling.row), n[0], n[1], n[2], n[3], n[4], n[5], n[6], number);
    };
    Rows rows(anyWhole(2, 6));
    std::ranges::generate(rows, anyRow);
    // The damage is to one number: it is lost, doubled, or given a stray letter or a second point.
    const int damaged = anyWhole(0, 1) == 0 ? -1 : anyWhole(0, static_cast<int>(rows.size()) - 1);
    std::string text = anyWhole(0, 1) == 0 ? "" : fmt::format("{} From a book of 1988\n", spelling.remark);
    text += std::string(spelling.opening) + '\n';
    for (int i = 0; i < std::ssize(rows); ++i) {
        std::string line = written(rows[i], i + 1);
        const std::string number = fmt::format("{}", std::abs(rows[i][anyWhole(0, 3)]));
        if (i == damaged)
            line.replace(line.find(number), number.size(),
                         anyOf(std::array<std::string, 4>{"?", fmt::format("{0} {0}", number), "O" + number,
                                                          number + ".5"}));
        text += line + (anyWhole(0, 3) == 0 ? fmt::format(" {} part {}\n", spelling.remark, i) : "\n");
        if (anyWhole(0, 3) == 0)
            text += fmt::format("{} {}\n", spelling.remark, written(anyRow(), 9));
    }
    text += spelling.closing;
    RC_LOG() << text;
    const std::string fault = faultIn(text);
    RC_LOG() << fault;
    if (damaged >= 0)
        RC_ASSERT(fault.find("line") != std::string::npos);
    else
        RC_ASSERT(rowsOf(sceneIn(text)) == rows);
}

TEST(Pasted, ReadsPalettesFromStyleSheetsAddressesAndPacks) {
    const std::vector<Colour> two{{1, 0, 0}, {0, 0, 1}};
    for (const char* text : {":root { --hot: #ff0000ff; --gap: 4px; --cold: #00f; }",
                             "$hot: rgb(255, 0, 0);\n$cold: hsl(240, 100%, 50%);\n$hot: #f00;",
                             "https://coolors.co/palette/ff0000-0000ff"})
        EXPECT_EQ(paletteFrom(text).value_or(Palette()).ramp, two) << text;
    EXPECT_EQ(hexOf(sceneOf("fern", {"look.palette=viridis"}).look.palette.along(1)), "#fde725");
    writeAtomically(
        "pack.ugr",
        "Red {\ngradient:\n index=0 color=255\n}\nBlue {\ngradient:\n index=0 color=16711680\n}\n");
    EXPECT_EQ(opened("a.toml", runGasket("show --palette pack.ugr#blue").output).look.palette.along(0.5),
              two[1]);
    EXPECT_TRUE(failedWith(runGasket("show --palette pack.ugr"), 0, "pack.ugr#Blue"));
}

std::string flameWith(const std::string& attributes, const std::string& first = R"(linear="1")") {
    return fmt::format(R"(<flame size="64 64" scale="20" {}><xform weight="1" {} coefs=".5 0 0 .5 .4 0"/>)"
                       R"(<xform weight="1" linear="1" coefs=".4 .2 -.2 .4 0 .5"/></flame>)",
                       attributes, first);
}

TEST(Dialects, AreHonouredOrNamed) {
    EXPECT_EQ(sceneIn(flameWith(R"(cam_zoom="4")")).view.span, Number(0.8));
    EXPECT_EQ(sceneIn(flameWith(R"(gamma="9990")")).of<Flame>().tone.gamma, 9990);
    EXPECT_EQ(
        sceneIn(
            flameWith(
                R"(background_type="GRADIENT_2X2" background_ul="1 0 0" background_ur="1 0 0" background_ll="1 0 0" background_lr="1 0 0")"))
            .look.background,
        Colour(1, 0, 0));
    EXPECT_EQ(
        sceneIn(flameWith("", R"(linear="0.25" linear#1#="0.75" color_type="DIFFUSION" material="0.5")")),
        sceneIn(flameWith("")));
    const std::string layered = replaced(
        replaced(
            flameWith(""), "<flame size=\"64 64\" scale=\"20\" >",
            R"(<jwf-flame size="64 64" scale="20"><layer visible="0"><xform weight="1" swirl="1"/></layer><layer>)"),
        "</flame>", "</layer></jwf-flame>");
    EXPECT_EQ(sceneIn(layered), sceneIn(flameWith("")));
    EXPECT_THAT(remarksOn(flameWith(
                    R"(saturation="0.3" cam_pos_x="0" never_heard_of="2" post_symmetry_type="X_AXIS")",
                    R"(linear="1" mod_hue="0.2")")),
                AllOf(HasSubstr("saturation, never_heard_of, mod_hue"), HasSubstr("X_AXIS")));
}

TEST(Dialects, GiveAPostSymmetryItsTurnedCopies) {
    Scene scene = sceneIn(flameWith(R"(post_symmetry_type="POINT" post_symmetry_order="2")"));
    Raster drawn = measured(scene, renderer());
    const Raster upright = drawn;
    std::ranges::reverse(drawn.values);
    EXPECT_LT(misplacedShare(upright, drawn, 4), 0.03);
}

TEST(Dialects, ApplyAnyVariationBeforeOrAfterOrTwice) {
    const auto drawn = [](const std::string& variations) {
        return measured(sceneIn(flameWith("", variations)), renderer());
    };
    const Raster plain = drawn(R"(curl="1" curl_c1="0.5")");
    EXPECT_LT(misplacedShare(drawn(R"(linear="1" pre_curl="1" pre_curl_c1="0.5")"), plain, 4), 0.03);
    EXPECT_LT(misplacedShare(drawn(R"(linear="1" post_curl="1" post_curl_c1="0.5")"), plain, 4), 0.03);
    EXPECT_LT(misplacedShare(drawn(R"(curl="0.5" curl_c1="0.5" curl#1#="0.5" curl#1#_c1="0.5")"), plain, 4),
              0.03);
    EXPECT_GT(misplacedShare(drawn(R"(linear="1")"), plain, 4), 0.2);
}

TEST(Dialects, OpenTheFlameInAPngOfFlam3) {
    writeAtomically("a.flame", flameWith(R"(palette="3")"));
    ASSERT_TRUE(succeeded(run({"env", "in=a.flame", "out=a.png", "flam3-render"})));
    EXPECT_EQ(rowsOf(Catalogue::open("a.png").scene(0)), rowsOf(Catalogue::open("a.flame").scene(0)));
}

} // namespace
} // namespace gasket
