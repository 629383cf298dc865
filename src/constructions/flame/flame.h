#pragma once
// The fractal flame construction: its keys, and what readers and writers of flame files need from it.

#include "figures/construction.h"

namespace gasket {

namespace limits {
constexpr int flameMaps = 256;
constexpr double flameQuality = 1e6; ///< in a .flame file; the finest that people render have about 1e4
} // namespace limits

/// What a flame has besides its system's maps.
struct Flame {
    std::vector<FlameMap> final; ///< at most one
    /// The view that fits. It is given, since a flame's bound cannot be computed. With none, the bound of its
    /// affine parts is used.
    std::optional<Place> centre;
    std::optional<double> span;
    FlameTone tone;

    bool operator==(const Flame&) const = default;
};

bool isFlame(const Scene& scene);
/// Makes a plain game a flame that looks much the same, and gives a flame an entry for each of its maps.
void makeFlame(Scene& scene);
/// Each map in full, with its affine part. Those that the flame says nothing of are linear.
std::vector<FlameMap> flameMapsOf(const System& system);
/// The chance of each map after each. Throws InputError if a walker could get stuck.
std::vector<std::vector<double>> chancesAfter(const System& system, const std::vector<FlameMap>& maps);
/// flam3's 256 colours.
std::vector<Colour> flamePalette(const Palette& palette);
/// Sets a variation's weight, and gives its parameters their defaults if they have no values.
void setVariation(FlameMap& map, const Variation& variation, double weight);

// One table of flame.maps or flame.final.
Value encode(const FlameMap& map);
void decode(const Value& value, const Range& range, FlameMap& map);

namespace keys {
extern const Parameter flameMaps, flameFinal, flameCentre, flameSpan, brightness, flameGamma, gammaThreshold,
    vibrancy, highlightPower, estimatorRadius, estimatorMinimum, estimatorCurve, filter, supersample, quality,
    blendPalette;
} // namespace keys

Builder flameBuilder();
/// One slider that gives every map the same variation.
void editMelting(Controls& controls);
void editFlame(Controls& controls);

} // namespace gasket
