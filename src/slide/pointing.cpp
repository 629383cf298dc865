#include "slide/pointing.h"

#include "base/mapped.h"

namespace gasket {

double penWidth(double height) {
    return std::max(2.0, height / 220);
}

void drawPointing(const Pointing& pointing, const Box& picture, Overlay& overlay) {
    if (pointing.isBlank)
        return overlay.add(Plate{.box = picture, .paint = {Colour(0)}});
    const auto pixelOf = [&](Point place) { return picture.centre() + place * picture.size().y; };
    const double width = penWidth(picture.size().y);
    for (const std::vector<Point>& stroke : pointing.strokes)
        if (stroke.size() == 1)
            overlay.disc(pixelOf(stroke[0]), width / 2, {pointerColour});
        else
            overlay.add(Polyline{mapped(stroke, pixelOf), width, {pointerColour}});
    if (!pointing.laser)
        return;
    const Point spot = pixelOf(*pointing.laser);
    for (const double glow : {5, 4, 3})
        overlay.disc(spot, glow * width, {pointerColour, 0.2F});
    overlay.disc(spot, 2 * width, {pointerColour});
    overlay.disc(spot, 0.8 * width, {Colour(1, 0.85F, 0.8F)});
}

} // namespace gasket
