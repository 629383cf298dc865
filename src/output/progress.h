#pragma once
// Reporting progress from long work, and cancelling it.

#include <functional>

namespace gasket {

/// Hears the share of some long work that is done, and returns false to stop it.
using Progress = std::function<bool(double)>;

/// For the part of the work from `done` to `done + size`, out of `total`.
inline Progress partOf(const Progress& whole, double done, double size, double total) {
    return [=](double share) { return whole((done + share * size) / total); };
}

} // namespace gasket
