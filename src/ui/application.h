#pragma once

#include "formats/catalogue.h"

#include <functional>

namespace gasket {

struct Workbench;

struct Launch {
    Scene scene;
    std::optional<std::string> source; ///< the preset or file that the user named
    std::optional<Catalogue> entries;  ///< that file's other entries, for the gallery
    std::optional<Size> size;
    std::function<bool()> shouldQuit;
    std::function<void(Workbench&)> onFrame; ///< lets the benchmark drive and time the real window
};

/// Opens the window, and returns when it is closed.
void runWindow(const Launch& launch);

} // namespace gasket
