#pragma once
// The limits on what a scene may ask for. docs/scenes.md lists these, with those of expressions and of the
// camera.

#include <cstddef>

namespace gasket::limits {

constexpr int pictureSide = 65'535;
constexpr double points = 1e12;
constexpr int sparsePoints = 150'000; ///< up to here, each point is placed and drawn by itself
constexpr int walkers = 1 << 24;
constexpr int maps = 1'024;
constexpr size_t sets = 128, setCopies = 4'096; ///< the copies of all the sets together
constexpr int restrictedCorners = 32;
constexpr int lookBackCorners = 12; ///< when a restriction looks back two picks
constexpr double coordinate = 1e9;
constexpr int depth = 200'000;
constexpr int rowBits = 40'000; ///< 2^rowBits rows, where rows need not be run one by one
constexpr int automatonRows = 65'536;
constexpr int compositeRows = 16'384;
constexpr int modulus = 1'000;
constexpr size_t grammarSymbols = 10'000;
constexpr size_t expandedSymbols = 4'000'000; ///< in one order of an L-system whose string is built
constexpr int bracketNesting = 256;
constexpr size_t textLength = 100'000;
constexpr size_t paletteColours = 256;
constexpr size_t triangles = 4'000'000; ///< in an STL
constexpr int steps = 1'000;            ///< of one slide
constexpr int boxesAcross = 256;
constexpr size_t mobiusMaps = 48; ///< with their inverses; or mirrors
constexpr size_t panes = 8;
constexpr size_t keyframes = 1'000;

} // namespace gasket::limits
