#pragma once

#include "ui/theme.h"
#include "ui/workbench.h"

namespace gasket {

/// One pane of the canvas, and the conversions between the screen, where y points down, and the world.
struct Surface {
    Box screen; ///< in the cursor's units
    View view;

    Point offsetOf(Point at) const { return (at - screen.centre()) * Point(1, -1) / screen.size().y; }
    Point worldAt(Point at) const { return approximate(view.camera.pointAt(offsetOf(at))); }
    Point screenOf(Point world) const {
        const Point offset = glm::clamp(view.camera.offsetOf(exact(world, 64)), -100.0, 100.0);
        return screen.centre() + offset * Point(1, -1) * screen.size().y;
    }
};

/// A box of the framebuffer, in the cursor's units.
inline Box onScreen(const Workbench& bench, const Box& pixels) {
    const double height = bench.window.framebufferSize().height, scale = bench.window.pixelsPerUnit();
    return {Point(pixels.low.x, height - pixels.high.y) / scale,
            Point(pixels.high.x, height - pixels.low.y) / scale};
}

inline Box paneOnScreen(const Workbench& bench, const Box& frame) {
    return onScreen(bench, {frame.low + bench.canvas.low, frame.high + bench.canvas.low});
}

/// The pane nearest to a place on the screen.
inline Surface surfaceNear(Workbench& bench, Point at) {
    std::optional<Box> nearest;
    for (const Box& frame : paneFrames(bench.document.scene(), bench.canvasSize())) {
        const Box screen = paneOnScreen(bench, frame);
        if (!nearest || screen.distanceTo(at) < nearest->distanceTo(at))
            nearest = screen;
    }
    return {*nearest, bench.view()};
}

} // namespace gasket
