#pragma once
// Turns a pixel into a place on the figure to pin a mark to: a corner that it snaps to, a free point, or a
// piece.

#include "ui/state/editor.h"

namespace gasket {

/// Pixels are those of a pane of the canvas.
class Pinning {
public:
    /// A corner or fixed point, of the figure or of one of its larger pieces in view.
    struct Snap {
        Point pixel;
        Address address;
        size_t index;
    };

    explicit Pinning(Editor& editor);

    /// The nearest snap within `reach` pixels, or null.
    const Snap* snapNear(Point pixel, double reach) const;
    /// The snap's exact place, so that a mark stays on its point at any depth.
    Place placeOf(const Snap& snap) const;
    /// The pixel's place, to as many digits as the view can tell apart. In space, it lies on the surface that
    /// is seen there.
    Place placeAt(Point pixel) const;
    std::optional<Point> pixelOf(const Place& place) const;

    /// The address of the piece there: one at `depth`, or else one of about a third of the picture's height.
    std::optional<std::string> pieceAt(Point pixel, std::optional<size_t> depth) const;

private:
    Editor& editor_;
    Projector projector_;
    std::vector<Snap> snaps_;
};

} // namespace gasket
