#include "base/error.h"
#include "formats/fractint.h"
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

/// Real files, which belong to their authors and so are not in the project.
class Corpus : public testing::Test {
protected:
    void SetUp() override {
        if (!std::filesystem::exists(folder_))
            GTEST_SKIP() << "there are no Fractint files in " << folder_;
    }

    /// Returns the names of the entries that do not open.
    Words forEachEntry(const char* extension, const std::function<void(const Scene&)>& visit) const {
        Words broken;
        int count = 0;
        for (const std::string& file : filesIn(folder_)) {
            if (extensionOf(file) != extension)
                continue;
            const Catalogue catalogue = Catalogue::open(folder_ / file);
            for (size_t i = 0; i < catalogue.size(); ++i, ++count) {
                SCOPED_TRACE(file + " " + catalogue.name(i));
                const std::string refusal = refusalOf([&] { visit(catalogue.scene(i)); });
                if (refusal != "accepted")
                    broken.push_back(refusal);
            }
        }
        EXPECT_GT(count, 0);
        return broken;
    }

    static void expectAFigure(Scene scene) {
        scene.size = {160, 160};
        scene.look.plain = true;
        renderer().render({scene}, {.size = scene.size, .samples = 20});
        EXPECT_GT(litPixels(Image{scene.size, readPixels(scene.size)}.raster()),
                  30); // Cantor dust has 32 specks
    }

    Path folder_ = referenceFolder() / "corpus";
};

TEST_F(Corpus, EverySystemDrawsAFigure) {
    EXPECT_THAT(forEachEntry(".ifs", expectAFigure), testing::IsEmpty());
}

TEST_F(Corpus, EveryWellFormedLSystemDrawsAFigure) {
    EXPECT_THAT(forEachEntry(".l", expectAFigure), testing::ElementsAre(HasSubstr("braces do not nest")));
}

TEST_F(Corpus, EveryLSystemEqualsItsFullStringAtLowOrders) {
    forEachEntry(".l", [](Scene scene) {
        for (scene.depth = 0; scene.depth < 4; ++*scene.depth) {
            const auto naive = naiveTurtle(scene.of<LSystem>(), *scene.depth, 3000);
            if (naive && !naive->empty()) {
                EXPECT_TRUE(placementOf(*naive, scene).has_value()) << "order " << *scene.depth;
            }
        }
    });
}

} // namespace
} // namespace gasket
