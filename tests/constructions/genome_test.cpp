#include "base/random.h"
#include "constructions/chaos/rolls.h"
#include "support/commands.h"
#include "support/pictures.h"

namespace gasket {
namespace {

TEST(Genomes, LeaveOutEveryAmbiguousBase) {
    const std::shared_ptr<const Rolls> rolls = rollsFrom("ARYSWKMtBDHVN-Gc", {.sides = 4});
    EXPECT_THAT(rolls->faces, testing::ElementsAre(1, 2, 3, 4));
    EXPECT_THAT(rolls->warnings, testing::ElementsAre(HasSubstr("12 bases")));
}

TEST(Genomes, PlotEachPairOfBasesInItsOwnSquare) {
    // With no G after a C, one square in sixteen is empty: the one nearest to C in the quarter of G.
    std::string bases = "A";
    for (Random random(1); bases.size() < 200'000;)
        bases += "ACTG"[random.below(bases.back() == 'C' ? 3 : 4)];
    Scene scene = opened("genome.fna", ">made up\n" + bases);
    for (const Setting& setting : Settings{{"view.center", encode(std::vector{Number(0.5), Number(0.5)})},
                                           {"view.span", encode(Number(1))}})
        apply(scene, setting);
    constexpr int side = 16;
    scene.size = {side, side};
    scene.look.plain = true;
    const Raster drawn = rendered(scene).raster();
    for (int y = 12; y < side; ++y)
        for (int x = 8; x < 12; ++x)
            EXPECT_EQ(drawn.values[y * side + x], 0) << x << ' ' << y;
    // Each pixel is a word of four bases, and 209 of the 256 have no CG.
    EXPECT_EQ(litPixels(drawn), 209);
}

} // namespace
} // namespace gasket
