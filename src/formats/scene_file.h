#pragma once
// Gasket's own file format: a scene as TOML.

#include "scene/scene.h"

namespace gasket {

/// Raise it when a file of this release would be misread by the one before, and add a migration.
constexpr int sceneFormat = 1;

/// Throws InputError, starting "name:line:".
Scene sceneFromToml(std::string_view text, std::string_view name);
std::string tomlOf(const Scene& scene);

/// "KEY=VALUE" as it is typed after --set.
Setting settingFrom(std::string_view assignment);

} // namespace gasket
