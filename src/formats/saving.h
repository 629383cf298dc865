#pragma once
// Saves a scene in the format that a file's name asks for.

#include "os/files.h"
#include "scene/scene.h"

namespace gasket {

bool isSceneExtension(std::string_view extension);
/// Whether the format is one of Gasket's own, which hold everything.
bool holdsEverything(std::string_view extension);
/// Saves atomically as .toml with its files beside it, .gasket, .ifs or .flame, by the extension. Returns a
/// sentence on what the file could not hold, which is empty if nothing was lost.
std::string saveScene(const Scene& scene, const Path& path);

/// Whether a file of this name opens as a whole document, and not as a figure for one.
inline bool holdsScene(const Path& path) {
    return holdsEverything(extensionOf(path)) || extensionOf(path) == ".png";
}

} // namespace gasket
