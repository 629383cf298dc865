#include "ui/application.h"

#include "figures/picture/inks.h"
#include "formats/link.h"
#include "os/system.h"
#include "slide/description.h"
#include "ui/canvas/pointers.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// How often an idle window looks at its file and its exports.
constexpr double choreSeconds = 0.25;
/// Dear ImGui takes a few frames to finish reacting to an event.
constexpr int framesToSettle = 3;

const char* openingHint(const Window& window, const Scene& scene) {
    if (hasVoice(scene))
        return voiceHint;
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
    const std::string entry = launch.entries ? launch.scene.title : "";
    return {source.filename().string(), {source, entry, launch.scene}, launch.scene};
}

} // namespace

Application::Application(Window& window, const Launch& launch)
    : gui_(window), session_(window, originOf(launch)), isBare_(launch.isBare),
      welcomes_(isBare_ && !launch.resumed), now_(window.now()) {
    if (launch.entries)
        session_.files.entryList =
            std::make_shared<Files::EntryList>(Files::EntryList{*launch.entries, launch.source.value_or("")});
    if (launch.resumed) {
        session_.editor.document.origin() = *launch.resumed;
        session_.files.recents.recovered.reset();
        session_.files.remember(); // to find its entry under Recent again
    }
    if (launch.slide && *launch.slide < session_.editor.document.slides().size())
        session_.editor.document.resumeAt(*launch.slide, launch.showsSlide);
    session_.preferences.embedding = launch.embedding;
    session_.preferences.showsOverlay = launch.embedding == Embedding::None;
    session_.preferences.scale = keptScale_;
    session_.framesOwed = framesToSettle;
    if (welcomes_ && !window.wantsStillness())
        session_.editor.opening = 0;
    if (!welcomes_)
        session_.messages.hint = openingHint(window, launch.scene);
}

bool Application::isSettled() const {
    return session_.framesOwed == 0 && !gui_.hasGlyphsToLoad() && !markEditor_.awaitsFocus() &&
           session_.editor.framesToFocus == 0 && !session_.editor.isMoving() && !session_.live.isRefining() &&
           session_.window.events.empty();
}

bool Application::awaitsBox() const {
    return markEditor_.awaitsFocus() ||
           (session_.editor.framesToFocus > 0 && accessToControls().textFocus.box() == 0);
}

bool Application::step() {
    Window& window = session_.window;
    const bool wasBusy = window.geometry().pixels.area() > 0 && !isSettled();
    if (window.wait(wasBusy ? 0 : isRecording() ? 1.0 / 30 : choreSeconds))
        session_.framesOwed = framesToSettle;
    const double before = now_;
    now_ = window.now();
    const std::string message = session_.messages.text();
    // A stall does not count against a message's time, since nobody could read it then.
    session_.messages.pass(std::min(now_ - before, 2 * choreSeconds));
    session_.messages.attempt([&] { session_.studio.listen(); });
    if (now_ >= choresDue_)
        session_.messages.attempt([&] { doChores(); });
    session_.messages.attempt([&] { presenterView_.update(session_); });
    if (session_.messages.text() != message)
        session_.framesOwed = framesToSettle;

    if (window.geometry().pixels.area() == 0) {
        // Nobody can see a question, so a request to close is obeyed; the work is kept all the same.
        const bool mustClose = std::ranges::count(window.events, Event::Kind::Close, &Event::kind) > 0;
        window.events.clear();
        while (mustClose && !session_.files.hasQuit())
            session_.files.askToQuit();
    } else if (!isSettled() || session_.files.exporter.isBusy() || isRecording()) {
        session_.framesOwed = std::max(0, session_.framesOwed - 1);
        // After a rest, the time since the last frame says nothing about how far to move.
        drawFrame(wasBusy ? std::min(now_ - before, 0.25) : 1.0 / 60);
        writeProbe();
    }
    return !session_.files.hasQuit();
}

