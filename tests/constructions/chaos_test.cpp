#include "compose/keys.h"
#include "constructions/chaos/classic_game.h"
#include "figures/ifs/attractor.h"
#include "figures/ifs/random_corners.h"
#include "math/polygon.h"
#include "support/pictures.h"

namespace gasket {
namespace {

const std::string deepCentre = "view.center=5/14,sqrt(3)/14";
const std::vector<Point> triangle{{0, 0}, {1, 0}, {0.5, std::sqrt(0.75)}};

std::vector<Point> startsFor(const char* start) {
    Scene scene = sceneOf("sierpinski", {std::string("chaos.start=") + start, "chaos.start_at=3,4"});
    const Attractor attractor(scene.system);
    std::vector<Point> starts;
    for (scene.seed = 0; scene.seed < 4000; ++scene.seed)
        starts.push_back(playClassicGame(scene, attractor, 1)[0].point);
    return starts;
}

double shareOf(const std::vector<Point>& points, const std::function<bool(Point)>& holds) {
    return static_cast<double>(std::ranges::count_if(points, holds)) / static_cast<double>(points.size());
}

TEST(ClassicGame, StartsWhereItIsTold) {
    for (const Point corner : triangle)
        EXPECT_NEAR(shareOf(startsFor("corner"), [&](Point p) { return glm::distance(p, corner) < 1e-12; }),
                    1.0 / 3, 0.03);
    const auto inside = [](Point p) { return isInside(p, triangle); };
    EXPECT_EQ(shareOf(startsFor("inside"), inside), 1);
    EXPECT_NEAR(shareOf(startsFor("inside"), [](Point p) { return p.y > triangle[2].y / 2; }), 0.25, 0.03);
    EXPECT_NEAR(shareOf(startsFor("box"), inside), 0.5, 0.03);
    EXPECT_EQ(startsFor("point")[0], Point(3, 4));
}

TEST(ClassicGame, MovesHalfwayToACornerEachTime) {
    const Scene scene = sceneOf(
        "sierpinski", {"chaos.walkers=1", "chaos.points=100", "chaos.start=point", "chaos.start_at=0.5,0.3"});
    const std::vector<Stroke> dots = pictureOf(scene).geometry().drawing.strokes;
    const Affine toWorld = approximate(viewOf(scene).toPixels().inverse());
    ASSERT_EQ(dots.size(), 100U);
    EXPECT_LT(glm::distance(toWorld(Point(dots[0].from)), Point(0.5, 0.3)), 1e-6)
        << "the stray start must show";
    for (size_t i = 1; i < dots.size(); ++i) {
        const Point aim = toWorld(Point(2.0F * dots[i].from - dots[i - 1].from));
        EXPECT_EQ(shareOf(triangle, [&](Point corner) { return glm::distance(corner, aim) < 1e-5; }),
                  1.0 / 3);
    }
}

TEST(Chaos, DrawsAHundredPointsLargeEnoughToSee) {
    const Raster picture = rendered(sceneOf("sierpinski", {"chaos.points=100", "look.markers=false",
                                                           "look.background=black", "size=1280x720"}))
                               .raster();
    EXPECT_GT(litPixels(picture), 100 * 25);
}

TEST(Chaos, LandsMostPointsInViewWhenZoomed) {
    for (const auto& [name, centre, span] :
         std::vector<std::array<std::string, 3>>{{"sierpinski", "5/14,sqrt(3)/14", "1e-300"},
                                                 {"sierpinski", "1/2,0", "1e-20"},
                                                 {"carpet", "1/3,1/3", "1e-100"},
                                                 {"fern", "0,1", "1e-12"},
                                                 {"fern", "640/241,2400/241", "1e-40"},
                                                 {"square", "1/3,0", "1e-50"}})
        for (const int points : {1000, 2'000'000}) {
            const Scene scene = sceneOf(name, {"view.center=" + centre, "view.span=" + span,
                                               "chaos.points=" + std::to_string(points)});
            EXPECT_THAT(measured(scene, renderer()).sum() / points, AllOf(testing::Ge(0.8), testing::Le(1)))
                << name << span;
        }
}

TEST(Chaos, KeepsSparsePointsStillAsTheViewCloses) {
    const Scene wide = sceneOf("sierpinski", {deepCentre, "chaos.points=1000", "view.span=1.25e-200"});
    const Scene close = sceneOf("sierpinski", {deepCentre, "chaos.points=1000", "view.span=1e-200"});
    const std::vector<Stroke> after = pictureOf(close).geometry().drawing.strokes;
    int kept = 0;
    for (const Stroke& dot : pictureOf(wide).geometry().drawing.strokes)
        if (const Point moved = (Point(dot.from) - 128.0) * 1.25 + 128.0; close.size.box().contains(moved)) {
            ASSERT_TRUE(std::ranges::any_of(
                after, [&](const Stroke& other) { return glm::distance(Point(other.from), moved) < 0.05; }));
            ++kept;
        }
    EXPECT_GT(kept, 500);
    EXPECT_EQ(after.size(), 1000U);
}

TEST(Chaos, ThinsOutWithoutRegeneration) {
    // The box around one corner's copy holds a third as much for each halving.
    const auto pointsAt = [](const char* span) {
        return static_cast<double>(
            pictureOf(sceneOf("sierpinski", {"chaos.points=81000", "chaos.regenerate=false",
                                             "view.center=0,0", "size=296x256", span}))
                .geometry()
                .drawing.strokes.size());
    };
    EXPECT_EQ(pointsAt("view.span=2.1"), 81'000);
    EXPECT_NEAR(pointsAt("view.span=sqrt(3)/16"), 1000, 100);
    EXPECT_EQ(pointsAt("view.span=1e-30"), 0);
}

TEST(Chaos, ColoursEachThirdByItsCorner) {
    const Scene scene = sceneOf("sierpinski", {"look.background=black"});
    const Image image = rendered(scene);
    const Affine toPixels = approximate(viewOf(scene).toPixels());
    for (int corner = 0; corner < 3; ++corner) {
        const glm::ivec4 colour =
            image.at(toPixels((triangle[corner] + Point(5.0 / 14, std::sqrt(3.0) / 14)) / 2.0));
        EXPECT_GT(colour[corner], 1.5 * std::max(colour[(corner + 1) % 3], colour[(corner + 2) % 3]));
    }
}

/// The game on the unit square as the rule states it, played from each corner in turn: under some rules a
/// walker never leaves the diagonal on which it starts.
Raster restrictedByHand(const std::function<bool(int)>& allowsStep, const View& view) {
    const std::array<Point, 4> corners = Box{{0, 0}, {1, 1}}.corners();
    const Affine toPixels = approximate(view.toPixels());
    Raster raster{view.size, std::vector<float>(view.size.area())};
    Random random(9);
    for (int start = 0; start < 4; ++start) {
        Point point = corners[start];
        for (int i = 0, last = start; i < 800'000; ++i)
            if (const int next = static_cast<int>(random.below(4)); allowsStep((next - last + 4) % 4)) {
                point = (point + corners[last = next]) / 2.0;
                if (const Point pixel = toPixels(point); view.clip.contains(pixel))
                    ++raster.values[static_cast<size_t>(pixel.y) * view.size.width +
                                    static_cast<size_t>(pixel.x)];
            }
    }
    return raster;
}

TEST(RestrictedGame, MatchesOnePlayedByHand) {
    const std::map<std::string, std::function<bool(int)>> rules{
        {"not-same", [](int step) { return step != 0; }},
        {"not-next", [](int step) { return step != 1; }},
        {"not-opposite", [](int step) { return step != 2; }},
        {"not-neighbour", [](int step) { return step == 0 || step == 2; }}};
    for (const auto& [name, allows] : rules) {
        const Scene scene =
            sceneOf("square", {"system.restriction=" + name, "view.center=0.487,0.511", "view.span=1.1"});
        EXPECT_LT(misplacedShare(measured(scene, renderer()), restrictedByHand(allows, viewOf(scene)), 16),
                  0.02)
            << name;
    }
}

TEST(RestrictedGame, RepeatsAtDepth) {
    // Going back and forth between the first two corners holds (1/3, 0) still, and shrinks by 4.
    const Scene near = sceneOf("square", {"view.center=1/3,1/170", "view.span=1/8"});
    const Scene deep = sceneOf("square", {"view.center=1/3,4^-500/170", "view.span=4^-500/8"});
    EXPECT_LT(misplacedShare(measured(deep, renderer()),
                             restrictedByHand([](int step) { return step != 0; }, viewOf(near)), 16),
              0.02);
}

TEST(Chaos, MatchesAGamePlayedByHandWhereCopiesPileUp) {
    // The last needs more counters than are held at once. The one before has pieces wider than a tile, and
    // few of their points land in its strip.
    for (const std::vector<std::string>& settings : std::vector<std::vector<std::string>>{
             {"system.sides=12", "chaos.points=1e6"},
             {"system.jump=0.1", "chaos.points=1e6"},
             {"system.sides=7", "chaos.points=1e6", "view.zoom=3", "view.center=0.3,0.6"},
             {"system.sides=9", "chaos.points=6e5", "size=6000x32", "view.span=0.016"},
             {"system.sides=60", "chaos.points=4e6", "size=800x800"}}) {
        const Scene scene = sceneOf("sierpinski", settings);
        const auto points = static_cast<double>(scene.of<Chaos>().points.value());
        const std::vector<ExactPoint> corners = cornersOf(scene.system, 64);
        const Affine toPixels = approximate(viewOf(scene).toPixels());
        std::vector<Point> targets;
        targets.reserve(corners.size());
        for (const ExactPoint& corner : corners)
            targets.push_back(toPixels(approximate(corner)));

        Raster byHand{scene.size, std::vector<float>(scene.size.area())};
        Random random(3);
        Point point = targets[0];
        for (int landed = 0; landed < points / 4;) {
            point = glm::mix(point, targets[random.below(targets.size())], scene.system.jump.value());
            if (scene.size.box().contains(point)) {
                ++byHand
                      .values[static_cast<size_t>(point.y) * scene.size.width + static_cast<size_t>(point.x)];
                ++landed;
            }
        }
        const Raster plotted = measured(scene, renderer());
        EXPECT_LT(misplacedShare(plotted, byHand, 32), 0.02) << settings[0];
        EXPECT_NEAR(plotted.sum(), points, 0.2 * points) << settings[0];
    }
}

TEST(Chaos, DrawsAndZoomsASystemWithAPureTurn) {
    Scene scene = opened("turn.ifs", ".5 0 0 .5 0 0 .3\n.5 0 0 .5 .5 0 .3\n0 -1 1 0 0 0 .4\n");
    scene.size = {256, 256};
    // The closer view holds about a hundredth of the measure.
    for (const auto& [span, steps] : {std::pair{"2.3", 2'000'000}, {"0.2", 20'000'000}}) {
        scene.view = {.centre = Place{Number(0.031), Number(0.017)}, .span = Number(span)};
        const Affine toPixels = approximate(viewOf(scene).toPixels());
        Raster byHand{scene.size, std::vector<float>(scene.size.area())};
        Random random(5);
        Point p(0);
        for (int i = 0; i < steps; ++i) {
            const double roll = random.unit();
            p = roll < 0.3 ? p / 2.0 : roll < 0.6 ? p / 2.0 + Point(0.5, 0) : Point(-p.y, p.x);
            if (const Point pixel = toPixels(p); scene.size.box().contains(pixel))
                ++byHand.values[static_cast<size_t>(pixel.y) * 256 + static_cast<size_t>(pixel.x)];
        }
        EXPECT_LT(misplacedShare(measured(scene, renderer()), byHand, 16), 0.02) << span;
    }
    scene.view = {.centre = Place{Number("1/3"), Number("1/7")}, .span = Number("1e-60")};
    EXPECT_GT(litPixels(measured(scene, renderer())), 10'000) << "the figure is a solid square";
}

TEST(BoxCounting, MeasuresTheTrianglesDimension) {
    EXPECT_NEAR(boxDimension(preset("sierpinski"), std::ref(renderer().boxCounter())).value().dimension,
                1.585, 0.03);
}

TEST(RestrictedGame, WithWeightsGivesEachCornerItsStationaryShare) {
    // From corner 1 the walker must leave, and from the others it returns 100 times in 101.
    const Raster counts =
        measured(sceneOf("sierpinski", {"system.restriction=not-same", "system.weights=[100,1,1]",
                                        "chaos.points=1e6", "view.center=0.5,sqrt(3)/4", "view.span=1.2"}),
                 renderer());
    double left = 0;
    for (int y = 0; y < 128; ++y)
        for (int x = 0; x < 128; ++x)
            left += counts.at(x, y);
    EXPECT_EQ(counts.sum(), 1e6);
    EXPECT_NEAR(left / 1e6, 100.0 / 201, 0.003);
}

TEST(Chaos, DrawsABoundedSystemThatShrinksSlowly) {
    // Each step is a small one towards a corner at random, so the walker keeps to a Gaussian spot of
    // variance j / (2 - j) times that of the corners, which is 1/6 along each axis.
    const Scene scene = sceneOf("sierpinski", {"system.jump=0.001", "chaos.points=4e5",
                                               "view.center=0.5,sqrt(3)/6", "view.span=0.128"});
    const Raster counts = measured(scene, renderer());
    double variance = 0;
    const double total = counts.sum();
    for (size_t i = 0; i < counts.values.size(); ++i)
        variance += counts.values[i] / total * std::pow((double(i % 256) - 127.5) * 0.0005, 2);
    EXPECT_NEAR(variance / (0.001 / 1.999 / 6), 1, 0.15);

    const Scene turning =
        sceneOf("fern", {"system.maps=[[0.5,0,0,0.5,1,0,0.002],[0,-1,1,0,0,0,0.5],[1,0,0,-1,0,0,0.498]]",
                         "chaos.points=4e5"});
    EXPECT_GT(litPixels(measured(turning, renderer())), 5000);
    EXPECT_NEAR(Attractor(turning.system).bound.size().x, 4, 0.01);
}

TEST(RestrictedGame, LooksBackTwoPicksCombinesAndTakesATable) {
    const std::map<std::string, std::function<bool(int, int, int)>> rules{
        {"system.restriction=not-neighbour-of-repeat",
         [](int before, int last, int next) { return before != last || (next + last) % 2 == 0; }},
        {"system.restriction=not-same+not-two-back",
         [](int before, int last, int next) { return next != last && next != before; }},
        {"system.allowed=[[1,1,0,1],[1,0,1,0],[0,1,1,1],[1,1,1,0]]",
         [](int, int last, int next) { return "1101101001111110"[4 * last + next] == '1'; }}};
    for (const auto& [setting, allows] : rules) {
        const Scene scene = sceneOf(
            "square", {"system.restriction=none", setting, "view.center=0.487,0.511", "view.span=1.1"});
        const Affine toPixels = approximate(viewOf(scene).toPixels());
        Raster byHand{scene.size, std::vector<float>(scene.size.area())};
        Random random(9);
        Point point(0);
        for (int i = 0, before = 1, last = 0; i < 3'000'000; ++i)
            if (const int next = static_cast<int>(random.below(4)); allows(before, last, next)) {
                before = std::exchange(last, next);
                point = (point + Box{{0, 0}, {1, 1}}.corners()[next]) / 2.0;
                ++byHand.values[static_cast<size_t>(toPixels(point).y) * 256 +
                                static_cast<size_t>(toPixels(point).x)];
            }
        EXPECT_LT(misplacedShare(measured(scene, renderer()), byHand, 16), 0.02) << setting;
    }
    const auto about = [](const char* centre, const char* span) {
        return measured(sceneOf("lace", {centre, span}), renderer());
    };
    EXPECT_LT(misplacedShare(about("view.center=1/3,4^-2/17", "view.span=4^-3"),
                             about("view.center=1/3,4^-500/17", "view.span=4^-501"), 16),
              0.02);
}

TEST(Chaos, WithMidpointsOnASquareIsTheCarpet) {
    const Scene scene = sceneOf("sierpinski", {"system.sides=4", "system.midpoints=true", "system.jump=2/3",
                                               "view.center=0.487,0.511", "view.span=1.1"});
    EXPECT_LT(misplacedShare(measured(scene, renderer()),
                             exactMeasure(KnownSystem::carpet(), scene.view, scene.size), 16),
              0.02);
    EXPECT_NEAR(
        SelfAffine<Plane>(Attractor(preset("vicsek").system).graph, 0).similarities().value().dimension,
        std::log(5) / std::log(3), 1e-9);
}

TEST(Chaos, AgreesWithItselfFarDownWhereMapsOverlap) {
    Scene scene = sceneOf("fern", {"system.maps=[[0.5,-0.4,0.4,0.5,0,0,1],[0.6,0.2,-0.2,0.6,0.4,0.1,1],[0.3,"
                                   "0.5,-0.5,0.4,0.1,0.5,1],[-0.5,0,0.1,0.5,0.6,0.3,1]]",
                                   "view.center=0.31,0.33", "view.span=1e-20", "chaos.points=4e6"});
    const Raster first = measured(scene, renderer());
    scene.seed = 2;
    EXPECT_LT(misplacedShare(first, measured(scene, renderer()), 16), 0.03);
}

} // namespace
} // namespace gasket
