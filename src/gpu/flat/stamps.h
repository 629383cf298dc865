#pragma once
// Draws the chaos game by texturing each piece with a stamp: a small density of the whole figure.

#include "gpu/device/context.h"
#include "gpu/flat/stamp_quad.h"
#include "gpu/flat/walkers.h"
#include "gpu/painting/lit_tiles.h"

#include <map>

namespace gasket {

/// Draws a measure without plotting its points again.
///
/// Every piece of a cover is an affine image of the same figure, or of one of a few if the game is
/// restricted. So the walkers fill one small density of each, and any view is drawn by stamping that on every
/// piece.
class Stamps {
public:
    explicit Stamps(Programs& programs);

    /// Whether the measure leaves its points open, and has pieces small enough and kinds few enough.
    static bool suit(const Measure& measure);

    /// Sets up the stamps of a measure's game. It keeps those that it has if they are all that it needs.
    void prepare(const Measure& measure, uint64_t seed);
    const Plot& plot() const { return plot_; }
    void advance(Walkers& walkers, int64_t points);
    /// Fills the stamps from nothing, unless that has been done, so that they depend on nothing before.
    void finish(Walkers& walkers);

    /// Adds the measure to a density that holds `window`. A typical lit pixel gets a weight of 1. A density
    /// with one channel gets the weights alone. `lit`, if given, gains the tiles that the stamps reach.
    void draw(const Measure& measure, const Box& window, const Target& density, LitTiles* lit = nullptr);

private:
    /// Made from a state's stamp when a piece first wants it.
    struct Derived {
        Target density{"a stamp at one fineness", GL_R16F, GL_LINEAR};
        bool isFresh = false;
    };

    const stamp::Fineness& fineness() const;
    /// Makes room for the stamps that are needed, all empty.
    void layOut();
    void soften();
    const Target& pictureOf(size_t index, stamp::StampSource source);

    Programs& programs_;
    std::vector<int> firstLike_; ///< for each of the game's states
    std::vector<int> needed_;    ///< by the last measure
    std::vector<int> states_;    ///< those that have stamps, in order
    Measure figures_;            ///< one patch for each of those, side by side
    Plot plot_;
    std::array<SupportLine, 4> supports_{};
    bool isReproducible_ = false;
    bool allowsCoarseBlur_ = false;
    int64_t softenedAt_ = 0; ///< points
    Target counts_{"the stamps' points", totalFormat(true)};
    Texture sharp_;
    std::vector<Texture> stamps_;
    std::map<std::pair<size_t, stamp::StampSource>, Derived> sources_;
    Object<GL_FRAMEBUFFER> framebuffer_{"a stamp"};
    Instances pieces_;
};

} // namespace gasket