void Application::doChores() {
    choresDue_ = now_ + 0.8 * choreSeconds;
    if (const std::optional<Path> film = session_.recorder.finished())
        session_.messages.say("Saved " + film->string());
    const bool wasAsking = session_.files.question.has_value();
    dialog_.poll(session_.files.question);
    if (wasAsking && !session_.files.question)
        session_.framesOwed = framesToSettle;
    session_.files.doChores();
    if (session_.preferences.scale != keptScale_) {
        keptScale_ = session_.preferences.scale;
        keepScale(keptScale_);
    }
    // The title can be seen while the window cannot.
    const char* warning = session_.studio.listener() == nullptr ? "" : "[Microphone on] ";
    if (const std::string title = warning + session_.files.title(); title != title_) {
        title_ = title;
        session_.window.setTitle(title);
    }
}

void Application::handle(const Event& event) {
    using Kind = Event::Kind;

    if (event.kind != Kind::Move && event.down)
        session_.editor.opening.reset();
    if (event.kind == Kind::Key && event.code == Key::Enter && event.down && session_.editor.tool &&
        accessToControls().textFocus.box() == 0) {
        accessToControls().focusOn(0);
        return markEditor_.placeInMiddle();
    }
    if (event.kind == Kind::Key && event.code == Key::Enter && event.down && session_.editor.marking &&
        accessToControls().focused() == nullptr)
        return markPoint(session_.editor, approximate(session_.editor.view().camera.centre));
    if (event.kind == Kind::Close)
        session_.files.askToQuit();
    if (event.kind == Kind::Drop) {
        accessToControls().textFocus.stop();
        session_.files.open(event.file);
    }
    const bool isFromKeyboard = event.kind == Kind::Key || event.kind == Kind::Character;
    if (isFromKeyboard && event.code != Key::None) {
        canvas_.cancelDrag();
        markEditor_.cancelDrag();
    }
    if (isFromKeyboard && event.down)
        handleKey(session_, event);
}

Arrangement Application::arrange() {
    const Arrangement parts(session_);
    const glm::ivec2 pixels =
        glm::max(glm::round(parts.canvas.size() * session_.window.geometry().pixelsPerUnit), 1.0);
    const Size size{pixels.x, pixels.y};
    constexpr double rounding = 0.02;
    const bool isReshaped = std::abs(size.aspect() / session_.editor.canvasSize.aspect() - 1) > rounding;
    session_.editor.canvasSize = size;
    if (isReshaped && session_.talk.isUnderWay() && !session_.talk.playsByItself())
        session_.messages.attempt([&] { session_.talk.jumpTo(session_.talk.cue()); });
    return parts;
}

void Application::drawPanels(const Arrangement& parts) {
    Editor& editor = session_.editor;
    if (parts.side)
        side_.draw(*parts.side);
    if (parts.toolbar)
        drawToolbar(session_, *parts.toolbar, parts.isNarrow);
    if (parts.strip && !editor.document.slides().empty())
        strip_.draw(session_, *parts.strip);
    // The welcome has done its job once the newcomer has gone on to another figure or to another panel.
    welcomes_ = welcomes_ && editor.scene().title == firstTitle_ &&
                session_.preferences.tab == Tab::Gallery && editor.document.slides().empty();
    if (welcomes_ && session_.preferences.showsOverlay)
        welcomes_ = drawWelcome(session_, parts);
    if (session_.preferences.isPresenting && !session_.preferences.showsOverlay &&
        !session_.talk.pointing.isBlank)
        drawTalkButtons(session_, parts);
    if (!session_.talk.isUnderWay()) // a screen reader has no wheel
        for (const char* id : {"view.zoomIn", "view.zoomOut"})
            offerCommand(session_, id);
    if (session_.preferences.showsOverlay)
        modelessDialog("Export the talk", session_.preferences.showsExport, 420,
                       [&] { export_.draw(session_); });
    drawUnsavedQuestion(session_);
    dialog_.draw(session_.files.question, session_.window);
    drawKeyList(session_);
}

