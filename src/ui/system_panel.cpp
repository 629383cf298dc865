#include "figures/ifs/surprise.h"
#include "scene/limits.h"
#include "ui/actions.h"
#include "ui/handles.h"
#include "ui/panels.h"
#include "ui/widgets.h"

#include <algorithm>
#include <random>

namespace gasket {
namespace {

/// A row of numbered chips in the corners' or maps' colours, of which one is selected.
void drawChips(Workbench& bench, const Scene& scene, size_t count) {
    constexpr size_t perRow = 8;
    bench.selectedMap = std::min(bench.selectedMap, count - 1);
    for (size_t i = 0; i < count; ++i) {
        if (i % perRow != 0)
            ImGui::SameLine();
        if (toggle((std::to_string(i + 1) + "##chip").c_str(), i == bench.selectedMap, nullptr,
                   widthFor(perRow)))
            bench.selectedMap = i;
        const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
        ImGui::GetWindowDrawList()->AddRectFilled({low.x + units(5), high.y - units(3)},
                                                  {high.x - units(5), high.y},
                                                  packed(handleColour(scene.look, i, count)));
    }
}

void drawWeight(Fields& fields, double weight, const std::function<void(System&, Number)>& set) {
    rowLabel("Weight", "How often it is chosen, relative to the others.");
    ImGui::SetNextItemWidth(-units(64));
    const double most = fields.scene().system.maps.empty() ? 4 : 1;
    if (slider("##weight", weight, 0, most, ""))
        fields.bench().edit([&](Scene& scene) { set(scene.system, rounded(weight, 2)); });
    ImGui::SameLine();
}

void drawCorners(Fields& fields) {
    Workbench& bench = fields.bench();
    const System& system = fields.scene().system;
    double sides = system.cornerCount();
    rowLabel("Corners", "A regular polygon. On the canvas, drag a corner, double click to add one, and right "
                        "click to remove it.");
    if (slider("##sides", sides, 3, 12, "%.0f"))
        bench.edit([&](Scene& scene) {
            scene.system = {.sides = static_cast<int>(std::lround(sides)),
                            .jump = system.jump,
                            .restriction = system.restriction};
            scene.view = {};
        });
    fields.edit({"system.jump", "system.restriction"});
    if (button("Just touch", "The jump at which a regular polygon's copies just touch", widthFor(3)))
        bench.edit([](Scene& scene) { scene.system.jump = touchingJump(scene.system.cornerCount()); });
    ImGui::SameLine();
    if (button("Random", "Put the corners anywhere", widthFor(3)))
        bench.edit([](Scene& scene) {
            scene.system.vertices = randomCorners(scene.system.cornerCount(), std::random_device()());
            scene.view = {};
        });
    ImGui::SameLine();
    if (button("As maps", "Turn each corner into an affine map, to turn and shear freely", widthFor(3)))
        bench.edit([](Scene& scene) { scene.system.maps = rowsOf(scene.system); });

    drawChips(bench, fields.scene(), system.cornerCount());
    const size_t corner = bench.selectedMap;
    if (!system.vertices.empty()) {
        rowLabel("Place", "The selected corner's x and y.");
        const float width = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
        fields.editItem("system.vertices", {corner, 0}, width, "x");
        ImGui::SameLine();
        fields.editItem("system.vertices", {corner, 1}, width, "y");
    }
    if (fields.scene().mode != Mode::Chaos)
        return;
    const bool weighted = corner < system.weights.size();
    drawWeight(fields, weighted ? system.weights[corner].value() : 1,
               [&](System& edited, const Number& weight) {
                   edited.weights.resize(edited.cornerCount(), Number(1));
                   edited.weights[corner] = weight;
               });
    if (weighted)
        fields.editItem("system.weights", {corner}, -FLT_MIN, "");
    else
        text("equal");
}

void drawMaps(Fields& fields) {
    Workbench& bench = fields.bench();
    const std::vector<MapRow>& maps = fields.scene().system.maps;
    heading("Maps");
    note("Drag a frame's dot to move it, its ring to turn and scale it, and its squares to stretch and shear "
         "it.");
    drawChips(bench, fields.scene(), maps.size());
    const size_t map = bench.selectedMap;
    const auto drawRow = [&](const char* name, std::array<size_t, 3> columns) {
        constexpr std::array after{"x +", "y +", ""};
        ImGui::AlignTextToFramePadding();
        text(name);
        for (size_t i = 0; i < columns.size(); ++i) {
            ImGui::SameLine(i == 0 ? units(30) : 0);
            fields.editItem("system.maps", {map, columns[i]}, (widthFor(1) - units(102)) / 3,
                            "A number, or an expression such as cos(pi/6)/2.");
            ImGui::SameLine();
            text(after[i]);
        }
    };
    drawRow("x' =", {0, 1, 4});
    drawRow("y' =", {2, 3, 5});
    drawWeight(fields, maps[map][6].value(),
               [&](System& edited, const Number& weight) { edited.maps[map][6] = weight; });
    fields.editItem("system.maps", {map, 6}, -FLT_MIN, "");

    const auto add = [&](const MapRow& row) {
        bench.selectedMap = maps.size();
        if (maps.size() < limits::maps)
            bench.edit([&](Scene& scene) { scene.system.maps.push_back(row); });
    };
    const Box bound = bench.figure().bound(bench.document.scene());
    if (button("Add", "A small copy in the middle", widthFor(3))) {
        const Place offset = placeOf(0.7 * bound.centre());
        add({Number(0.3), Number(), Number(), Number(0.3), offset[0], offset[1], Number(0.1)});
    }
    ImGui::SameLine();
    if (button("Copy", "The selected map again, a little to the right", widthFor(3))) {
        MapRow copy = maps[map];
        copy[4] = rounded(copy[4].value() + 0.1 * bound.radius());
        add(copy);
    }
    ImGui::SameLine();
    ImGui::BeginDisabled(maps.size() < 2);
    if (button("Delete", "The selected map", widthFor(3)))
        bench.edit([&](Scene& scene) {
            scene.system.maps.erase(scene.system.maps.begin() + static_cast<long>(map));
        });
    ImGui::EndDisabled();
    if (button("Surprise me", "A random affine system (R)", widthFor(2)))
        surprise(bench);
    ImGui::SameLine();
    if (button("Back to corners", "Drop the maps, and play on a polygon", widthFor(2)))
        bench.edit([](Scene& scene) {
            scene.system.maps.clear();
            scene.view = {};
        });
}

} // namespace

void drawSystemPanel(Fields& fields) {
    ImGui::Separator();
    if (fields.scene().system.maps.empty())
        drawCorners(fields);
    else
        drawMaps(fields);
    fields.showFault();
}

} // namespace gasket
