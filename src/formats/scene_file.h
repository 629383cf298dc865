#pragma once
// Gasket's own file format: a scene as TOML.

#include "scene/scene.h"
#include <functional>

namespace gasket {

/// Raise it when a file of this release would be misread by the one before, and add a migration.
constexpr int sceneFormat = 1;

/// Gets a file by its path from the scene's folder, which is known not to lead out of it. Throws InputError.
using Fetch = std::function<Attachment(const std::string& path)>;
/// The path by which a scene's text is to name a file.
using Naming = std::function<std::string(const Attachment& file)>;

/// Throws InputError, starting "name:line:". With no way to fetch, the scene can name no file.
Scene sceneFromToml(std::string_view text, std::string_view name, const Fetch& fetch = nullptr);
/// By default, files have the names that `attachmentsOf` gives them.
std::string tomlOf(const Scene& scene, Naming naming = nullptr);
/// A line for each.
std::string tomlLinesOf(const Settings& settings);
/// Fetches each file that the setting names. Throws InputError.
void fetchFiles(Setting& setting, const Fetch& fetch);
/// Fetches from these files, by their names.
Fetch fetchingAmong(std::vector<Attachment> files);

/// "KEY=VALUE" as it is typed after --set.
Setting settingFrom(std::string_view assignment);

} // namespace gasket
