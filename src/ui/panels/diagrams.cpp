// Draws the pictures of sets' rules in a panel, and lets their copies be dragged.

#include "figures/picture/inks.h"
#include "ui/panels/fields.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

void Fields::drawDiagram(const Diagram& diagram, size_t id, double side) {
    const auto isSelected = [&](const Diagram::Part& part) { return part.number == editor_.part; };
    // By keyboard, each press selects its next copy.
    if (blankButton(id, "The rule of " + diagram.name,
                    "Drag a copy to move it. It snaps, unless Alt is held.", Point(side)) &&
        !ImGui::IsItemDeactivated()) {
        const auto next = std::ranges::find_if(diagram.parts, isSelected) - diagram.parts.begin() + 1;
        editor_.part = diagram.parts[next < std::ssize(diagram.parts) ? next : 0].number;
    }
    const Box place = itemBox();
    probedItems()["The rule of " + diagram.name] = place;
    const double scale = (side - units(16)) / std::max({diagram.box.size().x, diagram.box.size().y, 1e-30});
    const auto screenOf = [&](Point point) {
        return place.centre() + Point(scale, -scale) * (point - diagram.box.centre());
    };
    const ImGuiIO& io = ImGui::GetIO();
    if (ImGui::IsItemActivated()) {
        const Diagram::Part& held =
            *std::ranges::min_element(diagram.parts, {}, [&](const Diagram::Part& part) {
                return glm::distance(screenOf(part.middle), pointOf(io.MousePos));
            });
        editor_.part = held.number;
        editor_.diagramDrag = [scale, move = held.move](Scene& scene, Point by) {
            move(scene, by / Point(scale, -scale), ImGui::GetIO().KeyAlt ? 0 : units(5) / scale);
        };
    }
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        change([&](Scene& scene) { editor_.diagramDrag(scene, pointOf(ImGui::GetMouseDragDelta())); });

    ImDrawList& list = *ImGui::GetWindowDrawList();
    fillBox(list, place, packed(backgroundOf(scene_.look)), units(5));
    list.PushClipRect(vec(place.low), vec(place.high), true);
    for (const Diagram::Part& part : diagram.parts) {
        const std::vector<ImVec2> outline =
            mapped(part.outline, [&](Point corner) { return vec(screenOf(corner)); });
        list.AddPolyline(outline.data(), static_cast<int>(outline.size()), packed(part.colour),
                         ImDrawFlags_Closed, units(isSelected(part) ? 3 : 1.2));
        for (const Point dot : part.dots)
            fillBox(list, Box::around(screenOf(dot), units(isSelected(part) ? 1.3 : 0.8)),
                    packed(part.colour));
        textAt(list, screenOf(part.middle), Point(0.5), std::to_string(&part - diagram.parts.data() + 1),
               Typeface::Small, packed(textColourOf(scene_.look)));
    }
    textAt(list, place.low + double{units(4)}, Point(0), diagram.name, Typeface::Small,
           packed(textColourOf(scene_.look)));
    list.PopClipRect();
}

size_t Fields::diagrams(const std::vector<Diagram>& all) {
    editor_.part = std::min(editor_.part, all.back().parts.back().number);
    ImGui::PushID("diagrams");
    for (size_t i = 0; i < all.size(); ++i)
        drawDiagram(all[i], i, all.size() == 1 ? 0.75F * widthFor(1) : gridCell(i, 2));
    ImGui::PopID();
    return editor_.part;
}

} // namespace gasket
