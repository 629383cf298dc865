#include "figures/collage/collage.h"
#include "figures/editing/pose.h"
#include "figures/ifs/system.h"
#include "film/transition.h"
#include "support/scenes.h"

namespace gasket {
namespace {

/// How far apart two systems' maps put the figure's own points, in the mean, as a share of its size.
double gapBetweenSystems(const System& truth, const System& other) {
    const Attractor attractor(truth);
    const std::vector<Affine> maps = approximate(mapsOf(other, 64));
    Random random(1);
    const std::vector<Point> points = attractor.play(500, random);
    double worst = 0;
    for (size_t i = 0; i < maps.size(); ++i) {
        const auto gapAt = [&](Point point) {
            return glm::distance(attractor.maps[i](point), maps[i](point));
        };
        if (attractor.maps[i].determinant() != 0) // a stem may be covered in many ways
            worst = std::max(worst, totalOf(points, gapAt) / 500);
    }
    return worst / (2 * attractor.bound.radius());
}

TEST(Collage, ImproveRecoversTheTriangleAndTheFernFromFivePercentOff) {
    for (const char* name : {"sierpinski", "fern"})
        for (const uint64_t seed : {1, 2, 3}) {
            Scene scene = sceneOf(name);
            const System truth{.maps = spelledOutMaps(scene.system)};
            scene.picture.maps = truth.maps;
            scene.system = truth;
            const Point size = Attractor(truth).bound.size();
            Random random(seed);
            const auto off = [&] { return random.unit() < 0.5 ? -0.05 : 0.05; };
            for (Map& map : scene.system.maps) {
                const Affine own = affineOf(map);
                assign(map,
                       {own.a * (1 + off()), own.b * (1 + off()), own.c * (1 + off()), own.d * (1 + off()),
                        own.e + off() * size.x, own.f + off() * size.x},
                       6);
            }
            ASSERT_GT(gapBetweenSystems(truth, scene.system), 0.025);
            improveCollage(scene);
            EXPECT_LT(gapBetweenSystems(truth, scene.system), 0.005) << name << ' ' << seed;
        }
}

TEST(Collage, ImproveNeverLeavesAWorseCover) {
    const Scene puzzle = sceneOf(
        "fern", {"system.maps=[[0.5,0,0,0.5,0,0,1],[0.5,0,0,0.5,0.5,0,1],[0.5,0,0,0.5,0,0.5,1]]",
                 "picture.maps=[[0,0.5,-0.5,0,0,0.5,1],[-0.5,0,0,-0.5,1,0.5,1],[0.5,0,0,0.5,0,0.5,1]]"});
    const auto collage = collageOf(puzzle.picture);
    const std::vector<Affine> maps = mapped(puzzle.system.maps, affineOf);
    const Collage::Fit before = collage->fitOf(maps);
    const Collage::Fit after = collage->fitOf(collage->improved(maps));
    EXPECT_GE(after.covered - after.spilled, before.covered - before.spilled);
}

TEST(Collage, MeasuresWhatIsCoveredAndWhatIsOutside) {
    const Collage square({{400, 400}, std::vector(size_t{400} * 400, glm::u8vec4(255))}, {{0, 0}, {1, 1}});
    const Collage::Fit fit = square.fitOf({scaling(0.5, Point(0)), scaling(0.5, Point(0.75, 0.5))});
    EXPECT_NEAR(fit.covered, 0.375, 0.02);
    EXPECT_NEAR(fit.spilled, 0.25, 0.02);
}

TEST(Morph, TurnsTheFernIntoTheDragonAndKeepsItFramed) {
    const Scene dragon = sceneOf("heighway", {"mode=chaos"});
    const Transition transition(sceneOf("fern"), dragon, Easing::Linear, dragon.size);
    Box last = Attractor(sceneOf("fern").system).bound;
    for (int step = 1; step < 50; ++step) {
        const Scene scene = transition.at(step / 50.0).scene;
        const Box bound = Attractor(scene.system).bound;
        EXPECT_LT(glm::distance(bound.low, last.low) + glm::distance(bound.high, last.high),
                  0.5 * bound.radius())
            << step;
        const View view = viewOf(scene);
        const Box shown = boundOf(mapped(bound.corners(), approximate(view.toPixels())));
        EXPECT_TRUE(view.size.box().contains(shown.low) && view.size.box().contains(shown.high)) << step;
        EXPECT_GT(shown.radius(), 100) << step;
        last = bound;
    }
    EXPECT_LT(glm::distance(last.high, Attractor(dragon.system).bound.high), 0.2);
}

} // namespace

} // namespace gasket
