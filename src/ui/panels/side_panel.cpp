#include "ui/panels/side_panel.h"

#include "compose/keys.h"
#include "ui/panels/figure_panel.h"
#include "ui/panels/look_panel.h"
#include "ui/panels/slide_panel.h"
#include "ui/panels/teach_panel.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawFileButtons(Editor& editor, Messages& messages, Files& files, bool& showsKeys) {
    const auto action = [&](const char* label, const char* help, bool enabled,
                            const std::function<void()>& run) {
        ImGui::BeginDisabled(!enabled);
        if (button(label, help, widthFor(6)))
            messages.attempt(run);
        ImGui::EndDisabled();
        ImGui::SameLine();
    };
    action("New", "A new talk or figure (Ctrl+N)", true, [&] { files.startAfresh(); });
    action("Open",
           "A scene, a PNG from Gasket, or another program's file (Ctrl+O). You can also drop one on the "
           "window, or paste it.",
           true, [&] { files.askToOpen(); });
    action("Save", "Ctrl+S. With Shift, under another name, or as PNG or .ifs.", true, [&] { files.save(); });
    action("Undo", "Ctrl+Z", editor.document.canUndo() || editor.refusal, [&] { undo(editor); });
    action("Redo", "Ctrl+Y", editor.document.canRedo(), [&] { redo(editor); });
    action("Keys", "List the keys (?)", true, [&] { showsKeys = !showsKeys; });
    ImGui::NewLine();
}

void drawPaneChoice(Editor& editor) {
    if (editor.scene().panes.empty())
        return;
    std::vector<std::string> names{"All panes"};
    for (const Scene& pane : panesOf(editor.scene()))
        names.push_back(fmt::format("Pane {}: {}", names.size(), pane.caption));
    rowLabel("Editing",
             "A pane keeps the keys that are set for it alone, and takes the rest from the scene.");
    if (size_t chosen = editor.pane ? *editor.pane + 1 : 0; combo("##pane", chosen, names))
        editor.pane = chosen == 0 ? std::nullopt : std::optional(chosen - 1);
}

std::string speedText(const Pane* shown, double pointsPerSecond, double frameSeconds) {
    const Measure* measure = shown == nullptr ? nullptr : std::get_if<Measure>(&shown->picture.body);
    if (measure == nullptr)
        return fmt::format("{:.0f} ms a frame", 1000 * frameSeconds);
    return fmt::format("{} \u00B7 {:.0f}M points/s \u00B7 {:.0f} ms", counted(measure->walkers, "walker"),
                       pointsPerSecond / 1e6, 1000 * frameSeconds);
}

} // namespace

float SidePanel::width() {
    return units(336);
}

bool SidePanel::draw(Session& session, const Box& place, double frameSeconds) {
    Editor& editor = session.editor;
    Messages& messages = session.messages;
    Tab& tab = session.preferences.tab;
    beginRegion("Panel", place, {12, 7});
    drawFileButtons(editor, messages, session.files, session.preferences.showsKeys);
    ImGui::Separator();

    constexpr std::array<std::array<const char*, 2>, 6> tabs{
        {{"Gallery", "Pick a figure"},
         {"Figure", "Change how it is made"},
         {"Look", "Colours and sizes"},
         {"Teach", "Step through the game, measure and compare"},
         {"Slide", "Words, marks, clicks and timing"},
         {"Film", "Export and record"}}};
    const float tabWidth = std::floor((widthFor(1) - units(3) * (tabs.size() - 1)) / tabs.size());
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    for (size_t i = 0; i < tabs.size(); ++i) {
        if (i > 0)
            ImGui::SameLine(0, units(3));
        if (toggle(tabs[i][0], tab == Tab(i), tabs[i][1], tabWidth))
            tab = Tab(i);
    }
    ImGui::PopStyleVar();
    if (tab != Tab::Gallery && tab != Tab::Film)
        drawPaneChoice(editor);
    ImGui::Separator();

    bool hasMore = false;
    ImGui::BeginChild(tabs[static_cast<size_t>(tab)][1], {0, -units(25)});
    switch (tab) {
    case Tab::Gallery:
        hasMore = gallery_.draw(editor, messages, session.files, session.sideRenderer);
        break;
    case Tab::Figure:
        drawFigurePanel(editor, messages);
        break;
    case Tab::Look:
        drawLookPanel(editor, messages, session.files, session.preferences);
        break;
    case Tab::Teach:
        drawGamePanel(editor, messages);
        dimension_.draw(editor, messages, session.sideRenderer);
        drawComparisonPanel(editor, messages, session.files);
        break;
    case Tab::Slide:
        drawSlidePanel(editor, messages, session.preferences, session.window.monitorNames());
        break;
    case Tab::Film:
        film_.drawExport(editor, messages, session.files, session.window.abilities());
        if (session.window.abilities().records && drawRecording(session.recorder))
            messages.attempt([&] { toggleRecording(session); });
        drawPlayback(editor, messages);
    }
    ImGui::EndChild();
    ImGui::Separator();
    probedItems()["panel"] = place;
    if (tab == Tab::Figure)
        aside(speedText(editor.shownPane(), session.live.pointsPerSecond(), frameSeconds));
    else if (!session.window.isTouched())
        aside("Press ? for the keys.");
    ImGui::End();
    return hasMore;
}

} // namespace gasket
