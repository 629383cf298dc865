#pragma once

#include "figures/picture/variations.h"
#include "math/affine.h"
#include "scene/colour.h"

#include <map>
#include <optional>

namespace gasket {

/// One map of a flame: an affine step, a weighted sum of variations, and another affine step. As everywhere,
/// y points up; only the variations see flam3's own coordinates.
struct FlameMap {
    Affine pre, post;
    std::map<std::string, double, std::less<>> numbers{
        {"linear", 1}}; ///< weights and parameters, by flam3's names
    double colour = 0;  ///< a place in the palette
    double speed = 0.5; ///< the share of the way there that a walker's own goes
    double opacity = 1;
    bool isAnimated = true;    ///< whether a loop turns it
    std::vector<double> chaos; ///< factors on the weights of the map that comes next; missing ones are 1

    double numberOr(std::string_view name, double usual = 0) const {
        const auto found = numbers.find(name);
        return found == numbers.end() ? usual : found->second;
    }
    /// Those that it names, even with a weight of 0.
    std::vector<const Variation*> variations() const {
        std::vector<const Variation*> named;
        for (const auto& [name, value] : numbers)
            if (const Variation* variation = variationOf(name); variation->name == name)
                named.push_back(variation);
        return named;
    }
    /// The share of its points that count. flam3's curve halves the apparent brightness at an opacity of a
    /// half.
    double visibility() const { return std::pow(opacity, std::log2(10.0)); }
    bool operator==(const FlameMap&) const = default;
};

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
        double share = 1; ///< of the walkers

        Point recolouring{1, 0}; ///< a factor and an offset for their places in the palette
        std::optional<int>
            innermost;        ///< for a true piece, the map that must be able to follow a walker's last
        double admission = 1; ///< a point counts with this times the chance that it does follow
    };

    std::vector<FlameMap> maps;
    std::vector<std::vector<double>> chances; ///< of each map after each
    std::optional<FlameMap> final;
    std::vector<Piece> pieces;
    double pixelArea = 1; ///< in the world, over the share of all points that the walkers' stand for
    double thinning = 1;  ///< how many times more points it takes to be as clean as the whole flame
    std::optional<int64_t> points;
    std::vector<Colour> palette; ///< of 256
    FlameTone tone;
};

} // namespace gasket
