#pragma once
// The Gallery panel: the presets, an opened file's entries, exploring, the starred figures, and recent work.

#include "ui/session/session.h"
#include <utility>

namespace gasket {

/// Surprises, a grid of variations round the present figure, and the trail.
class ExplorePage {
public:
    void draw(Session& session);

private:
    void drawTrail(Session& session);

    std::optional<size_t> scrolledTo_;
};

class StarredPage {
public:
    void draw(Session& session);

private:
    std::string chosen_;
};

class GalleryPanel {
public:
    explicit GalleryPanel(Session& session) : session_(session) {}

    void draw();

private:
    GalleryPage page() const { return session_.preferences.page; }
    /// The catalogue of the present page.
    const Catalogue& catalogue() const {
        return page() == GalleryPage::Entries ? entryList_->catalogue : presets_;
    }
    /// One of its scenes, in the theme of the canvas.
    Scene themed(size_t index) const;
    void pick(size_t index);
    /// True if it was picked.
    bool drawEntry(size_t index, std::string_view reason);
    void drawPageButtons();
    void drawPresets();
    void drawEntries();
    void drawRecents();
    /// Whether the text has every word of the search.
    bool isFound(std::string_view text) const;
    /// The first scene that is found by its name, or else the first that is found at all.
    std::optional<size_t> bestMatch() const;

    Session& session_;
    Catalogue presets_ = Catalogue::presets();
    std::shared_ptr<const Files::EntryList> entryList_;
    size_t listsOpened_ = 0;
    GalleryPage lastPage_ = GalleryPage::Presets;
    ExplorePage explore_;
    StarredPage starred_;
    std::string filter_;
};

} // namespace gasket
