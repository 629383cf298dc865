#pragma once
// What a mark or a teaching aid is given to draw with.

#include "figures/figure.h"
#include "figures/picture/inks.h"
#include "slide/boxes.h"
#include "slide/overlay.h"
#include "slide/projector.h"

namespace gasket {

/// All that is needed to draw something over one pane.
struct Stage {
    const Scene& scene;
    Figure& figure;
    Projector projector;
    Box room;    ///< the part of the pane that the headline and the caption leave
    double unit; ///< see textUnit
    const CountBoxes& countBoxes;
    Overlay& overlay;
    Overlay& underlay; ///< behind the figure

    Size size() const { return projector.view().size; }
    Colour textColour() const { return textColourOf(scene.look); }
    Colour background() const { return backgroundOf(scene.look); }
    /// From the background at 0 to the text's colour at 1.
    Colour shade(float strength) const { return glm::mix(background(), textColour(), strength); }
    /// The colour of one of the corners or maps: that of its pieces, where pieces have colours.
    Colour colourOf(size_t part, size_t count) const;
    /// Writes a few lines in a top corner of the room.
    void report(const std::string& words, Side side) const;
    /// Draws a line between two points of the world. Its width is in pixels.
    void line(const ExactPoint3& from, const ExactPoint3& to, double width, Paint paint) const;
};

/// A projector with the same perspective as the scene's figure has.
Projector projectorOf(const Scene& scene, const View& view);

/// Black or white, whichever is easier to read on `backing`.
Colour inkOn(Colour backing);

/// A number on a disc.
void drawBadge(const Stage& stage, Point centre, size_t number, Colour colour);

} // namespace gasket
