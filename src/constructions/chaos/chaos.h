#pragma once

#include "figures/construction.h"

namespace gasket {

enum class Start { Corner, Inside, Box, Point };

struct Chaos {
    std::optional<int64_t> points;
    int walkers = 1 << 20;
    Start start = Start::Corner;
    Place startAt;
    bool regenerate = true;
    bool operator==(const Chaos&) const = default;
};

extern const Construction chaosConstruction;
extern const Parameter regenerateKey;

Builder chaosGameBuilder();

} // namespace gasket
