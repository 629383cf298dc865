// A family of maps that the program does not have, written as docs/architecture.md says. It shows that such a
// family gets addresses, marks, dives, loops and shapes with no further code.
#include "figures/ifs/cover_steps.h"
#include "figures/ifs/self_similar_steps.h"
#include "figures/repeated_polygon.h"
#include "math/complex.h"

#include <gmock/gmock.h>

namespace gasket {
namespace {

/// z -> factor z + shift.
template <class T>
struct Spiral {
    ComplexOf<T> factor{1};
    ComplexOf<T> shift{0};

    Spiral operator*(const Spiral& inner) const {
        return {factor * inner.factor, factor * inner.shift + shift};
    }
    AffineOf<T> affine() const { return {factor.re, -factor.im, factor.im, factor.re, shift.re, shift.im}; }
    static Spiral of(const AffineOf<T>& map) { return {{map.a, map.c}, {map.e, map.f}}; }
    friend Spiral<double> approximate(const Spiral& map) requires std::is_same_v<T, Real> {
        return {{map.factor.re.toDouble(), map.factor.im.toDouble()},
                {map.shift.re.toDouble(), map.shift.im.toDouble()}};
    }
};

struct SpiralFamily {
    using World = Plane;
    using Map = Spiral<double>;
    using ExactMap = Spiral<Real>;
    using Bound = Box;
    using Shape = Parallelogram;

    template <class T, class P>
    static P apply(const Spiral<T>& map, const P& point) {
        return map.affine()(point);
    }
    static Affine tangentOf(const Map& map, Point /*point*/) { return map.affine(); }
    template <class T>
    static auto fixedPointOf(const Spiral<T>& map) {
        return pointOf(map.shift / (ComplexOf<T>{1} - map.factor));
    }

    static Shape imageOf(const Map& map, const Box& bound) { return {map.affine(), bound}; }
    static double areaOf(const Map& map) { return map.factor.norm(); }
    template <class Visit>
    static void forEachNumber(const Map& map, const Visit& visit) {
        for (const double number : {map.factor.re, map.factor.im, map.shift.re, map.shift.im})
            visit(number);
    }
    static ExactMap identity(Bits bits) { return ExactMap::of(exact(Affine(), bits)); }
    static Map reframed(const Affine& change, const Map& map) { return Map::of(change) * map; }
    static ExactMap relativeTo(const ExactAffine& frame, const ExactMap& map) {
        return ExactMap::of(inFrame<Plane>(frame, map.affine()));
    }
    static bool reachesWindow(const ExactMap& /*map*/, const Box& /*bound*/) { return true; }

