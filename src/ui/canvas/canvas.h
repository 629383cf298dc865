#pragma once
// The mouse on the picture: zooming, panning, and dragging handles.

#include "figures/editing/handles.h"
#include "ui/canvas/surface.h"
#include "ui/state/preferences.h"

namespace gasket {

class Canvas {
public:
    Canvas(Editor& editor, const Preferences& preferences) : editor_(editor), preferences_(preferences) {}

    /// Throws InputError when a handle is taken where it cannot go.
    void interact(const Box& place);
    /// Call after the picture has been brought up to date.
    void drawHandles(const Box& place, bool isTouched) const;
    bool isDragging() const { return drag_.has_value(); }
    bool holdsHandle() const { return drag_ && drag_->handle; }
    /// For when a key may replace the scene under the mouse.
    void cancelDrag() { drag_.reset(); }

private:
    struct Drag {
        Surface surface;
        Point start;
        std::optional<Handle> handle; ///< none when panning
        Handle unsnapped;
        Scene before;
        /// The figure's frame when the drag began, so that the handles do not move as the figure does.
        Box frame;
        bool orbits = false;
    };

    bool isEditingFigure() const;
    bool isDetailed() const;
    Handles handles(bool snaps = true) const;
    Point spotOf(const Handle& handle, const Surface& surface) const;
    void selectPaneAt(const Box& place, Point mouse);
    void moveHandle(const Drag& drag, const Handle& handle, Point mouse);
    void press(const Surface& surface, const Handles& all);
    void drag(const Drag& drag, Point mouse);
    void endClick(const Drag& click, const Box& place);
    void drawMarking(const Marking& marking, const Surface& surface) const;

    Editor& editor_;
    const Preferences& preferences_;
    std::optional<Drag> drag_;
    std::optional<size_t> hovered_;
    Point dragged_{0};
};

} // namespace gasket