void Application::useMouse(const Box& canvas) {
    if (session_.talk.isUnderWay() && !canvas_.holdsHandle() && usePointer(session_.talk, canvas))
        return;
    if (session_.preferences.showsOverlay && !canvas_.isDragging() && !session_.editor.marking &&
        markEditor_.interact(canvas))
        return;
    canvas_.interact(canvas);
}

void Application::drawFrame(double seconds) {
    Editor& editor = session_.editor;
    Messages& messages = session_.messages;
    const Preferences& preferences = session_.preferences;
    const bool light = lightness(backgroundOf(editor.scene().look)) > 0.5F;
    const std::shared_ptr<const Files::EntryList> entryList = session_.files.entryList;
    const uint64_t revision = editor.document.revision();
    const bool wasInTalk = session_.talk.isUnderWay();
    const Cue cue = session_.talk.cue();
    gui_.holdsEvents = awaitsBox();
    editor.framesToFocus = std::max(0, editor.framesToFocus - 1);
    if (editor.framesToFocus == 0)
        editor.focus = nullptr;
    const std::vector<Event> events =
        gui_.begin(now_ - drawnAt_, scaleFor(session_.window.geometry(), preferences.scale), light);
    drawnAt_ = now_;
    arrange();
    session_.files.pictureUse = preferences.tab == Tab::Slide  ? PictureUse::Mark
                                : preferences.tab == Tab::Look ? PictureUse::Palette
                                                               : PictureUse::World;
    session_.thumbnails.beginFrame(editor.isMoving());
    editor.presenter.reducesMotion = editor.navigator.reducesMotion = session_.window.wantsStillness();
    for (const Event& event : events)
        messages.attempt([&] { handle(event); });
    const Arrangement parts = arrange();
    accessToControls().textFocus.subject = editor.document.canvasNumber();
    drawPanels(parts);
    if (session_.thumbnails.isBusy())
        session_.requestFrame();
    if (session_.files.entryList != entryList) {
        session_.preferences.tab = Tab::Gallery;
        session_.preferences.showsPanel = true;
    }

    if (session_.files.hasTakenPicture)
        session_.preferences.tab = Tab::Figure;
    session_.files.hasTakenPicture = false;
    messages.attempt([&] { useMouse(parts.canvas); });
    if (editor.document.revision() != revision)
        messages.dropOldError();
    if (wasInTalk && cue != session_.talk.cue() && !messages.isError())
        messages.say(""); // it would lie over the next slide
    const bool wasMoving = editor.isMoving();
    if (!messages.attempt([&] { editor.advance(seconds); }))
        editor.halt();
    messages.attempt([&] { session_.studio.observe(); });
    if (!editor.isMoving() && !accessToControls().isInUse() && !markEditor_.isTyping() &&
        !session_.studio.isFinishing())
        editor.document.settle();
    const bool isTimed = wasMoving || session_.live.isRefining() || ImGui::IsAnyMouseDown();
    if (isTimed && !ImGui::IsAnyMouseDown())
        session_.requestFrame(); // the panels are a frame behind
    messages.attempt([&] {
        session_.live.update(editor.shot(), editor.canvasSize, session_.window.framesPerSecond(), seconds);
    });

    Renderer& renderer = session_.live.renderer();
    editor.hasLostFigure = !renderer.layout().panes.empty() && renderer.hasLostFigure(0);
    canvas_.drawHandles(parts.canvas, session_.window.isTouched());
    if (preferences.showsOverlay)
        markEditor_.draw(parts.canvas, messages);
    else
        markEditor_.stopTyping();
    if (const std::optional<Shot>& played = editor.presenter.shot())
        drawPointingOver(parts.canvas, played->pointing);
    if (session_.talk.isUnderWay())
        drawOverTalk(session_.talk, parts.canvas);
    if (preferences.showsOverlay && preferences.showsReadout)
        readout_.draw(editor, parts.canvas, session_.sideRenderer);
    drawNotices(session_, parts.canvas);
    // The hint goes only once a click has been dealt with, or what stands above the hint would move from
    // under the pointer.
    if (std::ranges::any_of(events, endsHint))
        messages.hint.clear();
    probedItems()["canvas"] = parts.canvas;
    paint(parts.canvas);
    if (isTimed || session_.frameSeconds == 0)
        session_.frameSeconds = glm::mix(session_.frameSeconds, session_.window.now() - now_, 0.2);
}

