#pragma once

#include "constructions/space/printing.h"
#include "output/live_recorder.h"
#include "ui/state/files.h"
#include "ui/toolkit/window.h"

namespace gasket {

/// Exporting, recording the window, and playing the slides as a film.
class FilmPanel {
public:
    void drawExport(Editor& editor, Messages& messages, Files& files, const Window::Abilities& abilities);

private:
    void drawPrinting(Files& files);

    Print print_{.up = UpAxis::Z, .height = 80};
    size_t motion_ = 0, rate_ = 1;
    double seconds_ = 10, decades_ = 3;
    bool hadSlides_ = false;
};

/// True if recording is to start or stop.
bool drawRecording(LiveRecorder& recorder);
void drawPlayback(Editor& editor, Messages& messages);

} // namespace gasket
