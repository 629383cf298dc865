// The Look panel's gradient editor.

#include "compose/keys.h"
#include "constructions/list.h"
#include "finding/colours.h"
#include "scene/gradient.h"
#include "scene/limits.h"
#include "ui/panels/fields.h"
#include "ui/panels/panels.h"
#include "ui/toolkit/access.h"

namespace gasket {
namespace {

void setPalette(Fields& fields, const Palette& palette) {
    fields.change([&](Scene& scene) {
        scene.look.palette = palette;
        if (!whyIdle(keys::palette, scene).empty())
            scene.look.colouring = Colouring::Density;
    });
}

/// It stays between its neighbours, so that it keeps its number.
void moveStop(std::vector<Stop>& stops, size_t stop, double place) {
    stops[stop].place = std::clamp(place, stop == 0 ? 0 : stops[stop - 1].place,
                                   stop + 1 == stops.size() ? 1 : stops[stop + 1].place);
}

size_t insertStop(std::vector<Stop>& stops, const Palette& palette, double place) {
    const auto inserted = stops.insert(std::ranges::upper_bound(stops, place, {}, &Stop::place),
                                       {palette.along(static_cast<float>(place)), place});
    return inserted - stops.begin();
}

/// A press takes the stop that is near, or else makes one.
void drawBar(const Palette& palette, std::vector<Stop>& stops, size_t& selected) {
    const double grip = units(7);
    // By keyboard, each press selects the next stop.
    if (blankButton(0, "Next stop of the gradient", "Drag a stop, or click between two for a new one.",
                    {widthFor(1), units(40)}) &&
        !ImGui::IsItemDeactivated())
        selected = (selected + 1) % stops.size();
    const Box bar{itemBox().low + Point(grip, 0), itemBox().high - Point(grip, 2 * grip)};
    probedItems()["gradient"] = bar;
    const auto xOf = [&](double place) { return bar.low.x + place * bar.size().x; };
    const double mouse = ImGui::GetIO().MousePos.x;
    const double pointed = std::clamp((mouse - bar.low.x) / bar.size().x, 0.0, 1.0);
    if (ImGui::IsItemActivated()) {
        const auto gapTo = [&](const Stop& stop) { return std::abs(xOf(stop.place) - mouse); };
        selected = std::ranges::min_element(stops, {}, gapTo) - stops.begin();
        if (gapTo(stops[selected]) > 1.5 * grip && stops.size() < limits::paletteColours)
            selected = insertStop(stops, palette, pointed);
    }
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        moveStop(stops, selected, pointed);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    constexpr int strips = 128;
    for (int i = 0; i < strips; ++i)
        fillBox(list,
                {{std::round(xOf(1.0 * i / strips)), bar.low.y},
                 {std::round(xOf((i + 1.0) / strips)), bar.high.y}},
                packed(palette.along(static_cast<float>(i) / (strips - 1))));
    for (size_t i = 0; i < stops.size(); ++i) {
        const Box knob = Box::around({xOf(stops[i].place), bar.high.y + grip}, grip - 1);
        fillBox(list, knob, packed(stops[i].colour), units(3));
        strokeBox(list, knob, i == selected ? ImGuiCol_Text : ImGuiCol_Border, units(3),
                  units(i == selected ? 2 : 1));
    }
}

void editStop(std::vector<Stop>& stops, size_t selected) {
    rowLabel("Stop", "The selected stop's colour.");
    colourBox("##stop", stops[selected].colour);
    rowLabel("Place", "Where it lies in the gradient.");
    if (double place = stops[selected].place; slider("##place", place, 0, 1, "%.3f"))
        moveStop(stops, selected, place);
}

Palette randomPalette(const Scene& scene, Dice& dice) {
    if (hasNeed(scene, Need::Flame))
        return randomBands(dice);
    const std::optional<System> system = systemOf(scene);
    if (!system || scene.look.colouring != Colouring::Corner)
        return randomRamp(dice, scene.look.theme);
    return randomSeries(std::min<size_t>(system->targetCount(), limits::paletteColours), dice,
                        scene.look.theme);
}

} // namespace

void drawGradientEditor(Session& session, Fields& fields) {
    const Palette palette = fields.scene().look.palette;
    const std::vector<Stop> before = stopsOf(palette);
    std::vector<Stop> stops = before;
    size_t& selected = session.editor.stop;
    selected = std::min(selected, stops.size() - 1);
    ImGui::PushID("gradient");
    drawBar(palette, stops, selected);
    editStop(stops, selected);
    if (button("Add", "A stop after the selected one", gridCell(0, 5)) &&
        stops.size() < limits::paletteColours) {
        const size_t next = selected + 1 < stops.size() ? selected + 1 : selected - 1;
        selected = insertStop(stops, palette, (stops[selected].place + stops[next].place) / 2);
    }
    ImGui::BeginDisabled(stops.size() <= 2);
    if (button("Delete", "The selected stop", gridCell(1, 5)))
        stops.erase(stops.begin() + static_cast<ptrdiff_t>(selected));
    ImGui::EndDisabled();
    if (button("Turn", "Move the colours a tenth of the way along, and round from the end", gridCell(2, 5)))
        setPalette(fields, turned(palette, 0.1));
    if (button("Reverse", "Swap its ends", gridCell(3, 5)))
        setPalette(fields, reversed(palette));
    if (button("Random", "New colours, by chance", gridCell(4, 5))) {
        Dice dice(session.explorer.seeds.below(1U << 30U));
        setPalette(fields, randomPalette(fields.scene(), dice));
    }
    ImGui::PopID();
    if (stops != before)
        setPalette(fields, gradientOf(stops));
}

} // namespace gasket
