#pragma once
// Recognises the format of a text, and lists the scenes in it.

#include "base/text.h"
#include "formats/pasted/pasted.h"
#include "formats/scene_file.h"

#include <functional>

namespace gasket {

/// A text that may hold scenes.
struct Source {
    std::string name;      ///< for messages
    std::string title;     ///< for a scene or an entry that has no name of its own
    std::string extension; ///< in lower case; empty if it is not a file's
    std::string text;      ///< decoded
    Fetch fetch;           ///< null if it has no folder
    std::string inner = unfenced(text);

    /// Whether the file has this extension, and can be taken at its word because it has no Markdown fence.
    bool isNamed(std::string_view wanted) const {
        return extension == wanted && trimmed(inner) == trimmed(text);
    }
};

/// One of the scenes in a source, which is read when it is wanted.
struct Item {
    std::string name;
    std::string place; ///< for messages about the scene as a whole
    bool isInSpace = false;
    bool hasTheme = false;         ///< only a scene of ours says whether it is dark or light
    bool isRival = false;          ///< it is one of several ways to read the same text, and nothing decides
    std::function<Reading()> read; ///< throws InputError
    /// A few words about its scene, for a list. Null if that is its title.
    std::string (*describe)(const Scene& scene) = nullptr;
};

/// Gives the text to the reader that it suits. Throws InputError.
std::vector<Item> itemsIn(const Source& source);

Item sceneItem(std::string name, std::string toml, const std::string& sourceName, Fetch fetch);

} // namespace gasket
