#pragma once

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

    bool drawCards(const Catalogue& catalogue, std::map<size_t, Card>& cards, Renderer& renderer,
                   const std::function<void(size_t)>& pick);
    /// True if it has thumbnails still to make.
    bool drawRecents(Files& files, Messages& messages, Renderer& renderer);
    Scene themed(const Catalogue& catalogue, size_t index) const;

    Catalogue presets_ = Catalogue::presets();
    std::map<size_t, Card> presetCards_, entryCards_;
    std::map<Path, Card> recentCards_;
    std::shared_ptr<const Files::Shelf> shelf_;
    Page page_ = Page::Presets;
    Theme theme_ = Theme::Dark;
    float width_ = 0;
    std::string filter_;
};

} // namespace gasket
