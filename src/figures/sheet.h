#pragma once

#include "figures/figure.h"

#include <deque>

namespace gasket {

struct Pane {
    Box frame; ///< on the sheet; the view and the picture count pixels from its corner
    Scene scene;
    View view;
    Picture picture;
};

/// A whole picture: one pane or several, and their captions.
struct Sheet {
    std::vector<Pane> panes; ///< only those that reach into the tile being drawn
    std::vector<Label> paneCaptions;
    std::optional<Label> caption;
};

/// Where the scene's panes go in a picture of this size. All are the same size.
std::vector<Box> paneFrames(const Scene& scene, Size size);
/// The camera that the panes share.
View sharedView(const Scene& scene, Size size, Figure& figure);

/// Draws scenes, with an easel for each pane.
class Studio {
public:
    Sheet draw(const Scene& scene, Size size, const Box& tile, Purpose purpose);
    /// That of the scene's own figure, which decides the camera.
    Easel& easel() { return main_; }

private:
    Easel main_;
    std::deque<Easel> easels_;
};

} // namespace gasket