    struct Step {
        explicit Step(ExactMap own) : map(std::move(own)) {}
        ExactMap within(const ExactMap& outer) const { return outer * map; }
        ExactMap map;
    };
};

/// The triangle with a right angle at the origin, and corners at (1, 0) and (0, 1).
GraphOf<SpiralFamily> rightTriangle() {
    const auto exactMaps = [](Bits bits) {
        return mapped(std::array<Complex, 3>{{{0, 0}, {0.5, 0}, {0, 0.5}}}, [&](Complex shift) {
            return Spiral<Real>{exact(Complex{0.5}, bits), exact(shift, bits)};
        });
    };
    const std::vector<Branch> branches{{0, 0, 1.0 / 3}, {1, 0, 1.0 / 3}, {2, 0, 1.0 / 3}};
    return {.states = {{Box{{0, 0}, {1, 1}}.grown(0.01), branches}},
            .maps = approximate(exactMaps(64)),
            .exactMaps = exactMaps};
}

View viewOfRightTriangle() {
    return {fitting({{0, 0}, {1, 1}}, 1), {256, 256}};
}

TEST(NewFamily, HasAddressesAndHullsToMark) {
    SelfSimilarOf<SpiralFamily> figure(rightTriangle(), 0);
    const View view = viewOfRightTriangle();
    const Point corner = approximate(view.toPixels())(Point(1, 0));
    const Address address = figure.locate(view, corner, 8, 20).value_or(Location()).address;
    EXPECT_THAT(address, testing::AllOf(testing::SizeIs(testing::Ge(4)), testing::Each(1)));

    std::vector<Point> hull;
    for (const ExactPoint3& point : figure.hullOf({1, 2}, 64))
        hull.emplace_back(approximate(point));
    EXPECT_NEAR(signedArea(hull), 0.5 / 16, 1e-3);
    EXPECT_LT(glm::distance(boundOf(hull).low, Point(0.5, 0.25)), 1e-3);
    EXPECT_THAT(figure.hullOf({1, -1}, 64), testing::IsEmpty());
    EXPECT_THAT(figure.hullOf({3}, 64), testing::IsEmpty());
    EXPECT_THAT(figure.piecesIn(view, 0.1, 2), testing::SizeIs(9));
    EXPECT_THAT(figure.fixedPointsOf({}, 64), testing::SizeIs(3));
}

TEST(NewFamily, DivesToAPointOfTheFigure) {
    SelfSimilarOf<SpiralFamily> figure(rightTriangle(), 0);
    const ExactPoint3 point =
        figure.pointToDiveAt(viewOfRightTriangle().camera, exp2Of(-1000)).value_or(ExactPoint3());
    // By Lucas' theorem, the coordinates of its points have no binary digit 1 in the same place.
    const Integer x = floorOf(mpfr::ldexp(point.x, 1000));
    const Integer y = floorOf(mpfr::ldexp(point.y, 1000));
    EXPECT_TRUE((x & y) == 0);
    EXPECT_GT(mpz_popcount(x.get_mpz_t()), 100U);
    EXPECT_GT(mpz_popcount(y.get_mpz_t()), 100U);
}

TEST(Dives, GiveUpWhereNoWayDownShrinks) {
    // The first map shrinks too slowly to be offered, and the second stretches one axis.
    const System system{.maps = {mapOf(scaling(0.98, Point(0)) * turnBy(1), Number(9)),
                                 mapOf({1.2, 0, 0, 0.3, 1, 0}, Number(1))}};
    const Attractor attractor(system);
    EXPECT_FALSE(
        SelfAffine<Plane>(attractor.graph, 0).pointToDiveAt(fitting(attractor.bound, 1), exp2Of(-20)));
}

TEST(NewFamily, LoopsByHalvingAboutACorner) {
    SelfSimilarOf<SpiralFamily> figure(rightTriangle(), 0);
    View view = viewOfRightTriangle();
    view.camera.centre = exact(Point(1, 0), 64);
    const Repeat best = figure.repeatsIn(view, {.centreIsGiven = true}).at(0);
    EXPECT_NEAR(best.scale, 0.5, 1e-12);
    EXPECT_LT(glm::length(best.offset), 1e-12);
    EXPECT_EQ(best.closer, 1);
}

TEST(NewFamily, DrawsAShapeInEachPiece) {
    const Outline outline = [](Bits bits) {
        return std::vector{exact(Point(0, 0), bits), exact(Point(1, 0), bits), exact(Point(0, 1), bits)};
    };
    RepeatedPolygon<SpiralFamily> polygon(rightTriangle(), outline, ShapeStyle::Filled);
    Scene scene;
    scene.depth = 3;
    const View view = viewOfRightTriangle();
    const Drawing drawing =
        polygon.draw(scene, view, {}, {partColours(scene.look, 3), 64}).geometry().drawing;
    double area = 0;
    for (const Polygon& piece : drawing.polygons) {
        const auto corners = std::span(drawing.corners).subspan(piece.first, piece.count);
        area += signedArea(std::vector<Point>(corners.begin(), corners.end()));
    }
    EXPECT_NEAR(area / std::exp2(2 * view.log2Scale()), 0.5 * std::pow(0.75, 3), 1e-5);
}

} // namespace
} // namespace gasket
