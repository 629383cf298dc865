#pragma once

#include "support/pictures.h"
#include "support/scenes.h"
#include "ui/application.h"

namespace gasket {

/// Filling a window's pixels takes a software renderer much of a frame's time, and few tests look at them.
/// Either way, every draw call is made.
enum class Pixels { Dropped, Kept };

/// A window that exists only in memory, with a clock that moves on by one frame at each wait.
class FakeWindow : public Window {
public:
    FakeWindow(Geometry geometry, Pixels pixels);

    bool wait(double seconds) override;
    double now() const override { return now_; }
    Geometry geometry() const override { return shape; }
    Screen screen() const override { return screen_; }
    bool isTouched() const override { return touched; }
    void present() override { ++frames; }
    void setTitle(const std::string& text) override { title = text; }
    bool isFullScreen() const override { return fullScreen_; }
    void setFullScreen(bool full, size_t /*monitor*/) override { fullScreen_ = full; }
    std::string clipboard() const override { return clipboard_; }
    void setClipboard(const std::string& text) override { clipboard_ = text; }

    /// Throws unless the pixels are kept.
    Image screenshot() const;

    Geometry shape;
    std::string title;
    int frames = 0;
    bool touched = false;

private:
    Target target_{"a stand-in for the window", GL_RGBA8};
    Screen screen_;
    double now_ = 0;
    bool fullScreen_ = false;
    std::string clipboard_;
};

/// The whole application, from start to close, used as a person would use it. Nothing here waits on a clock.
class Sitting {
public:
    explicit Sitting(const std::optional<std::string>& source = std::nullopt,
                     Window::Geometry geometry = {{1024, 768}}, Pixels pixels = Pixels::Dropped);

    /// Runs frames until the event and all that it set off are dealt with, though the picture may not be
    /// clean.
    void send(const Event& event);
    void run(double seconds);
    void press(char32_t key, unsigned modifiers = 0);
    /// ASCII, with a new line for Enter.
    void type(std::string_view text);
    void click(Point at);
    void click(const std::string& item) { click(placeOf(item)); }
    void drag(Point from, Point to);
    /// Presses Tab until the focus is on a control of that name. Throws if it never is.
    void tabTo(const std::string& label);
    void paste(const std::string& text);

    static bool shows(const std::string& item);
    /// Throws if there is no such item.
    static Point placeOf(const std::string& item);
    Point screenOf(Point world);

    Session& session() { return application.session(); }
    Editor& editor() { return session().editor; }
    Document& document() { return editor().document; }
    const Scene& scene() { return editor().scene(); }

    FakeWindow window;
    Application application;
};

} // namespace gasket
