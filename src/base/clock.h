#pragma once

#include <chrono>

namespace gasket {

/// From some fixed moment; it never goes back.
inline double clockSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace gasket
