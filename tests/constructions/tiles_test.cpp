#include "check/exact.h"
#include "constructions/tiles/straight_tiles.h"
#include "figures/ifs/sets.h"
#include "formats/cutter_svg.h"
#include "formats/scene_file.h"
#include "slide/steps.h"
#include "support/commands.h"

#include <numbers>
#include <set>

namespace gasket {
namespace {

const std::array tilings{"penrose", "ammann", "pinwheel", "chair", "sphinx", "twindragon", "rauzy"};
constexpr const char* bounded = "system.outward=false";

std::vector<std::vector<Point>> polygonsOf(const Scene& scene) {
    const Drawing drawing = pictureOf(scene).geometry().drawing;
    return mapped(drawing.polygons, [&](const Polygon& polygon) {
        const auto first = drawing.corners.begin() + polygon.first;
        return std::vector<Point>(first, first + polygon.count);
    });
}

/// How many tiles each pixel's middle lies in, at least and at most. A rim has a pixel's doubt.
std::pair<int, int> layersIn(const Scene& scene) {
    const Picture picture = pictureOf(scene);
    const auto* mosaic = std::get_if<Mosaic>(&picture.body);
    const auto polygons = mosaic == nullptr ? polygonsOf(scene) : std::vector<std::vector<Point>>();
    Random random(1);
    std::pair layers(99, 0);
    for (int trial = 0; trial < 3000; ++trial) {
        const Point point(256 * random.unit(), 256 * random.unit());
        int surely = static_cast<int>(
            std::ranges::count_if(polygons, [&](const auto& polygon) { return isInside(point, polygon); }));
        int perhaps = surely;
        for (const Mosaic::Patch& patch :
             mosaic == nullptr ? std::vector<Mosaic::Patch>() : mosaic->patches) {
            const Rim& rim = (*mosaic->rims)[patch.set];
            const glm::ivec2 cell =
                glm::clamp(double(rim.side) * patch.toPixels.inverse()(point), 0.0, rim.side - 1.0);
            const double depth = meanScale(patch.toPixels) * rim.distances[cell.y * rim.side + cell.x];
            surely += depth > 1 ? 1 : 0;
            perhaps += depth > -1 ? 1 : 0;
        }
        layers = {std::min(layers.first, perhaps), std::max(layers.second, surely)};
    }
    return layers;
}

TEST(Tiles, LeaveNoGapAndNoOverlapFarInAndFarOut) {
    for (const char* name : tilings)
        for (const char* span : {"view.span=1e-1000", "view.span=1e1000"}) {
            const Scene scene =
                sceneOf(name, {span, "view.center=[0.3137,0.2371]", "look.edges=0", "look.plain=true"});
            EXPECT_EQ(layersIn(scene), std::pair(1, 1)) << name << ' ' << span;
            EXPECT_EQ(litPixels(rendered(scene).raster()), 256 * 256) << name << ' ' << span;
        }
}

TEST(Tiles, OfTheChairAreFourToTheDepthAndAddUpToIt) {
    for (const int depth : {0, 1, 3}) {
        const auto tiles =
            polygonsOf(sceneOf("chair", {bounded, fmt::format("depth={}", depth), "view.span=2.56"}));
        EXPECT_EQ(tiles.size(), 1U << (2 * depth));
        EXPECT_NEAR(totalOf(tiles, [](const auto& tile) { return std::abs(signedArea(tile)); }),
                    3 * 100 * 100, 0.1);
    }
}

TEST(Tiles, OfPenroseComeInTheGoldenRatio) {
    const auto tiles = polygonsOf(sceneOf("penrose", {bounded, "depth=9", "size=[2000,2000]"}));
    const auto areaOf = [](const auto& tile) { return std::abs(signedArea(tile)); };
    const double largest = areaOf(std::ranges::max(tiles, {}, areaOf));
    const auto thick =
        std::ranges::count_if(tiles, [&](const auto& tile) { return areaOf(tile) > 0.9 * largest; });
    // Fibonacci's numbers
    EXPECT_EQ(thick, 4181);
    EXPECT_EQ(std::ssize(tiles) - thick, 2584);
    EXPECT_NEAR(largest / areaOf(std::ranges::min(tiles, {}, areaOf)), std::numbers::phi, 1e-3);
}

TEST(Tiles, WithFractalRimsHaveTheirAreasAndTheirEdges) {
    // The twindragon tiles the plane by the Gaussian integers, so its area is 1.
    const Scene scene = sceneOf("twindragon", {bounded, "depth=2", "view.span=2.56", "size=[512,512]",
                                               "look.edges=0", "look.background=#000000"});
    const Image image = rendered(scene);
    for (const Colour colour : scene.look.palette.ramp) {
        int count = 0;
        for (int i = 0; i < 512 * 512; ++i)
            count += glm::distance(glm::vec3(image.at({i % 512, i / 512})), 255.0F * colour) < 60 ? 1 : 0;
        EXPECT_NEAR(count, 200 * 200 / 4.0, 600);
    }
    // Four squares with no shape are drawn by their rims too, and have a cross between them.
    const char* quarters = "system.maps=[[0.5,0,0,0.5,0,0,1],[0.5,0,0,0.5,0.5,0,1],[0.5,0,0,0.5,0,0.5,1],[0."
                           "5,0,0,0.5,0.5,0.5,1]]";
    const Raster square =
        rendered(sceneOf("fern", {quarters, "mode=duplication", "duplication.shape=tile", "depth=1",
                                  "view.span=1.28", "look.edges=4", "look.colouring=ink", "look.ink=#ffffff",
                                  "look.background=#000000"}))
            .raster();
    EXPECT_NEAR(square.sum() / 255, 196 * 196, 400);
}

TEST(Tiles, KeepTheirSizeAtAFixedDepthHoweverFarOnePans) {
    for (const char* centre : {"view.center=[0,0]", "view.center=[\"1e300+1/3\",\"-7e299\"]"}) {
        const auto tiles = polygonsOf(sceneOf("chair", {centre, "depth=0", "view.span=25.6"}));
        const auto areaOf = [](const auto& tile) { return std::abs(signedArea(tile)); };
        EXPECT_NEAR(areaOf(std::ranges::max(tiles, {}, areaOf)), 300, 0.01) << centre;
        EXPECT_GT(tiles.size(), 256 * 256 / 300) << centre;
    }
    const Image far = rendered(sceneOf("rauzy", {"depth=0", "view.span=1e50"}));
    EXPECT_EQ(far.at({5, 5}), far.at({200, 130}));
    EXPECT_GT(far.brightness(), 80);
}

TEST(Tiles, HaveBolderEdgesBetweenLargerOnes) {
    std::set<float> widths;
    for (const Stroke& stroke : pictureOf(sceneOf("chair", {"look.edges=2"})).marks.strokes)
        widths.insert(stroke.width);
    EXPECT_GE(widths.size(), 3);
    EXPECT_EQ(*widths.begin(), 2);
    widths.clear();
    for (const Stroke& stroke : pictureOf(sceneOf("chair", {"look.edges=2", "depth=2"})).marks.strokes)
        widths.insert(stroke.width);
    EXPECT_THAT(widths, testing::ElementsAre(2));
}

TEST(Tiles, ShowARestrictedGameAndKeepTheirHolesInAnSvg) {
    const auto tiled = [](const char* name, const char* more) {
        return sceneOf(name, {"mode=duplication", "duplication.shape=tile", "depth=1", more});
    };
    EXPECT_GT(litPixels(rendered(tiled("square", "system.weights=[1,1,1,0]")).raster()), 500);
    const TemporaryFolder folder;
    ASSERT_TRUE(succeeded(runGasket(
        "render carpet --size 256x256 --depth 1 --set mode=duplication --set duplication.shape=tile -o",
        {folder / "a.svg"})));
    ASSERT_TRUE(succeeded(run({"rsvg-convert", folder / "a.svg", "-o", folder / "a.png"})));
    const Image traced = readPng(folder / "a.png");
    EXPECT_EQ(traced.at({52, 52}), traced.at({128, 128})); // the holes of a tile and of the whole
    EXPECT_NE(traced.at({52, 37}), traced.at({128, 128}));
}

TEST(Tiles, ComeInLevelsOnASlideEvenBelowDepthZero) {
    EXPECT_EQ(atClick(sceneOf("chair", {"depth=-3", "reveal=1"}), 0).depth, -4);
}

TEST(Tiles, WarnOfAShapeThatIsNotTheirOwn) {
    for (const char* name : tilings)
        EXPECT_THAT(warningsAbout(preset(name)), testing::IsEmpty()) << name;
    Scene scene = preset("chair");
    scene.system.sets[0].shape.resize(3);
    EXPECT_THAT(warningsAbout(scene), testing::Contains(HasSubstr("not what its copies fill")));
}

TEST(TileFiles, ForACutterHaveWholeRhombsEvenFromRoundedNumbers) {
    Scene scene = sceneOf("penrose", {"depth=3", "system.outward=false"});
    const auto lengthsCut = [&] {
        return mapped(pictureOf(scene, {.asShapes = true, .forCutter = true}).geometry().drawing.strokes,
                      [](const Stroke& cut) { return double{glm::distance(cut.from, cut.to)}; });
    };
    const std::vector<double> exact = lengthsCut();
    ASSERT_GT(exact.size(), 8);
    // A rhomb's sides are all alike, and a seam is longer or shorter by the golden ratio.
    for (const double length : exact)
        EXPECT_NEAR(std::remainder(length / std::ranges::min(exact), 1), 0, 1e-3);
    for (MadeSet& set : scene.system.sets)
        for (MadeSet::Copy& copy : set.copies)
            for (Number& number : copy.map.coefficients)
                number = Number(std::round(1e4 * number.value()) / 1e4);
    EXPECT_NEAR(totalOf(lengthsCut(), std::identity()), totalOf(exact, std::identity()), 1);
    EXPECT_THAT(refusalOf([] { cutterSvgOf(sceneOf("chair", {"depth=12"}), 100); }),
                HasSubstr("too many tiles"));
}

TEST(Outward, ASolidLooksTheSameAtEveryWholeStepOut) {
    const auto solidAt = [](const char* span) {
        return rendered(
            sceneOf("tetrahedron", {"system.vertices=[[0,0,0],[1,0,0],[0,1,0],[0,0,1]]", "system.outward=1",
                                    "view.center=[0,0,0]", "view.orbit=[200,-20]", span}));
    };
    EXPECT_GT(litPixels(solidAt("view.span=2^1000").raster()), 5000);
    EXPECT_LT(meanDifference(solidAt("view.span=2^1000"), solidAt("view.span=2^40")), 4);
}

TEST(TileFiles, ForACutterHaveEachEdgeOnceInMillimetres) {
    const Scene scene = sceneOf("chair", {bounded, "depth=2", "view.span=2.56"});
    const Drawing cuts = pictureOf(scene, {.asShapes = true, .forCutter = true}).geometry().drawing;
    // Sixteen outlines of length 2 have each inner edge twice, and the outer 8 once.
    const auto lengthOf = [](const Stroke& cut) { return glm::distance(cut.from, cut.to); };
    EXPECT_NEAR(totalOf(cuts.strokes, lengthOf), 100 * (16 * 2 + 8) / 2.0, 0.01);
    EXPECT_THAT(cutterSvgOf(scene, 150), HasSubstr("width=\"150.000mm\" height=\"150mm\""));
}

TEST(TileFiles, WithTracedRimsLookAsTheGpuDrawsThem) {
    const TemporaryFolder folder;
    ASSERT_TRUE(succeeded(runGasket("render rauzy --size 256x256 --depth 4 -o", {folder / "a.svg"})));
    ASSERT_TRUE(succeeded(run({"rsvg-convert", folder / "a.svg", "-o", folder / "a.png"})));
    EXPECT_LT(meanDifference(readPng(folder / "a.png"), rendered(sceneOf("rauzy", {"depth=4"}))), 4);
}

TEST(Sets, ShareOutTheGameEvenlyAndTellTheirDimension) {
    for (const char* name : tilings) {
        const Scene scene = sceneOf(name, {"mode=chaos"});
        EXPECT_NEAR(FigureCache().figureFor(scene).dimension().value_or(0), 2, 1e-4) << name;
        EXPECT_EQ(sceneFromToml(tomlOf(scene), name), scene);
    }
    // A thick half-rhomb is two thick ones and a thin one, which has 1/phi of their area.
    const std::vector<Branch> branches = Sets(preset("penrose").system).graph.states[0].branches;
    EXPECT_NEAR(branches[2].share, 1 / (2 * std::numbers::phi + 1), 1e-6);
}

TEST(Sets, ThatMakeNoFigureAreRefusedByCause) {
    const auto refusalOfSets = [](const std::string& sets, const char* outward = "false") {
        return refusalOf([&] {
            checkDrawable(
                sceneOf("fern", {"system.sets=[" + sets + "]", std::string("system.outward=") + outward}));
        });
    };
    const auto set = [](const char* name, const char* first, const char* second, const char* scale = "0.5") {
        return fmt::format(
            "{{name='{0}',copies=[{{of='{1}',map=[{3},0,0,{3},0,0]}},{{of='{2}',map=[0.5,0,0,0.5,1,1]}}]}},",
            name, first, second, scale);
    };
    EXPECT_THAT(refusalOfSets(set("A", "A", "B")), AllOf(HasSubstr("'B'"), HasSubstr("no set of that name")));
    EXPECT_THAT(refusalOfSets(set("A", "A", "A") + set("B", "A", "B")), HasSubstr("'B' is never reached"));
    EXPECT_THAT(refusalOfSets(set("A", "A", "B") + set("B", "B", "A", "1")), HasSubstr("do not shrink"));
    EXPECT_THAT(refusalOfSets(set("A", "A", "A") + set("A", "A", "A")),
                HasSubstr("another set has that name"));
    const std::string sound = set("A", "A", "B") + set("B", "B", "A");
    EXPECT_THAT(refusalOfSets(sound, "12"), HasSubstr("does not lead back to the first set"));
    EXPECT_THAT(refusalOfSets(sound, "3"), HasSubstr("has no piece"));
    EXPECT_EQ(refusalOfSets(sound, "22"), "accepted");
}

TEST(Outward, TheEndlessGasketIsPascalsTriangle) {
    // A pixel is one piece at some level. It is in the gasket just if its row and column share no bit.
    for (const auto& [centre, span] : {std::pair("[128,128]", "256"),
                                       {"[\"2^3007\",\"2^3007\"]", "2^3008"},
                                       {"[\"2^900+128\",128]", "256"}}) {
        const Raster lit =
            rendered(sceneOf("sierpinski",
                             {"system.vertices=[[0,0],[1,0],[0,1]]", "system.outward=1", "look.plain=true",
                              std::string("view.center=") + centre, std::string("view.span=") + span}))
                .raster();
        Raster odd{lit.size};
        for (int y = 0; y < 256; ++y)
            for (int x = 0; x < 256; ++x)
                odd.add(Point(x, y), (x & y) == 0 ? 1 : 0);
        EXPECT_EQ(strayPixels(lit, odd, 1), 0) << span;
        EXPECT_NEAR(litPixels(lit), 6561, 400) << span;
    }
}

TEST(Outward, KeepsTheFigureAndItsAddresses) {
    const Scene scene = sceneOf(
        "carpet", {"system.outward=25", "view.center=[0.5,0.5]", "view.span=0.99", "look.plain=true"});
    Scene alone = scene;
    alone.system.outward.clear();
    EXPECT_EQ(strayPixels(rendered(scene).raster(), rendered(alone).raster(), 1), 0);
    FigureCache figures;
    FigureCache others;
    const auto addressIn = [&](Figure& figure) {
        return figure.copies()->locate(viewOf(scene), {40, 60}, 20, 30).value().address;
    };
    EXPECT_EQ(addressIn(figures.figureFor(scene)), addressIn(others.figureFor(alone)));
}

TEST(Outward, IsTheOnlyWayPastTheUsualLimits) {
    for (const char* setting : {"view.span=1e10000", "view.center=[\"1e5000\",0]", "depth=-3"}) {
        EXPECT_EQ(refusalOf([&] { checkDrawable(sceneOf("chair", {setting})); }), "accepted");
        EXPECT_THAT(refusalOf([&] {
                        checkDrawable(sceneOf("chair", {setting, bounded}));
                    }),
                    HasSubstr("out of range"));
    }
    EXPECT_EQ(layersIn(sceneOf("sphinx", {"view.span=1e10000"})), std::pair(1, 1));
    EXPECT_THAT(refusalOf([] { checkDrawable(sceneOf("fern", {"system.outward=1"})); }),
                HasSubstr("is flat"));
}

} // namespace
} // namespace gasket
