#include "compose/figure_cache.h"
#include "support/commands.h"

namespace gasket {
namespace {

std::optional<double> knownDimensionOf(const std::string& name,
                                       const std::vector<std::string>& settings = {}) {
    return FigureCache().figureFor(sceneOf(name, settings)).dimension();
}

TEST(Dimensions, AreKnownForCurvesLatticesAndRestrictedGames) {
    EXPECT_NEAR(knownDimensionOf("dragon").value_or(0), 2, 4e-4);
    EXPECT_NEAR(knownDimensionOf("hilbert").value_or(0), 2, 4e-4);
    EXPECT_NEAR(knownDimensionOf("koch").value_or(0), std::log(4) / std::log(3), 4e-4);
    for (const char* name : {"sierpinski", "arrowhead", "rule90", "pascal"})
        EXPECT_NEAR(knownDimensionOf(name).value_or(0), std::log2(3), 4e-4) << name;
    EXPECT_NEAR(knownDimensionOf("pascal", {"pascal.modulus=6"}).value_or(0), std::log(6) / std::log(3),
                4e-4);
    // Each of the square's corners may be followed by three.
    EXPECT_NEAR(knownDimensionOf("sierpinski", {"system.sides=4", "system.restriction=not-same"}).value_or(0),
                std::log2(3), 4e-4);
}

TEST(Dimensions, AreNotClaimedWhereCopiesAreSqueezedOrPileUp) {
    EXPECT_FALSE(knownDimensionOf("fern"));
    EXPECT_FALSE(knownDimensionOf("rule30"));
    EXPECT_FALSE(knownDimensionOf("sierpinski", {"system.jump=0.3"}));
    EXPECT_FALSE(knownDimensionOf("sierpinski", {"system.vertices=[[0,0],[1,0],[0.37,0]]"}));
    // The words 1 2 2 and 2 1 1 give the same piece.
    EXPECT_FALSE(knownDimensionOf("sierpinski", {"system.sides=2", "system.jump=1-1/phi"}));
    EXPECT_FALSE(
        knownDimensionOf("sierpinski", {"system.vertices=[[0,0],[1,0],[0,1],[0,1]]", "system.jump=0.6"}));
}

TEST(Dimensions, StandBesideTheCountOnNumberedAxes) {
    ASSERT_TRUE(
        succeeded(runGasket("render dragon --depth 8 --set show.plot=true --size 640x360 -o plot.svg")));
    for (const char* words : {"exact value 2", "1,024", "10,000"})
        EXPECT_THAT(bytesOf("plot.svg"), HasSubstr(words));
}

} // namespace
} // namespace gasket
