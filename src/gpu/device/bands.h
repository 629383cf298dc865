#pragma once

#include <algorithm>
#include <vector>

namespace gasket {

/// Some rows of a picture.
struct Band {
    int first, rows;
};

/// They are all one size, so that one target serves, and the last may overlap the one before.
inline std::vector<Band> equalBands(int height, int rows) {
    std::vector<Band> bands;
    for (int first = 0; first < height; first += rows)
        bands.push_back({.first = std::min(first, height - rows), .rows = rows});
    return bands;
}

} // namespace gasket
