#include "output/notes.h"

#include "base/text.h"
#include "gpu/renderer.h"
#include "os/system.h"

#include <fmt/format.h>

namespace gasket {

void Notes::takeFrom(const Layout& layout) {
    for (const Pane& pane : layout.panes)
        say(pane.picture.notice);
}

void Notes::takeFrom(Renderer& renderer) {
    takeFrom(renderer.layout());
    for (size_t pane = 0; pane < renderer.layout().panes.size(); ++pane)
        if (renderer.hasLostFigure(pane))
            say("There is nothing of the figure in this view.");
}

void Notes::say(const std::string& text) {
    // Notices that differ only in their numbers count as one.
    std::string kind = text;
    std::erase_if(kind, isDigit);
    if (!text.empty() && said_.insert(kind).second)
        tell(slide_ == 0 ? "note: " + text : fmt::format("note: slide {}: {}", slide_, text));
}

} // namespace gasket
