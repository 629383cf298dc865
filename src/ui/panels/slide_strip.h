#pragma once

#include "gpu/thumbnail.h"
#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

/// The slides as thumbnails, and how the canvas stands to the selected one.
class SlideStrip {
public:
    static float height();

    /// True if it has thumbnails still to make.
    bool draw(const Box& place, Editor& editor, Messages& messages, Renderer& renderer);

private:
    struct Card {
        Document::Slide slide;
        Size size;
        Thumbnail thumbnail;
    };

    bool drawCards(Editor& editor, Messages& messages, Renderer& renderer);

    std::vector<Card> cards_;
    Document::Slide dragged_;
    bool hasMoved_ = false;
    std::optional<size_t> scrolledTo_;
};

} // namespace gasket
