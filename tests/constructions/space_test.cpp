#include "check/checks.h"
#include "compose/validate.h"
#include "constructions/space/space_editing.h"
#include "film/film.h"
#include "support/commands.h"
#include "support/devices.h"
#include "support/exact_space.h"
#include "support/sitting.h"

#include <cstring>
#include <fmt/format.h>
#include <map>
#include <set>
#include <unordered_map>

namespace gasket {
namespace {

KnownSolid solidOf(const std::string& numbers, double halfSide) {
    KnownSolid solid{{}, halfSide};
    const std::vector<std::string_view> words = wordsOf(numbers);
    solid.maps.resize(words.size() / 13);
    for (size_t i = 0; i < words.size(); ++i)
        solid.maps[i / 13][i % 13] = Number(words[i]);
    return solid;
}

KnownSolid knownTetrahedron() {
    std::string rows;
    for (const char* half : {"0 0 0", "1/2 0 0", "1/4 0 -sqrt(3)/4", "1/4 sqrt(2/3)/2 -sqrt(3)/12"})
        rows += fmt::format("1/2 0 0 0 1/2 0 0 0 1/2 {} 1 ", half);
    return solidOf(rows, 1);
}

KnownSolid knownSponge() {
    std::string rows;
    for (int cell = 0; cell < 27; ++cell)
        if (const std::array at{cell % 3, cell / 3 % 3, cell / 9}; std::ranges::count(at, 1) < 2)
            rows += fmt::format("1/3 0 0 0 1/3 0 0 0 1/3 {}/3 {}/3 {}/3 1 ", at[0], at[1], at[2]);
    return solidOf(rows, 1);
}

void expectExactDensities(Scene scene, const KnownSolid& known, int side = 128) {
    scene.size = {side, side};
    uint64_t seed = 0;
    for (const char* span : {"1", "1e-6", "1e-100"})
        for (const Point orbit : {Point(24, 16), Point(200, -50), Point(-75, 85)}) {
            scene.view = {.centre = known.pointAtRandom(span, ++seed),
                          .span = Number(span),
                          .orbit = placeOf(orbit, 6)};
            EXPECT_LT(
                misplacedShare(measured(scene, renderer()), known.measure(scene.view, scene.size, 8), 8),
                0.03)
                << "at " << span << " from " << orbit.x;
        }
}

TEST(Space, TheTetrahedronHasItsExactDensity) {
    expectExactDensities(sceneOf("tetrahedron", {"chaos.points=1e6"}), knownTetrahedron());
}

TEST(Space, TheSpongeHasItsExactDensity) {
    // The exact answer takes six times as long at twice the side.
    expectExactDensities(sceneOf("menger", {"chaos.points=1e6"}), knownSponge(), 56);
}

TEST(SpaceSweep, TheSpongeHasItsExactDensityInALargerPicture) {
    expectExactDensities(sceneOf("menger", {"chaos.points=1e6"}), knownSponge());
}

TEST(Space, TurnedMapsHaveTheirExactDensity) {
    const KnownSolid known = solidOf(".3 -.4 0 .4 .3 0 0 0 .5 .5 0 0 3  .5 0 0 0 .3 -.4 0 .4 .3 -.3 .4 0 2  "
                                     ".4 0 .3 0 .5 0 -.3 0 .4 -.3 -.4 0 2  0 .45 0 0 0 .45 -.45 0 0 0 0 .5 1",
                                     1.1);
    Scene scene = sceneOf("fern3d", {"chaos.points=1e6"});
    for (size_t i = 0; i < known.maps.size(); ++i)
        scene.system.maps[i] = {.coefficients = {known.maps[i].begin(), known.maps[i].end() - 1},
                                .weight = known.maps[i].back()};
    expectExactDensities(scene, known);
}

TEST(Space, TheSpongeAlongAnAxisIsTheCarpet) {
    const Raster carpet =
        exactMeasure(KnownSystem::carpet(), {.centre = placeOf(Point(0.5), 6), .span = Number(1)}, {81, 81});
    for (const char* mode : {"mode=chaos", "mode=removal", "mode=duplication"})
        for (const char* orbit : {"view.orbit=0,0", "view.orbit=90,0", "view.orbit=0,90"}) {
            const Raster seen = rendered(sceneOf("menger", {mode, orbit, "view.center=0.5,0.5,0.5",
                                                            "view.span=1", "size=81x81", "look.plain=true"}))
                                    .raster();
            EXPECT_EQ(strayPixels(seen, carpet, 1), 0) << mode << ' ' << orbit;
            EXPECT_EQ(seen.at(40, 40) + seen.at(13, 13) + seen.at(4, 4), 0);
        }
}

TEST(Space, TheTetrahedronAlongItsAxisIsAnEvenSquare) {
    Scene scene = sceneOf("tetrahedron", {"view.span=1.1", "view.center=[0.5,\"sqrt(2/3)/4\",\"-sqrt(3)/6\"]",
                                          "size=110x110", "chaos.points=2e7"});
    lookAlongAxis(scene);
    const Raster seen = measured(scene, renderer());
    // Its diagonals are two of the edges, so they are 100 pixels long, and it covers 5,000.
    const double even = seen.sum() / 5000;
    for (int y = 0; y < 110; ++y)
        for (int x = 0; x < 110; ++x)
            if (const double out = std::abs(x - 54.5) + std::abs(y - 54.5) - 50; std::abs(out) > 1.5) {
                ASSERT_NEAR(seen.at(x, y) / even, out < 0 ? 1 : 0, 0.1) << x << ' ' << y;
            }
}

TEST(Space, TheNearerOfTwoSolidsHidesTheOther) {
    // From the front the red copy stands before the blue one, and from behind it is the other way round.
    for (const char* mode : {"mode=removal", "mode=duplication"})
        for (const bool fromFront : {true, false}) {
            const Image image = rendered(
                sceneOf("tetrahedron",
                        {mode, "depth=1", "system.vertices=[[0,0,1],[0,0,-1],[1,0,0],[0,1,0]]",
                         R"(look.palette=["#ff0000","#0000ff","#00ff00","#00ff00"])", "view.center=0.1,0.1,0",
                         "view.span=2", fromFront ? "view.orbit=0,0" : "view.orbit=180,0"}));
            const glm::ivec4 middle = image.at({128, 128});
            EXPECT_GT(fromFront ? middle.r : middle.b, 60 + (fromFront ? middle.b : middle.r))
                << mode << ' ' << fromFront;
        }
}

void expectSolidsToCoverTheirPoints(const char* deepest, int side, int reach, int mostStrays) {
    for (const auto& [name, known] :
         {std::pair("tetrahedron", knownTetrahedron()), std::pair("menger", knownSponge())})
        for (const char* span : {"1e-6", deepest}) {
            Scene scene = sceneOf(name, {"look.plain=true"});
            scene.size = {side, side};
            scene.view = {.centre = known.pointAtRandom(span, 3), .span = Number(span)};
            const Raster exact = known.measure(scene.view, scene.size, 1);
            scene.mode = "removal";
            // By the rasteriser and by rays: shapes a few pixels wide, and then the limit itself.
            for (const char* driver : {"llvmpipe", "NVIDIA"})
                for (const std::optional<int> depth : {std::optional<int>(), std::optional(4000)}) {
                    scene.depth = depth;
                    const Image image = Pretence(deviceNamed(driver)).rendered(scene);
                    EXPECT_LE(strayPixels(image.raster(), exact, reach), mostStrays)
                        << name << ' ' << span << ' ' << driver << ' ' << depth.has_value();
                }
        }
}

TEST(Space, TheSolidCoversWhatThePointsDoAtAnyDepth) {
    expectSolidsToCoverTheirPoints("1e-100", 40, 2, 1);
}

TEST(SpaceSweep, TheSolidCoversWhatThePointsDoInALargerPicture) {
    expectSolidsToCoverTheirPoints("1e-1000", 96, 3, 9);
}

TEST(Space, ASlightTurnChangesLittle) {
    for (const char* name : {"tetrahedron", "menger", "fern3d"}) {
        const Image first = rendered(sceneOf(name, {"view.orbit=24,16"}));
        EXPECT_LT(meanDifference(rendered(sceneOf(name, {"view.orbit=24.02,16"})), first), 0.8) << name;
        EXPECT_GT(meanDifference(rendered(sceneOf(name, {"view.orbit=54,16"})), first), 2 * 0.8) << name;
    }
}

struct Mesh {
    double volume = 0;
    int unmatchedEdges = 0;
};

/// The bytes of an edge's two corners, which compare far faster than six floats.
std::string edgeBetween(glm::vec3 from, glm::vec3 to) {
    const std::array ends{from + 0.0F, to + 0.0F}; // which makes 0 of -0
    return {reinterpret_cast<const char*>(ends.data()), sizeof ends};
}

Mesh meshIn(const Path& path) {
    const std::string bytes = bytesOf(path);
    uint32_t count = 0;
    std::memcpy(&count, &bytes.at(80), 4);
    EXPECT_EQ(bytes.size(), 84 + size_t{50} * count);
    std::unordered_map<std::string, int> unmatched;
    Mesh mesh;
    for (size_t i = 0; i < count; ++i) {
        std::array<glm::vec3, 3> corners{};
        std::memcpy(corners.data(), &bytes.at(96 + 50 * i), sizeof corners);
        mesh.volume += glm::determinant(glm::dmat3(corners[0], corners[1], corners[2])) / 6;
        for (size_t k = 0; k < 3; ++k) {
            const std::string forth = edgeBetween(corners[k], corners[(k + 1) % 3]);
            const std::string back = edgeBetween(corners[(k + 1) % 3], corners[k]);
            unmatched[std::min(forth, back)] += forth < back ? 1 : -1;
        }
    }
    for (const auto& [edge, balance] : unmatched)
        mesh.unmatchedEdges += std::abs(balance);
    return mesh;
}

Mesh meshOf(const std::string& options) {
    EXPECT_TRUE(succeeded(runGasket("render " + options + " -o a.stl")));
    return meshIn("a.stl");
}

TEST(Stl, TheSpongeIsClosedAndHasItsVolume) {
    for (int depth = 0; depth <= 3; ++depth) {
        const Mesh mesh = meshOf(fmt::format("menger --depth {}", depth));
        EXPECT_NEAR(mesh.volume, std::pow(20.0 / 27, depth), 1e-5);
        EXPECT_EQ(mesh.unmatchedEdges, 0);
    }
}

TEST(Stl, CopiesThatTouchAtPointsAreGrownIntoEachOther) {
    const Mesh mesh = meshOf("tetrahedron --depth 2");
    EXPECT_NEAR(mesh.volume, std::sqrt(2) / 12 / 4 * std::pow(1.25, 3), 1e-5);
    EXPECT_EQ(mesh.unmatchedEdges, 0);
    for (const char* other :
         {"hilbert3d --depth 2", "bush --depth 3", "tetrahedron --set mode=pascal --depth 3"}) {
        const Mesh each = meshOf(other);
        EXPECT_GT(each.volume, 0) << other;
        EXPECT_EQ(each.unmatchedEdges, 0) << other;
    }
}

Box3 boundOfStl(const Path& path) {
    const std::string bytes = bytesOf(path);
    Box3 box;
    for (size_t first = 84; first < bytes.size(); first += 50) {
        std::array<glm::vec3, 4> vectors{};
        std::memcpy(vectors.data(), &bytes[first], sizeof vectors);
        for (const glm::vec3 corner : std::span(vectors).subspan(1))
            box.add(corner);
    }
    return box;
}

TEST(Stl, StandsOnTheBedAtItsHeight) {
    ASSERT_TRUE(succeeded(runGasket("render tetrahedron --depth 0 --up z --height 50 -o a.stl")));
    const Box3 box = boundOfStl("a.stl");
    EXPECT_NEAR(box.low.z, 0, 1e-4);
    EXPECT_NEAR(box.high.z, 50, 1e-4);
    EXPECT_NEAR(box.size().x, 50 / std::sqrt(2.0 / 3), 1e-3);
    EXPECT_NEAR(meshOf("menger --depth 1 --up z --height 30").volume, 20'000, 1);
}

TEST(Stl, WarnsOfLoosePartsAndJoinsThem) {
    EXPECT_TRUE(failedWith(runGasket("render tetrahedron --depth 2 -o a.stl"), 0, "16 loose parts"));
    const Mesh loose = meshIn("a.stl");
    EXPECT_EQ(runGasket("render tetrahedron --depth 2 --join -o a.stl").errors, "");
    const Mesh joined = meshIn("a.stl");
    EXPECT_EQ(joined.unmatchedEdges, 0);
    // A copy's faces are 12 cells from its middle, and the grid may move each outwards by one.
    const double growth = joined.volume / loose.volume;
    EXPECT_THAT(growth, testing::AllOf(testing::Gt(0.9), testing::Lt(std::pow(13 / 12.0, 3))));
    EXPECT_TRUE(
        failedWith(runGasket("render tetrahedron --jump 0.9 --depth 1 --join -o a.stl"), 2, "too far apart"));
    EXPECT_TRUE(failedWith(runGasket("render tetrahedron --jump 0.999 --depth 3 -o a.stl"), 2, "no volume"));
}

TEST(Stl, HasTwoFacesAtEachEdgeOfHilbertsCurve) {
    const Scene scene = sceneOf("hilbert3d");
    std::map<std::array<float, 6>, int> uses;
    for (const Triangle& triangle : FigureCache().figureFor(scene).surface(scene))
        for (size_t i = 0; i < 3; ++i) {
            const glm::vec3 p = triangle[i], q = triangle[(i + 1) % 3];
            ++uses[{p.x, p.y, p.z, q.x, q.y, q.z}];
        }
    EXPECT_EQ(std::ranges::count_if(uses, [](const auto& edge) { return edge.second != 1; }), 0);
}

TEST(Space, RefusesWhatDoesNotFit) {
    EXPECT_TRUE(failedWith(runGasket("show --vertices", {"0,0 1,0,0 0,1"}), 2, "corner 2 has 3"));
    EXPECT_TRUE(failedWith(runGasket("show tetrahedron --center 0,0"), 2, "X,Y,Z"));
    EXPECT_TRUE(failedWith(runGasket("show sierpinski --center 0,0,0"), 2, "X,Y"));
    EXPECT_TRUE(failedWith(runGasket("render tetrahedron -o a.svg"), 2, "SVG"));
    EXPECT_TRUE(failedWith(runGasket("show tetrahedron -o a.flame"), 2, "plane"));
    EXPECT_TRUE(failedWith(runGasket("render carpet -o a.stl"), 2, "flat"));
    EXPECT_TRUE(failedWith(runGasket("render menger --depth 9 -o a.stl"), 2, "4,000,000"));
    EXPECT_TRUE(failedWith(runGasket("record carpet --turntable -o a.gif"), 2, "flat"));
    EXPECT_THAT(filesIn("."), testing::IsEmpty());
}

TEST(Space, HilbertsCurveVisitsEachCellOnce) {
    // Seen along an axis, a curve through every point of a 4x4x4 lattice is a square that is three steps
    // wide.
    Scene scene = sceneOf("hilbert3d", {"depth=2"});
    const std::vector<Triangle> rods = FigureCache().figureFor(scene).surface(scene);
    Box3 whole;
    for (const Triangle& triangle : rods)
        for (const Point3 corner : triangle)
            whole.add(corner);
    EXPECT_NEAR(whole.size().y / whole.size().x, 1, 0.03);
    EXPECT_NEAR(whole.size().z / whole.size().x, 1, 0.03);
    std::set<std::array<int, 3>> visited;
    for (const Triangle& triangle : rods) {
        const glm::ivec3 cell = (triangle[0] - whole.low) / whole.size() * 3.999;
        visited.insert({cell.x, cell.y, cell.z});
    }
    EXPECT_EQ(visited.size(), 64);
}

TEST(Space, ATurntableAndALoopComeRoundToTheirStart) {
    ASSERT_TRUE(succeeded(
        runGasket("record tetrahedron --turntable --size 96x96 --fps 4 --seconds 1 -o turn%d.png")));
    ASSERT_TRUE(succeeded(runGasket(
        "record tetrahedron --turntable --orbit 114,16 --size 96x96 --fps 4 --seconds 1 -o later%d.png")));
    EXPECT_EQ(readPng("turn1.png"), readPng("later0.png"));
    EXPECT_EQ(readPng("turn0.png"), readPng("later3.png"));
    EXPECT_NE(readPng("turn0.png"), readPng("turn1.png"));
    ASSERT_TRUE(succeeded(runGasket("record menger --loop --size 96x96 --fps 40 --seconds 1 -o loop%d.png")));
    const Image first = readPng("loop0.png");
    EXPECT_LT(meanDifference(readPng("loop39.png"), first),
              1.5 * meanDifference(readPng("loop1.png"), first));
}

TEST(SpaceWindow, OrbitsPansAndDragsACorner) {
    Sitting sitting("tetrahedron");
    const Point empty = Sitting::placeOf("handle 4") + Point(-200, 0);
    sitting.drag(empty, empty + Point(60, 0));
    EXPECT_LT(sitting.scene().view.orbit.x.value(), 20);
    EXPECT_NEAR(sitting.scene().view.orbit.y.value(), 16, 0.01);

    const Point before = Sitting::placeOf("handle 4");
    sitting.send({.kind = Event::Kind::Move, .at = empty});
    sitting.send({Event::Kind::Button, 1});
    sitting.send({.kind = Event::Kind::Move, .at = empty + Point(0, 50)});
    sitting.send({Event::Kind::Button, 1, false});
    EXPECT_NEAR(Sitting::placeOf("handle 4").y - before.y, 50, 8);

    const Point to = Sitting::placeOf("handle 4") + Point(40, -30);
    sitting.drag(Sitting::placeOf("handle 4"), to);
    EXPECT_LT(glm::distance(Sitting::placeOf("handle 4"), to), 2);
    EXPECT_GT(sitting.scene().system.vertices[3].y.value(), std::sqrt(2.0 / 3));
}

TEST(SpaceWindow, TheWheelFliesToTheSurfaceAndStaysOnIt) {
    for (const char* name : {"tetrahedron", "menger"}) {
        Sitting sitting(name, {{640, 480}});
        sitting.send({.kind = Event::Kind::Move, .at = Sitting::placeOf("canvas") + Point(20, 30)});
        for (int turn = 0; turn < 12; ++turn)
            sitting.send({.kind = Event::Kind::Scroll, .at = {0, 10}});
        sitting.run(1);
        EXPECT_GT(sitting.editor().doublings(), 20);
        EXPECT_FALSE(Sitting::shows("Back to the figure"));
        Scene scene = sitting.scene();
        scene.size = {64, 64};
        EXPECT_GT(litPixels(measured(scene, renderer())), 400) << name;
    }
}

} // namespace
} // namespace gasket
