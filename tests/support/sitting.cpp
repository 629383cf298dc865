#include "support/sitting.h"

#include "base/error.h"
#include "ui/canvas/surface.h"
#include "ui/toolkit/access.h"

namespace gasket {
namespace {

/// With a context for it.
Window::Geometry prepared(Window::Geometry geometry) {
    renderer();
    return geometry;
}

Launch launchOf(const std::optional<std::string>& source) {
    return {Catalogue::open(source.value_or("sierpinski")).scene(0), source, std::nullopt, !source};
}

} // namespace

FakeWindow::FakeWindow(Geometry geometry, Pixels pixels) : shape(geometry) {
    target_.reset(pixels == Pixels::Kept ? shape.pixels : Size{1, 1});
    GLint bound = 0;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &bound);
    screen_.framebuffer = bound;
}

bool FakeWindow::wait(double seconds) {
    now_ += events.empty() ? std::max(seconds, 0.05) : 0.05;
    return !events.empty();
}

Image FakeWindow::screenshot() const {
    if (target_.size() != shape.pixels)
        fail("a screenshot needs a window with Pixels::Kept");
    target_.bind();
    return {target_.size(), readPixels(target_.size())};
}

Sitting::Sitting(const std::optional<std::string>& source, Window::Geometry geometry, Pixels pixels)
    : window(prepared(geometry), pixels), application(window, launchOf(source)) {
    run(0.2);
}

void Sitting::run(double seconds) {
    for (const double end = window.now() + seconds; window.now() < end || !window.events.empty();)
        application.step();
}

void Sitting::send(const Event& event) {
    window.events.push_back(event);
    run(0.09);
}

void Sitting::press(char32_t key, unsigned modifiers) {
    window.events.push_back({Event::Kind::Key, key, true, false, modifiers});
    send({Event::Kind::Key, key, false});
}

void Sitting::type(std::string_view text) {
    for (const char letter : text)
        if (letter == '\n')
            press(Key::Enter);
        else
            window.events.push_back({Event::Kind::Character, static_cast<char32_t>(letter)});
    run(0.14);
}

void Sitting::click(Point at) {
    window.events.push_back({.kind = Event::Kind::Move, .at = at});
    window.events.push_back({Event::Kind::Button});
    window.events.push_back({Event::Kind::Button, 0, false});
    run(0.24);
}

void Sitting::drag(Point from, Point to) {
    send({.kind = Event::Kind::Move, .at = from});
    send({Event::Kind::Button});
    send({.kind = Event::Kind::Move, .at = (from + to) / 2.0});
    send({.kind = Event::Kind::Move, .at = to});
    send({Event::Kind::Button, 0, false});
}

void Sitting::tabTo(const std::string& label) {
    for (int presses = 0; presses < 120; ++presses) {
        press(Key::Tab);
        if (const Control* control = accessToControls().focused();
            control != nullptr && control->label == label)
            return;
    }
    fail("Tab never reached {}", label);
}

void Sitting::paste(const std::string& text) {
    window.setClipboard(text);
    press('v', Modifier::Command);
}

bool Sitting::shows(const std::string& item) {
    return probedItems().contains(item);
}

Point Sitting::placeOf(const std::string& item) {
    if (!shows(item))
        fail("the window does not show {}", quote(item));
    return probedItems()[item].centre();
}

Point Sitting::screenOf(Point world) {
    return editedSurface(editor(), probedItems().at("canvas")).screenOf(world);
}

} // namespace gasket
