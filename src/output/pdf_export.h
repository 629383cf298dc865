#pragma once
// Exports a talk as a PDF.

#include "output/pictures.h"

namespace gasket {

/// A page for each slide, or for each click. As a handout, a slide has its notes under it. False if it was
/// stopped, and then nothing is written.
bool writePdf(const Scene& talk, const Path& path, const PictureOptions& options,
              const RendererSource& renderer, const Progress& progress);

} // namespace gasket
