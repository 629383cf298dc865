#pragma once
// Buttons that show a thumbnail.

#include "ui/session/session.h"

namespace gasket {

struct CardButton {
    size_t id = 0;
    std::string name, help;
    /// Names the picture among all thumbnails, which is made once. Empty while its scene is not ready.
    std::string key;
    std::function<Scene()> scene;
    Point size{0};
    bool isLabelled = false, isLit = false;
};

/// The size of each card in a row of so many.
Point cardSizeFor(size_t columns);
/// True if it was pressed.
bool drawCard(Session& session, const CardButton& card);
/// Calls `draw` for the cards of a grid that are in view, so that a long list costs no more than a short one.
void drawCardGrid(size_t count, size_t columns, bool isLabelled, const std::function<void(size_t)>& draw);

} // namespace gasket
