#pragma once

#include "base/random.h"

#include <complex>
#include <functional>
#include <string>
#include <vector>

namespace gasket {

/// A variation as its formula is usually printed, in doubles, with y pointing down.
struct KnownVariation {
    /// The variation's affine part, as a file gives it, and its weight.
    static constexpr std::array coefs{0.9, -0.2, 0.3, 1.1, 0.45, -0.6};
    static constexpr double weight = 0.8;

    std::string name;
    std::string parameters; ///< "power=3 dist=1.2"
    std::function<std::complex<double>()> value;
};

/// At a point that the affine part has moved already. Their chance comes from `random`, which must outlive
/// them.
std::vector<KnownVariation> knownVariationsAt(std::complex<double> z, Random& random);

} // namespace gasket
