#include "ui/panels/panels.h"

#include "base/text.h"
#include "compose/keys.h"
#include "scene/keys.h"
#include "slide/slide_warnings.h"
#include "ui/canvas/surface.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

bool ignoresSystem(const Scene& scene) {
    if (hasNeed(scene, Need::System | Need::Curved))
        return false;
    System unused = withoutFlames(scene.system);
    if (whyIdle(keys::vertices, scene).empty())
        unused.vertices.clear();
    return unused != System();
}

/// Notices, stacked upwards from the foot of the canvas.
class Stack {
public:
    explicit Stack(const Box& room)
        : foot_(room.centre().x, room.high.y - units(4)),
          width_(std::min<double>(units(640), 0.94 * room.size().x)) {}

    /// A notice's size is worked out here, since a window that fits itself does so a frame late.
    void add(const char* id, const std::string& words, bool isError = false, double controlsWidth = 0,
             const std::function<void()>& controls = nullptr) {
        const Point padding(units(8), units(5));
        const float wrap = std::max<float>(units(60), width_ - 2 * padding.x - units(controlsWidth));
        const Point extent = extentOf(words, Typeface::Body, wrap);
        const Point size =
            Point(extent.x + units(controlsWidth), extent.y + (controls ? units(8) : 0)) + 2.0 * padding;
        beginFloatingPanel(id, foot_, {0.5, 1}, size, controls != nullptr);
        if (controls)
            ImGui::AlignTextToFramePadding();
        ImGui::PushTextWrapPos(static_cast<float>(padding.x) + wrap);
        line(words, Typeface::Body, isError ? errorColour : ImGuiCol{ImGuiCol_Text});
        probe(id);
        ImGui::PopTextWrapPos();
        if (controls) {
            ImGui::SameLine();
            controls();
        }
        ImGui::End();
        foot_.y -= size.y + units(6);
    }

private:
    Point foot_;
    double width_;
};

void drawFileNotices(Stack& stack, Files& files, Messages& messages, bool showsOverlay) {
    if (const std::optional<Recents::Entry> recovered = files.recents.recovered; recovered && showsOverlay)
        stack.add("recovery", "Gasket closed last time with work that may not be saved.", false, 172, [&] {
            const bool restores =
                button("Restore", "Either way, it stays in the Gallery, under Recent.", units(80), true);
            ImGui::SameLine();
            if (button("Not now", "", units(80)) || restores)
                files.recents.recovered.reset();
            if (restores)
                messages.attempt([&] { files.openRecent(*recovered); });
        });
    if (!files.ambiguity.empty() && showsOverlay)
        stack.add("ambiguity", files.ambiguity, false, 86, [&] {
            if (button("Neither", "", units(80)))
                files.ambiguity.clear();
        });
    const std::vector<Exporter::Status> exports = files.exporter.statuses();
    for (size_t i = 0; i < exports.size(); ++i) {
        const std::string number = i == 0 ? "" : fmt::format(" {}", i + 1);
        stack.add(("export" + number).c_str(), exports[i].text, false, 172, [&] {
            ImGui::ProgressBar(static_cast<float>(exports[i].share), {units(110), 0}, "");
            ImGui::SameLine();
            if (button("Stop", "A film's frames so far are kept, under another name.", units(50)))
                files.exporter.cancel(i);
            probe("stop export" + number);
            if (exports[i].share >= 0.01)
                probe("export well under way");
        });
    }
}

/// It shows for as long as the microphone is open, whatever else is hidden.
void drawMicrophoneNotice(Stack& stack, Session& session) {
    const Listener* listener = session.studio.listener();
    if (listener == nullptr)
        return;
    const std::string state = !listener->hasBegun() ? "Waiting for the microphone."
                              : session.studio.isOpenFor(Studio::Use::Trial)
                                  ? "The microphone is on."
                                  : "Recording " + minutesText(listener->clock());
    bool stops = false;
    stack.add("microphone", state, true, 172, [&] {
        ImGui::ProgressBar(static_cast<float>(listener->level()), {units(110), 0}, "");
        ImGui::SameLine();
        stops = button("Stop###stop microphone", "What was recorded is kept.", units(50));
    });
    if (listener->hasBegun() && listener->hearsNothing())
        stack.add("nothing heard",
                  "Nothing is heard. Is the microphone muted, or not the one that you speak into?", true);
    if (stops)
        session.messages.attempt([&] { session.studio.close(); });
}

void drawMarkingPrompt(Stack& stack, Editor& editor) {
    if (!editor.marking)
        return;
    const std::vector<std::string>& prompts = editor.marking->prompts;
    const char* ending = editor.marked.size() < editor.marking->least ? "Cancel" : "Done";
    stack.add("marking", prompts[std::min(editor.marked.size(), prompts.size() - 1)], false, 86, [&] {
        if (button(ending, "Esc. With no pointer, the arrows pan, and Enter marks the middle.", units(80)))
            editor.marking.reset();
    });
}

