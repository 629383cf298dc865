#include "ui/state/source_file.h"

#include "film/film.h"
#include "formats/catalogue.h"

namespace gasket {

SourceFile::SourceFile(Path path, std::string entry, Scene scene)
    : path_(std::move(path)), loaded_(std::move(scene)), read_(versionOnDisk()), seen_(read_) {
    if (!entry.empty())
        entry_ = std::move(entry);
}

std::optional<SourceFile::Version> SourceFile::versionOnDisk() const {
    std::error_code problem;
    const Version now{std::filesystem::last_write_time(path_, problem),
                      std::filesystem::file_size(path_, problem)};
    return problem ? std::nullopt : std::optional(now);
}

std::optional<Scene> SourceFile::reloaded(const Framing& view) {
    // Only once it has held still between two looks, since an editor may be halfway through writing it.
    const std::optional<Version> now = versionOnDisk();
    const bool hasHeldStill = now == seen_;
    seen_ = now;
    if (!hasHeldStill || !now || now == read_)
        return std::nullopt;
    read_ = now;
    const Catalogue catalogue = Catalogue::open(path_.string());
    Scene scene = catalogue.scene(catalogue.find(entry_));
    aimEmptyViews(scene);
    const bool keepsView = loaded_.view == scene.view;
    loaded_ = scene;
    if (keepsView)
        scene.view = view;
    return scene;
}

} // namespace gasket
