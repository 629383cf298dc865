#include "figures/ifs/attractor.h"
#include "math/polygon.h"
#include "support/naive_turtle.h"
#include "support/pictures.h"
#include "support/property.h"

namespace gasket {
namespace {

using Shapes = std::vector<std::vector<Point>>;

/// Every copy at this depth, in or out of view, in the order of their addresses.
Shapes allCopies(const std::vector<Point>& shape, const std::vector<Affine>& maps, int depth) {
    if (depth == 0)
        return {shape};
    Shapes copies;
    const Shapes smaller = allCopies(shape, maps, depth - 1);
    for (const Affine& map : maps)
        for (std::vector<Point> copy : smaller) {
            std::ranges::transform(copy, copy.begin(), map);
            copies.push_back(copy);
        }
    return copies;
}

/// A random triangle and a random view of it, with the copies that a full expansion gives, in pixels.
Shapes anyTriangles(Scene& scene) {
    const std::vector<Point> corners{
        {anyReal(-1, 0), anyReal(-1, 0)}, {anyReal(1, 2), anyReal(-1, 0)}, {anyReal(0, 1), anyReal(1, 2)}};
    std::vector<Affine> maps;
    for (const Point corner : corners) {
        scene.system.vertices.push_back(placeOf(corner, 17));
        maps.push_back({0.5, 0, 0, 0.5, corner.x / 2, corner.y / 2});
    }
    scene.depth = anyWhole(0, 5);
    return allCopies(corners, maps, *scene.depth);
}

void lookAtAny(Shapes& shapes, Scene& scene) {
    const double span = std::exp2(anyReal(-14, 1));
    scene.size = {anyWhole(600, 1500), anyWhole(900, 1500)};
    scene.view = {
        .centre = placeOf(anyOf(anyOf(shapes)) + span * Point(anyReal(-0.4, 0.4), anyReal(-0.4, 0.4)), 17),
        .span = Number(span),
        .turn = anyReal(-180, 180)};
    const Affine toPixels = approximate(viewOf(scene).toPixels());
    for (std::vector<Point>& shape : shapes)
        std::ranges::transform(shape, shape.begin(), toPixels);
}

/// The area of the shapes within each of 16 parts of the view.
std::vector<double> areasOf(const Shapes& shapes, Size size) {
    std::vector<double> areas(16);
    const Point part = size.box().size() / 4.0;
    for (int i = 0; i < 16; ++i) {
        const glm::ivec2 place(i % 4, i / 4);
        for (const std::vector<Point>& shape : shapes)
            areas[i] +=
                std::abs(signedArea(clipPolygon(shape, {part * Point(place), part * Point(place + 1)})));
    }
    return areas;
}

void assertFills(const Scene& scene, const Shapes& expected) {
    const Drawing drawing = pictureOf(scene).geometry().drawing;
    Shapes drawn;
    for (const Polygon& polygon : drawing.polygons)
        drawn.emplace_back(&drawing.corners[polygon.first], &drawing.corners[polygon.first] + polygon.count);
    const std::vector<double> found = areasOf(drawn, scene.size), due = areasOf(expected, scene.size);
    for (size_t i = 0; i < due.size(); ++i)
        RC_ASSERT(std::abs(found[i] - due[i]) < 0.5 + 1e-5 * due[i]);
}

RC_GTEST_PROP(Removal, EqualsAFullExpansion, ()) {
    Scene scene;
    scene.mode = "removal";
    Shapes expected = anyTriangles(scene);
    lookAtAny(expected, scene);
    assertFills(scene, expected);
}

RC_GTEST_PROP(Outline, EqualsAFullExpansion, ()) {
    Scene scene;
    scene.mode = "outline";
    Shapes triangles = anyTriangles(scene);
    lookAtAny(triangles, scene);
    std::vector<Stretch> expected;
    for (const std::vector<Point>& triangle : triangles)
        for (size_t i = 0; i < 3; ++i)
            expected.push_back({triangle[i], triangle[(i + 1) % 3]});
    RC_ASSERT(farthestApart(expected, pictureOf(scene), scene.size.box()) < 0.01);
}

RC_GTEST_PROP(Duplication, EqualsAFullExpansionForAnyMaps, ()) {
    Scene scene;
    scene.mode = "duplication";
    scene.depth = anyWhole(0, 4);
    std::vector<Affine> maps;
    for (int i = 0, count = anyWhole(3, 4); i < count; ++i) {
        const double turn = anyReal(0, 6.3);
        const Affine m =
            Affine{std::cos(turn), -std::sin(turn), std::sin(turn),
                   std::cos(turn), i % 2 * 1.0,     i < 2 ? 0.0 : 1.0} *
            Affine{anyReal(0.4, 0.6), anyReal(-0.1, 0.1), 0, anyReal(0.4, 0.6) * (anyWhole(0, 1) - 0.5) * 2};
        maps.push_back(m);
        scene.system.maps.push_back(mapOf(m, Number(1)));
    }
    const auto box = Attractor(scene.system).bound.corners();
    Shapes expected = allCopies({box.begin(), box.end()}, maps, *scene.depth);
    lookAtAny(expected, scene);
    assertFills(scene, expected);
}

TEST(Removal, LeavesThreeQuartersEachTime) {
    for (int depth = 0; depth <= 6; ++depth) {
        const Scene scene =
            sceneOf("removal", {"view.span=1", "size=300x256", "depth=" + std::to_string(depth)});
        EXPECT_NEAR(measured(scene, renderer()).sum() / (256 * 256 * std::sqrt(3.0) / 4),
                    std::pow(0.75, depth), 0.01 * std::pow(0.75, depth));
    }
    const std::vector<Fact> facts = pictureOf(sceneOf("removal", {"depth=5"})).facts;
    EXPECT_EQ(facts.at(0).value, "3^5 = 243");
    EXPECT_THAT(facts.at(1).value, HasSubstr("= 0.237"));
}

TEST(Removal, FillsItsHolesWhenTheyAreColoured) {
    const Scene scene = sceneOf("removal", {"view.span=1", "size=300x256", "depth=4", "removal.holes=true"});
    EXPECT_NEAR(measured(scene, renderer()).sum() / (256 * 256 * std::sqrt(3.0) / 4), 1, 0.01);
}

TEST(Removal, StillShowsWhenItsTrianglesAreFarUnderAPixel) {
    const Scene scene = sceneOf("removal", {"depth=1000", "view.center=1/2,0.43", "view.span=1.05"});
    const Raster exact = exactMeasure(KnownSystem::triangle(), scene.view, scene.size);
    EXPECT_EQ(strayPixels(measured(scene, renderer()), exact, 2), 0);
}

TEST(Outline, ReplaysInTheTurtlesOrder) {
    const Scene scene = sceneOf("outline", {"replay=1/3"});
    const std::vector<Stroke> strokes = pictureOf(scene).geometry().drawing.strokes;
    EXPECT_EQ(strokes.size(), 81U);
    for (const Stroke& stroke : strokes)
        EXPECT_LT(stroke.to.x, 128.01) << "the first third is the left one";
}

TEST(Duplication, DrawsCoarserWithANoticeWhenCopiesPileUp) {
    const Picture picture =
        pictureOf(sceneOf("duplication", {"system.sides=12", "system.jump=0.1", "depth=60"}));
    EXPECT_THAT(picture.notice, HasSubstr("coarser"));
    EXPECT_GT(picture.geometry().drawing.size(), 0U);
}

} // namespace
} // namespace gasket
