#pragma once
// How the program sees the shaders, presets and fonts that are compiled into it.

#include <span>
#include <string_view>

namespace gasket {

/// A file that the build put inside the program (see cmake/embed.cmake).
struct EmbeddedFile {
    std::string_view name;
    std::string_view text;
};

} // namespace gasket
