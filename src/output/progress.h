#pragma once

#include <functional>

namespace gasket {

/// Hears the share of some long work that is done, and returns false to stop it.
using Progress = std::function<bool(double)>;

} // namespace gasket
