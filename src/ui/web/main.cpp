#include "figures/picture/inks.h"
#include "formats/link.h"
#include "formats/scene_file.h"
#include "gpu/device/context.h"
#include "os/web/page.h"
#include "ui/application.h"
#include "ui/panels/arrangement.h"
#include "ui/session/commands.h"
#include "ui/state/file_store.h"
#include "ui/toolkit/access.h"
#include "ui/web/controls_json.h"
#include "ui/web/page_window.h"

#include <emscripten/bind.h>

namespace gasket {
namespace {

using emscripten::val;

/// What an application leaves to the next, when the browser has taken its graphics away.
std::optional<Suspended> suspended;

/// The application, for the page's script to feed with events and to step.
class PageApplication {
public:
    /// `work` is as the method of that name gives it, or has only a link.
    PageApplication(const val& work, bool isEmbedded, bool presents)
        : application_(window_, launchOf(work, !isEmbedded ? Embedding::None
                                               : presents  ? Embedding::Talk
                                                           : Embedding::Figure)) {
        Session& session = application_.session();
        if (suspended && work["isSuspended"].isTrue())
            application_.resume(*suspended);
        else if (presents)
            session.messages.attempt([&] { startPresenting(session, !work["slide"].isNumber()); });
        suspended.reset();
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
    void cancelChoice() { application_.session().files.cancelChoice(); }
    /// A mere remark does not take the place of a warning.
    void say(const std::string& text, bool isRemark) {
        if (Messages& messages = application_.session().messages; !isRemark || !messages.isError())
            messages.say(text);
        window_.hasChanged = true;
    }
    std::string link() { return linkOf(application_.session().editor.document.whole()); }

    /// All that is needed to take it up again.
    val work() {
        Document& document = application_.session().editor.document;
        val work = val::object();
        const std::string own = keptLinkOf(document.whole());
        work.set("link", own);
        work.set("name", document.origin().name);
        work.set("file", document.origin().file.path().filename().string());
        if (const std::optional<size_t> slide = document.selected())
            work.set("slide", static_cast<int>(*slide));
        work.set("showsSlide", document.isInTalk());
        work.set("saved", document.isModified() ? keptLinkOf(document.origin().saved) : own);
        return work;
    }
    bool isModified() { return application_.session().editor.document.isModified(); }
    bool isExporting() { return application_.session().files.exporter.isBusy(); }
    /// Keeps the work among the recent ones.
    void close() { application_.close(); }
    void suspend() { suspended = application_.suspend(); }

    void keepRunning() {
        Files& files = application_.session().files;
        files.remember();
        files.keepRunning();
    }

    void setControl(uint32_t id, const std::string& value) {
        accessToControls().set(id, value);
        window_.hasChanged = true;
    }
    void focusControl(uint32_t id) {
        accessToControls().focusOn(id, true);
        window_.hasChanged = true;
    }

    val step() {
        application_.step();
        const Session& session = application_.session();
        val state = val::object();
        state.set("isSettled", application_.isSettled());
        state.set("needsFrames", !window_.events.empty() || application_.awaitsBox());
        state.set("hasChores", !session.messages.text().empty() || session.files.exporter.isBusy() ||
                                   session.talk.isUnderWay() || session.files.question);
        state.set("isRecording", session.studio.isBusy());
        const ControlAccess& access = accessToControls();
        const Control* focused = access.focused();
        state.set("focus", access.textFocus.box() != 0 ? access.textFocus.box()
                           : focused != nullptr        ? focused->id
                                                       : 0U);
        state.set("selectsAll", access.textFocus.startsSelected(access.textFocus.box()));
        state.set("isLight", lightness(backgroundOf(session.editor.scene().look)) > 0.5F);
        state.set("scale", scaleFor(window_.shape, session.preferences.scale));
        const auto setIfNew = [&](const char* name, std::string text, std::string& told) {
            if (text != told)
                state.set(name, text);
            told = std::move(text);
        };
        setIfNew("controls", jsonOf(access.controls()), toldControls_);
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
        const Box& box = found->second;
        return val::array(std::vector{box.low.x, box.low.y, box.high.x, box.high.y});
    }

private:
    /// A link for this browser alone, which names the scene's files in its store.
    static std::string keptLinkOf(const Scene& scene) {
        return linkOfText(FileStore(ownStateFolder()).keep(scene));
    }

    static Scene sceneOfKeptLink(const val& link) {
        return FileStore(ownStateFolder()).sceneFrom(readLink(link.as<std::string>()).text, "your work");
    }

    static Launch launchOf(const val& work, Embedding embedding) {
        const auto link = work["link"].as<std::string>();
        const bool isBare = link.size() < 2;
        const bool isKept = work["saved"].isString();
        const Catalogue catalogue = Catalogue::ofLink(isBare || isKept ? "#sierpinski" : link);
        Launch launch{.scene = isKept ? sceneOfKeptLink(work["link"])
                                      : catalogue.scene(catalogue.find(std::nullopt)),
                      .source = isBare ? std::nullopt : std::optional(link),
                      .entries = catalogue.size() > 1 ? std::optional(catalogue) : std::nullopt,
                      .isBare = isBare,
                      .embedding = embedding};
        if (work["slide"].isNumber())
            launch.slide = work["slide"].as<int>();
        launch.showsSlide = work["showsSlide"].isTrue();
        if (!isKept)
            return launch;
        const Scene saved = sceneOfKeptLink(work["saved"]);
        const std::string file = work["file"].isString() ? work["file"].as<std::string>() : "";
        launch.resumed = {.name = work["name"].as<std::string>(), .file = {file, "", saved}, .saved = saved};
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
        .constructor<val, bool, bool>()
        .function("resize", &PageApplication::resize)
        .function("send", &PageApplication::send)
        .function("drop", &PageApplication::drop)
        .function("cancelChoice", &PageApplication::cancelChoice)
        .function("say", &PageApplication::say)
        .function("link", &PageApplication::link)
        .function("work", &PageApplication::work)
        .function("isModified", &PageApplication::isModified)
        .function("isExporting", &PageApplication::isExporting)
        .function("close", &PageApplication::close)
        .function("keepRunning", &PageApplication::keepRunning)
        .function("suspend", &PageApplication::suspend)
        .function("setControl", &PageApplication::setControl)
        .function("focusControl", &PageApplication::focusControl)
        .function("step", &PageApplication::step)
        .class_function("placeOf", &PageApplication::placeOf);
}

} // namespace gasket
