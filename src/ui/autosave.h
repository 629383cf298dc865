#pragma once

#include "formats/catalogue.h"

namespace gasket {

/// Keeps the latest state under the XDG state folder, so that a crash loses nothing.
class Autosave {
public:
    Autosave();

    /// What a window that never closed properly left behind, if anything.
    const std::optional<Path>& orphan() const { return orphan_; }
    void dismissOrphan();
    /// The state in which a window was last closed.
    Path lastState() const { return folder_ / "last.toml"; }

    /// Writes the scene if it has changed, at most about once a second. Throws only for the first failure.
    void keep(const Scene& scene, double now);
    void closeWith(const Scene& scene);

private:
    Path folder_, running_;
    std::optional<Path> orphan_;
    std::optional<Scene> kept_;
    double keptAt_ = -1;
    bool failed_ = false;
};

/// The file that the scene came from, watched for changes.
class SourceFile {
public:
    SourceFile() = default;
    SourceFile(Path path, std::string entry, Scene scene);

    const Path& path() const { return path_; }
    /// The scene as it now is on disk, once that has changed. If the file's view has not, it is given
    /// `view`, so that a reload does not undo a zoom. Throws InputError, once for each bad change.
    std::optional<Scene> reloaded(const Framing& view);

private:
    using Stamp = std::pair<std::filesystem::file_time_type, uintmax_t>;
    std::optional<Stamp> stamp() const;

    Path path_;
    std::optional<std::string> entry_;
    Scene loaded_;
    std::optional<Stamp> read_, seen_;
};

} // namespace gasket
