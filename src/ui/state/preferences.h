#pragma once
// How the window is arranged. None of it is part of the document.

#include "os/files.h"

namespace gasket {

enum class Tab { Gallery, Figure, Look, Teach, Slide, Film };
enum class GalleryPage { Presets, Entries, Explore, Starred, Recent };

/// What the page shows when another page embeds it in an iframe.
enum class Embedding { None, Figure, Talk };

struct Preferences {
    static constexpr double leastScale = 0.75, mostScale = 3;

    bool showsOverlay = true, showsKeys = false, showsReadout = true;
    bool showsPanel = true; ///< on a screen so narrow that the side panel goes under the canvas
    bool showsExport = false;
    bool isPresenting = false;
    bool wantsPresenterView = false;
    Embedding embedding = Embedding::None;
    Tab tab = Tab::Gallery;
    GalleryPage page = GalleryPage::Presets;
    double scale = 1; ///< of the overlay, on top of the desktop's
    size_t monitor = 0;
};

/// Where recent work and the overlay's scale are kept.
Path ownStateFolder();

/// The overlay's scale from last time, or 1 if none was kept.
double keptScale();
void keepScale(double scale);

} // namespace gasket
