#pragma once

#include <gtest/gtest.h>

#include <rapidcheck.h>
#include <rapidcheck/gtest.h>

namespace gasket {

// RapidCheck's own ranges start narrow and widen; these use the whole range from the first case.

/// From `least` to `most`, both included.
inline int anyWhole(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

inline double anyReal(double least, double most) {
    return least + (most - least) * anyWhole(0, 100'003) / 100'003;
}

template <class List>
auto anyOf(const List& list) {
    return list[anyWhole(0, static_cast<int>(list.size()) - 1)];
}

} // namespace gasket
