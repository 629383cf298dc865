#include "ui/actions.h"
#include "ui/panels.h"
#include "ui/widgets.h"

#include <fmt/core.h>

namespace gasket {
namespace {

void drawKeyframe(Workbench& bench, size_t slide) {
    const auto edit = [&](const std::function<void(std::vector<Keyframe>&)>& change) {
        bench.editScene([&](Scene& scene) { change(scene.keyframes); });
    };
    Keyframe keyframe = bench.document.draft().keyframes[slide];
    const float third = widthFor(3);
    ImGui::SetNextItemWidth(third);
    bool changed = slider("##travel", keyframe.travel, 0, 20, "travel %.1f s");
    tooltip("Seconds on the way from the keyframe before");
    ImGui::SameLine();
    ImGui::SetNextItemWidth(third);
    changed = slider("##hold", keyframe.hold, 0, 20, "hold %.1f s") || changed;
    tooltip("Seconds at rest here, in a film");
    ImGui::SameLine();
    ImGui::SetNextItemWidth(third);
    auto easing = static_cast<size_t>(keyframe.easing);
    if (combo("##easing", easing, easingNames()) || changed)
        edit([&](std::vector<Keyframe>& keyframes) {
            keyframes[slide] = {std::round(10 * keyframe.travel) / 10, std::round(10 * keyframe.hold) / 10,
                                Easing(easing), keyframe.scene};
        });

    const auto move = [&](const char* label, size_t to) {
        ImGui::BeginDisabled(to >= bench.document.draft().keyframes.size());
        if (button(label, "Move this keyframe", widthFor(4))) {
            edit([&](std::vector<Keyframe>& keyframes) { std::swap(keyframes[slide], keyframes[to]); });
            bench.presenter.select(static_cast<int>(to));
        }
        ImGui::EndDisabled();
        ImGui::SameLine();
    };
    if (button("Update", "Replace this keyframe with what is shown now", widthFor(4)))
        edit([&](std::vector<Keyframe>& keyframes) {
            keyframes[slide].scene = withoutKeyframes(bench.document.scene());
        });
    ImGui::SameLine();
    move("Earlier", slide - 1);
    move("Later", slide + 1);
    if (button("Delete", "This keyframe", widthFor(4)))
        edit([&](std::vector<Keyframe>& keyframes) {
            keyframes.erase(keyframes.begin() + static_cast<long>(slide));
        });
}

void drawTimeline(Workbench& bench) {
    heading("Keyframes and slides");
    Fields(bench, true).edit({"caption"});
    if (button("Add a keyframe", "Keep what is shown now, after the selected keyframe (K)", widthFor(2)))
        addKeyframe(bench);
    ImGui::SameLine();
    if (button("Present", "Full screen, with Page Down and Page Up between slides (F5)", widthFor(2)))
        startPresenting(bench);
    if (const std::vector<std::string> monitors = Window::monitorNames(); monitors.size() > 1) {
        rowLabel("Monitor", "Where full screen goes.");
        combo("##monitor", bench.monitor, monitors);
    }
    const std::vector<Keyframe> keyframes = bench.document.draft().keyframes;
    if (keyframes.empty())
        return note("Set up a view, add a keyframe, and repeat. The film glides from each to the next.");

    Presenter& presenter = bench.presenter;
    if (toggle(presenter.isPlaying() ? "Pause###play" : "Play###play", presenter.isPlaying(),
               "Play the timeline here", units(56)))
        presenter.togglePlay(bench.document, bench.canvasSize());
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-FLT_MIN);
    const double length = Timeline(keyframes, {}).seconds();
    if (double time = presenter.time();
        slider("##time", time, 0, length, fmt::format("%.1f of {:.1f} s", length).c_str()))
        presenter.scrub(time, bench.document, bench.canvasSize());

