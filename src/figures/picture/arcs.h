#pragma once
// Shapes with circular sides, and their flattening into straight segments.

#include "figures/picture/picture.h"
#include "math/mobius.h"

namespace gasket {

/// The bulge of the arc from the first point through the second to the third.
template <class T>
T bulgeThrough(const ComplexOf<T>& from, const ComplexOf<T>& through, const ComplexOf<T>& to) {
    const ComplexOf<T> turn = (to - through) * (through - from).conjugate();
    return turn.norm() == 0 ? T(0) : T(turn.im / (turn.modulus() + turn.re));
}

/// The points are a corner, a point on the arc from there, the next corner, and so on.
ArcPolygon arcPolygonThrough(const std::vector<Complex>& points, Ink ink);
/// The part of such a shape, of any size, that lies in `clip`. With a width, only its outline is drawn.
void addClipped(const std::vector<ExactComplex>& points, double width, Ink ink, const Box& clip,
                Drawing& drawing);
void addClipped(const ExactDisc& disc, double width, Ink ink, const Box& clip, Drawing& drawing);

/// The corners of a polygon that follows the arcs, closely wherever they may reach into `clip`.
std::vector<Point> cornersAlong(const std::vector<Arc>& sides, const Box& clip);

/// The drawing's arcs and circles as short straight pieces, for whatever cannot draw them as they are.
Drawing straightenedCurves(const Drawing& drawing, const Box& clip, bool plain);

} // namespace gasket
