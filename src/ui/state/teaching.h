#pragma once
// The chaos game, played by hand from the Teach panel.

#include "ui/state/editor.h"

namespace gasket {

/// Takes the game back to its first point.
void restartGame(Editor& editor);
/// Starts the game, or plots so many more points.
void stepGame(Editor& editor, int64_t points);
void togglePlayingGame(Editor& editor);
void advanceGame(Editor& editor, double seconds);
/// Stops playing by hand, and plots this many points; with none given, enough for a clean picture.
void plotPoints(Editor& editor, std::optional<int64_t> points);

/// Lights a random piece of this depth, for the walker to hit.
void setTarget(Editor& editor, int depth);
/// Whether a piece is lit, and corners are being picked.
bool isShooting(const Scene& scene);
/// Hides a random relative of the triangle, to be matched by moving the triangle's own maps.
void setRandomPuzzle(Editor& editor);
/// Hides the figure on the canvas, and leaves plain maps to match it with.
void makePuzzleOfFigure(Editor& editor);

} // namespace gasket