void drawViewNotices(Stack& stack, Session& session) {
    Editor& editor = session.editor;
    const bool showsOverlay = session.preferences.showsOverlay;
    const Pane* shown = editor.shownPane();
    if (shown == nullptr || editor.presenter.shot())
        return;
    const auto offer = [&](const char* words, CommandButton way) {
        way.width = units(140);
        way.isLit = true;
        stack.add("lost", words, false, 146, [&] { drawCommandButton(session, way); });
    };
    if (shown->view.camera.atDeepest())
        stack.add("deepest", "This is the deepest view: a span of 1e-10000. Zoom out to go back.");
    if (!shown->picture.notice.empty() && showsOverlay)
        stack.add("notice", asSentence(shown->picture.notice));
    const std::vector<std::string> warnings =
        slideWarnings(editor.scene(), [&]() -> Figure& { return editor.figure(); });
    if (showsOverlay && !warnings.empty())
        stack.add("slide's warning", asSentence(warnings.front()), true);
    if (showsOverlay && session.preferences.tab != Tab::Figure) { // that panel has them itself
        const std::vector<std::string> oddities = constructionOf(shown->scene).warnings(shown->scene);
        if (!oddities.empty())
            stack.add("figure's warning", asSentence(oddities.front()) + ".", true);
    }
    if (showsOverlay && ignoresSystem(shown->scene))
        stack.add("own figure",
                  "This mode makes a figure of its own, and does not use the corners or maps that were set.");
    if (editor.doublings() < -2.5 && showsOverlay && !goesOutward(editor.scene()))
        offer("The figure is far away.", {.id = "view.fit", .label = "Fit the figure", .help = "Home"});
    else if (editor.hasLostFigure && editor.scene().panes.empty())
        offer("There is nothing here.", {"view.return"});
}

} // namespace

void drawNotices(Session& session, const Box& canvas) {
    Messages& messages = session.messages;
    Stack stack({canvas.low, canvas.high - Point(0, captionHeight(session.editor, canvas))});
    drawMicrophoneNotice(stack, session);
    if (session.talk.pointing.isBlank)
        return;
    drawFileNotices(stack, session.files, messages, session.preferences.showsOverlay);
    if (const LiveRecorder& recorder = session.recorder;
        recorder.isRecording() && !recorder.withOverlay && !recorder.withMicrophone)
        stack.add("recording",
                  fmt::format("Recording {}. F9 stops.", minutesText(recorder.seconds(session.window.now()))),
                  true);
    if (session.talk.playsByItself() && !session.editor.presenter.isPlaying())
        stack.add("paused", session.window.isTouched() ? "A tap plays the talk."
                                                       : "Space plays the talk, and Esc leaves it.");
    drawMarkingPrompt(stack, session.editor);
    if (!messages.text().empty())
        stack.add("message", messages.text(), messages.isError());
    else if (!messages.hint.empty() && session.preferences.showsOverlay)
        stack.add("hint", messages.hint);
    drawViewNotices(stack, session);
}

void drawUnsavedQuestion(Session& session) {
    modalDialog("Unsaved changes", session.files.isAskingAboutChanges(), 380, [&] {
        line("Save your changes first?");
        note("If you do not, a copy stays for a while in the Gallery, under Recent.");
        constexpr std::array answers{"Save\u2026", "Don't save", "Cancel"}; // in the order of Files::Answer
        for (size_t i = 0; i < answers.size(); ++i)
            if (button(answers[i], "", gridCell(i, answers.size()), i == 0))
                session.messages.attempt([&] { session.files.answer(Files::Answer(i)); });
        return session.files.isAskingAboutChanges();
    });
}

void drawKeyList(Session& session) {
    constexpr double columnWidth = 400, nameWidth = 150;
    const size_t columns = ImGui::GetIO().DisplaySize.x < units(2 * columnWidth) ? 1 : 2;
    const double width = columnWidth * static_cast<double>(columns) + 24;
    modelessDialog("Keys", session.preferences.showsKeys, width, [&] {
        const unsigned hidden = session.window.abilities().ownsKeys ? 0U : UiCommand::KeptByBrowsers;
        std::vector<const UiCommand*> listed;
        for (const UiCommand& command : session.talk.isUnderWay() ? talkCommands : editorCommands)
            if (!command.listedKeys.empty() && (command.flags & hidden) == 0)
                listed.push_back(&command);
        const size_t rows = (listed.size() + columns - 1) / columns;
        for (size_t i = 0; i < listed.size(); ++i) {
            const UiCommand& command = *listed[i / columns + i % columns * rows];
            const float left = i % columns == 0 ? 0 : units(columnWidth);
            if (left > 0)
                ImGui::SameLine(left);
            text(command.listedKeys, Typeface::Heading);
            ImGui::SameLine(left + units(nameWidth));
            accessToControls().nameNext(fmt::format("{}: {}", command.listedKeys, command.listedEffect));
            line(command.listedEffect);
        }
    });
}

} // namespace gasket
