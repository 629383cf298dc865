#pragma once
// The figure that removal, duplication and outlines share in space.

#include "constructions/space/solid_figure.h"

namespace gasket {

/// A figure in space drawn as one convex shape, repeated in every piece of some depth.
class PolyhedronFigure : public SolidSystem {
public:
    /// Points whose hull is the shape. They must not lie in one plane.
    using Corners = std::function<std::vector<ExactPoint3>(Bits)>;

    enum class Style { Filled, Edges };

    PolyhedronFigure(const System& system, const Corners& corners, Style style = Style::Filled);

    Ball ball(const Scene& /*scene*/) override { return ball_; }
    Picture draw(const Scene& scene, const View& view, Purpose purpose) override;
    std::vector<Triangle> surface(const Scene& scene) override;

    /// The polyhedron on the maps' fixed points, if that holds the figure and is simple; or else its box.
    static Corners hullOf(const System& system);
    /// Points given within the cube from -1 to 1, stretched to the box around the figure.
    static Corners inBoxOf(const System& system, const std::vector<Point3>& points);

private:
    using Planes = std::vector<glm::dvec4>;

    /// The planes of the faces of a piece that is too large for doubles.
    Planes exactPlanes(const ExactAffine3& toCamera, Bits bits) const;

    /// The edges of a piece that is too large for doubles, each cut down to what lies within `reach` of the
    /// view's centre.
    std::vector<std::array<Point3, 2>> edgesNearView(const ExactAffine3& toCamera, Bits bits,
                                                     double reach) const;

    Corners exactCorners_;
    std::vector<Point3> corners_;
    std::vector<Face> faces_;
    std::vector<std::array<int, 2>> edges_; ///< between corners; none unless only they are drawn
    Motif motif_;
    Ball ball_;
    GraphOf<SpaceAffine> graph_; ///< the attractor's, with room for the shape
    Lazy<CopyTree> motifTree_;
    std::optional<DescentOf<SpaceAffine>> descent_;
};

} // namespace gasket
