#include "formats/palettes.h"
#include "support/commands.h"
#include "support/sitting.h"

namespace gasket {
namespace {

Scene pasted(std::string_view text) {
    const Catalogue catalogue = Catalogue::ofText(text, "text");
    return catalogue.scene(catalogue.find(std::nullopt));
}

std::string notesOn(std::string_view text) {
    return joined(Catalogue::ofText(text, "text").notes(), "; ");
}

std::string refusalOfText(std::string_view text) {
    return refusalOf([&] { pasted(text); });
}

/// The maps' numbers, to four places.
std::vector<double> numbersOf(std::string_view text) {
    std::vector<double> numbers;
    for (const Map& map : pasted(text).system.maps)
        for (const Value row = encode(map); const Value& number : row.items)
            numbers.push_back(std::round(1e4 * number.asNumber().value()) / 1e4);
    return numbers;
}

TEST(Pasted, ReadsRulesHoweverTheyAreSplitAndLabelled) {
    for (const char* text :
         {"axiom: X\nrules: X -> X+YF, Y -> FX-Y\nangle: 90",
          ("variables : X Y\nconstants : F + \u2212\nstart  : X\nrules  : (X \u2192 X+YF), (Y \u2192 "
           "FX\u2212Y)\nangle  : 90\u00B0"),
          "Axiom = X; Rules = {X=X+YF; Y=FX-Y}; Angle = 90 degrees.",
          "\u03B4 = pi/2\n\u03C9 : X\np1 : X \u2192 X+YF\np2 : Y \u2192 FX-Y",
          "Some words.\n```text\nStart:\n  X\nProductions:\n  1. X: X+YF\n  2. Y: FX-Y\nAngle: \u03C0/2\n```",
          "axiom = \"X\"\nrules = {\"X\": \"X+YF\", \"Y\": \"FX-Y\"}\nangle = 90",
          "- **Axiom:** X\n- **Angle:** 90\n- X --> X+YF\n- Y => FX-Y",
          "\u03B4=90\u00B0\nX\nX \u2192 X+YF\nY \u2192 FX-Y"})
        EXPECT_EQ(pasted(text).of<LSystem>(), (LSystem{.axiom = "X",
                                                       .rules = "X -> X+YF\nY -> FX-Y",
                                                       .angle = Number(90),
                                                       .draws = "F",
                                                       .ruler = "X"}))
            << text;
    EXPECT_EQ(pasted("n = 3\naxiom: FX\nX -> \u03B5").depth, 3);
    EXPECT_EQ(pasted("axiom: FX\nX -> \u03B5").of<LSystem>().rules, "X ->");
}

TEST(Pasted, SpellingsWorkInAScenesOwnKeys) {
    const auto strokes = [](const Words& settings) {
        return pictureOf(sceneOf("arrowhead", settings)).geometry().drawing.strokes.size();
    };
    EXPECT_EQ(strokes({"depth=3", "lsystem.rules=A -> B-A-B, B -> A+B+A"}), 27);
    EXPECT_EQ(strokes({"depth=3", "lsystem.axiom=Fl", "lsystem.draws=F",
                       "lsystem.rules=(Fl \u2192 Fr-Fl-Fr) (Fr \u2192 Fl+Fr+Fl)"}),
              27);
    EXPECT_EQ(sceneOf("koch", {"lsystem.angle=2\u03C0/5"}).of<LSystem>().angle, Number(72));
    EXPECT_EQ(opened("a.toml", runGasket("show --vertices", {"[(0, 0), (2, 0), (1, \u221A3)]"}).output)
                  .system.vertices.at(2)
                  .y.value(),
              std::sqrt(3.0));
}

TEST(Pasted, DecidesWhichSymbolsDrawUnlessTheTextSays) {
    const auto drawing = [](const char* text) {
        return pasted(text).of<LSystem>().draws + "/" + pasted(text).of<LSystem>().moves;
    };
    EXPECT_EQ(drawing("start: A\nA -> FGfB"), "FG/f");
    EXPECT_EQ(drawing("start: P\nP -> Q+P\nangle 60"), "PQ/f");
    EXPECT_EQ(
        drawing("start: A\nA -> FGfA\nHere, A means draw forward, and G means move forward without drawing."),
        "FA/fG");
    EXPECT_EQ(drawing("start: P\nP -> Qf+P\nQ is ignored. f means draw forward."), "Pf/");
    EXPECT_EQ(pasted("start: F\nF -> F[+F]\nangle = 20").of<LSystem>().heading, 90);
    const std::string scene = "mode = 'lsystem'\nlsystem.axiom = 'A'\nlsystem.rules = 'A -> F+GA'";
    EXPECT_EQ(opened("new.toml", scene).of<LSystem>().draws, "FG");
    EXPECT_EQ(opened("old.toml", "format = 1\n" + scene).of<LSystem>().draws, "ABF");
}

TEST(Pasted, ReadsTablesInAnyLayout) {
    const std::vector<double> expected{0.5, 0, 0, 0.25, 0, 0, 0.4, 0, -0.5, 0.5, 0, 0.866, 1, 0.6};
    for (const char* text :
         {"0.5 0 0 1/4 0 0 .4\n\n0 -.5 .5 0 \u221A3/2 1 .6 ; the second",
          "My two maps\nw\ta\tb\tc\td\te\tf\tp\tPart\nf1\t0.5\t0\t0\t0.25\t0\t0\t0.4\tleft "
          "half\nf2\t0\t\u22120.5\t0.5\t0\t0.866\t1\t0.6\t",
          "p;a;b;e;c;d;f\n40%;0,5;0;0;0;0,25;0\n;;;;;;\n60%;0;-0,5;0,866;0,5;0;1",
          "a,b,c,d,e,f,probability\n\"0,5\",0,0,\"0,25\",0,0,\"0,4\"\n0,\"-0,5\",\"0,5\",0,\"0,866\",1,\"0,"
          "6\"",
          "   map 1  map 2\na .5 0\nb 0 -.5\nc 0 .5\nd .25 0\ne 0 .866\nf 0 1\np .4 .6",
          "| # | r | s | \u03B8 | \u03C6 | e | f | p |\n|:-|-|-|-|-|-|-|-|\n| 1 | 1/2 | 1/4 | 0 | 0 | 0 | 0 "
          "| 2/5 |\n| 2 | .5 | .5 | 90\u00B0 | \u03C0/2 | \u221A3/2 | 1 | 3/5 |",
          "map 1: 0,5 0 0 0,25 0 0 0,4\nmap 2: 0 -0,5 0,5 0 0,866 1 0,6",
          "maps = np.array([[0.5, 0, 0, 0.25, 0, 0, 0.4],\n  [0, -0.5, 0.5, 0, np.sqrt(3)/2, 1, 0.6]])"})
        EXPECT_EQ(numbersOf(text), expected) << text;
}

TEST(Pasted, ReadsTablesWithEveryCellInQuotes) {
    const std::string table = R"("a"|"b"|"c"|"d"|"e"|"f"|"p"
"0,5"|"0"|"0"|"0,25"|"0"|"0"|"40%"
""|""|""|""|""|""|""
"0"|"-0,5"|"0,5"|"0"|"0,8"|"1"|"60%")";
    for (const char* separator : {";", "\t", ",", " ", "|"})
        EXPECT_EQ(numbersOf(replaced(table, "|", separator)),
                  (std::vector{0.5, 0., 0., 0.25, 0., 0., 0.4, 0., -0.5, 0.5, 0., 0.8, 1., 0.6}))
            << separator;
}

TEST(Pasted, ReadsCornersFromPythonAndR) {
    for (const char* text :
         {"(0,0),(4,0),(1,3)", "pts = [[0, 0], [4, 0], [1, 3]]", "x <- c(0, 4, 1)\ny <- c(0, 0, 3)",
          "rbind(c(0,0), c(4,0), c(1,3))", "matrix(c(0,4,1, 0,0,3), ncol = 2)",
          "matrix(c(0,0, 4,0, 1,3), ncol=2, byrow=TRUE)", "x\ty\n0\t0\n4\t0\n1\t3"})
        EXPECT_EQ(pasted(text).system.vertices,
                  (std::vector{placeOf({0, 0}), placeOf({4, 0}), placeOf({1, 3})}))
            << text;
}

TEST(Pasted, SaysWhatItDecidedOrNamesBothReadings) {
    EXPECT_THAT(notesOn("A -> B+A\nB -> AB"),
                AllOf(HasSubstr("no axiom"), HasSubstr("no angle"), HasSubstr("these do: AB")));
    EXPECT_THAT(notesOn("Angle 6\nAxiom F\nF=F+F"), HasSubstr("read as 6 degrees"));
    EXPECT_THAT(refusalOfText(".4 .5 0 0 .5 0 0\n.6 .5 0 0 .5 1 2"), HasSubstr(", or p a b c d e f"));
    EXPECT_THAT(refusalOfText("a b c d e f\n.5 0 0 .5 0 0\n.5 0 0 .5 x 1"), HasSubstr("line 3"));
    EXPECT_THAT(refusalOfText("axiom: F\nF -> FF\naxiom: G"), HasSubstr("one system at a time"));
    EXPECT_THAT(refusalOfText("a,b,c,d,e,f,p\n.5,0,0,.5,0,0,NaN"), HasSubstr("'NaN', under p"));
    EXPECT_THAT(refusalOfText("Dear reader,"), HasSubstr("not a scene, an L-system"));
    for (const std::string sign : {"<", ">"})
        EXPECT_THAT(warningsAbout(pasted("axiom: F\nF -> F" + sign + "F")),
                    testing::ElementsAre(HasSubstr("does not carry out '" + sign)));
}

TEST(Pasted, ReadsPalettes) {
    const std::vector<Colour> two{{1, 0, 0}, {0, 0, 1}};
    for (const char* text : {"#ff0000,#00f", "colours = ['#FF0000', '#0000FF']", "ff0000-0000ff",
                             "GIMP Palette\nName: 2\nColumns: 2\n#\n255 0 0\tRed\n  0 0 255"})
        EXPECT_EQ(paletteFrom(text).value().ramp, two) << text;
    const Palette gradient = paletteFrom("GIMP Gradient\nName: A\n1\n0 0.25 1 1 0 0 1 0 0 1 1 0 0").value();
    EXPECT_LT(glm::distance(gradient.along(0.25), Colour(0.5, 0, 0.5)), 0.02);
    const Palette ring = paletteFrom("A {\ngradient:\n title=\"A\" index=0 color=255\n index=200 "
                                     "color=16711680\nopacity:\n index=9 opacity=255\n}")
                             .value();
    EXPECT_LT(glm::distance(ring.along(0.5), two[1]) + glm::distance(ring.along(1), two[0]), 0.04);
    EXPECT_EQ(opened("a.toml", runGasket("show --palette #ff0000,#0000ff").output).look.palette.ramp, two);
}

TEST(Pasted, OpensAlikeFromAnyFileStandardInputAndTheClipboard) {
    const std::string text = "axiom = F\nF -> F[+F]-F\nangle = 20\nn = 3";
    const Scene scene = pasted(text);
    EXPECT_EQ(scene.of<LSystem>().angle, Number(20));
    for (const char* name : {"twig", "twig.txt", "twig.l", "twig.ifs", "twig.toml"})
        EXPECT_EQ(opened(name, text), scene) << name;
    EXPECT_EQ(opened("shown.toml", run({"sh", "-c", "\"$0\" show - <twig", testedProgram()}).output), scene);
    Sitting sitting("koch");
    sitting.window.setClipboard(text);
    sitting.press('v', Modifier::Command);
    EXPECT_EQ(sitting.scene(), scene);
}

TEST(Pasted, ReadsPastLongRunsOfSpaces) {
    const std::string gap(45'000, ' ');
    EXPECT_EQ(opened("a.txt", "axiom:" + gap + "F\nF ->" + gap + "F+F").of<LSystem>().rules, "F -> F+F");
}

} // namespace
} // namespace gasket
