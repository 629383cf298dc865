#pragma once
// Saves a scene in the format that a file's name asks for.

#include "os/files.h"
#include "scene/scene.h"

namespace gasket {

bool isSceneExtension(std::string_view extension);
/// Saves atomically as .toml, .ifs or .flame, by the extension. Returns a sentence on what the file could not
/// hold, which is empty if nothing was lost.
std::string saveScene(const Scene& scene, const Path& path);

} // namespace gasket
