#include "formats/link.h"
#include "formats/scene_file.h"
#include "gpu/device/context.h"
#include "os/web/page.h"
#include "ui/application.h"
#include "ui/shortcuts.h"
#include "ui/toolkit/probe.h"
#include "ui/web/controls_json.h"
#include "ui/web/page_window.h"

#include <emscripten/bind.h>
#include <imgui.h>

namespace gasket {
namespace {

using emscripten::val;

val cornersOf(const Box& box) {
    return val::array(std::vector{box.low.x, box.low.y, box.high.x, box.high.y});
}

/// The application, for the page's script to feed with events and to step.
class PageApplication {
public:
    /// `work` is as the method of that name gives it, or has only a link.
    PageApplication(const val& work, bool isEmbedded) : application_(window_, launchOf(work)) {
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

    /// All that is needed to take it up again.
    val work() {
        Document& document = application_.session().editor.document;
        val work = val::object();
        work.set("link", link());
        work.set("name", document.origin().name);
        work.set("saved", document.isModified() ? linkOf(document.origin().saved) : link());
        return work;
    }
    bool isModified() { return application_.session().editor.document.isModified(); }
    bool isExporting() { return application_.session().files.exporter.isBusy(); }
    /// Keeps the work among the recent ones.
    void close() { application_.close(); }

    void keepRunning() {
        Session& session = application_.session();
        session.files.recents.keepRunning(session.editor.document.whole(),
                                          session.editor.document.origin().name);
    }

    void present() {
        Session& session = application_.session();
        session.messages.attempt([&] { startPresenting(session, true); });
        window_.hasChanged = true;
    }

    void setControl(uint32_t id, const std::string& value) {
        accessToControls().set(id, value);
        window_.hasChanged = true;
    }
    void focusControl(uint32_t id) {
        accessToControls().focusOn(id);
        window_.hasChanged = true;
    }

    val step() {
        application_.step();
        const Session& session = application_.session();
        val state = val::object();
        state.set("isSettled", application_.isSettled());
        state.set("hasEvents", !window_.events.empty());
        state.set("hasChores", !session.messages.text().empty() || session.files.exporter.isBusy() ||
                                   session.talk.isUnderWay() || session.files.question);
        state.set("wantsText", ImGui::GetIO().WantTextInput);
        const std::vector<Control>& controls = accessToControls().controls();
        if (const auto box = std::ranges::find(controls, accessToControls().typing(), &Control::id);
            box != controls.end())
            state.set("typedAt", cornersOf(box->place));
        const auto setIfNew = [&](const char* name, std::string text, std::string& told) {
            if (text != told)
                state.set(name, text);
            told = std::move(text);
        };
        setIfNew("controls", jsonOf(controls), toldControls_);
        setIfNew("message", session.messages.text(), toldMessage_);
        if (window_.now() > describedAt_ + 0.25 || application_.isSettled()) {
            describedAt_ = window_.now();
            setIfNew("description", application_.description(), toldDescription_);
        }
        return state;
    }

    /// Left, top, right and bottom; undefined if nothing of that name is showing.
    static val placeOf(const std::string& item) {
        const auto found = probedItems().find(item);
        if (found == probedItems().end())
            return val::undefined();
        return cornersOf(found->second);
    }

private:
    static Launch launchOf(const val& work) {
        const auto link = work["link"].as<std::string>();
        const bool isBare = link.size() < 2;
        const Catalogue catalogue = Catalogue::ofLink(isBare ? "#sierpinski" : link);
        Launch launch{.scene = catalogue.scene(catalogue.find(std::nullopt)),
                      .source = isBare ? std::nullopt : std::optional(link),
                      .entries = catalogue.size() > 1 ? std::optional(catalogue) : std::nullopt,
                      .isBare = isBare};
        if (work["saved"].isString())
            launch.resumed = {.name = work["name"].as<std::string>(),
                              .saved = Catalogue::ofLink(work["saved"].as<std::string>()).scene(0)};
        return launch;
    }

    HeadlessContext context_;
    PageWindow window_;
    Application application_;
    std::string toldControls_, toldMessage_, toldDescription_;
    double describedAt_ = 0;
};

} // namespace

EMSCRIPTEN_BINDINGS(application) {
    emscripten::class_<PageApplication>("Application")
        .constructor<val, bool>()
        .function("resize", &PageApplication::resize)
        .function("send", &PageApplication::send)
        .function("drop", &PageApplication::drop)
        .function("say", &PageApplication::say)
        .function("link", &PageApplication::link)
        .function("work", &PageApplication::work)
        .function("isModified", &PageApplication::isModified)
        .function("isExporting", &PageApplication::isExporting)
        .function("close", &PageApplication::close)
        .function("keepRunning", &PageApplication::keepRunning)
        .function("present", &PageApplication::present)
        .function("setControl", &PageApplication::setControl)
        .function("focusControl", &PageApplication::focusControl)
        .function("step", &PageApplication::step)
        .class_function("placeOf", &PageApplication::placeOf);
}

} // namespace gasket
