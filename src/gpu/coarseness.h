#pragma once

#include <algorithm>
#include <cmath>

namespace gasket {

/// The pixels across each sample of a moving picture, on a device too slow to draw them all.
class Coarseness {
public:
    /// It starts at the finest, and moves in whole steps.
    Coarseness(double finest, double coarsest, double step)
        : finest_(finest), coarsest_(coarsest), step_(step), value_(finest) {}

    /// Each change shows, so it holds until it is well out.
    void follow(double wanted) {
        if (std::abs(wanted - value_) > std::max(0.75 * step_, 0.25 * value_))
            value_ = std::clamp(std::round(wanted / step_) * step_, finest_, coarsest_);
    }
    double value() const { return value_; }

private:
    double finest_, coarsest_, step_, value_;
};

} // namespace gasket
