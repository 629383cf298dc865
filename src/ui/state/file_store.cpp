#include "ui/state/file_store.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/attachments.h"
#include "compose/validate.h"
#include "image/codecs.h"

#include <chrono>

namespace gasket {

namespace {

/// A lost file does not take its whole talk with it. A picture becomes a grey square.
Attachment standInForLost(const std::string& name) {
    if (Attachment lost = lostPartOfTake(name))
        return lost;
    constexpr glm::u8vec4 grey(128, 128, 128, 255);
    return {"lost-" + name + ".png", encodePng({{1, 1}, {grey}})};
}

} // namespace

Path FileStore::placeFor(uint64_t digest) const {
    std::error_code reportedLater;
    std::filesystem::create_directories(folder_, reportedLater);
    return folder_ / fmt::format("{:016x}", digest);
}

std::string FileStore::keep(const Scene& scene) const {
    return tomlOf(scene, [&](const Attachment& file) {
        const Path place = placeFor(file.digest());
        if (std::error_code ignored; !std::filesystem::exists(place, ignored))
            writeQuickly(place, file.bytes());
        return place.filename().string() + '/' + file.name();
    });
}

Scene FileStore::sceneFrom(std::string_view text, const std::string& name) const {
    const auto fetch = [&](const std::string& path) {
        const std::string digest = path.substr(0, path.find('/'));
        const std::string ownName = path.substr(path.find('/') + 1);
        if (std::error_code ignored; !std::filesystem::is_regular_file(folder_ / digest, ignored))
            return standInForLost(ownName);
        return Attachment(ownName, readBytes(folder_ / digest, limits::attachmentBytes));
    };
    Scene scene = sceneFromToml(text, name, fetch);
    at(name, [&] { checkDrawable(scene); });
    return scene;
}

void FileStore::sweep() const try {
    // Another window may be about to name a new file, and a browser's history may still name an old one.
    constexpr auto grace = std::chrono::days(7);
    std::error_code ignored;
    std::vector<Path> unnamed;
    for (const auto& entry : std::filesystem::directory_iterator(folder_, ignored))
        if (entry.last_write_time(ignored) + grace < std::filesystem::file_time_type::clock::now())
            unnamed.push_back(entry.path());
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder_.parent_path(), ignored))
        if (!unnamed.empty() && extensionOf(entry.path()) == ".toml") {
            const std::string text = readText(entry.path());
            std::erase_if(unnamed,
                          [&](const Path& file) { return contains(text, file.filename().string()); });
        }
    for (const Path& file : unnamed)
        std::filesystem::remove(file, ignored);
} catch (const std::exception&) {
    return; // a scene that cannot be read may name any of them
}

} // namespace gasket
