#pragma once
// Composes a whole picture from a scene: its panes, their figures, and all that is drawn over them.

#include "compose/figure_cache.h"
#include "figures/figure.h"
#include "slide/marks.h"
#include "slide/titles.h"

namespace gasket {

struct Pane {
    Box frame; ///< on the layout; the view and the picture count pixels from its corner
    Scene scene;
    View view;
    Picture picture;
    Overlay overlay;  ///< in the pane's pixels, and cut off at its edges
    Overlay underlay; ///< the same, between the background and the figure
};

/// A whole picture: one pane or several, and their captions.
struct Layout {
    std::vector<Pane> panes; ///< only those that reach into the tile being drawn
    Overlay overlay;         ///< over all of them
    std::vector<Grip> grips; ///< of the marks, in the whole picture's pixels
};

/// Where the scene's panes go in a picture of this size. All are the same size.
std::vector<Box> paneFrames(const Scene& scene, Size size);
/// The camera that the panes share. Where it fits, it fits all their figures.
View sharedView(const Scene& scene, Size size, FigureCache& figures);

/// Draws scenes, with a figure cached for each pane.
class Composer {
public:
    explicit Composer(CountBoxes countBoxes) : countBoxes_(std::move(countBoxes)) {}

    Layout draw(const Scene& scene, Size size, const Box& tile, Purpose purpose, TitleOpacities titles = {});
    FigureCache& figures() { return figures_; }

private:
    CountBoxes countBoxes_;
    FigureCache figures_;
};

} // namespace gasket
