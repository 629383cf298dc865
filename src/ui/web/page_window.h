#pragma once
// The page's windows: the canvas and the pop-up. They forward to the object that web/page.js gives the
// program.

#include "base/clock.h"
#include "os/web/page.h"
#include "ui/toolkit/window.h"

#include <utility>

namespace gasket {

/// A pop-up with a canvas, as web/popup.js makes it.
class Popup : public SecondWindow {
public:
    explicit Popup(emscripten::val popup) : popup_(std::move(popup)) {}
    Popup(const Popup&) = delete;
    Popup& operator=(const Popup&) = delete;
    ~Popup() override { popup_.call<void>("close"); }

    std::optional<Size> size() const override {
        const auto size = popup_.call<emscripten::val>("size");
        return size.isUndefined() ? std::nullopt : std::optional(Size{size[0].as<int>(), size[1].as<int>()});
    }
    void show(Size size, std::span<const uint8_t> pixels) override {
        popup_.call<void>("show", size.width, size.height,
                          emscripten::val(emscripten::typed_memory_view(pixels.size(), pixels.data())));
    }

private:
    emscripten::val popup_;
};

class PageWindow : public Window {
public:
    bool wait(double /*seconds*/) override { return std::exchange(hasChanged, false) || !events.empty(); }
    Abilities abilities() const override {
        return {.hasFolders = false,
                .records = false,
                .ownsKeys = false,
                .shares = true,
                .types = true,
                .copiesAtOnce = false};
    }
    double now() const override { return clockSeconds(); }
    Geometry geometry() const override { return shape; }
    void present() override {}
    double framesPerSecond() const override { return page().call<double>("framesPerSecond"); }
    bool isTouched() const override { return page().call<bool>("isTouched"); }
    bool wantsStillness() const override { return page().call<bool>("wantsStillness"); }
    void setTitle(const std::string& title) override { page().call<void>("setTitle", title); }
    void setCursor(Cursor cursor) override { page().call<void>("setCursor", static_cast<int>(cursor)); }
    bool isFullScreen() const override { return page().call<bool>("isFullScreen"); }
    void setFullScreen(bool full, size_t /*monitor*/) override { page().call<void>("setFullScreen", full); }
    std::unique_ptr<SecondWindow> openSecond(const std::string& title, size_t /*avoidedMonitor*/) override {
        const auto popup = page().call<emscripten::val>("openPopup", title);
        return popup.isUndefined() ? nullptr : std::make_unique<Popup>(popup);
    }
    void share(const std::string& link) override { page().call<void>("share", link); }
    std::string clipboard() const override { return page()["pasted"].as<std::string>(); }
    void setClipboard(const std::string& text) override { page().call<void>("copy", text); }

    Geometry shape;
    bool hasChanged = true;
};

} // namespace gasket
