#include "support/scenes.h"

namespace gasket {
namespace {

std::string refusalWith(const char* name, const std::vector<std::string>& settings) {
    return refusalOf([&] { sceneOf(name, settings); });
}

TEST(Validate, NamesTheNearestKey) {
    EXPECT_THAT(refusalWith("fern", {"look.gama=2"}), HasSubstr("the nearest is 'look.gamma'"));
}

TEST(Validate, RefusesSystemsThatCannotBeDrawn) {
    EXPECT_THAT(refusalWith("sierpinski", {"system.jump=0"}), HasSubstr("does not shrink"));
    EXPECT_THAT(refusalWith("sierpinski", {"system.weights=[1,2]"}), HasSubstr("2 weights for 3 corners"));
    EXPECT_THAT(refusalWith("fern", {"system.maps=[[1,0,0,1,1,0,1]]"}), HasSubstr("do not shrink"));
    EXPECT_THAT(refusalWith("fern", {"system.maps=[[2,0,0,2,0,0,1],[0.9,0,0,0.9,1,0,1]]"}),
                HasSubstr("do not shrink"));
    EXPECT_THAT(refusalWith("fern", {"system.maps=[[0.5,0,0,0.5,1,0,0]]"}), HasSubstr("no map has a weight"));
}

TEST(Validate, PlacesAnUnbalancedBracket) {
    EXPECT_THAT(refusalWith("plant", {"lsystem.rules=X -> F\nF -> F[+F"}),
                AllOf(HasSubstr("line 2"), HasSubstr("'[' at character 2")));
    EXPECT_THAT(refusalWith("plant", {"lsystem.axiom=FF]"}),
                AllOf(HasSubstr("axiom"), HasSubstr("']' at character 3")));
    EXPECT_THAT(refusalWith("plant", {"lsystem.axiom=" + std::string(50'000, '[')}),
                HasSubstr("limit of 256"));
}

TEST(Validate, NamesTheLimit) {
    EXPECT_THAT(refusalWith("rule30", {"automaton.rule=256"}), HasSubstr("0 and 255"));
    EXPECT_THAT(refusalWith("pascal", {"pascal.modulus=0"}), HasSubstr("2 and 1,000"));
    EXPECT_THAT(refusalWith("rule30", {"rows=65537"}), HasSubstr("65,536 rows"));
    EXPECT_THAT(refusalWith("pascal", {"pascal.modulus=6", "rows=16385"}), HasSubstr("16,384 rows"));
    EXPECT_THAT(refusalWith("sierpinski", {"view.span=1e-10001"}), HasSubstr("1e-10000"));
    EXPECT_THAT(refusalWith("sierpinski", {"chaos.points=1e12+1"}), HasSubstr("out of range"));
    EXPECT_THAT(refusalWith("sierpinski", {"size=65536x1"}), HasSubstr("65,535"));
}

TEST(Validate, AcceptsWhatIsAtALimit) {
    EXPECT_EQ(refusalWith("rule30", {"rows=65536"}), "accepted");
    EXPECT_EQ(refusalWith("rule90", {"rows=2^1000"}), "accepted");
    EXPECT_EQ(refusalWith("pascal", {"pascal.modulus=1000", "rows=16384"}), "accepted");
    EXPECT_EQ(refusalWith("sierpinski", {"view.span=1e-10000", "chaos.points=1e12", "chaos.walkers=2^24",
                                         "size=65535x65535"}),
              "accepted");
}

} // namespace
} // namespace gasket
