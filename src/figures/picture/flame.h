#pragma once
// What a fractal flame hands to the renderer.

#include "figures/picture/variations.h"
#include "math/affine.h"
#include "scene/colour.h"
#include "scene/flame_map.h"

#include <optional>

namespace gasket {

/// The variations that the map names, even with a weight of 0.
inline std::vector<const Variation*> variationsOf(const FlameMap& map) {
    std::vector<const Variation*> named;
    for (const auto& [name, value] : map.numbers)
        if (const Variation* variation = variationOf(name); variation->name == name)
            named.push_back(variation);
    return named;
}

/// How flam3 turns counts into a picture. Radii are in pixels.
struct FlameTone {
    double brightness = 4, gamma = 4, threshold = 0.01, vibrancy = 1, highlightPower = -1;
    double blurRadius = 9, blurMinimum = 0, blurCurve = 0.4;
    double filter = 0.5;
    int supersample = 1;
    double quality = 200; ///< samples a pixel
    bool blendsPalette = false;

    bool operator==(const FlameTone&) const = default;
};

/// A flame, for the GPU's walkers to play.
struct FlameGame {
    /// Each walker plays the whole flame, and its points are plotted through one of these.
    struct Piece {
        Affine toPixels;
        /// A Möbius piece then divides by this, as complex numbers do.
        Affine divisor{0, 0, 0, 0, 1, 0};
        double share = 1; ///< of the walkers

        Point recolouring{1, 0}; ///< a factor and an offset for their places in the palette
        /// For a true piece, the map that must be able to follow a walker's last.
        std::optional<int> innermost;
        double admission = 1; ///< a point counts with this times the chance that it does follow
    };

    std::vector<FlameMap> maps;
    std::vector<std::vector<double>> chances; ///< of each map after each
    std::optional<FlameMap> final;
    std::vector<Piece> pieces;
    double pixelArea = 1; ///< in the world, over the share of all points that the walkers' stand for
    double thinning = 1;  ///< how many times more points it takes to be as clean as the whole flame
    /// With a cover, a thinning that changes smoothly with the zoom.
    std::optional<double> steadyThinning;
    std::optional<int64_t> points;
    std::vector<Colour> palette; ///< of 256
    FlameTone tone;
};

} // namespace gasket
