#include "ui/application.h"

#include "figures/picture/inks.h"
#include "formats/link.h"
#include "os/system.h"
#include "slide/description.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/mark_editor.h"
#include "ui/canvas/pointers.h"
#include "ui/canvas/readout.h"
#include "ui/panels/arrangement.h"
#include "ui/panels/export_dialog.h"
#include "ui/panels/file_dialog.h"
#include "ui/panels/notices.h"
#include "ui/panels/side_panel.h"
#include "ui/panels/slide_strip.h"
#include "ui/panels/talk_buttons.h"
#include "ui/panels/toolbar.h"
#include "ui/panels/welcome.h"
#include "ui/presenter_view.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/gui.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// How often an idle window looks at its file and its exports.
constexpr double choreSeconds = 0.25;
/// Dear ImGui takes a few frames to finish reacting to an event.
constexpr int framesToSettle = 3;

const char* openingHint(const Window& window, const Scene& scene) {
    if (window.isTouched())
        return scene.keyframes.empty() ? "Pinch to zoom, and drag a corner to bend it."
                                       : "Present shows the slides.";
    return scene.keyframes.empty() ? "Scroll to zoom, drag a corner to bend it, and press ? for the keys."
                                   : "Page Down shows the next slide, and F5 presents.";
}

bool endsHint(const Event& event) {
    return event.kind == Event::Kind::Button ? !event.down : event.kind != Event::Kind::Move && event.down;
}

Document::Origin originOf(const Launch& launch) {
    const Path source =
        launch.source && !isLink(*launch.source) && launch.source != "-" ? *launch.source : "Untitled";
    if (!source.has_extension())
        return {source.string(), {}, launch.scene};
    return {source.filename().string(),
            {source, launch.entries ? launch.scene.title : "", launch.scene},
            launch.scene};
}

} // namespace

class Application::Frames {
public:
    Frames(Window& window, const Launch& launch)
        : gui_(window), session(window, originOf(launch)), isBare(launch.isBare), now_(window.now()) {
        if (launch.entries)
            session.files.entryList = std::make_shared<Files::EntryList>(
                Files::EntryList{*launch.entries, launch.source.value_or("")});
        if (launch.resumed) {
            session.editor.document.origin() = *launch.resumed;
            session.files.recents.recovered.reset();
            session.files.remember(); // to find its entry under Recent again
        }
        if (launch.slide && *launch.slide < session.editor.document.slides().size())
            session.editor.document.resumeAt(*launch.slide, launch.showsSlide);
        session.preferences.embedding = launch.embedding;
        session.preferences.showsOverlay = launch.embedding == Embedding::None;
        session.preferences.scale = keptScale_;
        welcomes_ = isBare && !launch.resumed;
        if (welcomes_ && !window.wantsStillness())
            session.editor.opening = 0;
        if (!welcomes_)
            session.messages.hint = openingHint(window, launch.scene);
    }

    bool isBusy() const {
        return framesOwed_ > 0 || gui_.hasGlyphsToLoad() || markEditor_.awaitsFocus() ||
               session.editor.framesToFocus > 0 || session.editor.isMoving() || session.live.isRefining() ||
               !session.window.events.empty();
    }

    bool awaitsBox() const {
        return markEditor_.awaitsFocus() ||
               (session.editor.framesToFocus > 0 && accessToControls().textFocus.box() == 0);
    }

    void step() {
        Window& window = session.window;
        const bool wasBusy = window.geometry().pixels.area() > 0 && isBusy();
        if (window.wait(wasBusy ? 0 : session.recorder.isRecording() ? 1.0 / 30 : choreSeconds))
            framesOwed_ = framesToSettle;
        const double before = now_;
        now_ = window.now();
        const std::string message = session.messages.text();
        session.messages.pass(std::min(now_ - before, 2 * choreSeconds)); // none is read during a stall
        if (now_ >= choresDue_)
            session.messages.attempt([&] { doChores(); });
        session.messages.attempt([&] { presenterView_.update(session); });
        if (session.messages.text() != message)
            framesOwed_ = framesToSettle;

        if (window.geometry().pixels.area() == 0) {
            // Nobody can see a question, so a request to close is obeyed; the work is kept all the same.
            const bool mustClose = std::ranges::count(window.events, Event::Kind::Close, &Event::kind) > 0;
            window.events.clear();
            while (mustClose && !session.files.hasQuit())
                session.files.askToQuit();
        } else if (isBusy() || session.files.exporter.isBusy() || session.recorder.isRecording()) {
            framesOwed_ = std::max(0, framesOwed_ - 1);
            // After a rest, the time since the last frame says nothing about how far to move.
            drawFrame(wasBusy ? std::min(now_ - before, 0.25) : 1.0 / 60);
            writeProbe();
        }
    }

private:
    void doChores() {
        choresDue_ = now_ + 0.8 * choreSeconds;
        if (const std::optional<Path> film = session.recorder.finished())
            session.messages.say("Saved " + film->string());
        const bool wasAsking = session.files.question.has_value();
        dialog_.poll(session.files.question);
        if (wasAsking && !session.files.question)
            framesOwed_ = framesToSettle;
        session.files.doChores();
        if (session.preferences.scale != keptScale_) {
            keptScale_ = session.preferences.scale;
            keepScale(keptScale_);
        }
        if (const std::string title = session.files.title(); title != title_) {
            title_ = title;
            session.window.setTitle(title);
        }
    }

