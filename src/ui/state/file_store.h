#pragma once
// Keeps the files of recent work in the state folder. Each is named by its digest, so it is kept once however
// many copies of a scene name it.

#include "formats/scene_file.h"
#include "os/files.h"

namespace gasket {

class FileStore {
public:
    explicit FileStore(const Path& stateFolder) : folder_(stateFolder / "files") {}

    /// The scene as TOML that names its files in the store, where they are put if need be.
    std::string keep(const Scene& scene) const;
    /// From a text that `keep` gave. Throws InputError.
    Scene sceneFrom(std::string_view text, const std::string& name) const;
    /// Where the file with this digest is kept, or is to be written.
    Path placeFor(uint64_t digest) const;
    /// Removes the files that no scene in the state folder names.
    void sweep() const;

private:
    Path folder_;
};

} // namespace gasket
