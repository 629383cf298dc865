#pragma once

#include "formats/gallery.h"
#include "gpu/thumbnail.h"
#include "ui/state/files.h"

namespace gasket {

/// The presets, a file's entries, and recent work.
class GalleryPanel {
public:
    /// True if it has thumbnails still to make.
    bool draw(Editor& editor, Messages& messages, Files& files, Renderer& renderer);

private:
    enum class Page { Presets, Entries, Recent };
    struct Card {
        std::optional<Thumbnail> thumbnail;
        std::string note;
    };

    /// What the cards of one catalogue share in a frame.
    struct Rack {
        const Catalogue& catalogue;
        std::map<size_t, Card>& cards;
        Renderer& renderer;
        std::function<void(size_t)> pick;
        bool hasDrawn = false; ///< one new thumbnail a frame, and only for cards in view
    };

    /// True if it was picked.
    bool drawCard(Rack& rack, size_t index, std::string_view reason);
    void drawPresets(Rack& rack, Messages& messages);
    void drawEntries(Rack& rack);
    /// Whether it has every word of the search.
    bool isFound(std::string_view text) const;
    /// The first that is found by its name, or else the first that is found at all.
    std::optional<size_t> bestMatchIn(const Catalogue& catalogue) const;
    /// True if it has thumbnails still to make.
    bool drawRecents(Files& files, Messages& messages, Renderer& renderer);
    Scene themed(const Catalogue& catalogue, size_t index) const;

    Catalogue presets_ = Catalogue::presets();
    std::map<size_t, Card> presetCards_, entryCards_;
    std::map<Path, Card> recentCards_;
    std::shared_ptr<const Files::EntryList> entryList_;
    Page page_ = Page::Presets;
    Theme theme_ = Theme::Dark;
    float width_ = 0;
    std::string filter_;
};

} // namespace gasket
