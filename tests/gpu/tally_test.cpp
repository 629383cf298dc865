#include "gpu/flame/tally.h"

#include "formats/catalogue.h"
#include "gpu/device/context.h"
#include "support/devices.h"

#include <gtest/gtest.h>

namespace gasket {
namespace {

uint32_t hitOn(uint32_t cell, uint32_t ink) {
    return (cell + 1) << Tally::inkBits | ink;
}

TEST(Tally, KeepsTheSumsOfACellWhoseWordFillsManyTimes) {
    std::vector<Colour> palette(1024, Colour(1, 1, 1));
    palette[2] = {0.2F, 0, 1};
    palette[3] = {0.6F, 0, 1};
    Tally tally;
    tally.reset(3);
    tally.setPalette(palette);
    tally.add(std::vector(5000, hitOn(2, 0)));
    tally.add(std::vector(1024, hitOn(0, 1)));
    tally.add(std::vector<uint32_t>(3000, 7)); // misses
    std::array<glm::vec4, 3> sums{};
    tally.read(0, sums);
    EXPECT_LT(glm::distance(sums[0], 1024.0F * glm::vec4(0.4, 0, 1, 1)), 0.01);
    EXPECT_EQ(sums[1], glm::vec4(0));
    EXPECT_LT(glm::distance(sums[2], glm::vec4(5000)), 0.01);

    tally.reset(3);
    tally.read(0, sums);
    EXPECT_EQ(sums[2], glm::vec4(0));
}

TEST(Tally, CountsTheSamePointsAsAShadersAtomicAdds) {
    renderer();
    if (backendInUse() != Backend::Compute || realDevice().tuning.outrunsProcessor)
        GTEST_SKIP() << "this device does not list its points";
    for (const char* name : {"ember", "bloom"}) {
        const auto countedBy = [&](bool shaders) {
            Device device = realDevice();
            device.tuning.outrunsProcessor = shaders;
            Pretence pretence(device);
            pretence.renderer().render({preset(name)}, {.size = {96, 64}, .purpose = {.counting = true}});
            return pretence.renderer().linearValues();
        };
        const auto listed = countedBy(false);
        EXPECT_GT(std::ranges::max(listed), 1024) << name;
        EXPECT_EQ(listed, countedBy(true)) << name;
    }
}

TEST(Tally, GivesThePictureThatAShadersAtomicAddsDo) {
    renderer();
    if (backendInUse() != Backend::Compute)
        GTEST_SKIP() << "there are no compute shaders";
    for (const char* name : {"ember", "bloom"}) {
        Scene scene = preset(name);
        scene.size = {96, 64};
        const auto drawnBy = [&](bool shaders, int64_t seed) {
            Device device = realDevice();
            device.tuning.outrunsProcessor = shaders;
            scene.seed = seed;
            return Pretence(device).rendered(scene);
        };
        // The points are the same only where the two kernels round alike, so the measure is another seed's.
        const Image added = drawnBy(true, 1);
        const double noise = meanDifference(added, drawnBy(true, 2));
        EXPECT_GT(added.brightness(), 5 * noise) << name;
        EXPECT_LT(meanDifference(added, drawnBy(false, 1)), 1.2 * noise) << name;
    }
}

} // namespace
} // namespace gasket
