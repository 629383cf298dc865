#pragma once

#include "figures/construction.h"

namespace gasket {

struct Pascal {
    int modulus = 2;
    bool numbers = true;
    bool operator==(const Pascal&) const = default;
};

extern const Parameter modulusKey;

bool isPrime(int number);

} // namespace gasket
