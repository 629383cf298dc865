#pragma once

#include "formats/fractint.h"
#include "os/files.h"

namespace gasket {

/// The scenes that one name stands for: the presets, a Fractint file's entries, or a single scene.
/// Everything here throws InputError.
class Catalogue {
public:
    static Catalogue presets();
    /// A preset's name, or a .toml, .png, .ifs or .l file.
    static Catalogue open(const std::string& source);
    static Catalogue ofPreset(const std::string& source);
    static Catalogue ofLink(std::string_view link);
    /// Text of unknown kind, as from the clipboard.
    static Catalogue ofText(std::string_view text, const std::string& name);

    size_t size() const { return entries_.size(); }
    const std::string& name(size_t index) const { return entries_[index].name; }
    /// A few words for a list: a title, or why the entry will not open.
    std::string note(size_t index) const;
    /// The entry of that name, in any case. With no name, the first that is not 3D.
    size_t find(const std::optional<std::string>& name) const;
    /// Read, and checked to be drawable.
    Scene scene(size_t index) const;

private:
    enum class Kind { Scenes, Ifs, L };

    Catalogue(Kind kind, std::string source, std::vector<Entry> entries);
    Scene read(size_t index) const;

    Kind kind_;
    std::string source_;
    std::vector<Entry> entries_; ///< a scene's TOML is its one line of body
};

Scene preset(const std::string& name);

bool isPaletteFile(const Path& path);

/// The settings for a palette's name or a .map file, whose first colour is the background.
Settings paletteSettings(const std::string& nameOrFile);

/// As .toml or .ifs, by the extension; atomically.
void saveScene(const Scene& scene, const Path& path);

} // namespace gasket