void Application::paint(const Box& canvas) {
    Window& window = session_.window;
    const Window::Geometry geometry = window.geometry();
    const auto inPixels = [&](Point at) {
        return glm::round(Point(at.x, geometry.units().y - at.y) * geometry.pixelsPerUnit);
    };
    const Point corner = inPixels({canvas.low.x, canvas.high.y});
    const ImVec4 panel = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
    // With no panels, what lies round a slide's frame looks like more of the slide.
    window.screen().clear(session_.preferences.showsOverlay ? Colour(panel.x, panel.y, panel.z)
                                                            : backgroundOf(session_.editor.scene().look));
    session_.messages.attempt([&] { session_.live.show({window.screen().framebuffer, corner}); });
    window.screen().bind();
    const auto record = [&](bool withOverlay, const Box& part) {
        if (session_.recorder.isRecording() && session_.recorder.withOverlay == withOverlay)
            session_.messages.attempt([&] {
                session_.recorder.capture(part, inPixels(pointOf(ImGui::GetIO().MousePos)),
                                          session_.studio.filmClock());
            });
    };
    record(false, {corner, corner + session_.editor.canvasSize.box().high});
    gui_.end();
    record(true, geometry.pixels.box());
    window.present();
}

/// For tests that drive the window from outside: a line for each item, after one that says if all is at
/// rest.
void Application::writeProbe() const {
    const std::optional<std::string> file = environmentVariable("GASKET_PROBE");
    if (!file)
        return;
    std::string text = isSettled() ? "settled\n" : "busy\n";
    for (const auto& [name, box] : probedItems())
        text += fmt::format("{} {} {} {} {}\n", box.low.x, box.low.y, box.high.x, box.high.y, name);
    writeQuickly(*file, text);
}

void Application::close() {
    session_.messages.attempt([&] { session_.studio.close(); });
    if (session_.recorder.isRecording())
        session_.recorder.stop(session_.window.now());
    session_.files.close(isBare_);
}

Suspended Application::suspend() {
    session_.messages.attempt([&] { session_.studio.close(); });
    const Talk& talk = session_.talk;
    return {.history = session_.editor.document.history(),
            .preferences = session_.preferences,
            .cue = talk.isUnderWay() ? std::optional(talk.cue()) : std::nullopt};
}

void Application::resume(const Suspended& suspended) {
    session_.editor.document.resume(suspended.history);
    session_.preferences = suspended.preferences;
    session_.messages.hint.clear();
    if (!suspended.cue)
        return;
    session_.messages.attempt([&] {
        session_.talk.begin(suspended.cue->slide, session_.window.now());
        session_.talk.jumpTo(*suspended.cue);
    });
}

std::string Application::description() {
    Editor& editor = session_.editor;
    const Scene& scene = editor.scene();
    std::string words;
    if (const std::optional<size_t> slide = editor.document.selected();
        slide && (editor.document.showsSelectedSlide() || session_.talk.isUnderWay()))
        words = fmt::format("Slide {} of {}. ", *slide + 1, editor.document.slides().size());
    else if (!scene.title.empty())
        words = scene.title + ". ";
    words += descriptionOf(scene);
    // A dive would never stop talking.
    if (editor.isMoving() || std::abs(editor.doublings()) < 0.3)
        return words;
    return words + fmt::format("\nMagnified {} times.", magnitudeText(editor.doublings() * std::log10(2.0)));
}

} // namespace gasket
