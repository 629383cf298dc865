#include "gpu/flame/lives.h"

#include <gmock/gmock.h>

namespace gasket {
namespace {

constexpr std::array<Capacity, 3> capacities{{{.groupSize = 1, .mostWalkers = 8192, .mostSteps = 24},
                                              {.groupSize = 256, .mostWalkers = 512, .mostSteps = 2000},
                                              {.groupSize = 256, .mostWalkers = 1 << 18, .mostSteps = 128}}};

void expectToFit(const Stint& stint, Capacity capacity) {
    EXPECT_EQ(stint.walkers % capacity.groupSize, 0);
    EXPECT_LE(stint.walkers, capacity.mostWalkers);
    EXPECT_THAT(stint.steps, testing::AllOf(testing::Gt(0), testing::Le(capacity.mostSteps)));
    EXPECT_LE(stint.points, int64_t{stint.walkers} * stint.steps);
}

TEST(Lives, SpreadEveryPointEvenlyOverTheAgesOnAnyDevice) {
    for (const Capacity capacity : capacities)
        for (const int64_t points :
             {int64_t{1}, int64_t{654'321}, int64_t{12'000'001}, int64_t{6'000'000'007}}) {
            Lives lives(points, capacity, 1);
            double sumOfAges = 0;
            int64_t plotted = 0;
            int age = 0;
            while (lives.plotted() < points)
                for (const Stint& stint : lives.next(points / 7)) {
                    expectToFit(stint, capacity);
                    age = stint.firstNew == 0 ? 0 : age;
                    sumOfAges += stint.points * (age + stint.steps / 2.0);
                    plotted += stint.points;
                    age += stint.steps;
                    ASSERT_LE(age, 10'000);
                }
            EXPECT_EQ(plotted, points);
            EXPECT_EQ(age, 10'000);
            EXPECT_NEAR(sumOfAges / static_cast<double>(points), 5000, points == 1 ? 5000 : 1) << points;
        }
}

TEST(Lives, OfAPreviewGoOnFromThePictureBefore) {
    for (const Capacity capacity : capacities) {
        int64_t plotted = 0;
        const std::vector<Stint> stints = previewStints(3'000'000, 256, capacity, 1);
        for (const Stint& stint : stints) {
            expectToFit(stint, capacity);
            plotted += stint.points;
        }
        EXPECT_EQ(plotted, 3'000'000);
        EXPECT_EQ(stints.at(0).firstNew, 256);
        EXPECT_NEAR(stints.at(0).renewal * stints.at(0).walkers, 3'000'000 / 10'000.0, 1e-6);
    }
}

} // namespace
} // namespace gasket
