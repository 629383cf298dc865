#include "formats/archive.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/attachments.h"
#include "formats/zip.h"

namespace gasket {
namespace {

/// People unpack an archive, and then pack the folder that it made. So the scene is the TOML file nearest the
/// top.
std::string sceneEntryOf(ZipReader& archive) {
    std::vector<std::string> names = archive.names();
    std::erase_if(names, [](const std::string& name) {
        const bool isHidden = name.substr(name.rfind('/') + 1).starts_with('.'); // as the Finder's notes are
        return isHidden || !lowered(name).ends_with(".toml");
    });
    if (names.empty())
        refuse("there is no scene in the archive; it needs a .toml file");
    return std::ranges::min(names, {}, [](const std::string& name) {
        return std::pair(std::ranges::count(name, '/'), !name.ends_with("scene.toml"));
    });
}

} // namespace

void writeArchive(const Scene& scene, const Path& path) {
    ZipFile archive(path);
    archive.addText("scene.toml", tomlOf(scene));
    for (const Attachment& file : attachmentsOf(scene))
        if (file.name().ends_with(gesturesExtension))
            archive.addText(file.name(), file.bytes());
        else
            archive.addBytes(file.name(), file.bytes());
    archive.finish();
}

Scene sceneFromArchive(std::string bytes, const std::string& name) {
    return at(name, [&] {
        ZipReader archive(std::move(bytes));
        const std::string entry = sceneEntryOf(archive);
        const std::string folder = entry.substr(0, entry.rfind('/') + 1);
        const auto fetch = [&](const std::string& path) {
            try {
                return Attachment(path, archive.read(folder + path, limits::attachmentBytes));
            } catch (const InputError&) {
                if (Attachment lost = lostPartOfTake(path))
                    return lost;
                throw;
            }
        };
        return sceneFromToml(decodeText(archive.read(entry, limits::fileBytes)), validUtf8(entry), fetch);
    });
}

} // namespace gasket
