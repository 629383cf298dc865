#pragma once

#include "check/exact.h"
#include "gpu/renderer.h"

// The list of pictures that the self-test compares with exact answers.

namespace gasket {

/// A comparison of the real shaders' work with an exact answer. `gasket selftest` and the tests both run
/// these.
struct Check {
    std::string name;
    std::string quantity;
    double limit; ///< it passes if the quantity is no more than this
    std::function<double(Renderer&)> measure;
};

std::vector<Check> exactChecks();

/// The scene's linear values at its own size, as a .pfm file would hold them.
Raster measured(const Scene& scene, Renderer& renderer);

} // namespace gasket
