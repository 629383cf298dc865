#pragma once
// Fractint's .ifs and .l files. The readers take decoded text, and throw InputError starting "file:line:".

#include "scene/scene.h"

namespace gasket {

struct EntryLine {
    int number;
    std::string text; ///< without its comment
};

/// One `name { body }` of a file.
struct Entry {
    std::string name;
    int line = 1;
    bool isInSpace = false; ///< marked (3D)
    std::vector<EntryLine> body;
    std::optional<EntryLine> fault; ///< what is wrong with its braces, and where
};

/// Never throws: a broken entry is listed with its fault. A file of bare rows is one entry, `bareName`.
std::vector<Entry> entriesOf(std::string_view text, std::string_view bareName);

Scene sceneFromIfs(const Entry& entry, std::string_view file);
Scene sceneFromL(const Entry& entry, std::string_view file);

/// Throws InputError if the scene is not an affine system.
std::string ifsOf(const Scene& scene);

} // namespace gasket
