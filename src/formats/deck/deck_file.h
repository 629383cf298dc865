#pragma once
// Writes a talk as a PowerPoint file of pictures and clips.

#include "formats/deck/markup.h"
#include "formats/zip.h"
#include "math/camera.h"
#include "scene/colour.h"

namespace gasket {

/// A picture or a clip that covers the whole slide, and those before it.
struct DeckLayer {
    enum class Entry { FromTheStart, AfterTheLast, OnClick };

    Entry entry = Entry::FromTheStart;
    std::string picture; ///< as addMedia named it; of a clip, its poster, which shows until it plays
    std::string clip;    ///< empty for a picture
    double seconds = 0;  ///< that a clip lasts, or that a picture takes to fade in
    bool repeats = false;
    std::string voice; ///< that starts with it, if any, as addMedia named it
};

struct DeckSlide {
    std::string title, description, notes;
    Colour background{0};
    std::vector<DeckLayer> layers;
};

/// A PowerPoint file, as ECMA-376 has it. Until `finish`, it leaves no file.
class DeckFile {
public:
    DeckFile(const Path& path, Size size);

    /// Stores a ".png", ".mp4", ".m4a" or ".wav" file, and returns its name in the deck.
    std::string addMedia(const Path& file, std::string_view extension);
    void addSlide(const DeckSlide& slide);
    void finish(const std::string& title);

private:
    /// `type` is the end of its content type.
    void addPart(const std::string& name, std::string_view type, const std::string& xml,
                 const Relationships* links = nullptr);
    std::string shapeOf(const DeckLayer& layer, size_t index, const std::string& description,
                        Relationships& links) const;
    void addNotes(const std::string& notes);
    void addMasters();

    ZipFile zip_;
    std::string width_, height_; ///< in English Metric Units
    size_t media_ = 0, slides_ = 0;
    std::string contentTypes_;
};

} // namespace gasket
