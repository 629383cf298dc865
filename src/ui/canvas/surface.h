#pragma once
// Converts between the screen, where y points down, and the world, for each pane of the canvas.

#include "ui/state/editor.h"

namespace gasket {

/// One pane of the canvas, as it lies on the screen.
struct Surface {
    Box screen; ///< in the cursor's units
    View view;

    Point offsetOf(Point at) const { return (at - screen.centre()) * Point(1, -1) / screen.size().y; }
    /// In space there is no one point behind a place, so handles go by the picture's own offsets.
    Point worldAt(Point at) const {
        return view.camera.space ? offsetOf(at) : approximate(view.camera.pointAt(offsetOf(at)));
    }
    Point screenOf(Point world) const {
        const Point offset =
            glm::clamp(view.camera.space ? world : view.camera.offsetOf(exact(world, 64)), -100.0, 100.0);
        return screen.centre() + offset * Point(1, -1) * screen.size().y;
    }
};

/// The surface of each pane of a canvas that fills `place` on the screen.
inline std::vector<Surface> surfacesOf(Editor& editor, const Box& place) {
    const double scale = place.size().y / editor.canvasSize.height;
    const auto onScreen = [&](double x, double y) {
        return Point(place.low.x + scale * x, place.high.y - scale * y);
    };
    const View view = editor.view();
    return mapped(paneFrames(editor.scene(), editor.canvasSize), [&](const Box& frame) {
        return Surface{{onScreen(frame.low.x, frame.high.y), onScreen(frame.high.x, frame.low.y)}, view};
    });
}

/// How much of the foot of the canvas the caption takes, in the cursor's units.
inline double captionHeight(const Editor& editor, const Box& place) {
    return captionStrip(editor.scene(), editor.canvasSize) * place.size().y / editor.canvasSize.height;
}

inline Surface surfaceNear(Editor& editor, const Box& place, Point at) {
    return std::ranges::min(surfacesOf(editor, place), {},
                            [&](const Surface& surface) { return surface.screen.distanceTo(at); });
}

inline Surface editedSurface(Editor& editor, const Box& place) {
    const std::vector<Surface> surfaces = surfacesOf(editor, place);
    return surfaces[std::min(editor.pane.value_or(0), surfaces.size() - 1)];
}

} // namespace gasket
