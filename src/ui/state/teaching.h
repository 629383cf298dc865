#pragma once

#include "ui/state/editor.h"

namespace gasket {

// The chaos game, played by hand.

/// Back to its first point.
void restartGame(Editor& editor);
/// Starts it, or plots `points` more of it.
void stepGame(Editor& editor, int64_t points);
void togglePlayingGame(Editor& editor);
void advanceGame(Editor& editor, double seconds);
/// Leaves it, for this many points or for a clean picture.
void plotPoints(Editor& editor, std::optional<int64_t> points);

} // namespace gasket
