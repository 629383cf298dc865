#pragma once
// The figure that removal, duplication and outlines share in the plane.

#include "figures/construction.h"
#include "figures/repeated_polygon.h"

namespace gasket {

/// A figure drawn as one shape, repeated in every piece of a cover.
class PolygonFigure : public Figure {
public:
    /// Takes the shape to its hole. A hole is drawn in every piece that is split, coloured by its generation.
    using HoleMap = std::function<ExactAffine(Bits)>;

    PolygonFigure(const System& system, const Outline& shape, ShapeStyle style,
                  const HoleMap& hole = nullptr);

    Box bound(const Scene& /*scene*/) override { return attractor_.bound; }
    Picture draw(const Scene& scene, const View& view, Purpose purpose) override;
    SelfSimilar* copies() override { return &limit_; }

protected:
    /// Each set is then drawn in its own outline, and not in the first one's.
    void giveSetsTheirShapes(const System& system);

    Attractor attractor_;
    Graph graph_;
    RepeatedPolygon<FlatAffine> polygon_;

private:
    SelfAffine<Plane> limit_;
    ShapeStyle style_;
};

/// The convex hull of the figure, which holds its own copies. It is exact if its corners are the maps' fixed
/// points. Throws InputError if the figure has no end.
Outline convexHullOf(const System& system);
/// For each state of the attractor, the shape that its set was given, or else its hull.
std::vector<Outline> outlinesOfSets(const System& system, const Attractor& attractor);

/// Whether the system is three corners and a jump of a half, and nothing more.
bool isHalvedTriangle(const System& system);

/// "3^5 = 243", or "3^340 = 1.7e162" where the digits would not fit.
std::string powerText(const std::string& base, double value, int exponent);

/// A box that holds the shape's copies at every depth: the hull of the figure and the first few depths.
Box reachOf(const Attractor& attractor, std::vector<Point> hull);

} // namespace gasket
