#pragma once
// Circle packings: finds the holes of a limit set that are circles, draws them, and labels their curvatures.

#include "constructions/curved/generators.h"
#include "figures/picture/picture.h"
#include "scene/scene.h"

namespace gasket {

/// A circle of the figure with nothing inside it.
struct Hole {
    /// From the unit disc to its inside, in the world.
    std::function<ExactMobius(Bits)> map;
    std::vector<size_t> mirrors; ///< that keep it where it is
};

/// The holes of which every other hole is an image. None unless the figure is known to be a packing of
/// circles.
std::vector<Hole> holesOf(const System& system);

/// Each mirror's side that holds no other: its inside, or its outside if the radius is negative. None if any
/// cross or nest.
std::vector<Disc> separateMirrors(const System& system);
bool areTouching(const Disc& first, const Disc& second);
/// The point where two mirrors touch. `sides` comes from separateMirrors.
ExactComplex touchingPoint(const System& system, const std::vector<Disc>& sides, size_t first, size_t second,
                           Bits bits);

/// From the unit disc to the one whose rim goes through a bent triangle's contacts.
ExactMobius discThroughContacts(const System& system, Bits bits);
/// One of the limit set's graphs, in which each piece also leads to its holes. They have the last state.
CurvedGraph graphWithHoles(const std::shared_ptr<const LimitSet>& limit, CurvedGraph graph,
                           const std::vector<Hole>& holes);
/// The colour of a hole, by its radius in the world. The palette comes round again, so that every depth has
/// all its colours.
Colour colourBySize(const Look& look, double log2Radius);
/// Pixels by which filled circles are drawn small, or two that touch would be one flat colour from close by.
constexpr double holeInset = 0.6;

/// The circles of a packing in any view.
class Packing {
public:
    Packing(const std::shared_ptr<const LimitSet>& limit, const std::vector<Hole>& holes);

    /// Null unless the figure is known to be a packing.
    static std::unique_ptr<Packing> of(const System& system);

    struct Style {
        double width = 0;                                  ///< of each circle's line; 0 fills it
        std::function<Colour(double log2Radius)> colourOf; ///< by the radius in the world
    };

    void draw(const View& view, const Style& style, Geometry& geometry);
    /// Labels each circle that has room with its curvature: one over its radius.
    std::vector<Label> curvaturesIn(const View& view, Colour inside, Colour outside);

private:
    CurvedDescent descent_;
    std::map<uint64_t, std::string> curvatures_; ///< by the hash of a hole's address
};

} // namespace gasket
