#pragma once
// Dynamic resolution, with hysteresis, for moving pictures on slow devices.

#include <algorithm>
#include <cmath>

namespace gasket {

/// The pixels across each sample of a moving picture, on a device too slow to draw them all.
class Coarseness {
public:
    /// The coarseness starts at the finest, and moves in whole steps.
    struct Range {
        double finest, coarsest, step;
    };

    explicit Coarseness(Range range) : range_(range), value_(range.finest) {}

    /// Each change is visible, so the value holds until it is far from the wanted one.
    void follow(double wanted) {
        if (std::abs(wanted - value_) > std::max(0.75 * range_.step, 0.25 * value_))
            value_ =
                std::clamp(std::round(wanted / range_.step) * range_.step, range_.finest, range_.coarsest);
    }
    double value() const { return value_; }

private:
    Range range_;
    double value_;
};

} // namespace gasket
