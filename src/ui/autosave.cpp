#include "ui/autosave.h"

#include "os/system.h"

#include <fmt/core.h>

#include <cstdlib>
#include <utility>

namespace gasket {
namespace {

namespace fs = std::filesystem;
constexpr std::string_view runningPrefix = "running-";

} // namespace

Autosave::Autosave()
    : folder_(stateFolder()), running_(folder_ / fmt::format("{}{}.toml", runningPrefix, ownProcessId())) {
    std::error_code problem;
    fs::create_directories(folder_, problem);
    if (fs::exists(running_, problem)) // an earlier process had our number; 0 is nobody's
        fs::rename(running_, freeName(folder_ / fmt::format("{}0.toml", runningPrefix)), problem);
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, problem)) {
        const std::string name = entry.path().filename().string();
        if (!name.starts_with(runningPrefix))
            continue;
        const bool isAlive = isRunning(std::strtoll(name.c_str() + runningPrefix.size(), nullptr, 10));
        if (!isAlive && (!orphan_ || entry.last_write_time(problem) > fs::last_write_time(*orphan_, problem)))
            orphan_ = entry.path();
    }
}

void Autosave::dismissOrphan() {
    // It becomes the last state, so that even a hasty "no" can be taken back.
    if (std::error_code ignored; orphan_)
        fs::rename(*std::exchange(orphan_, std::nullopt), lastState(), ignored);
}

void Autosave::keep(const Scene& scene, double now) {
    if (failed_ || now < keptAt_ + 1 || kept_ == scene)
        return;
    failed_ = true;
    saveScene(scene, running_);
    failed_ = false;
    kept_ = scene;
    keptAt_ = now;
}

void Autosave::closeWith(const Scene& scene) {
    if (failed_)
        return;
    saveScene(scene, lastState());
    std::error_code ignored;
    fs::remove(running_, ignored);
}

SourceFile::SourceFile(Path path, std::string entry, Scene scene)
    : path_(std::move(path)), loaded_(std::move(scene)), read_(stamp()), seen_(read_) {
    if (!entry.empty())
        entry_ = std::move(entry);
}

std::optional<SourceFile::Stamp> SourceFile::stamp() const {
    std::error_code problem;
    const Stamp now{fs::last_write_time(path_, problem), fs::file_size(path_, problem)};
    return problem ? std::nullopt : std::optional(now);
}

std::optional<Scene> SourceFile::reloaded(const Framing& view) {
    // Only once it has held still between two looks, since an editor may be halfway through writing it.
    const std::optional<Stamp> now = stamp();
    if (std::exchange(seen_, now) != now || !now || std::exchange(read_, now) == now)
        return std::nullopt;
    const Catalogue catalogue = Catalogue::open(path_.string());
    Scene scene = catalogue.scene(catalogue.find(entry_));
    if (std::exchange(loaded_, scene).view == scene.view)
        scene.view = view;
    return scene;
}

} // namespace gasket
