#include "ui/arrangement.h"

#include "ui/panels/slide_strip.h"
#include "ui/panels/toolbar.h"
#include "ui/side_panel.h"

namespace gasket {

Arrangement::Arrangement(const Window::Geometry& window, const Preferences& preferences, bool hasSlides)
    : canvas{{0, 0}, window.units()} {
    const auto whole = [&](double length) {
        return std::round(length * window.pixelsPerUnit) / window.pixelsPerUnit;
    };
    if (!preferences.showsOverlay)
        return;
    isNarrow = canvas.size().x < 1.8 * SidePanel::width() && canvas.size().y > 1.2 * canvas.size().x;
    if (const double top = whole(0.56 * canvas.high.y); isNarrow && preferences.showsSheet) { // as on a phone
        side = {{0, top}, canvas.high};
        canvas.high.y = top;
    }
    if (const double width = whole(SidePanel::width());
        !isNarrow && canvas.size().x >= 1.4 * width && canvas.size().y >= 0.5 * width) {
        side = {{0, 0}, {width, canvas.high.y}};
        canvas.low.x = width;
    }
    if (const double height = whole(toolbarHeight()); canvas.size().y >= 4 * height) {
        toolbar = {{canvas.low.x, 0}, {canvas.high.x, height}};
        canvas.low.y = height;
    }
    if (const double height = whole(SlideStrip::height()); hasSlides && canvas.size().y >= 1.8 * height) {
        strip = {{canvas.low.x, canvas.high.y - height}, canvas.high};
        canvas.high.y -= height;
    }
}

double scaleFor(const Window::Geometry& window, double chosen) {
    const Point roomy = glm::floor(4.0 * window.units() / Point(800, 560)) / 4.0;
    const double usual = std::max(1.0, std::min({window.desktopScale, roomy.x, roomy.y}));
    const Point leastRoom(480, 260); // at a scale of 1, for the panel and a strip of the picture
    const Point fitting = glm::floor(4.0 * window.units() / leastRoom) / 4.0;
    return std::min(usual * chosen, std::max(usual, std::min(fitting.x, fitting.y)));
}

} // namespace gasket
