#include "ui/readout.h"

#include "base/text.h"
#include "compose/locate.h"
#include "ui/actions.h"
#include "ui/widgets.h"

#include <fmt/core.h>

namespace gasket {
namespace {

const double log10Of2 = std::log10(2.0);

void drawButtons(Workbench& bench, Point corner) {
    beginPlate("view buttons", corner, {1, 0}, true);
    const bool isChaos = bench.subject().mode == Mode::Chaos;
    if (button("\u2212", isChaos ? "Ten times fewer points (\u2212)" : "One level less (\u2212)", units(26)))
        changeDepth(bench, -1);
    ImGui::SameLine();
    const Scene subject = bench.subject();
    const bool isAuto = isChaos ? !subject.chaos.points : !subject.depth && !subject.rows;
    std::string label = isChaos ? "points" : "depth";
    if (isChaos && !isAuto)
        label = magnitudeText(std::log10(static_cast<double>(*subject.chaos.points))) + " points";
    else if (!isChaos && bench.shownPane() != nullptr)
        label += " " + grouped(bench.shownPane()->picture.depth);
    if (button((label + (isAuto ? ", auto###auto" : "###auto")).c_str(), "Let it follow the zoom (A)"))
        followZoom(bench);
    ImGui::SameLine();
    if (button("+", isChaos ? "Ten times more points (+)" : "One level more (+)", units(26)))
        changeDepth(bench, 1);
    ImGui::SameLine(0, units(14));
    if (button("Fit", "Show the whole figure (Home)"))
        fitView(bench);
    ImGui::SameLine();
    if (toggle("Dive", bench.navigator.isDiving(), "Zoom in without end (D)"))
        toggleDive(bench);
    ImGui::End();
}

/// A bar of a round length, in world units.
void drawScaleBar(const Surface& surface) {
    const double log10PerUnit =
        log2Of(surface.view.camera.span) * log10Of2 - std::log10(surface.screen.size().y);
    const double longest = log10PerUnit + std::log10(units(100));
    const double decade = std::floor(longest);
    const double mantissa = std::pow(10.0, longest - decade);
    const double exponent = decade + std::log10(mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1);
    const double length = std::pow(10.0, exponent - log10PerUnit);

    const Point start = pointOf(ImGui::GetCursorScreenPos()) + Point(0, units(3));
    const std::array points{vec(start), vec(start + Point(0, units(7))), vec(start + Point(length, units(7))),
                            vec(start + Point(length, 0))};
    ImGui::GetWindowDrawList()->AddPolyline(points.data(), points.size(), ImGui::GetColorU32(ImGuiCol_Text),
                                            0, units(1.5));
    ImGui::Dummy(vec({length, units(14)}));
    ImGui::SameLine();
    text(magnitudeText(exponent), Typeface::Small);
}

/// The choices that lead to the spot under the cursor, outermost first.
std::string addressText(Workbench& bench, const Surface& surface, Point mouse) {
    Figure& figure = bench.figure();
    if (figure.attractor() == nullptr || ImGui::GetIO().WantCaptureMouse || !surface.screen.contains(mouse) ||
        bench.navigator.isMoving())
        return {};
    const std::optional<Location> found =
        locate(*figure.copies(), surface.view, surface.view.pixelAt(surface.offsetOf(mouse)), 3, 4);
    if (!found)
        return "Address: off the figure";
    const std::vector<int>& address = found->address;
    constexpr size_t first = 5, last = 12;
    std::string digits;
    for (size_t i = 0; i < address.size(); ++i)
        if (i < first || i + last >= address.size())
            digits += std::to_string(address[i] + 1) + (figure.attractor()->maps.size() > 9 ? " " : "");
        else if (i == first)
            digits += "\u2026";
    return fmt::format(
        "Address: {}{}", digits,
        address.size() > first + last ? fmt::format(" ({} choices)", grouped(std::ssize(address))) : "");
}

} // namespace

void Readout::drawMinimap(Workbench& bench, const View& view, Point corner) {
    const Point size(units(132), units(112));
    const Point pixels = size * bench.window.pixelsPerUnit();
    const Size wanted{static_cast<int>(pixels.x), static_cast<int>(pixels.y)};
    Scene whole = withoutKeyframes(bench.document.scene());
    whole.view = {};
    whole.panes.clear();
    whole.chaos = {};
    if (!minimap_ || ((whole != mapped_ || wanted != minimapSize_) && !ImGui::IsAnyItemActive()))
        minimap_.emplace(mapped_ = whole, minimapSize_ = wanted, bench.sideRenderer);

    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const Surface map{{corner - size, corner}, bench.figure().viewOf(whole, wanted)};
    minimap_->draw(list, vec(map.screen.low), vec(corner), units(8));
    list.AddRect(vec(map.screen.low), vec(corner), ImGui::GetColorU32(ImGuiCol_Border), units(8));
    list.PushClipRect(vec(map.screen.low), vec(corner));
    const ImU32 colour = ImGui::GetColorU32(ImGuiCol_Text);
    std::vector<ImVec2> outline;
    for (const Point pixel : view.clip.corners())
        outline.push_back(vec(map.screenOf(approximate(view.camera.pointAt(view.offsetOf(pixel))))));
    const Point centre = (pointOf(outline[0]) + pointOf(outline[2])) / 2.0;
    if (glm::distance(pointOf(outline[0]), centre) > units(4))
        list.AddPolyline(outline.data(), 4, colour, ImDrawFlags_Closed, units(1.5));
    else
        for (const Point arm : {Point(1, 0), Point(0, 1), Point(-1, 0), Point(0, -1)})
            list.AddLine(vec(centre + arm * double(units(3))), vec(centre + arm * double(units(11))), colour,
                         units(1.5));
    list.PopClipRect();
}

void Readout::draw(Workbench& bench) {
    const Box canvas = onScreen(bench, bench.canvas).grown(-units(10));
    if (canvas.size().x < units(200) || canvas.size().y < units(200))
        return;
    if (canvas.size().x >= units(bench.showsReadout ? 400 : 280)) // they all have keys, so they give way
        drawButtons(bench, {canvas.high.x, canvas.low.y});
    if (!bench.showsReadout || bench.presenter.shot())
        return;

    const Point mouse = pointOf(ImGui::GetIO().MousePos);
    const Surface surface = surfaceNear(bench, mouse);
    const View& view = surface.view;
    const double zoom =
        log2Of(fitting(bench.figure().bound(bench.document.scene()), view.size.aspect()).span /
               view.camera.span) *
        log10Of2;
    // A plate fits its contents a frame late, which would clip the scale bar as it grows.
    ImGui::SetNextWindowSizeConstraints({units(180), 0}, {FLT_MAX, FLT_MAX});
    beginPlate("readout", canvas.low, {0, 0}, false);
    text(magnitudeText(zoom) + "\u00D7", Typeface::Title);
    drawScaleBar(surface);
    if (const std::string address = addressText(bench, surface, mouse); !address.empty())
        text(address, Typeface::Small);
    ImGui::End();
    if (zoom > 0.3)
        drawMinimap(bench, view,
                    canvas.high - Point(0, bench.document.scene().caption.empty() ? 0 : units(60)));
}

} // namespace gasket
