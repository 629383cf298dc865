#include "base/text.h"
#include "ui/actions.h"
#include "ui/panels.h"
#include "ui/widgets.h"

#include <fmt/core.h>

namespace gasket {
namespace {

void drawFileButtons(Workbench& bench) {
    const auto action = [&](const char* label, const char* help, bool enabled, void (*run)(Workbench&)) {
        ImGui::SameLine(0, units(4));
        ImGui::BeginDisabled(!enabled);
        if (button(label, help, units(label[0] == '?' ? 24 : 47)))
            bench.attempt([&] { run(bench); });
        ImGui::EndDisabled();
    };
    text("Gasket", Typeface::Title);
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - 4 * (units(47) + units(4)) - units(24) - units(4));
    ImGui::Dummy({0, 0});
    action("Open",
           "A scene, a PNG from Gasket, or a Fractint file (Ctrl+O). You can also drop one on the window, or "
           "paste it.",
           true, askToOpen);
    action("Save", "As TOML, PNG or .ifs. Ctrl+S saves under the same name, and Ctrl+C copies the scene.",
           true, askToSave);
    action("Undo", "Ctrl+Z", bench.document.canUndo(), undo);
    action("Redo", "Ctrl+Y", bench.document.canRedo(), redo);
    action("?", "List the keys", true, [](Workbench& b) { b.showsKeys = !b.showsKeys; });
}

void drawPaneChoice(Workbench& bench) {
    const std::vector<Scene> panes = panesOf(bench.document.draft());
    if (panes.size() < 2)
        return;
    std::vector<std::string> names{"All panes"};
    for (const Scene& pane : panes)
        names.push_back(fmt::format("Pane {}: {}", names.size(), pane.caption));
    rowLabel("Editing",
             "A pane keeps the keys that are set for it alone, and takes the rest from the scene.");
    if (size_t chosen = bench.pane + 1; combo("##pane", chosen, names))
        bench.pane = static_cast<int>(chosen) - 1;
}

std::string speedText(Workbench& bench) {
    std::string frame = fmt::format("{:.0f} ms a frame", 1000 * bench.frameSeconds);
    const Pane* shown = bench.shownPane();
    if (shown == nullptr || !shown->picture.measure)
        return frame;
    const int walkers = shown->scene.chaos.walkers;
    return fmt::format("{} walker{} \u00B7 {:.0f}M points/s \u00B7 {:.0f} ms", grouped(walkers),
                       walkers == 1 ? "" : "s", bench.live.pointsPerSecond() / 1e6,
                       1000 * bench.frameSeconds);
}

} // namespace

float SidePanel::width() {
    return units(336);
}

void SidePanel::draw(Workbench& bench) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({width(), ImGui::GetIO().DisplaySize.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("side", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBackground);
    ImGui::PopStyleVar();
    drawFileButtons(bench);
    ImGui::Separator();
    constexpr std::array<std::array<const char*, 2>, 5> tabs{
        {{"Gallery", "Pick a figure"},
         {"Figure", "Change how it is made"},
         {"Look", "Colours and sizes"},
         {"Teach", "Step through the game, compare and measure"},
         {"Film", "Export, record and present"}}};
    for (size_t i = 0; i < tabs.size(); ++i) {
        if (i > 0)
            ImGui::SameLine();
        if (toggle(tabs[i][0], bench.tab == Tab(i), tabs[i][1], widthFor(tabs.size())))
            bench.tab = Tab(i);
    }
    if (bench.pane >= std::ssize(bench.document.draft().panes))
        bench.pane = -1;
    if (bench.tab != Tab::Gallery && bench.tab != Tab::Film)
        drawPaneChoice(bench);
    ImGui::Separator();

    ImGui::BeginChild(tabs[static_cast<size_t>(bench.tab)][1], {0, -units(22)});
    switch (bench.tab) {
    case Tab::Gallery:
        gallery_.draw(bench);
        break;
    case Tab::Figure:
        drawFigurePanel(bench);
        break;
    case Tab::Look:
        drawLookPanel(bench);
        break;
    case Tab::Teach:
        teach_.draw(bench);
        break;
    case Tab::Film:
        film_.draw(bench);
    }
    ImGui::EndChild();
    ImGui::Separator();
    note(speedText(bench));
    ImGui::End();
}

} // namespace gasket
