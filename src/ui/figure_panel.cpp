#include "ui/actions.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace gasket {
namespace {

void drawModes(Workbench& bench, Mode current) {
    const int count = static_cast<int>(parameter("mode").choices.size());
    for (int i = 0; i < count; ++i) {
        if (i > 0)
            ImGui::SameLine();
        if (toggle(std::to_string(i + 1).c_str(), current == Mode(i), constructionOf(Mode(i)).title,
                   widthFor(count)))
            switchMode(bench, Mode(i));
    }
    text(constructionOf(current).title, Typeface::Heading);
    note(constructionOf(current).explanation);
    ImGui::Spacing();
}

/// Each tile is one case: three cells, and below them what they give. A click flips it.
void drawRuleTiles(Fields& fields) {
    const int rule = fields.scene().automaton.rule;
    const double width = widthFor(8), cell = std::floor((width - units(4)) / 3);
    for (int pattern = 7; pattern >= 0; --pattern) {
        if (pattern < 7)
            ImGui::SameLine();
        const Point corner =
            pointOf(ImGui::GetCursorScreenPos()) + glm::floor(Point(width - 3 * cell + 1, units(10)) / 2.0);
        ImGui::PushID(pattern);
        if (ImGui::Button("##case", vec({width, 2 * cell + units(10)})))
            fields.bench().edit([&](Scene& scene) { scene.automaton.rule ^= 1 << pattern; });
        ImGui::PopID();
        tooltip("Click to change what these three cells give.");
        const auto drawCell = [&](Point place, bool live) {
            const ImVec2 low = vec(corner + place * cell), high = vec(corner + (place + 1.0) * cell - 1.0);
            ImGui::GetWindowDrawList()->AddRectFilled(
                low, high, ImGui::GetColorU32(live ? ImGuiCol_CheckMark : ImGuiCol_PopupBg));
            ImGui::GetWindowDrawList()->AddRect(low, high,
                                                ImGui::GetColorU32(ImGuiCol_TextDisabled, live ? 0 : 0.5F));
        };
        for (int i = 0; i < 3; ++i)
            drawCell({i, 0}, (pattern >> (2 - i) & 1) != 0);
        drawCell({1, 1}, (rule >> pattern & 1) != 0);
    }
}

void drawRules(Fields& fields) {
    fields.edit({"lsystem.axiom"});
    if (std::exchange(fields.bench().wantsRuleFocus, false))
        ImGui::SetKeyboardFocusHere();
    fields.editLines("lsystem.rules", 4);
    fields.showFault();
    fields.edit({"lsystem.angle"});
    if (fields.scene().lsystem.dialect == Dialect::Standard)
        fields.edit({"lsystem.draws", "lsystem.moves"});
    fields.edit({"lsystem.ruler", "lsystem.heading", "lsystem.turtle"});
}

void drawShape(Fields& fields) {
    Workbench& bench = fields.bench();
    fields.edit({"duplication.shape"});
    if (toggle(bench.drawingPolygon ? "Done###draw" : "Draw your own shape###draw", bench.drawingPolygon,
               "Click its corners on the canvas, inside the box.", widthFor(1))) {
        bench.drawingPolygon = !bench.drawingPolygon;
        if (bench.drawingPolygon)
            bench.edit([](Scene& scene) {
                scene.duplication = {Shape::Polygon, {}};
                scene.depth = 1;
                scene.view = {};
            });
    }
    if (bench.drawingPolygon)
        note("Click the corners of the shape on the canvas, then raise the depth.");
}

} // namespace

void drawFigurePanel(Workbench& bench) {
    drawModes(bench, bench.subject().mode);
    Fields fields(bench);
    const Mode mode = fields.scene().mode;
    if (mode == Mode::LSystem)
        drawRules(fields);
    if (mode == Mode::Automaton)
        drawRuleTiles(fields);
    if (mode == Mode::Duplication)
        drawShape(fields);
    fields.edit({"automaton.rule", "automaton.start", "automaton.layout", "pascal.modulus", "depth", "rows",
                 "replay", "pascal.numbers", "removal.holes", "chaos.points", "chaos.walkers"});
    if (fields.scene().chaos.walkers == 1)
        fields.edit({"chaos.start"});
    if (fields.scene().chaos.walkers == 1 && fields.scene().chaos.start == Start::Point)
        fields.edit({"chaos.start_at"});
    if (mode == Mode::Chaos || fields.scene().automaton.firstRow == FirstRow::Random)
        fields.edit({"seed"});
    if (parameter("system.jump").appliesTo(mode))
        drawSystemPanel(fields);
    else if (mode != Mode::LSystem)
        fields.showFault();
    if (const Pane* shown = bench.shownPane(); shown != nullptr && !shown->picture.facts.empty()) {
        ImGui::Separator();
        for (const Fact& known : shown->picture.facts)
            fact(known.name, known.value);
    }
}

} // namespace gasket
