#pragma once
// flam3's density estimation, spatial filter and tone curve, on the GPU.

#include "figures/picture/flame.h"
#include "gpu/device/context.h"
#include "gpu/device/program.h"

namespace gasket {

/// How a flame's cells lie over some pixels.
struct FlameGrid {
    /// One cell of `coarseness` pixels a side, or `supersample` cells a side to each pixel. There is a margin
    /// for the blur to draw on.
    FlameGrid(const Box& pixels, const FlameTone& tone, int supersample, int coarseness);
    FlameGrid() = default;

    int supersample = 1;
    int taps = 1;      ///< of the filter
    double widest = 0; ///< the blur's radius, in cells, for a lone point
    int margin = 0;    ///< in cells
    Size toned, cells; ///< without the margin and the supersampling, and with
    Affine fromPixels;
};

/// Turns a flame's sums into its picture, as flam3 does.
class FlameToneMapper {
public:
    explicit FlameToneMapper(Programs& programs) : programs_(programs) {}

    /// `density` is the share of all points, for each unit of area, that one point in a cell stands for.
    void draw(const Target& sums, const FlameGrid& grid, const FlameTone& tone, double density);
    /// Premultiplied.
    const Target& picture() const { return picture_; }

private:
    /// Some rows of the picture.
    struct Band {
        int first, rows;
    };

    void findRadii(const Target& sums, const FlameGrid& grid, const FlameTone& tone);
    void estimate(const Target& sums, const FlameGrid& grid, const FlameTone& tone, double density,
                  Band band);
    void filterAndTone(const FlameGrid& grid, const FlameTone& tone, Band band);

    Programs& programs_;
    // The light of one band. Half floats would lose the faintest light, which a high gamma shows.
    std::array<Target, 2> light_{{{"a flame's light", GL_RGBA32F}, {"a flame's light", GL_RGBA32F}}};
    Target radii_{"the radii of a flame's blur", GL_R16F};
    Target picture_{"a flame's picture", GL_RGBA8, GL_LINEAR};
};

} // namespace gasket
