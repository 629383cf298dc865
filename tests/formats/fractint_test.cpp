#include "base/error.h"
#include "base/random.h"
#include "formats/fractint.h"
#include "formats/palettes.h"
#include "support/commands.h"
#include "support/naive_turtle.h"

namespace gasket {
namespace {

std::string refusalOfFile(const char* name, const std::string& text) {
    return refusalOf([&] { opened(name, text); });
}

TEST(Ifs, ReadsEveryLayoutAsTheSameMaps) {
    const auto mapsIn = [](const char* text) { return opened("two.ifs", text).system.maps; };
    const std::vector<Map> maps = mapsIn("two {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 -1e-3 .25 .5\n}\n");
    ASSERT_EQ(maps.size(), 2);
    EXPECT_EQ(maps[1].coefficients[4].value(), -0.001);
    EXPECT_EQ(maps[1].coefficients[5].value(), 0.25);
    EXPECT_EQ(mapsIn("two{.5,0,0,.5,0,0,.5, .5,0,0,.5,-.001,.25,.5}"), maps);
    EXPECT_EQ(mapsIn("two { ; a } here is no brace\n.5 0 0 .5\n0 0 .5 .5 0 0\n.5 -.001 .25 .5 }"), maps);
    EXPECT_EQ(mapsIn(".5 0 0 .5 0 0 .5\n.5 0 0 .5 -.001 .25 .5"), maps);
    EXPECT_EQ(mapsIn("Some prose.\ncomment { hello }\n{ hello }\ntwo {\n.5 0 0 .5 0 0\n.5 0 0 .5 -.001 "
                     ".25\n}\x1Ajunk {"),
              maps);
}

TEST(Ifs, WeighsSixNumberMapsByAreaAndStillRunsAFlatOne) {
    const std::vector<Map> maps =
        opened("a.ifs", "a {\n.6 0 0 .5 0 0\n.2 0 0 .5 1 0\n0 0 0 .5 0 1\n}").system.maps;
    EXPECT_NEAR(maps[0].weight.value() / maps[1].weight.value(), 3, 1e-4);
    EXPECT_GT(maps[2].weight.value(), 0);
}

TEST(Ifs, OpensASolidEntryByName) {
    writeAtomically("a.ifs", "Cube(3d) {\n.5 0 0 0 .5 0 0 0 .5 0 0 0 .5\n.5 0 0 0 .5 0 0 0 .5 1 1 1 "
                             ".5\n}\nflat {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 1 1 .5\n}");
    EXPECT_THAT(runGasket("list a.ifs").output, testing::ContainsRegex("^Cube +2 maps, 3D\nflat "));
    EXPECT_TRUE(succeeded(runGasket("show a.ifs --entry CUBE -o b.ifs")));
    EXPECT_EQ(Catalogue::open("b.ifs").scene(0).system.maps.at(0).dimension(), 3);
    EXPECT_THAT(runGasket("show a.ifs").output, HasSubstr("title = \"flat\""));
}

TEST(Ifs, NeverRunsAMapWithANegativeWeight) {
    const Scene scene = opened("a.ifs", "a {\n.5 0 0 .5 0 0 .6\n.5 0 0 .5 9 9 -.1\n.5 0 0 .5 .5 .5 .5\n}");
    EXPECT_NEAR(FigureCache().figureFor(scene).bound(scene).high.x, 1, 0.01);
    EXPECT_TRUE(failedWith(runGasket("show a.ifs"), 0, "map 2 has a negative weight"));
}

TEST(Ifs, HoldsAnyAffineScene) {
    for (const char* name : {"fern", "pentagon", "removal"}) {
        const Scene scene = sceneOf(name);
        const Scene saved = opened("saved.ifs", ifsOf(scene));
        const Attractor before(scene.system), after(saved.system);
        ASSERT_EQ(after.maps.size(), before.maps.size());
        for (size_t i = 0; i < after.maps.size(); ++i) {
            EXPECT_LT(glm::distance(after.maps[i](Point(2, 3)), before.maps[i](Point(2, 3))), 1e-14);
            EXPECT_NEAR(after.chances[i], before.chances[i], 1e-14);
        }
    }
    EXPECT_THAT(refusalOf([] { ifsOf(sceneOf("koch")); }), HasSubstr("affine"));
}

TEST(Ifs, SaysWhatIsWrongAndWhere) {
    EXPECT_THAT(refusalOfFile("a.ifs", "a {\n.5 0 0 .5 0 0 1\n.5 0 0 .5 0\n}"),
                HasSubstr("a.ifs:3: map 2 has 5 numbers"));
    EXPECT_THAT(refusalOfFile("a.ifs", "a {\n0,5 0 0 0,5 0 0 1\n}"), HasSubstr("decimal commas"));
    EXPECT_THAT(refusalOfFile("a.ifs", "a {\n.5 0 0 .5 0 0 1\n"), HasSubstr("cut off"));
    EXPECT_THAT(refusalOfFile("a.ifs", "a {\n2 0 0 2 0 0 .5\n2 0 0 2 1 0 .5\n}"), HasSubstr("shrink"));
}

TEST(L, ReadsStatementsAsFractintDoes) {
    const LSystem read =
        opened("a.l", "A-1 { angle=8\n axiom G\n Axiom fx\n x=+f ; first half\n X=-Fy\n y=\n}").of<LSystem>();
    EXPECT_EQ(read.angle.value(), 45);
    EXPECT_EQ(read.axiom, "FX");
    EXPECT_EQ(read.rules, "X -> +F-FY\nY -> ");
}

TEST(L, KeepsABrokenEntryFromItsNeighbours) {
    writeAtomically(
        "a.l",
        "open {\nAngle 4\nAxiom F\nsound {\nAngle 4\nAxiom F+F\n}\nlopsided {\nAngle 4\nAxiom F\nF=F]\n}");
    EXPECT_TRUE(succeeded(runGasket("show a.l --entry sound")));
    EXPECT_TRUE(failedWith(runGasket("show a.l --entry open"), 2, "a.l:4"));
    EXPECT_TRUE(failedWith(runGasket("show a.l --entry lopsided"), 2, "a.l:11"));
    EXPECT_TRUE(failedWith(runGasket("show a.l --entry sund"), 2, "the nearest is 'sound'"));
}

TEST(Map, ReadsColoursAndIgnoresWhatFollowsThem) {
    const Palette palette =
        paletteFromMap("0 0 0 the background\n\n255\t128\t0;orange\n1 2 3dark\n", "a.map");
    EXPECT_THAT(palette.ramp,
                testing::ElementsAre(Colour(0), colourOfBytes(255, 128, 0), colourOfBytes(1, 2, 3)));
    EXPECT_THAT(refusalOf([] { paletteFromMap("0 0 0\n1 2 300\n", "a.map"); }), HasSubstr("a.map:2"));
}

TEST(Map, CountsOnly256LinesAndGivesTheBackground) {
    std::string text = "10 20 30\n";
    for (int line = 1; line < 356; ++line)
        text += "200 200 200\n";
    EXPECT_EQ(paletteFromMap(text, "a.map").ramp.size(), 256);
    writeAtomically("a.map", text);
    ASSERT_TRUE(succeeded(runGasket("render --size 64x64 --palette a.map -o a.png")));
    EXPECT_EQ(readPng("a.png").at({1, 62}), glm::ivec4(10, 20, 30, 255));
}

constexpr int madeEntries = 24;

/// Entries that shrink by half or a little more, each with a turn of its own, in the layouts of real files.
std::string madeSystems() {
    Random random(5);
    std::string text = "Some prose, as files begin.\r\n";
    for (int entry = 0; entry < madeEntries; ++entry) {
        const size_t count = 3 + random.below(3);
        text += fmt::format("System{} {{ ; by chance\r\n", entry);
        for (size_t map = 0; map < count; ++map) {
            const Affine m = scaling(random.between(0.4, 0.5), turnBy(2.0 * double(map))(Point(1, 0))) *
                             turnBy(random.between(0, 6));
            text += fmt::format("  {:.3f} {:.3f} {:.3f} {:.3f}{}{:.3f} {:.3f} {:.4f}\r\n", m.a, m.b, m.c, m.d,
                                entry % 2 == 0 ? ", " : "\t", m.e, m.f, 1.0 / double(count));
        }
        text += "}\r\n";
    }
    return text;
}

/// Rules made by chance from all of the turtle's commands.
std::string madeLSystems() {
    const Words commands{"F", "F",     "g",    "+",    "-",    "|",      "!",        "X",  "D",
                         "m", "\\30 ", "/45 ", "[+F]", "[-X]", "[@.5F]", "[@IQ2 X]", "<1 "};
    Random random(6);
    const auto word = [&] {
        std::string symbols;
        for (size_t left = 4 + random.below(5); left > 0; --left)
            symbols += commands[random.below(commands.size())];
        return symbols;
    };
    std::string text;
    for (int entry = 0; entry < madeEntries; ++entry) {
        const std::string first = word(), second = word();
        text += fmt::format("Curve{} {{\n  Angle {}\n  Axiom FX\n  F=F{}F\n  X={}\n}}\n", entry,
                            3 + entry % 9, first, second);
    }
    return text;
}

void forEachEntry(const std::string& file, const std::string& text, const std::function<void(Scene)>& visit) {
    writeAtomically(file, text);
    const Catalogue catalogue = Catalogue::open(file);
    ASSERT_EQ(catalogue.size(), madeEntries);
    for (size_t i = 0; i < catalogue.size(); ++i) {
        SCOPED_TRACE(catalogue.name(i));
        visit(catalogue.scene(i));
    }
}

TEST(MadeFiles, EverySystemDrawsItsMeasure) {
    forEachEntry("made.ifs", madeSystems(), [](Scene scene) {
        // No map takes a point further out than 2 from the origin.
        const KnownSystem known{scene.system.maps,
                                {placeOf({-2, -2}), placeOf({2, -2}), placeOf({2, 2}), placeOf({-2, 2})}};
        scene.view = {.centre = Place(), .span = Number(4)};
        scene.size = {64, 64};
        EXPECT_LT(misplacedShare(measured(scene, renderer()), exactMeasure(known, scene.view, scene.size), 8),
                  0.02);
    });
}

TEST(MadeFiles, EveryLSystemDrawsAFigure) {
    forEachEntry("made.l", madeLSystems(), [](Scene scene) {
        scene.size = {160, 160};
        scene.look.plain = true;
        EXPECT_GT(litPixels(rendered(scene).raster()), 30);
    });
}

TEST(MadeFiles, EveryLSystemEqualsItsFullStringAtLowOrders) {
    forEachEntry("made.l", madeLSystems(), [](Scene scene) {
        for (scene.depth = 0; scene.depth < 4; ++*scene.depth)
            EXPECT_TRUE(placementOf(naiveTurtle(scene.of<LSystem>(), *scene.depth, 30'000).value(), scene)
                            .has_value())
                << "order " << *scene.depth;
    });
}

} // namespace
} // namespace gasket
