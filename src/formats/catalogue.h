#pragma once
// Opens whatever a user can name: a preset, a link, a file or pasted text, and palettes too.

#include "formats/fractint.h"
#include "formats/pasted/pasted.h"
#include "formats/reader.h"
#include "formats/saving.h"
#include "os/files.h"

namespace gasket {

/// The scenes that one name stands for: the presets, the entries of a Fractint or flame file, or a single
/// scene. Everything here throws InputError.
class Catalogue {
public:
    static Catalogue presets();
    /// A preset's name, a link, a file of any kind, or "-" for standard input.
    static Catalogue open(const std::string& source);
    static Catalogue ofPreset(const std::string& source);
    static Catalogue ofLink(std::string_view link);
    /// Text is recognised by what it holds. `name` is for messages.
    static Catalogue ofText(std::string_view text, const std::string& name);

    size_t size() const { return items_.size(); }
    const std::string& name(size_t index) const { return items_[index].name; }
    bool hasTheme(size_t index) const { return items_[index].hasTheme; }
    /// A few words for a list: a title, or why the entry will not open.
    std::string note(size_t index) const;
    /// The names of the possible readings of its first system, if the text is ambiguous.
    std::vector<std::string> rivals() const;
    /// The index of the entry with that name, in any case. With no name it is the first that is not 3D, and
    /// an ambiguous text is refused.
    size_t find(const std::optional<std::string>& name) const;
    /// What had to be decided in reading it, or was passed over.
    std::vector<std::string> notes(size_t index = 0) const { return items_.at(index).read().notes; }
    /// Reads the scene, and checks that it can be drawn.
    Scene scene(size_t index) const;
    /// Reads the scene without that check, which is quick whatever the figure.
    Scene uncheckedScene(size_t index) const { return items_.at(index).read().scene; }

private:
    Catalogue(std::string source, std::vector<Item> items);

    std::string source_;
    std::vector<Item> items_;
};

Scene preset(const std::string& name);

/// The settings for a text whose content is a palette. Nothing for any other text.
std::optional<Settings> paletteSettingsIn(std::string_view text);
/// If the file is a pack of gradients, a note on how to pick the others.
std::string paletteNote(const std::string& nameOrFile);
/// Whether the file is a picture that holds no scene.
bool isBarePicture(const Path& path);
bool isPaletteFile(const Path& path);

/// The settings for a palette's name, colours or file. The first colour of a .map file is the background.
Settings paletteSettings(const std::string& nameOrFile);

} // namespace gasket