    void handle(const Event& event) {
        using Kind = Event::Kind;

        if (event.kind != Kind::Move && event.down)
            session.editor.opening.reset();
        if (event.kind == Kind::Key && event.code == Key::Enter && event.down && session.editor.tool &&
            accessToControls().textFocus.box() == 0) {
            accessToControls().focusOn(0);
            return markEditor_.placeInMiddle();
        }
        if (event.kind == Kind::Close)
            session.files.askToQuit();
        if (event.kind == Kind::Drop) {
            accessToControls().textFocus.stop();
            session.files.open(event.file);
        }
        if (event.kind != Kind::Move && event.kind != Kind::Scroll && event.kind != Kind::Button &&
            event.code != Key::None) {
            canvas_.drop();
            markEditor_.drop();
        }
        if ((event.kind == Kind::Key || event.kind == Kind::Character) && event.down)
            handleKey(session, event);
    }

    Arrangement arrange() {
        const Window::Geometry geometry = session.window.geometry();
        const auto heightOfTools = [&](double width, bool isNarrow) {
            return toolbarHeight(tools(isNarrow), width);
        };
        const Arrangement parts(geometry, {.preferences = session.preferences,
                                           .document = session.editor.document,
                                           .isTouched = session.window.isTouched(),
                                           .toolbarHeight = heightOfTools});
        const glm::ivec2 pixels = glm::max(glm::round(parts.canvas.size() * geometry.pixelsPerUnit), 1.0);
        const Size size{pixels.x, pixels.y};
        constexpr double rounding = 0.02;
        const bool isReshaped = std::abs(size.aspect() / session.editor.canvasSize.aspect() - 1) > rounding;
        session.editor.canvasSize = size;
        if (isReshaped && session.talk.isUnderWay())
            session.messages.attempt([&] { session.talk.jumpTo(session.talk.cue()); });
        return parts;
    }

    std::vector<Tool> tools(bool isNarrow) {
        std::vector<Tool> tools = viewTools(session.editor);
        bool& showsPanel = session.preferences.showsPanel;
        const auto share = [this] { session.window.share(linkToShare(session.editor, true)); };
        // It is there from the start, so that it never slides under a pointer that is on + Slide.
        tools.push_back({.label = "Present",
                         .help = "From the first slide (F5), or from the selected one (Shift+F5)",
                         .run = [this] { startPresenting(session, true); },
                         .width = 62,
                         .isEnabled = !session.editor.document.slides().empty()});
        bool& showsExport = session.preferences.showsExport;
        tools.push_back({"Export", "As PDF, PowerPoint, pictures, clips or a link (Ctrl+E)",
                         [&] { showsExport = !showsExport; }, 54, showsExport});
        if (session.window.abilities().shares)
            tools.push_back({"Share",
                             "Put this very view in the address, with any slides and notes, and copy it",
                             share, 50});
        if (isNarrow)
            tools.push_back({"Panel", "", [&] { showsPanel = !showsPanel; }, 48, showsPanel});
        return tools;
    }

    /// What a pointer does on the picture, for a screen reader.
    void offerViewControls() {
        for (const auto& [label, by] : {std::pair{"Zoom in", 1}, {"Zoom out", -1}})
            if (accessToControls().offerUnplaced({.id = ImGui::GetID(label), .label = label}))
                zoomByKey(session.editor, by);
    }

