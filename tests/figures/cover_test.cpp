#include "check/exact.h"
#include "compose/locate.h"
#include "figures/ifs/attractor.h"
#include "figures/ifs/descent.h"
#include "support/scenes.h"

#include <set>

namespace gasket {
namespace {

Cover coverOf(Descent& descent, const View& view) {
    Cover cover = descent.coverFor(view);
    refine(cover, descent.graph(), {.window = view.clip, .radius = 64, .budget = 600});
    return cover;
}

TEST(Cover, KeepsBothHalvesWhereTheyTouch) {
    Descent descent(Attractor(System{}).graph, 0);
    const Cover cover =
        coverOf(descent, viewOf(sceneOf("sierpinski", {"view.center=1/2,0", "view.span=1e-300"})));
    std::set<int> halves;
    for (const Piece& piece : cover.pieces)
        halves.insert(descent.addressOf(cover, piece).front());
    EXPECT_THAT(halves, testing::ElementsAre(0, 1));
}

TEST(Cover, IsEmptyInAHole) {
    Descent descent(Attractor(System{}).graph, 0);
    EXPECT_THAT(
        coverOf(descent, viewOf(sceneOf("sierpinski", {"view.center=0.5,0.3", "view.span=1e-3"}))).pieces,
        testing::IsEmpty());
}

TEST(Cover, StaysNearItsBudgetWherePiecesMultiply) {
    const Scene stem = sceneOf("fern", {"view.center=0,1", "view.span=1e-12"});
    Descent descent(Attractor(stem.system).graph, 0);
    EXPECT_THAT(coverOf(descent, viewOf(stem)).pieces.size(), AllOf(testing::Gt(0), testing::Lt(1500)));
}

TEST(Descent, DoesNotDependOnTheWayThere) {
    Scene scene = sceneOf("fern");
    Descent fresh(Attractor(scene.system).graph, 0), travelled(fresh.graph(), 0);
    for (const char* span : {"1e-5", "1e-90", "1e-41"}) {
        scene.view = viewAtRandomAddress(KnownSystem::fern(), span, 3);
        coverOf(travelled, viewOf(scene));
    }
    scene.view = viewAtRandomAddress(KnownSystem::fern(), "1e-40", 3);
    const Cover first = coverOf(fresh, viewOf(scene)), second = coverOf(travelled, viewOf(scene));
    ASSERT_FALSE(first.pieces.empty());
    EXPECT_TRUE(std::ranges::equal(first.pieces, second.pieces, {}, &Piece::hash, &Piece::hash));
}

TEST(Locate, ReadsTheAddressOfASpot) {
    // The three maps taken in turn hold this point still, so its address goes round and round.
    Descent descent(Attractor(System{}).graph, 0);
    const View view = viewOf(sceneOf("sierpinski", {"view.center=5/14,sqrt(3)/14", "view.span=2^-300"}));
    const std::vector<int> address =
        SelfAffine<Plane>(descent.graph(), 0).locate(view, view.clip.centre(), 8, 20).value().address;
    ASSERT_GT(address.size(), 300U);
    for (size_t i = 0; i < 300; ++i)
        ASSERT_EQ(address[i], i % 3) << i;
}

TEST(Locate, FindsTheWayBackFromEmptySpace) {
    const Scene lost = sceneOf("sierpinski", {"view.center=0.5,0.3", "view.span=1e-50"});
    FigureCache figures;
    Figure& figure = figures.figureFor(lost);
    ASSERT_FALSE(showsFigure(figure, lost, viewOf(lost)));
    EXPECT_TRUE(showsFigure(figure, lost, {backToFigure(figure, lost, viewOf(lost)), lost.size}));
}

TEST(Attractor, KnowsTheJumpAtWhichCopiesTouch) {
    EXPECT_NEAR(touchingJump(3).value(), 0.5, 1e-15);
    EXPECT_NEAR(touchingJump(5).value(), (std::sqrt(5.0) - 1) / 2, 1e-15);
    EXPECT_NEAR(touchingJump(6).value(), 2.0 / 3, 1e-15);
    EXPECT_NEAR(touchingJump(8).value(), std::sqrt(0.5), 1e-15);
}

TEST(Attractor, HasTheTextbookDimensions) {
    EXPECT_NEAR(SelfAffine<Plane>(Attractor(System{}).graph, 0).similarities().value().dimension,
                std::log(3) / std::log(2), 1e-6);
    EXPECT_NEAR(
        SelfAffine<Plane>(Attractor(preset("carpet").system).graph, 0).similarities().value().dimension,
        std::log(8) / std::log(3), 1e-6);
    EXPECT_FALSE(SelfAffine<Plane>(Attractor(preset("fern").system).graph, 0).similarities());
}

} // namespace
} // namespace gasket
