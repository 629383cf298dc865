#include "ui/actions.h"
#include "ui/readout.h"
#include "ui/widgets.h"

#include <fmt/core.h>

#include <algorithm>

namespace gasket {
namespace {

bool showsNothing(const Pane& pane) {
    const Picture& picture = pane.picture;
    const auto hasLife = [](const CellGrid& grid) {
        return std::ranges::any_of(grid.cells, [](glm::u8vec4 cell) { return cell.a > 0; });
    };
    const bool byChoice =
        pane.scene.replay < 1 || (pane.scene.mode == Mode::Chaos && !pane.scene.chaos.regenerate);
    return !byChoice && !picture.measure && picture.drawing.size() == 0 &&
           std::ranges::none_of(picture.grids, hasLife);
}

/// Plates stacked upwards from the foot of the canvas.
class Stack {
public:
    explicit Stack(const Box& canvas)
        : foot_(canvas.centre().x, canvas.high.y - units(12)),
          width_(std::min<float>(units(520), 0.9F * float(canvas.size().x))) {}

    void add(const char* id, std::string_view words, bool isFault,
             const std::function<void()>& controls = nullptr) {
        beginPlate(id, foot_, {0.5, 1}, controls != nullptr);
        if (controls)
            ImGui::AlignTextToFramePadding();
        ImGui::PushTextWrapPos(width_);
        ImGui::PushStyleColor(ImGuiCol_Text,
                              isFault ? faultColour() : ImGui::GetStyleColorVec4(ImGuiCol_Text));
        text(words);
        ImGui::PopStyleColor();
        ImGui::PopTextWrapPos();
        if (controls) {
            ImGui::SameLine();
            controls();
        }
        foot_.y -= ImGui::GetWindowHeight() + units(6);
        ImGui::End();
    }

private:
    Point foot_;
    float width_;
};

} // namespace

void drawNotices(Workbench& bench) {
    Box room = onScreen(bench, bench.canvas);
    if (const Scene& scene = bench.document.scene(); !scene.caption.empty() || !scene.panes.empty())
        room.high.y -= 0.08 * room.size().y; // clear of the captions
    Stack stack(room);
    if (const std::optional<Path> orphan = bench.autosave.orphan(); orphan && bench.showsOverlay)
        stack.add("recovery", "Gasket did not close properly last time.", false, [&] {
            const bool restores = toggle("Restore that scene", true, nullptr);
            ImGui::SameLine();
            if (button("No, thanks", nullptr) || restores)
                bench.autosave.dismissOrphan();
            if (restores)
                bench.attempt(
                    [&] { openEntry(bench, Catalogue::open(bench.autosave.lastState().string()), 0); });
        });
    if (bench.exporter.isBusy()) {
        const Exporter::Status status = bench.exporter.status();
        stack.add("export", status.text, false, [&] {
            ImGui::ProgressBar(static_cast<float>(status.share), {units(110), 0}, "");
            ImGui::SameLine();
            if (button("Stop", "The frames so far are kept, under another name."))
                bench.exporter.cancel();
        });
    }
    if (bench.recorder.isRecording() && !bench.recorder.withOverlay) {
        const long seconds = std::lround(bench.recorder.seconds(bench.now));
        stack.add("recording", fmt::format("Recording {}:{:02}. F9 stops.", seconds / 60, seconds % 60),
                  true);
    }
    if (bench.now < bench.message.until)
        stack.add("message", bench.message.text, bench.message.isFault);

    const std::vector<Pane>& panes = bench.live.renderer().layout().panes;
    if (panes.empty() || bench.presenter.shot())
        return;
    if (panes[0].view.camera.atDeepest())
        stack.add("deepest", "This is the deepest view: a span of 1e-10000. Zoom out to go back.", false);
    if (const Pane* shown = bench.shownPane(); !shown->picture.notice.empty() && bench.showsOverlay)
        stack.add("notice", shown->picture.notice, false);
    if (const std::string& fault = bench.document.fault(); !fault.empty() && bench.tab != Tab::Figure)
        stack.add("fault", fault, true);
    if (std::ranges::all_of(panes, showsNothing))
        stack.add("empty", "There is nothing here.", false, [&] {
            if (toggle("Back to the figure", true, "B"))
                returnToFigure(bench);
        });
}

} // namespace gasket
