#pragma once
// A scene in the address of the page: #fern, #scene= and percent-encoded text, or #z= and compressed TOML.

#include "scene/scene.h"

namespace gasket {

/// The end of the scene's address, from the '#' on. It leaves out the scene's files.
std::string linkOf(const Scene& scene);
std::string linkOfText(const std::string& plain);

/// Whether the text is such an address, whole or from its '#' on.
bool isLink(std::string_view text);

struct Linked {
    std::string text;
    bool isPreset = false;
};

/// Throws InputError if it is cut off or damaged.
Linked readLink(std::string_view link);

} // namespace gasket
