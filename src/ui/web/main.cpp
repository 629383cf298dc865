#include "base/clock.h"
#include "formats/link.h"
#include "formats/scene_file.h"
#include "gpu/device/context.h"
#include "os/web/page.h"
#include "ui/application.h"
#include "ui/toolkit/probe.h"

#include <emscripten/bind.h>
#include <imgui.h>

namespace gasket {
namespace {

using emscripten::val;

/// A pop-up with a canvas, as web/popup.js makes it.
class Popup : public SecondWindow {
public:
    explicit Popup(val popup) : popup_(std::move(popup)) {}
    Popup(const Popup&) = delete;
    Popup& operator=(const Popup&) = delete;
    ~Popup() override { popup_.call<void>("close"); }

    std::optional<Size> size() const override {
        const val size = popup_.call<val>("size");
        return size.isUndefined() ? std::nullopt : std::optional(Size{size[0].as<int>(), size[1].as<int>()});
    }
    void show(Size size, std::span<const uint8_t> pixels) override {
        popup_.call<void>("show", size.width, size.height,
                          val(emscripten::typed_memory_view(pixels.size(), pixels.data())));
    }

private:
    val popup_;
};

class PageWindow : public Window {
public:
    bool wait(double /*seconds*/) override {
        const bool hasNews = hasChanged || !events.empty();
        hasChanged = false;
        return hasNews;
    }
    double now() const override { return clockSeconds(); }
    Geometry geometry() const override { return shape; }
    void present() override {}
    bool isTouched() const override { return page().call<bool>("isTouched"); }
    void setTitle(const std::string& title) override { page().call<void>("setTitle", title); }
    void setCursor(Cursor cursor) override { page().call<void>("setCursor", static_cast<int>(cursor)); }
    bool isFullScreen() const override { return page().call<bool>("isFullScreen"); }
    void setFullScreen(bool full, size_t /*monitor*/) override { page().call<void>("setFullScreen", full); }
    std::unique_ptr<SecondWindow> openSecond(const std::string& title, size_t /*avoidedMonitor*/) override {
        const val popup = page().call<val>("openPopup", title);
        return popup.isUndefined() ? nullptr : std::make_unique<Popup>(popup);
    }
    Abilities abilities() const override {
        return {.hasFolders = false, .records = false, .ownsKeys = false, .shares = true};
    }
    void share(const std::string& link) override { page().call<void>("share", link); }
    std::string clipboard() const override { return page()["pasted"].as<std::string>(); }
    void setClipboard(const std::string& text) override { page().call<void>("copy", text); }

    Geometry shape;
    bool hasChanged = true;
};

/// The application, for the page's script to feed with events and to step.
class PageApplication {
public:
    PageApplication(const std::string& link, bool isEmbedded) : application_(window_, launchOf(link)) {
        application_.session().preferences.showsOverlay = !isEmbedded;
    }

    void resize(int width, int height, double ratio) {
        window_.shape = {{width, height}, ratio};
        window_.hasChanged = true;
    }

    /// The numbers are those of Event.
    void send(int kind, unsigned code, bool down, bool repeat, unsigned modifiers, double x, double y) {
        window_.events.push_back({Event::Kind(kind), code, down, repeat, modifiers, {x, y}});
    }

    void drop(const std::string& file) {
        window_.events.push_back({.kind = Event::Kind::Drop, .file = file});
    }
    void say(const std::string& text) {
        application_.session().messages.say(text);
        window_.hasChanged = true;
    }
    std::string link() { return linkOf(application_.session().editor.document.whole()); }

    val step() {
        application_.step();
        const Session& session = application_.session();
        val state = val::object();
        state.set("isSettled", application_.isSettled());
        state.set("hasEvents", !window_.events.empty());
        state.set("hasChores", !session.messages.text().empty() || session.files.exporter.isBusy() ||
                                   session.talk.isUnderWay() || session.files.question);
        state.set("wantsText", ImGui::GetIO().WantTextInput);
        return state;
    }

    /// Left, top, right and bottom; undefined if nothing of that name is showing.
    static val placeOf(const std::string& item) {
        const auto found = probedItems().find(item);
        if (found == probedItems().end())
            return val::undefined();
        const Box& box = found->second;
        return val::array(std::vector{box.low.x, box.low.y, box.high.x, box.high.y});
    }

private:
    static Launch launchOf(const std::string& link) {
        const Catalogue catalogue = Catalogue::ofLink(link);
        return {catalogue.scene(catalogue.find(std::nullopt)), link,
                catalogue.size() > 1 ? std::optional(catalogue) : std::nullopt};
    }

    HeadlessContext context_;
    PageWindow window_;
    Application application_;
};

} // namespace

EMSCRIPTEN_BINDINGS(application) {
    emscripten::class_<PageApplication>("Application")
        .constructor<std::string, bool>()
        .function("resize", &PageApplication::resize)
        .function("send", &PageApplication::send)
        .function("drop", &PageApplication::drop)
        .function("say", &PageApplication::say)
        .function("link", &PageApplication::link)
        .function("step", &PageApplication::step)
        .class_function("placeOf", &PageApplication::placeOf);
}

} // namespace gasket
