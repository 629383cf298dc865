#include "gpu/pace.h"
#include "ui/toolkit/displays.h"

#include <gmock/gmock.h>

namespace gasket {
namespace {

struct SimulatedDevice {
    double pointsPerSecond;
    double hertz;
    bool hasTimer;
    double lateFrames; ///< that a result takes to come back, once its work is done
};

std::ostream& operator<<(std::ostream& out, const SimulatedDevice& device) {
    return out << device.pointsPerSecond << " points a second at " << device.hertz << " Hz, "
               << (device.hasTimer ? "timed, " : "untimed, ") << device.lateFrames << " frames late";
}

/// A GPU that works through its queue while the program hands it a batch at each refresh.
class PacedRun {
public:
    explicit PacedRun(SimulatedDevice device) : device(device) { pace_.restart(2e6); }

    struct Outcome {
        double busyShare = 0;
        double longestQueue = 0; ///< in frames
        double missedShare = 0;  ///< of the frames, which found the GPU still at work on the last
    };

    Outcome run(int frames, bool isMoving = true) {
        const double period = 1 / device.hertz;
        Outcome outcome;
        for (int frame = 0; frame < frames; ++frame) {
            now_ += period;
            takeResults(period);
            const double amount = pace_.batch(isMoving, 0, period);
            const double seconds = amount / device.pointsPerSecond;
            const double queue = std::max(0.0, freeAt_ - now_);
            freeAt_ = now_ + queue + seconds;
            pending_.push_back({amount, seconds, now_, freeAt_ + device.lateFrames * period});
            outcome.busyShare += seconds / period / frames;
            outcome.longestQueue = std::max(outcome.longestQueue, queue / period);
            outcome.missedShare += queue > 0 ? 1.0 / frames : 0;
        }
        return outcome;
    }

    SimulatedDevice device;

private:
    struct Pending {
        double amount, seconds, sentAt, knownAt;
    };

    void takeResults(double period) {
        while (!pending_.empty() && pending_.front().knownAt <= now_) {
            const Pending done = pending_.front();
            pending_.pop_front();
            pace_.follow({.amount = done.amount,
                          .seconds = device.hasTimer ? std::optional(done.seconds) : std::nullopt,
                          .latency = now_ - done.sentAt},
                         period);
        }
    }

    Pace pace_;
    std::deque<Pending> pending_;
    double now_ = 0, freeAt_ = 0;
};

std::vector<SimulatedDevice> simulatedDevices(bool hasTimer) {
    std::vector<SimulatedDevice> devices;
    for (const double rate : {1e7, 3e8, 2e10})
        for (const double hertz : {30, 60, 144})
            for (const double lateFrames : {0.0, 0.9, 2.0, 5.5})
                devices.push_back({rate, hertz, hasTimer, lateFrames});
    return devices;
}

constexpr int settlingFrames = 400;

TEST(Pace, GivesATimedDeviceHalfOfEachFrame) {
    for (const SimulatedDevice& device : simulatedDevices(true)) {
        PacedRun paced(device);
        EXPECT_EQ(paced.run(settlingFrames).missedShare, 0) << device;
        EXPECT_NEAR(paced.run(100).busyShare, 0.5, 0.01) << device;
    }
}

TEST(Pace, KeepsABrowserBusyWithNoQueue) {
    for (const bool isMoving : {true, false})
        for (const SimulatedDevice& device : simulatedDevices(false)) {
            PacedRun paced(device);
            // It can only find the device's speed by passing it once.
            EXPECT_LT(paced.run(settlingFrames, isMoving).longestQueue, 4.5) << device;
            const PacedRun::Outcome outcome = paced.run(2000, isMoving);
            EXPECT_GT(outcome.busyShare, 0.5) << device;
            EXPECT_LT(outcome.longestQueue, 2.5) << device;
            EXPECT_LT(outcome.missedShare, 0.15) << device;
        }
}

TEST(Pace, FollowsADeviceThatSlowsDown) {
    for (const bool hasTimer : {true, false}) {
        PacedRun paced({.pointsPerSecond = 1e9, .hertz = 60, .hasTimer = hasTimer, .lateFrames = 2});
        paced.run(settlingFrames);
        paced.device.pointsPerSecond /= 5;
        paced.run(settlingFrames);
        const PacedRun::Outcome outcome = paced.run(1000);
        EXPECT_GT(outcome.busyShare, 0.4) << paced.device;
        EXPECT_LT(outcome.missedShare, 0.15) << paced.device;
    }
}

TEST(Pace, KeepsABrowserBusyWhenItsDisplaySlowsDown) {
    PacedRun paced({.pointsPerSecond = 1e9, .hertz = 144, .hasTimer = false, .lateFrames = 4});
    paced.run(settlingFrames);
    paced.device.hertz = 30;
    paced.run(settlingFrames);
    EXPECT_GT(paced.run(1000).busyShare, 0.4);
}

TEST(Pace, TakesTheRateOfTheDisplayThatShowsMostOfTheWindow) {
    const std::array<Display, 3> displays{
        {{{{0, 0}, {1920, 1080}}, 144}, {{{1920, 0}, {5760, 2160}}, 30}, {{{-800, 0}, {0, 600}}, 0}}};
    const auto rateAt = [&](double left) {
        return framesPerSecondAt({{left, 0}, {left + 600, 400}}, displays);
    };
    EXPECT_EQ(rateAt(1600), 144);
    EXPECT_EQ(rateAt(1700), 30);
    EXPECT_EQ(rateAt(-700), 60);
    EXPECT_EQ(rateAt(9000), 144);
}

} // namespace
} // namespace gasket
