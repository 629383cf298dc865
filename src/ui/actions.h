#pragma once

#include "ui/workbench.h"

// What keys and buttons do. Those that touch files throw; run them through Workbench::attempt.
namespace gasket {

void openEntry(Workbench& bench, const Catalogue& catalogue, size_t index, const Path& file = {});
/// A preset, a scene file or a palette.
void openSource(Workbench& bench, const std::string& source);
void askToOpen(Workbench& bench);
void save(Workbench& bench);
void askToSave(Workbench& bench);
void copyScene(Workbench& bench);
void pasteScene(Workbench& bench);
void takeScreenshot(Workbench& bench);
void toggleRecording(Workbench& bench);

void switchMode(Workbench& bench, Mode mode);
void changeDepth(Workbench& bench, int by);
void followZoom(Workbench& bench);
void surprise(Workbench& bench);
void undo(Workbench& bench);
void redo(Workbench& bench);

void fitView(Workbench& bench);
void returnToFigure(Workbench& bench);
void toggleDive(Workbench& bench);

void addKeyframe(Workbench& bench);
void changeSlide(Workbench& bench, int by);
void startPresenting(Workbench& bench);

/// Starts the game by hand, or plots `points` more of it.
void stepGame(Workbench& bench, int64_t points);
void togglePlayingGame(Workbench& bench);
void advanceGame(Workbench& bench, double seconds);
/// Leaves the game by hand, for this many points or for a clean picture.
void plotPoints(Workbench& bench, std::optional<int64_t> points);

} // namespace gasket
