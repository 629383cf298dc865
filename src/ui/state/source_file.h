#pragma once
// Watches the file that a scene came from, so that it can be edited beside the window.

#include "os/files.h"
#include "scene/scene.h"

namespace gasket {

class SourceFile {
public:
    SourceFile() = default;
    SourceFile(Path path, std::string entry, Scene scene);

    const Path& path() const { return path_; }
    /// The scene as it now is on disk, once that has changed. If the file's view has not, it is given
    /// `view`, so that a reload does not undo a zoom. Throws InputError, once for each bad change.
    std::optional<Scene> reloaded(const Framing& view);

private:
    /// When the file was written, and its size.
    using Version = std::pair<std::filesystem::file_time_type, uintmax_t>;
    std::optional<Version> versionOnDisk() const;

    Path path_;
    std::optional<std::string> entry_;
    Scene loaded_;
    std::optional<Version> read_, seen_;
};

} // namespace gasket
