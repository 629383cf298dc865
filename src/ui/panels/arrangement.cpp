#include "ui/panels/arrangement.h"

#include "slide/titles.h"
#include "ui/panels/panels.h"
#include "ui/toolkit/theme.h"

namespace gasket {

Arrangement::Arrangement(Session& session) {
    const Window::Geometry window = session.window.geometry();
    room = {{0, 0}, window.units()};
    pixelsPerUnit_ = window.pixelsPerUnit;
    if (session.preferences.showsOverlay)
        placePanels(session);
    else if (session.preferences.isPresenting && (session.window.isTouched() || isTall(window.pixels)))
        placeTalkBar();
    frameSlide(session);
}

void Arrangement::placePanels(Session& session) {
    isNarrow = room.size().x < 1.8 * SidePanel::width() && room.size().y > 1.2 * room.size().x;
    if (const double top = snapped(0.56 * room.high.y); isNarrow && session.preferences.showsPanel) {
        side = {{0, top}, room.high};
        room.high.y = top;
    }
    if (const double width = snapped(SidePanel::width());
        !isNarrow && room.size().x >= 1.4 * width && room.size().y >= 0.5 * width) {
        side = {{0, 0}, {width, room.high.y}};
        room.low.x = width;
    }
    if (const double height = snapped(toolbarHeight(session, room.size().x, isNarrow));
        room.size().y >= height + units(114)) {
        toolbar = {{room.low.x, 0}, {room.high.x, height}};
        room.low.y = height;
    }
    if (const double height = snapped(SlideStrip::height());
        !session.editor.document.slides().empty() && room.size().y >= 1.8 * height) {
        strip = {{room.low.x, room.high.y - height}, room.high};
        room.high.y -= height;
    }
}

/// The bar goes along the shorter side, where it takes least from the slide.
void Arrangement::placeTalkBar() {
    talkBar = room;
    if (room.size().y > room.size().x)
        talkBar->low.y = room.high.y = snapped(std::max(room.high.y - units(60), room.high.y / 2));
    else
        talkBar->low.x = room.high.x = snapped(std::max(room.high.x - units(72), room.high.x / 2));
}

/// A slide has the shape in which it is exported, unless a tall screen has to show a wide one to its reader.
void Arrangement::frameSlide(const Session& session) {
    const Preferences& preferences = session.preferences;
    const Scene& scene = session.editor.document.canvas();
    const bool isSlide =
        !session.editor.document.slides().empty() ||
        (preferences.isPresenting ? !scene.marks.empty()
                                  : preferences.showsOverlay && preferences.tab == Tab::Slide);
    const bool isLaidOutAfresh =
        !preferences.showsOverlay && room.size().y > room.size().x && !isTall(scene.size);
    canvas = room;
    if (!isSlide || isLaidOutAfresh)
        return;
    const double width = std::min(room.size().x, room.size().y * scene.size.aspect());
    const Point size =
        glm::max(Point(snapped(width), snapped(width / scene.size.aspect())), 1 / pixelsPerUnit_);
    const Point corner = room.centre() - size / 2.0;
    canvas.low = {snapped(corner.x), snapped(corner.y)};
    canvas.high = canvas.low + size;
}

double scaleFor(const Window::Geometry& window, double chosen) {
    const Point roomy = glm::floor(4.0 * window.units() / Point(800, 560)) / 4.0;
    const double usual = std::max(1.0, std::min({window.desktopScale, roomy.x, roomy.y}));
    const Point leastRoom(480, 260); // at a scale of 1, for the panel and a strip of the picture
    const Point fitting = glm::floor(4.0 * window.units() / leastRoom) / 4.0;
    return std::min(usual * chosen, std::max(usual, std::min(fitting.x, fitting.y)));
}

} // namespace gasket
