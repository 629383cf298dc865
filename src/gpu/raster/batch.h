#pragma once
// Accumulates points in batches, so that float counters do not saturate.

#include "gpu/device/context.h"
#include "gpu/device/program.h"

namespace gasket {

/// Points that are counted from nothing, and then added to a total. A float stops counting at 2^24, and a
/// half float at 2,048.
class Batch {
public:
    explicit Batch(Programs& programs) : programs_(programs) {}

    /// The points in a batch: so few that no pixel of a likely picture saturates.
    static int64_t mostPoints(Size size);

    /// Clears the batch's target, and binds it.
    const Target& begin(Size size) {
        points_.reset(size);
        return points_;
    }
    /// Adds the batch to `total`, which has the totalFormat.
    void addTo(const Target& total);

private:
    Programs& programs_;
    Target points_{"a batch of points", sumFormat()}, sum_{"a total and a batch", totalFormat()};
};

} // namespace gasket
