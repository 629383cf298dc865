#pragma once

#include "constructions/lsystem/expansions.h"
#include "figures/picture/inks.h"
#include "figures/picture/picture.h"

// Turns a tree of expansions into the strokes of one view.

namespace gasket {

/// Where an expansion is put: its start, and one step along each heading.
struct TurtlePlacement {
    ExactComplex origin;
    std::array<ExactComplex, 2> step;
};

/// Draws expansions in the turtle's order, skipping what is out of view and stopping at the size of a pixel.
class TurtleWalk {
public:
    struct Pen {
        Box window;
        double width = 1;
        float weight = 1;
        double tintScale = 1;
        std::vector<std::vector<Colour>> byRank; ///< the colours of n parts, for each n up to some limit
        std::vector<Colour> byIndex;             ///< for a turtle that sets its own colours, or else empty
    };

    TurtleWalk(const Pen& pen, Drawing& drawing) : pen_(pen), drawing_(drawing) {}

    /// `placement` is in pixels.
    void draw(const Expansion& expansion, const TurtlePlacement& placement);
    /// Whether it stopped early, because there was too much to draw.
    bool gaveUp() const { return visits_ > mostVisits; }

private:
    static constexpr size_t mostVisits = 2'500'000;

    struct Paint {
        Tint tint;
        Colour latest{1};
        uint8_t index = 15; ///< Fractint's first colour
    };

    void visitExactly(const Expansion& expansion, const TurtlePlacement& placement, const Paint& paint);
    void visit(const Expansion& expansion, Complex origin, std::array<Complex, 2> unit, const Paint& paint);
    /// Draws with no culling or clipping an expansion that is all in view and of one ink, as nearly all are.
    void addWhole(const Expansion& expansion, Complex origin, const std::array<Complex, 2>& unit,
                  const Ink& ink);
    Paint paintFor(const Expansion& whole, const Expansion::Part& part, double radius, Paint paint) const;
    Ink inkOf(const Paint& paint) const;

    const Pen& pen_;
    Drawing& drawing_;
    size_t visits_ = 0;
};

/// The box around an expansion's lines, to a few parts in ten thousand, when its first step is `step`.
Box boundOf(const Expansion& expansion, const ExactComplex& step);

} // namespace gasket