    const int slide = presenter.slide(bench.document.scene());
    const float room = ImGui::GetContentRegionAvail().y - 2 * ImGui::GetFrameHeightWithSpacing();
    const float rows = std::min(std::max(3.5F, room / ImGui::GetTextLineHeightWithSpacing()),
                                static_cast<float>(keyframes.size()));
    ImGui::BeginChild("keyframes", {0, rows * ImGui::GetTextLineHeightWithSpacing()});
    for (int i = 0; i < std::ssize(keyframes); ++i) {
        const Scene& scene = keyframes[i].scene;
        ImGui::PushID(i);
        if (selectable(fmt::format("{}  {}", i + 1,
                                   scene.caption.empty() ? constructionOf(scene.mode).title : scene.caption),
                       i == slide))
            changeSlide(bench, i - slide);
        ImGui::PopID();
    }
    ImGui::EndChild();
    if (slide >= 0 && slide < std::ssize(bench.document.draft().keyframes))
        drawKeyframe(bench, slide);
}

void drawRecording(Workbench& bench) {
    heading("Record the window");
    LiveRecorder& recorder = bench.recorder;
    if (toggle(recorder.isRecording() ? "Stop###record" : "Start###record", recorder.isRecording(),
               "An MP4 of what you do, in the current folder (F9)", widthFor(3)))
        bench.attempt([&] { toggleRecording(bench); });
    ImGui::SameLine();
    ImGui::Checkbox("Overlay", &recorder.withOverlay);
    ImGui::SameLine();
    ImGui::Checkbox("Cursor", &recorder.withCursor);
}

} // namespace

void FilmPanel::drawExport(Workbench& bench) {
    enum Motion : size_t { Dive, Loop, Grow, Keyframes };
    const std::vector<std::string> rates{"25", "30", "60"};
    std::vector<std::string> motions{"Dive at the centre", "Seamless loop", "Watch it being built"};
    if (!bench.document.scene().keyframes.empty())
        motions.emplace_back("The keyframes");
    if (std::exchange(hadKeyframes_, motions.size() > Keyframes) != (motions.size() > Keyframes))
        motion_ = hadKeyframes_ ? Keyframes : Dive;

    text("Export", Typeface::Heading);
    Fields fields(bench, true);
    fields.edit({"size"});
    rowLabel("Motion", "What happens in the film. It starts from the present view.");
    combo("##motion", motion_, motions);
    if (motion_ == Dive) {
        rowLabel("Zoom", "How much closer the dive ends.");
        slider("##decades", decades_, 1, 300, "1e%.0f times closer", true);
    }
    if (motion_ != Keyframes) {
        rowLabel("Length", "Of the film.");
        slider("##seconds", seconds_, 1, 300, "%.0f seconds", true);
    }
    rowLabel("Frame rate", "Frames a second.");
    combo("##rate", rate_, rates);
    fields.edit({"look.transparent"});

    if (button("Film\u2026", "MP4, WebM, GIF, or numbered PNGs such as frames/%05d.png", widthFor(2))) {
        bench.presenter.letGo(bench.document);
        std::vector<std::string> command{"record", "--fps", rates[rate_]};
        if (motion_ != Keyframes)
            command.insert(command.end(), {"--seconds", std::to_string(std::lround(seconds_))});
        if (motion_ == Dive)
            command.insert(
                command.end(),
                {"--to-span",
                 spanNumber(bench.view().camera.zoomed(std::pow(10.0, std::round(decades_)), {0, 0}).span)
                     .text()});
        if (motion_ == Loop || motion_ == Grow)
            command.emplace_back(motion_ == Loop ? "--loop" : "--grow");
        bench.dialog.ask(
            {"Export", {".mp4", ".webm", ".gif", ".png"}, "film.mp4", [&bench, command](const Path& path) {
                 bench.exporter.start(bench.document.scene(), command, path);
             }});
    }
    ImGui::SameLine();
    if (button("Picture\u2026", "PNG of any size, SVG or PFM. F12 saves the canvas as it is.", widthFor(2))) {
        bench.presenter.letGo(bench.document);
        bench.dialog.ask({"Export", {".png", ".svg", ".pfm"}, "picture.png", [&bench](const Path& path) {
                              bench.exporter.start(bench.document.scene(), {"render"}, path);
                          }});
    }
}

void FilmPanel::draw(Workbench& bench) {
    drawExport(bench);
    drawRecording(bench);
    drawTimeline(bench);
}

} // namespace gasket
