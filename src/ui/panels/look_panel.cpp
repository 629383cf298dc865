#include "ui/panels/panels.h"

#include "compose/keys.h"
#include "figures/picture/inks.h"
#include "ui/panels/fields.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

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

/// A well for each corner or map, when they are few.
void drawPartColours(Fields& fields) {
    const std::optional<System> system = systemOf(fields.scene());
    if (!system || fields.scene().look.colouring != Colouring::Corner)
        return;
    const size_t count = system->targetCount();
    if (count < 2 || count > 8)
        return;
    std::vector<Colour> colours = partColours(fields.scene().look, count);
    rowLabel("Each one", "A colour of its own for each corner or map.");
    for (size_t i = 0; i < count; ++i) {
        ImGui::PushID(static_cast<int>(i));
        if (i > 0)
            ImGui::SameLine(0, units(2));
        accessToControls().nameNext(
            fmt::format("Colour of {} {}", system->hasCorners() ? "corner" : "map", i + 1));
        if (colourBox("##part", colours[i], true))
            fields.change([&](Scene& scene) { keys::palette.set(scene, encode(colours)); });
        ImGui::PopID();
    }
}

void drawPalettes(Fields& fields) {
    size_t number = 0;
    for (const Palette& palette : builtInPalettes()) {
        const Point start = pointOf(ImGui::GetCursorScreenPos());
        const std::string name = palette.name == "colourblind" ? "colour-blind safe" : palette.name;
        if (selectable(number++, name, palette == fields.scene().look.palette))
            fields.change([&](Scene& scene) {
                scene.look.palette = palette;
                if (!whyIdle(keys::palette, scene).empty())
                    scene.look.colouring = Colouring::Density;
            });
        drawSwatch(palette, start + Point(units(130), 0),
                   {widthFor(1) - units(134), ImGui::GetTextLineHeight()});
    }
}

} // namespace

void drawLookPanel(Session& session) {
    Preferences& preferences = session.preferences;
    Fields fields(session);
    fields.offer({&keys::theme, &keys::colouring, &keys::ink, &keys::background});
    heading("Palette");
    drawGradientEditor(session, fields);
    drawPalettes(fields);
    drawPartColours(fields);
    if (button("From a file\u2026", "A palette from another program, or the colours of a picture",
               widthFor(1)))
        session.files.askForPalette();
    heading("Tone and size");
    fields.offer({&keys::exposure, &keys::gamma, &keys::pointSize, &keys::lineWidth, &keys::markers});
    heading("Window");
    rowLabel("Overlay", "Make everything here larger, for a projector (Ctrl + and Ctrl \u2212).");
    const std::vector<std::string> sizes{"75%",  "100%", "125%", "150%", "175%",
                                         "200%", "225%", "250%", "275%", "300%"};
    if (auto chosen = static_cast<size_t>(std::lround(4 * preferences.scale) - 3);
        combo("##scale", chosen, sizes))
        preferences.scale = static_cast<double>(chosen + 3) / 4;
    rowLabel("Dive speed", "How fast the automatic dive goes.");
    slider("##dive", session.editor.navigator.diveRate, 0.1, 10, "%.1f doublings a second", true);
    checkbox("Steer the zoom to the figure", session.editor.navigator.steers,
             "The figure has no area, so it slides out from under the cursor. This holds its nearest point "
             "still.");
    checkbox("Address and minimap", preferences.showsReadout);
}

} // namespace gasket