    void drawPanels(const Arrangement& parts) {
        Editor& editor = session.editor;
        bool hasMore = parts.side && side_.draw(session, *parts.side, frameSeconds_);
        if (parts.toolbar)
            drawToolbar(*parts.toolbar, editor, session.messages, tools(parts.isNarrow));
        if (parts.strip && !editor.document.slides().empty())
            hasMore = strip_.draw(*parts.strip, editor, session.messages, session.sideRenderer) || hasMore;
        // It has done its job once the newcomer has gone on to another figure or to another panel.
        welcomes_ = welcomes_ && editor.scene().title == firstTitle_ &&
                    session.preferences.tab == Tab::Gallery && editor.document.slides().empty();
        if (welcomes_ && session.preferences.showsOverlay)
            welcomes_ = drawWelcome(session, parts);
        if (session.preferences.isPresenting && !session.preferences.showsOverlay && !session.talk.isBlank)
            drawTalkButtons(session, parts);
        if (!session.talk.isUnderWay())
            offerViewControls();
        export_.draw(session);
        drawUnsavedQuestion(session.files, session.messages);
        dialog_.draw(session.files.question, session.window);
        drawKeyList(session);
        if (hasMore)
            framesOwed_ = std::max(framesOwed_, 1);
    }

    void useMouse(const Box& canvas) {
        if (session.talk.isUnderWay() && usePointer(session.talk, canvas))
            return;
        if (session.preferences.showsOverlay && !canvas_.isDragging() && markEditor_.interact(canvas))
            return;
        canvas_.interact(canvas);
    }

    void drawFrame(double seconds) {
        Editor& editor = session.editor;
        Messages& messages = session.messages;
        const Preferences& preferences = session.preferences;
        const bool light = lightness(backgroundOf(editor.scene().look)) > 0.5F;
        const std::shared_ptr<const Files::EntryList> entryList = session.files.entryList;
        const uint64_t revision = editor.document.revision();
        const bool wasInTalk = session.talk.isUnderWay();
        const Cue cue = session.talk.cue();
        gui_.holdsEvents = awaitsBox();
        editor.framesToFocus = std::max(0, editor.framesToFocus - 1);
        if (editor.framesToFocus == 0)
            editor.focus = nullptr;
        const std::vector<Event> events =
            gui_.begin(now_ - drawnAt_, scaleFor(session.window.geometry(), preferences.scale), light);
        drawnAt_ = now_;
        arrange();
        editor.presenter.reducesMotion = editor.navigator.reducesMotion = session.window.wantsStillness();
        for (const Event& event : events)
            messages.attempt([&] { handle(event); });
        const Arrangement parts = arrange();
        accessToControls().textFocus.subject = editor.document.canvasNumber();
        drawPanels(parts);
        if (session.files.entryList != entryList) {
            session.preferences.tab = Tab::Gallery;
            session.preferences.showsPanel = true;
        }

        messages.attempt([&] { useMouse(parts.canvas); });
        if (editor.document.revision() != revision)
            messages.dropOldError();
        if (wasInTalk && cue != session.talk.cue() && !messages.isError())
            messages.say(""); // it would lie over the next slide
        const bool wasMoving = editor.isMoving();
        if (!messages.attempt([&] { editor.advance(seconds); }))
            editor.halt();
        if (!editor.isMoving() && !accessToControls().isInUse() && !markEditor_.isTyping())
            editor.document.settle();
        const bool isTimed = wasMoving || session.live.isRefining() || ImGui::IsAnyMouseDown();
        if (isTimed)
            framesOwed_ =
                std::max(framesOwed_, ImGui::IsAnyMouseDown() ? 0 : 1); // the panels are a frame behind
        messages.attempt([&] {
            session.live.update(editor.shot(), editor.canvasSize, session.window.framesPerSecond(), seconds);
        });

        Renderer& renderer = session.live.renderer();
        editor.hasLostFigure = !renderer.layout().panes.empty() && renderer.hasLostFigure(0);
        canvas_.drawHandles(parts.canvas);
        if (preferences.showsOverlay)
            markEditor_.draw(parts.canvas, messages);
        else
            markEditor_.stopTyping();
        if (session.talk.isUnderWay())
            drawOverTalk(session.talk, parts.canvas);
        if (preferences.showsOverlay && preferences.showsReadout)
            readout_.draw(editor, parts.canvas, session.sideRenderer);
        const bool showsRecording = session.recorder.isRecording() && !session.recorder.withOverlay;
        drawNotices(parts.canvas, editor, messages, session.files, preferences,
                    showsRecording ? std::optional(session.recorder.seconds(now_)) : std::nullopt);
        // Not until a click has been dealt with, or what stands above the hint would move from under the
        // pointer.
        if (std::ranges::any_of(events, endsHint))
            messages.hint.clear();
        probedItems()["canvas"] = parts.canvas;
        paint(parts.canvas);
        if (isTimed || frameSeconds_ == 0)
            frameSeconds_ = glm::mix(frameSeconds_, session.window.now() - now_, 0.2);
    }

