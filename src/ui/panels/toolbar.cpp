#include "ui/panels/toolbar.h"

#include "constructions/list.h"
#include "ui/state/actions.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// A bar of a round length, in world units.
void drawScaleBar(const Camera& camera, double height) {
    const double log10PerUnit = log2Of(camera.span) * std::log10(2.0) - std::log10(height);
    const double longest = log10PerUnit + std::log10(units(70));
    const double decade = std::floor(longest);
    const double mantissa = std::pow(10.0, longest - decade);
    const double exponent = decade + std::log10(mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1);
    const double length = std::pow(10.0, exponent - log10PerUnit);

    const Point start = pointOf(ImGui::GetCursorScreenPos()) + Point(0, units(8));
    const std::array points{vec(start), vec(start + Point(0, units(7))), vec(start + Point(length, units(7))),
                            vec(start + Point(length, 0))};
    ImGui::GetWindowDrawList()->AddPolyline(points.data(), points.size(), ImGui::GetColorU32(ImGuiCol_Text),
                                            0, units(1.5));
    ImGui::Dummy(vec({length, units(14)}));
    ImGui::SameLine();
    text(magnitudeText(exponent), Typeface::Small);
}

} // namespace

float toolbarHeight() {
    return units(38);
}

void drawToolbar(const Box& place, Editor& editor, Messages& messages, const std::vector<Tool>& more) {
    const Scene subject = editor.subject();
    const Detail& detail = *constructionOf(subject).detail;

    std::vector<Tool> tools{
        {"\u2212", fmt::format("{} (\u2212)", detail.less), [&] { changeDetail(editor, -1); }, 26},
        {detail.text(subject, editor.shownDepth()) + "###detail", "Let it follow the zoom (A)",
         [&] { followZoom(editor); }, 112},
        {"+", fmt::format("{} (+)", detail.more), [&] { changeDetail(editor, 1); }, 26},
        {"Fit", "Show the whole figure (Home)", [&] { fitView(editor); }, 36},
        {"Dive", "Zoom in without end (D)", [&] { toggleDive(editor); }, 44, editor.navigator.isDiving()},
        {"+ Slide", "Add what the canvas shows to the talk (K)", [&] { addSlide(editor); }, 58}};
    tools.insert(tools.end(), more.begin(), more.end());
    const auto width = [&] {
        double sum = 0;
        for (const Tool& tool : tools)
            sum += units(tool.width) + ImGui::GetStyle().ItemSpacing.x;
        return sum;
    };
    if (width() > place.size().x - units(70)) // they have keys, so they give way
        tools.erase(tools.begin(), tools.begin() + 3);

    beginRegion("Toolbar", place, {8, 7});
    const double room = place.size().x - width();
    ImGui::AlignTextToFramePadding();
    if (!editor.presenter.shot() && room > units(60)) {
        text(magnitudeText(editor.doublings() * std::log10(2.0)) + "\u00D7", Typeface::Heading);
        ImGui::SameLine(0, units(12));
        if (const View view = editor.view(); room > units(230))
            drawScaleBar(view.camera, view.size.height / ImGui::GetIO().DisplayFramebufferScale.y);
    }
    ImGui::SetCursorScreenPos(vec(place.low + Point(std::max(0.0, room), units(7))));
    for (const Tool& tool : tools) {
        ImGui::BeginDisabled(!tool.isEnabled);
        if (toggle(tool.label.c_str(), tool.lit, tool.help.c_str(), units(tool.width)))
            messages.attempt(tool.run);
        ImGui::EndDisabled();
        ImGui::SameLine();
    }
    ImGui::End();
}

} // namespace gasket
