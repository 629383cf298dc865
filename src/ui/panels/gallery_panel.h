#pragma once
// The Gallery panel: thumbnails of the presets, of an opened file's entries, and of recent work.

#include "ui/session/session.h"

namespace gasket {

class GalleryPanel {
public:
    explicit GalleryPanel(Session& session) : session_(session) {}

    void draw();

private:
    enum class Page { Presets, Entries, Recent };
    struct Card {
        std::optional<Texture> thumbnail; ///< none if its scene cannot be drawn
        std::string note;
    };

    /// A card of the present page, which `make` fills in the first time. Null while it waits its turn.
    const Card* cardFor(const std::string& key, const std::function<void(Card&)>& make);
    /// The catalogue of the present page.
    const Catalogue& catalogue() const { return page_ == Page::Entries ? entryList_->catalogue : presets_; }
    /// One of its scenes, in the theme of the canvas.
    Scene themed(size_t index) const;
    void pick(size_t index);
    /// True if it was picked.
    bool drawCard(size_t index, std::string_view reason);
    void drawPresets();
    void drawEntries();
    void drawRecents();
    /// Whether the text has every word of the search.
    bool isFound(std::string_view text) const;
    /// The first scene that is found by its name, or else the first that is found at all.
    std::optional<size_t> bestMatch() const;

    Session& session_;
    Catalogue presets_ = Catalogue::presets();
    std::map<Page, std::map<std::string, Card>> cards_;
    bool mayMakeCard_ = false; ///< only one is made in a frame, so that the window stays responsive
    std::shared_ptr<const Files::EntryList> entryList_;
    Page page_ = Page::Presets;
    Theme theme_ = Theme::Dark;
    float width_ = 0;
    std::string filter_;
};

} // namespace gasket