    void paint(const Box& canvas) {
        Window& window = session.window;
        const Window::Geometry geometry = window.geometry();
        const auto inPixels = [&](Point at) {
            return glm::round(Point(at.x, geometry.units().y - at.y) * geometry.pixelsPerUnit);
        };
        const Point corner = inPixels({canvas.low.x, canvas.high.y});
        const ImVec4 panel = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
        // With no panels, what lies round a slide's frame looks like more of the slide.
        window.screen().clear(session.preferences.showsOverlay ? Colour(panel.x, panel.y, panel.z)
                                                               : backgroundOf(session.editor.scene().look));
        session.messages.attempt([&] { session.live.show({window.screen().framebuffer, corner}); });
        window.screen().bind();
        const auto record = [&](bool withOverlay, const Box& part) {
            if (session.recorder.isRecording() && session.recorder.withOverlay == withOverlay)
                session.messages.attempt([&] {
                    session.recorder.capture(part, inPixels(pointOf(ImGui::GetIO().MousePos)), window.now());
                });
        };
        record(false, {corner, corner + session.editor.canvasSize.box().high});
        gui_.end();
        record(true, geometry.pixels.box());
        window.present();
    }

    /// For tests that drive the window from outside: a line for each item, after one that says if all is at
    /// rest.
    void writeProbe() const {
        if (!probeFile_)
            return;
        std::string text = isBusy() ? "busy\n" : "settled\n";
        for (const auto& [name, box] : probedItems())
            text += fmt::format("{} {} {} {} {}\n", box.low.x, box.low.y, box.high.x, box.high.y, name);
        writeQuickly(*probeFile_, text);
    }

    Gui gui_;

public:
    Session session;
    bool isBare;

private:
    SidePanel side_;
    SlideStrip strip_;
    Canvas canvas_{session.editor, session.preferences};
    MarkEditor markEditor_{session.editor};
    PresenterView presenterView_;
    Readout readout_;
    FileDialog dialog_;
    ExportDialog export_;
    std::string title_, firstTitle_ = session.editor.scene().title;
    bool welcomes_ = false;
    std::optional<std::string> probeFile_ = environmentVariable("GASKET_PROBE");
    int framesOwed_ = framesToSettle;
    double keptScale_ = keptScale();
    double now_, drawnAt_ = now_, choresDue_ = 0, frameSeconds_ = 0;
};

Application::Application(Window& window, const Launch& launch)
    : frames_(std::make_unique<Frames>(window, launch)) {}

Application::~Application() = default;

bool Application::step() {
    frames_->step();
    return !session().files.hasQuit();
}

void Application::close() {
    if (session().recorder.isRecording())
        toggleRecording(session());
    session().files.close(frames_->isBare);
}

bool Application::isSettled() const {
    return !frames_->isBusy();
}

bool Application::awaitsBox() const {
    return frames_->awaitsBox();
}

Suspended Application::suspend() {
    const Talk& talk = session().talk;
    return {.history = session().editor.document.history(),
            .preferences = session().preferences,
            .cue = talk.isUnderWay() ? std::optional(talk.cue()) : std::nullopt};
}

void Application::resume(const Suspended& suspended) {
    Session& own = session();
    own.editor.document.resume(suspended.history);
    own.preferences = suspended.preferences;
    own.messages.hint.clear();
    if (!suspended.cue)
        return;
    own.messages.attempt([&] {
        own.talk.begin(suspended.cue->slide, own.window.now());
        own.talk.jumpTo(*suspended.cue);
    });
}

Session& Application::session() {
    return frames_->session;
}

std::string Application::description() {
    Editor& editor = session().editor;
    const Scene& scene = editor.scene();
    std::string words;
    if (const std::optional<size_t> slide = editor.document.selected();
        slide && (editor.document.showsSelectedSlide() || session().talk.isUnderWay()))
        words = fmt::format("Slide {} of {}. ", *slide + 1, editor.document.slides().size());
    else if (!scene.title.empty())
        words = scene.title + ". ";
    words += descriptionOf(scene);
    // A dive would never stop talking.
    if (editor.isMoving() || editor.doublings() < 0.3)
        return words;
    return words + fmt::format("\nMagnified {} times.", magnitudeText(editor.doublings() * std::log10(2.0)));
}

} // namespace gasket
