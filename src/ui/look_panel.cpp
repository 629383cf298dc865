#include "ui/actions.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace gasket {
namespace {

void drawSwatch(const Palette& palette, Point low, Point size) {
    constexpr int steps = 8;
    const auto drawRow = [&](double top, double height, const std::function<Colour(int)>& colourAt) {
        for (int i = 0; i < steps; ++i)
            ImGui::GetWindowDrawList()->AddRectFilled(
                vec(glm::round(low + Point(size.x * i / steps, top))),
                vec(glm::round(low + Point(size.x * (i + 1) / steps, top + height))), packed(colourAt(i)));
    };
    drawRow(0, size.y, [&](int i) { return palette.along(static_cast<float>(i) / (steps - 1)); });
    if (!palette.series.empty())
        drawRow(0, size.y / 2, [&](int i) { return palette.series[i % palette.series.size()]; });
}

void drawPalettes(Workbench& bench, const Look& look) {
    for (const Palette& palette : builtInPalettes()) {
        ImGui::PushID(palette.name.c_str());
        const Point start = pointOf(ImGui::GetCursorScreenPos());
        if (selectable(palette.name == "colourblind" ? "colour-blind safe" : palette.name,
                       palette == look.palette))
            bench.edit([&](Scene& scene) {
                scene.look.palette = palette;
                if (scene.look.colouring == Colouring::Ink || scene.mode == Mode::Automaton)
                    scene.look.colouring = Colouring::Density;
            });
        ImGui::PopID();
        drawSwatch(palette, start + Point(units(130), 0),
                   {widthFor(1) - units(134), ImGui::GetTextLineHeight()});
    }
    if (button("From a .map file\u2026", "A Fractint palette", widthFor(1)))
        bench.dialog.ask(
            {"Open", {".map"}, "", [&bench](const Path& path) { openSource(bench, path.string()); }});
}

} // namespace

void drawLookPanel(Workbench& bench) {
    Fields fields(bench);
    fields.edit({"look.theme", "look.colouring", "look.ink", "look.background"});
    heading("Palette");
    drawPalettes(bench, fields.scene().look);
    heading("Tone and size");
    fields.edit({"look.exposure", "look.gamma", "look.point_size", "look.line_width", "look.markers"});
    heading("Window");
    rowLabel("Overlay", "Make everything here larger, for a projector (Ctrl + and Ctrl \u2212).");
    const std::vector<std::string> sizes{"75%",  "100%", "125%", "150%", "175%",
                                         "200%", "225%", "250%", "275%", "300%"};
    if (auto chosen = static_cast<size_t>(std::lround(4 * bench.scale) - 3); combo("##scale", chosen, sizes))
        bench.scale = static_cast<double>(chosen + 3) / 4;
    rowLabel("Dive speed", "How fast the automatic dive goes.");
    slider("##dive", bench.navigator.diveRate, 0.1, 10, "%.1f doublings a second", true);
    ImGui::Checkbox("Steer the zoom to the figure", &bench.navigator.steers);
    tooltip("The figure has no area, so it slides out from under the cursor. This holds its nearest point "
            "still.");
    ImGui::Checkbox("Readout and minimap", &bench.showsReadout);
}

} // namespace gasket
