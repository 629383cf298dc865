#include "formats/saving.h"

#include "compose/keys.h"
#include "constructions/flame/flame.h"
#include "formats/archive.h"
#include "formats/flame_file.h"
#include "formats/fractint.h"
#include "formats/read_back.h"
#include "formats/scene_file.h"
#include "formats/scene_folder.h"
#include <fmt/format.h>

namespace gasket {
namespace {

struct Writer {
    std::string_view extension;
    std::string (*textOf)(const Scene& scene);
    /// The prefixes of the keys that another program's format can hold, with spaces between. The user is told
    /// that any other key is lost, so a new key needs no entry here.
    std::string_view held;
};

constexpr std::string_view heldByFlames =
    "title size system. flame. view. look.palette look.background look.theme";
constexpr std::array<Writer, 3> writers{{{".ifs", ifsOf, "title system."},
                                         {".flame", flameFileOf, heldByFlames},
                                         {".flam3", flameFileOf, heldByFlames}}};

std::string lossesOf(const Scene& scene, const Writer& writer) {
    std::vector<std::string> lost;
    if (!scene.keyframes.empty())
        lost.push_back("the " + counted(std::ssize(scene.keyframes), "slide"));
    for (const Setting& setting : difference({}, scene)) {
        const auto holds = [&](std::string_view start) { return setting.key.starts_with(start); };
        if (std::ranges::none_of(wordsOf(writer.held), holds) &&
            whyIdle(parameter(setting.key), scene).empty())
            lost.push_back(setting.key);
    }
    return lost.empty() ? ""
                        : fmt::format("a {} file cannot hold {}; a .toml holds everything", writer.extension,
                                      joined(lost, ", "));
}

} // namespace

bool isSceneExtension(std::string_view extension) {
    return holdsEverything(extension) || std::ranges::count(writers, extension, &Writer::extension) > 0;
}

bool holdsEverything(std::string_view extension) {
    return extension == ".toml" || extension == ".gasket";
}

std::string saveScene(const Scene& scene, const Path& path) {
    if (extensionOf(path) == ".gasket")
        writeArchive(scene, path);
    if (extensionOf(path) == ".toml") {
        PendingFile file(path); // first, so that a wrong folder is refused by this name
        file.write(tomlOf(scene, storeFilesIn(path.parent_path(), scene)));
        file.commit();
    }
    if (holdsEverything(extensionOf(path)))
        return "";
    const auto writer = std::ranges::find(writers, extensionOf(path), &Writer::extension);
    if (writer == writers.end())
        refuse("cannot tell how to save {}: a scene's name must end in .toml, .gasket, .ifs or .flame",
               path.string());
    const std::string text = writer->textOf(scene);
    checkReadsBack(scene, text, writer->extension);
    writeAtomically(path, text);
    return lossesOf(scene, *writer);
}

} // namespace gasket
