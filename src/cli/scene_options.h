#pragma once
// The command-line options that choose a scene and change its keys.

#include "formats/catalogue.h"

#include <map>
#include <vector>

namespace gasket {

struct OptionInfo {
    const char* name;
    const char* value; ///< what to call it in the help
    const char* key;   ///< that it sets, or null if it needs more than that
    const char* help;
};

/// The options that change a scene, in the order in which they are applied.
extern const std::vector<OptionInfo> sceneOptionTable;

/// A scene as the command line gives it. Values stay text until here, so that they are read exactly.
struct SceneOptions {
    std::optional<std::string> source;
    std::map<std::string, std::string> values; ///< by option name
    std::vector<std::string> assignments;      ///< of --set
    bool plain = false;
    Scene (*adapt)(Scene) = nullptr; ///< fits the scene to the output, before any warning
    bool aimsEmptyViews = true;      ///< false for films, which planFilm aims

    // These throw InputError.
    Catalogue catalogue() const;
    /// Prints any warnings.
    Scene scene(const Catalogue& catalogue) const;
    Scene scene() const { return scene(catalogue()); }
};

} // namespace gasket
