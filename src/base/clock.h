#pragma once
// A monotonic clock, for timing frames and work.

#include <chrono>

namespace gasket {

/// Seconds since some fixed moment. They never go back.
inline double clockSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace gasket
