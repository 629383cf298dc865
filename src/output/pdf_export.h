#pragma once

#include "output/still.h"

namespace gasket {

/// A page for each slide. As a handout, each has its notes under it. False if it was stopped, and then
/// nothing is written.
bool writePdf(const Scene& talk, const Path& path, bool asHandout, const RendererSource& renderer,
              const Progress& progress, int largestTile = usualTile);

} // namespace gasket
