#include "formats/scene_folder.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/attachments.h"
#include "image/decoding.h"

#include <map>

namespace gasket {
namespace {

bool liesIn(const Path& folder, const Path& path) {
    for (Path start = path; !start.empty(); start = start.parent_path())
        if (isUnresolvedLink(folder / start))
            return false;
    const Path way = fullPath(folder / path).lexically_relative(fullPath(folder / "."));
    return !way.empty() && *way.begin() != "..";
}

bool holds(const Path& path, const std::string& bytes) {
    std::error_code ignored;
    return std::filesystem::file_size(path, ignored) == bytes.size() &&
           readBytes(path, bytes.size()) == bytes;
}

std::string store(const Path& folder, const Attachment& file) {
    if (file.bytes().empty()) // it is lost, and keeps its name in case it is found
        return file.name();
    if (liesIn(folder, file.name()) && holds(folder / file.name(), file.bytes()))
        return file.name();
    const std::string plainName = Path(file.name()).filename().string();
    for (int number = 1;; ++number) {
        std::string name = number == 1 ? plainName : numberedName(plainName, number);
        if (std::error_code ignored;
            !std::filesystem::exists(std::filesystem::symlink_status(folder / name, ignored)))
            writeAtomically(folder / name, file.bytes());
        else if (!liesIn(folder, name) || !holds(folder / name, file.bytes()))
            continue;
        return name;
    }
}

} // namespace

Fetch fetchingFrom(const Path& folder) {
    return [folder](const std::string& path) {
        if (!liesIn(folder, path))
            refuse("{} is a link that leads out of the scene's folder", quote(path));
        if (std::error_code ignored; std::filesystem::is_regular_file(folder / path, ignored))
            return Attachment(path, readBytes(folder / path, limits::attachmentBytes));
        if (Attachment lost = lostPartOfTake(path))
            return lost;
        refuse("there is no file {} in the scene's folder", quote(path));
    };
}

Naming storeFilesIn(const Path& folder, const Scene& scene) {
    std::map<uint64_t, std::string> names;
    for (const Attachment& file : attachmentsOf(scene))
        names[file.digest()] = store(folder, file);
    return [names](const Attachment& file) { return names.at(file.digest()); };
}

Attachment attachmentFrom(const Path& path) {
    std::string name = validUtf8(path.filename().string());
    // A scene's paths cannot hold these.
    std::ranges::replace_if(
        name, [](char letter) { return contains(":\\", letter); }, '-');
    return {name, readBytes(path, limits::attachmentBytes)};
}

Attachment pictureFrom(const Path& path) {
    Attachment file = attachmentFrom(path);
    bitmapOf(file);
    return file;
}

} // namespace gasket
