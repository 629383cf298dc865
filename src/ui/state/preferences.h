#pragma once

#include <cstddef>

namespace gasket {

enum class Tab { Gallery, Figure, Look, Teach, Slide, Film };

/// How the window is arranged. None of it is part of the document.
struct Preferences {
    bool showsOverlay = true, showsKeys = false, showsReadout = true;
    bool showsSheet = true; ///< the side panel, on a screen too narrow to have it at the side
    bool showsExport = false;
    bool isPresenting = false;
    bool wantsPresenterView = false;
    Tab tab = Tab::Gallery;
    double scale = 1; ///< of the overlay, on top of the desktop's
    size_t monitor = 0;
};

} // namespace gasket
