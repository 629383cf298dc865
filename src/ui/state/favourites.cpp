#include "ui/state/favourites.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/attachments.h"
#include "formats/saving.h"
#include "formats/zip.h"
#include "scene/limits.h"
#include "ui/state/preferences.h"

namespace gasket {

Favourites::Favourites() : folder_(ownStateFolder() / "starred"), files_(ownStateFolder()) {}

void Favourites::list() {
    names_.clear();
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(folder_, ignored))
        if (std::string name = entry.path().filename().string(); name.ends_with(".toml"))
            names_.push_back(std::move(name));
    std::ranges::sort(names_, std::greater());
}

Scene Favourites::sceneOf(const std::string& name) const {
    return withoutKeyframes(files_.sceneFrom(readText(folder_ / name), (folder_ / name).string()));
}

bool Favourites::add(const Scene& scene) {
    const std::string text = files_.keep(scene);
    const std::string ending = fmt::format("-{:016x}.toml", Attachment("", text).digest());
    list(); // another window may have added to them
    if (std::ranges::any_of(names_, [&](const std::string& name) { return name.ends_with(ending); }))
        return false;
    long latest = 0;
    for (const std::string& name : names_)
        latest = std::max(latest, std::strtol(name.c_str(), nullptr, 10) % 100'000'000);
    std::filesystem::create_directories(folder_);
    writeQuickly(folder_ / fmt::format("{:08}{}", latest + 1, ending), text);
    list();
    return true;
}

void Favourites::remove(const std::string& name) {
    std::filesystem::remove(folder_ / name);
    list();
}

Scene Favourites::asTalk() const {
    if (names_.size() > limits::keyframes)
        refuse("a talk has at most {} slides, and {} figures are starred", grouped(limits::keyframes),
               grouped(std::ssize(names_)));
    Scene talk = sceneOf(names_.back());
    for (size_t place = names_.size(); place-- > 0;) {
        talk.keyframes.push_back({.scene = sceneOf(names_[place])});
        talk.keyframes.back().scene.size = talk.size;
    }
    return talk;
}

Path Favourites::saveAll(const Path& path) const {
    const TemporaryFolder scratch;
    std::optional<ZipFile> zip;
    if (extensionOf(path) == ".zip")
        zip.emplace(path);
    const Path folder = zip ? scratch.path() : freeName(path);
    std::filesystem::create_directories(folder);
    for (size_t number = 1; number <= names_.size(); ++number) {
        const Scene scene = sceneOf(names_[names_.size() - number]);
        const std::string name =
            fmt::format("starred-{:04}{}", number, attachmentsOf(scene).empty() ? ".toml" : ".gasket");
        saveScene(scene, folder / name);
        if (zip)
            zip->addFile(name, folder / name);
    }
    if (zip)
        zip->finish();
    return zip ? path : folder;
}

} // namespace gasket
