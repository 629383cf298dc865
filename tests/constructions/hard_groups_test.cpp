#include "constructions/curved/generators.h"
#include "support/pictures.h"

#include <fmt/format.h>
#include <numbers>

namespace gasket {
namespace {

/// A small picture in the default tones, in which a gap would show.
class Portrait {
public:
    explicit Portrait(const std::string& maps, std::vector<std::string> more = {}) {
        more.insert(more.begin(), {maps, "size=72x72", "view.center=0,0", "view.span=2.2"});
        scene = sceneOf("sierpinski", more);
        drawn_ = rendered(scene).raster();
        toPixels_ = approximate(viewOf(scene).toPixels());
    }

    /// True of a point that is out of view.
    bool isLitNear(Point point) const {
        const glm::ivec2 low = glm::floor(toPixels_(point) - 0.5);
        if (std::min(low.x, low.y) < 0 || std::max(low.x, low.y) + 1 >= scene.size.width)
            return true;
        return std::max({drawn_.at(low.x, low.y), drawn_.at(low.x + 1, low.y), drawn_.at(low.x, low.y + 1),
                         drawn_.at(low.x + 1, low.y + 1)}) > lit;
    }

    int gapsAlongCircle(double radius) const {
        int gaps = 0;
        for (int step = 0; step < 500; ++step)
            gaps += isLitNear(radius * Point(std::cos(step), std::sin(step))) ? 0 : 1;
        return gaps;
    }

    /// Among the points of a plain chaos game, in which no map follows its inverse.
    int gapsInGame() const {
        const std::vector<ExactMobius> maps = generatorsOf(scene.system, 128);
        Random random(1);
        Complex point{0.3, 0.2};
        int gaps = 0;
        for (size_t step = 0, map = 0; step < 5000; ++step) {
            map = (map + 3 + random.below(3)) % 4;
            point = approximate(maps[map])(point);
            gaps += step < 500 || isLitNear(pointOf(point)) ? 0 : 1;
        }
        return gaps;
    }

    int litWhere(const std::function<bool(Point)>& holds) const {
        int count = 0;
        for (int y = 0; y < scene.size.height; ++y)
            for (int x = 0; x < scene.size.width; ++x)
                count += drawn_.at(x, y) > lit && holds(toPixels_.inverse()(Point(x, y) + 0.5)) ? 1 : 0;
        return count;
    }

    Scene scene;

private:
    static constexpr int lit = 90; // of 255

    Raster drawn_;
    Affine toPixels_;
};

TEST(HardGroups, WithRealTracesAreWholeCircles) {
    for (const char* traces : {"10,10", "100,100", "1000,3"}) {
        const Portrait portrait(fmt::format("system.traces=[{}]", traces));
        EXPECT_EQ(portrait.gapsAlongCircle(1), 0) << traces;
        EXPECT_EQ(portrait.litWhere([](Point z) { return std::abs(glm::length(z) - 1) > 0.07; }), 0)
            << traces;
        EXPECT_NEAR(limitSetOf(portrait.scene.system)->dimension, 1, 0.15) << traces;
    }
}

TEST(HardGroups, OfManyMirrorsFillTheirRing) {
    std::string mirrors = R"x([0, 0, "1-sin(pi/28)"])x";
    for (int i = 0; i < 28; ++i)
        mirrors += fmt::format(R"x(, ["cos({0}*pi/14)", "sin({0}*pi/14)", "sin(pi/28)"])x", i);
    const Portrait portrait("system.mirrors=[" + mirrors + "]");
    // The circle through the ring's contacts, and its image in the middle mirror.
    const double outer = std::cos(std::numbers::pi / 28);
    const double inner = std::pow(1 - std::sin(std::numbers::pi / 28), 2) / outer;
    EXPECT_EQ(portrait.gapsAlongCircle(outer), 0);
    EXPECT_EQ(portrait.gapsAlongCircle(inner), 0);
    const auto isOffRing = [&](Point z) {
        return glm::length(z) > outer + 0.07 || glm::length(z) < inner - 0.07;
    };
    EXPECT_EQ(portrait.litWhere(isOffRing), 0);
}

/// A commutator of odd order makes half turns, which only long words spell. Returns the picture's notice.
std::string expectWholeStrip(int order) {
    const Portrait portrait(
        fmt::format(R"x(system.mobius=[["2.2*i", 1, 1, 0], [1, "2*cos(pi/{})", 0, 1]])x", order),
        {"system.inverses=true", "view.center=0,1.1", "view.span=3"});
    EXPECT_EQ(portrait.gapsInGame(), 0);
    for (int step = -28; step <= 28; ++step)
        EXPECT_TRUE(portrait.isLitNear({step / 20.0, 0}) && portrait.isLitNear({step / 20.0, 2.2})) << step;
    EXPECT_EQ(portrait.litWhere([](Point z) { return std::abs(z.y - 1.1) > 1.2; }), 0);
    return pictureOf(portrait.scene).notice;
}

TEST(HardGroups, WithLongRelationsFillTheirStrip) {
    EXPECT_EQ(expectWholeStrip(5), "");
}

TEST(HardGroups, WithALongCuspFillTheirDisc) {
    const Portrait portrait(R"(system.traces=["1.963348339 - 0.009335219*i", 2])");
    EXPECT_EQ(portrait.gapsInGame(), 0);
    EXPECT_EQ(portrait.gapsAlongCircle(1), 0);
    EXPECT_EQ(portrait.litWhere([](Point z) { return glm::length(z) > 1.07; }), 0);
}

TEST(HardGroups, SayWhenTheBudgetRanOut) {
    const std::string maps = R"(system.mobius=[[1,1,1,2],["i",0,1,"0.7"],[2,1,"i",1]])";
    EXPECT_THAT(refusalOf([&] { sceneOf("sierpinski", {maps}); }), HasSubstr("ran out of its budget"));
}

TEST(HardGroupsSweep, AreDrawnWithANoteWhereTheBudgetRunsOut) {
    EXPECT_THAT(expectWholeStrip(15), HasSubstr("ran out of its budget"));
}

TEST(HardGroups, AreRefusedPastTheStatedLimits) {
    const auto refusalWith = [](const std::string& setting) {
        return refusalOf([&] { sceneOf("sierpinski", {setting}); });
    };
    EXPECT_EQ(refusalWith("system.bend=-0.6"), "accepted");
    EXPECT_THAT(refusalWith("system.bend=-0.8"), HasSubstr("fill the plane"));
    EXPECT_THAT(refusalWith("system.traces=[1001,3]"), HasSubstr("the limit is 1000"));
}

} // namespace
} // namespace gasket
