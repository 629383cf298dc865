#pragma once
// The interface through which any construction is bounded and drawn, and helpers that figures share.

#include "figures/ifs/attractor.h"
#include "figures/ifs/descent.h"
#include "figures/ifs/self_affine.h"
#include "figures/picture/picture.h"
#include "math/polyhedron.h"
#include "scene/scene.h"

namespace gasket {

/// How a picture will be used.
struct Purpose {
    float moving = 0;          ///< as in Shot
    bool counting = false;     ///< for measuring: a point is exactly one pixel
    bool finalQuality = false; ///< a still, which may take seconds to get right
    bool interactive = false;  ///< the window is changing, so a draft will do
    bool allowsNoise = false;  ///< a little noise will not be seen, though the picture is no draft
    double detailBias = 0;     ///< doublings by which a draft's shapes may be larger, on a slow device
    bool asShapes = false;     ///< for a file of shapes, which has no pixels to gather points in
    bool mayBePixels = false;  ///< though that file can also hold the figure as a picture
    bool forCutter = false;    ///< of whole tiles, only the lines to cut along, each once
};

/// One construction. It keeps whatever makes the next view cheap, but a picture depends only on its scene.
class Figure {
public:
    Figure() = default;
    Figure(const Figure&) = delete;
    Figure& operator=(const Figure&) = delete;
    virtual ~Figure() = default;

    /// The box around the whole figure, in world coordinates.
    virtual Box bound(const Scene& scene) = 0;
    /// The box whose images show the maps: that of the picture, if one is shown.
    virtual Box frame(const Scene& scene);
    /// The camera that shows all of it.
    virtual Camera fit(const Scene& scene, double aspect) { return fitting(bound(scene), aspect); }
    virtual Picture draw(const Scene& scene, const View& view, Purpose purpose) = 0;
    /// Null unless the figure is known to be made of copies of itself.
    virtual SelfSimilar* copies() { return nullptr; }

    /// The Hausdorff dimension of its limit, if that is known without counting.
    virtual std::optional<double> dimension() {
        return copies() == nullptr ? std::nullopt : copies()->dimension();
    }

    /// Its closed surface, for printing. Throws InputError if it has none, or too large a one.
    virtual std::vector<Triangle> surface(const Scene& scene);

    /// The scene's own view of the figure.
    View viewOf(const Scene& scene, Size size) {
        return {cameraOf(scene.view, fit(scene, size.aspect())), size};
    }
};

/// The figure's copies, if they are those of the system that the user edits; or else null.
SelfSimilar* ownSystemOf(Figure& figure);
/// The radius in pixels that `worldRadius` has in a picture of this size when the whole figure fits it.
double radiusWhenFitted(double worldRadius, const Box& bound, Size size);

/// Colours by which the largest of the graph's copies has just settled on its own, when `bound` fits the
/// view.
Tinting tintingOf(const Graph& graph, const Box& bound, const Look& look, Size size);

/// Adds a square at each corner, in its colour, at this share of the usual size.
void markCorners(const std::vector<ExactPoint>& corners, const std::vector<Colour>& colours, const View& view,
                 double share, Drawing& marks);

/// How far a depth has faded into the next, `level` being the zoom counted in depths.
float fadeAt(double level, Purpose purpose);

} // namespace gasket
