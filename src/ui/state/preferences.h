#pragma once

#include "os/files.h"

namespace gasket {

enum class Tab { Gallery, Figure, Look, Teach, Slide, Film };

/// What another page has put the window in a frame to show.
enum class Embedding { None, Figure, Talk };

/// How the window is arranged. None of it is part of the document.
struct Preferences {
    static constexpr double leastScale = 0.75, mostScale = 3;

    bool showsOverlay = true, showsKeys = false, showsReadout = true;
    bool showsPanel = true; ///< the side panel, on a screen too narrow to have it at the side
    bool showsExport = false;
    bool isPresenting = false;
    bool wantsPresenterView = false;
    Embedding embedding = Embedding::None;
    Tab tab = Tab::Gallery;
    double scale = 1; ///< of the overlay, on top of the desktop's
    size_t monitor = 0;
};

/// Where recent work and the overlay's scale are kept.
Path ownStateFolder();

/// 1 if none was kept.
double keptScale();
void keepScale(double scale);

} // namespace gasket
