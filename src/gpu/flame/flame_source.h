#pragma once
// Generates the GLSL that applies a flame's variations.

#include "figures/picture/picture.h"

#include <set>
#include <string>
#include <vector>

namespace gasket {

/// As in step.glsl: where a map's row has the numbers of its variations.
constexpr size_t firstNumberColumn = 4;

/// Some variations, in the order in which their weights and parameters stand in a row.
class FlameRecipe {
public:
    void add(const FlameMap& map);

    std::vector<float> numbersOf(const FlameMap& map) const;
    /// How many vectors of four hold them.
    size_t columns() const;
    /// The GLSL for vec2 NAME(vec2 p, int map). A variation whose weight is 0 is worked out, and then not
    /// used.
    std::string functionNamed(const std::string& name) const;
    /// The GLSL of the variations themselves, which functionNamed's result calls.
    std::string definitions() const;

private:
    struct ByPlace {
        bool operator()(const Variation* first, const Variation* second) const {
            return first->place < second->place;
        }
    };

    std::set<const Variation*, ByPlace> used_;
};

} // namespace gasket
