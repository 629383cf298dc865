#pragma once

#include "os/files.h"
#include "scene/scene.h"

namespace gasket {

bool isSceneExtension(std::string_view extension);
/// As .toml, .ifs or .flame, by the extension; atomically. Returns what the file could not hold, as a
/// sentence, or nothing.
std::string saveScene(const Scene& scene, const Path& path);

} // namespace gasket
