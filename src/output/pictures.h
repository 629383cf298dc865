#pragma once
// Exports a scene or a talk as still pictures, to files or to the clipboard.

#include "output/still.h"

namespace gasket {

struct PictureOptions {
    std::optional<size_t> slide; ///< from 1
    bool withNotes = false;
    bool withSteps = false; ///< a page for each click
    int largestTile = usualTile;
};

/// Writes what the name asks for: a PDF, a picture for each slide, or one picture. False if it was stopped.
bool writePictures(const Scene& talk, const Path& path, const PictureOptions& options,
                   const RendererSource& renderer, const Progress& progress);

/// The scene as one picture, on the clipboard. A very large one is made smaller.
void copyPicture(Scene scene, Renderer& renderer);

} // namespace gasket
