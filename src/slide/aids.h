#pragma once
// The teaching aids. Each is drawn by a file of its own, under a key of `show`.

#include "slide/stage.h"

namespace gasket {

void drawPicture(const Stage& stage);
void drawCollage(const Stage& stage);
void drawGrid(const Stage& stage);
void drawTarget(const Stage& stage);
void drawMapTable(const Stage& stage);
void drawBoxes(const Stage& stage);
void drawFrames(const Stage& stage);
void drawAddresses(const Stage& stage);
void drawWalker(const Stage& stage);
void drawNumbers(const Stage& stage);
void drawPlot(const Stage& stage);

/// Draws the aids that the scene turns on, and that suit its figure.
void drawAids(const Stage& stage);

/// The scene that is drawn under the aids: the scene itself, or the faint whole figure if the walker is shown
/// over that.
Scene underlayOf(const Scene& scene, Purpose purpose);

} // namespace gasket
