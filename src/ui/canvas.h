#pragma once

#include "ui/handles.h"
#include "ui/surface.h"

namespace gasket {

/// The mouse on the picture: zooming, panning, and dragging handles.
class Canvas {
public:
    void interact(Workbench& bench);
    /// After the picture has been brought up to date.
    void drawHandles(Workbench& bench) const;

private:
    struct Drag {
        Surface surface;
        Point start;
        std::optional<Handle> handle; ///< none when panning
        Scene before;
        Box frame; ///< held still, or the handles would move as the figure does
    };

    Handles handles(Workbench& bench) const;
    void press(Workbench& bench, const Surface& surface, const Handle* handle);
    void drag(Workbench& bench, Point mouse);

    std::optional<Drag> drag_;
    std::optional<size_t> hovered_;
    Point dragged_{0};
};

} // namespace gasket
