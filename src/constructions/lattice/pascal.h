#pragma once

#include "figures/construction.h"

// The keys of Pascal's triangle, which Pascal's pyramid shares.

namespace gasket {

struct Pascal {
    int modulus = 2;
    bool numbers = true;
    bool operator==(const Pascal&) const = default;
};

extern const Parameter modulusKey;

bool isPrime(int number);

} // namespace gasket
