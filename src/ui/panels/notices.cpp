#include "ui/panels/notices.h"

#include "compose/keys.h"
#include "scene/keys.h"
#include "slide/slide_warnings.h"
#include "ui/state/actions.h"
#include "ui/toolkit/probe.h"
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

/// Plates stacked upwards from the foot of the canvas.
class Stack {
public:
    explicit Stack(const Box& room)
        : foot_(room.centre().x, room.high.y - units(4)),
          width_(std::min<double>(units(640), 0.94 * room.size().x)) {}

    /// Its size is worked out here, since a window that fits itself does so a frame late.
    void add(const char* id, const std::string& words, bool isError, double controlsWidth = 0,
             const std::function<void()>& controls = nullptr) {
        const Point padding(units(8), units(5));
        const float wrap = std::max<float>(units(60), width_ - 2 * padding.x - units(controlsWidth));
        const Point extent = extentOf(words, Typeface::Body, wrap);
        const Point size =
            Point(extent.x + units(controlsWidth), extent.y + (controls ? units(8) : 0)) + 2.0 * padding;
        ImGui::SetNextWindowSize(vec(size));
        beginFloatingPanel(id, foot_, {0.5, 1}, controls != nullptr);
        if (controls)
            ImGui::AlignTextToFramePadding();
        ImGui::PushTextWrapPos(static_cast<float>(padding.x) + wrap);
        ImGui::PushStyleColor(ImGuiCol_Text,
                              isError ? errorColour() : ImGui::GetStyleColorVec4(ImGuiCol_Text));
        line(words);
        probe(id);
        ImGui::PopStyleColor();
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
                toggle("Restore", true, "Either way, it stays in the Gallery, under Recent.", units(80));
            ImGui::SameLine();
            if (button("Not now", nullptr, units(80)) || restores)
                files.recents.recovered.reset();
            if (restores)
                messages.attempt([&] { files.openRecent(*recovered); });
        });
    if (!files.ambiguity.empty() && showsOverlay)
        stack.add("ambiguity", files.ambiguity, false, 86, [&] {
            if (button("Neither", nullptr, units(80)))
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

void drawViewNotices(Stack& stack, Editor& editor, const Preferences& preferences) {
    const bool showsOverlay = preferences.showsOverlay;
    const Pane* shown = editor.shownPane();
    if (shown == nullptr || editor.presenter.shot())
        return;
    const auto offer = [&](const char* words, const char* label, const char* key, void (*run)(Editor&)) {
        stack.add("lost", words, false, 146, [&] {
            if (toggle(label, true, key, units(140)))
                run(editor);
        });
    };
    if (shown->view.camera.atDeepest())
        stack.add("deepest", "This is the deepest view: a span of 1e-10000. Zoom out to go back.", false);
    if (!shown->picture.notice.empty() && showsOverlay)
        stack.add("notice", asSentence(shown->picture.notice), false);
    const std::vector<std::string> warnings =
        slideWarnings(editor.scene(), [&]() -> Figure& { return editor.figure(); });
    if (showsOverlay && !warnings.empty())
        stack.add("slide's warning", asSentence(warnings.front()), true);
    if (showsOverlay && preferences.tab != Tab::Figure) { // that panel has them itself
        const std::vector<std::string> oddities = constructionOf(shown->scene).warnings(shown->scene);
        if (!oddities.empty())
            stack.add("figure's warning", asSentence(oddities.front()) + ".", true);
    }
    if (showsOverlay && ignoresSystem(shown->scene))
        stack.add("own figure",
                  "This mode makes a figure of its own, and does not use the corners or maps that were set.",
                  false);
    if (editor.doublings() < -2.5 && showsOverlay)
        offer("The figure is far away.", "Fit the figure", "Home", fitView);
    else if (editor.hasLostFigure && editor.scene().panes.empty())
        offer("There is nothing here.", "Back to the figure", "B", returnToFigure);
}

} // namespace

void drawNotices(const Box& canvas, Editor& editor, Messages& messages, Files& files,
                 const Preferences& preferences, std::optional<double> recording) {
    Box room = canvas;
    room.high.y -=
        captionStrip(editor.scene(), editor.canvasSize) * canvas.size().y / editor.canvasSize.height;
    Stack stack(room);
    drawFileNotices(stack, files, messages, preferences.showsOverlay);
    if (recording)
        stack.add("recording",
                  fmt::format("Recording {}:{:02}. F9 stops.", std::lround(*recording) / 60,
                              std::lround(*recording) % 60),
                  true);
    if (!messages.text().empty())
        stack.add("message", messages.text(), messages.isError());
    else if (!messages.hint.empty() && preferences.showsOverlay)
        stack.add("hint", messages.hint, false);
    drawViewNotices(stack, editor, preferences);
}

void drawUnsavedQuestion(Files& files, Messages& messages) {
    constexpr const char* title = "Unsaved changes";
    if ((!files.isAskingAboutChanges() && !ImGui::IsPopupOpen(title)) || !beginDialog(title, 380))
        return;
    line("Save your changes first?");
    note("If you do not, a copy stays for a while in the Gallery, under Recent.");
    const auto choice = [&](const char* label, Files::Answer answer) {
        if (toggle(label, answer == Files::Answer::Save, nullptr, widthFor(3)))
            messages.attempt([&] { files.answer(answer); });
        ImGui::SameLine();
    };
    choice("Save\u2026", Files::Answer::Save);
    choice("Don't save", Files::Answer::Discard);
    choice("Cancel", Files::Answer::Cancel);
    endDialog(!files.isAskingAboutChanges());
}

} // namespace gasket
