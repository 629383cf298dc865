#pragma once
// The keys that belong to no one construction.

#include "scene/parameter.h"

namespace gasket::keys {

extern const Parameter title, caption, size, seed, depth, rows, replay;
extern const Parameter centre, span, zoom, turn, orbit;
extern const Parameter sides, vertices, jump, weights, restriction, allowed, midpoints, centreTarget, maps;
extern const Parameter generator, segments, sets, outward, showGrid, gridStep;
extern const Parameter pictureFile, pictureMaps, pictureBox;
extern const Parameter theme, colouring, palette, ink, background, exposure, gamma, pointSize, lineWidth,
    edges, markers, transparent, plain, perspective, xray;

} // namespace gasket::keys
