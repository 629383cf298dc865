#include "constructions/flame/flame.h"
#include "support/scenes.h"

namespace gasket {
namespace {

TEST(Targets, TakeTheirVariationsAndFactorsWithThem) {
    Scene scene =
        sceneOf("fern", {"mode=duplication",
                         "flame.maps=[{swirl=1, chaos=[1,2,3,4]}, {polar=1}, {heart=1}, {disc=1}]"});
    removeTarget(scene.system, 1);
    const std::vector<FlameMap> flames = flamesOf(scene.system);
    ASSERT_EQ(flames.size(), 3);
    EXPECT_EQ(flames[1].numberOr("heart"), 1);
    EXPECT_THAT(flames[0].chaos, testing::ElementsAre(1, 3, 4));
}

TEST(Targets, TakeTheirWeightsAndRestrictionsWithThem) {
    System system = sceneOf("sierpinski", {"system.vertices=0,0 1,0 1,1", "system.weights=[1,2,3]",
                                           "system.allowed=[[0,1,1],[1,1,0],[0,0,1]]"})
                        .system;
    insertCorner(system, 1, placeOf({2, 2}));
    removeTarget(system, 0);
    EXPECT_THAT(system.weights, testing::ElementsAre(Number(1), Number(2), Number(3)));
    EXPECT_EQ(system.allowed, (std::vector<std::vector<int>>{{1, 1, 1}, {1, 1, 0}, {1, 0, 1}}));
}

TEST(Targets, GetTheSameVariationsWhicheverKeyIsSetFirst) {
    const std::string maps = "system.maps=[[0.5,0,0,0.5,0,0,1],[0.5,0,0,0.5,1,0,1]]";
    const std::string flames = "flame.maps=[{swirl=1}, {polar=1}, {heart=1}]";
    EXPECT_EQ(sceneOf("sierpinski", {maps, flames}), sceneOf("sierpinski", {flames, maps}));
    EXPECT_EQ(flamesOf(sceneOf("sierpinski", {flames, maps}).system).size(), 3);
}

} // namespace
} // namespace gasket
