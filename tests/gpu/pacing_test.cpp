#include "base/error.h"
#include "gpu/coarseness.h"
#include "gpu/context.h"
#include "gpu/timer.h"
#include "support/pictures.h"

#include <gmock/gmock.h>

namespace gasket {
namespace {

TEST(GpuTimer, GoesOnAfterWorkThatFails) {
    renderer();
    GpuTimer timer;
    EXPECT_THROW(timer.time([]() -> double { refuse("no room"); }), InputError);
    timer.time([] { return 5; });
    waitForGpu();
    EXPECT_EQ(timer.take().value().amount, 0);
    EXPECT_EQ(timer.take().value().amount, 5);
    EXPECT_EQ(timer.waiting(), 0);
}

TEST(Coarseness, HoldsWhileTheLoadWaversAndStaysInItsRange) {
    Coarseness coarseness(1, 6, 1);
    std::vector<double> values;
    for (const double wanted : {1.4, 1.6, 2.1, 1.4, 2.6, 40.0, 0.1}) {
        coarseness.follow(wanted);
        values.push_back(coarseness.value());
    }
    EXPECT_THAT(values, testing::ElementsAre(1, 1, 2, 2, 2, 6, 1));
}

} // namespace
} // namespace gasket
