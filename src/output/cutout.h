#pragma once
// Pictures of only what one click changes, which keep a deck with many clicks quick to export.

#include "output/still.h"

namespace gasket {

/// The part of a slide that one click changes. Laid over the picture before, it gives the picture after.
struct Cutout {
    Scene scene; ///< with only the marks that reach into the window
    Box window;
};

/// Finds the cutouts of one slide. Whole pictures would draw its first mark again for every click, so that
/// the time of a deck would grow with the square of its steps.
class Cutouts {
public:
    Cutouts(const Scene& slide, const RendererSource& renderer);

    /// None if the click is better as a whole picture.
    std::optional<Cutout> at(size_t click) const;

private:
    const Scene& slide_;
    size_t lastWholeClick_;
    std::vector<Box> reaches_; ///< the pixels that each mark may touch
};

/// A PNG of the slide's size, which is transparent outside the window. False if it was stopped.
bool writeCutout(const Cutout& cutout, PendingFile& file, Renderer& renderer, const Progress& progress,
                 int largestTile, Notes& notes);

} // namespace gasket
