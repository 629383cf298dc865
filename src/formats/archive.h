#pragma once
// A .gasket file: one zip of a scene and its files.

#include "formats/scene_file.h"
#include "os/files.h"

namespace gasket {

constexpr std::string_view zipSignature = "PK\x03\x04";

void writeArchive(const Scene& scene, const Path& path);
/// Throws InputError, starting with `name`.
Scene sceneFromArchive(std::string bytes, const std::string& name);

} // namespace gasket
