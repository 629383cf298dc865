#include "ui/panels/panels.h"

#include "compose/keys.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawFileButtons(Session& session) {
    const Editor& editor = session.editor;
    std::array<CommandButton, 6> row{
        {{"file.new"},
         {"file.open"},
         {"file.save"},
         {.id = "edit.undo", .isEnabled = editor.document.canUndo() || editor.refusal},
         {.id = "edit.redo", .isEnabled = editor.document.canRedo()},
         {"window.keys"}}};
    for (size_t i = 0; i < row.size(); ++i) {
        row[i].width = gridCell(i, row.size());
        drawCommandButton(session, row[i]);
    }
}

struct TabPage {
    const char* label;
    const char* help;
    std::function<void()> draw;
};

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

void SidePanel::draw(const Box& place) {
    Tab& tab = session_.preferences.tab;
    beginRegion("Panel", place, {12, 7});
    drawFileButtons(session_);
    ImGui::Separator();

    // In the order of Tab.
    const std::array<TabPage, 6> pages{
        {{"Gallery", "Pick a figure", [&] { gallery_.draw(); }},
         {"Figure", "Change how it is made", [&] { drawFigurePanel(session_); }},
         {"Look", "Colours and sizes", [&] { drawLookPanel(session_); }},
         {"Teach", "Step through the game, measure and compare",
          [&] { drawTeachPanel(session_, dimension_); }},
         {"Slide", "Words, marks, clicks and timing", [&] { drawSlidePanel(session_); }},
         {"Film", "Export and record", [&] { film_.draw(session_); }}}};
    const float tabWidth = std::floor((widthFor(1) - units(3) * (pages.size() - 1)) / pages.size());
    for (size_t i = 0; i < pages.size(); ++i) {
        if (i > 0)
            ImGui::SameLine(0, units(3));
        if (button(pages[i].label, pages[i].help, tabWidth, tab == Tab(i)))
            tab = Tab(i);
    }
    if (tab != Tab::Gallery && tab != Tab::Film)
        drawPaneChoice(session_.editor);
    ImGui::Separator();

    const TabPage& page = pages[static_cast<size_t>(tab)];
    ImGui::BeginChild(page.help, {0, -units(25)});
    page.draw();
    ImGui::EndChild();
    ImGui::Separator();
    probedItems()["panel"] = place;
    if (tab == Tab::Figure)
        aside(speedText(session_.editor.shownPane(), session_.live.pointsPerSecond(), session_.frameSeconds));
    else if (!session_.window.isTouched())
        aside("Press ? for the keys.");
    ImGui::End();
}

} // namespace gasket
