#include "ui/panels/toolbar.h"

#include "constructions/list.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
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

constexpr double rowPitch = 30, rowMargin = 7;

/// With the gap after each.
double widthOf(const std::vector<Tool>& tools) {
    double sum = 0;
    for (const Tool& tool : tools)
        sum += units(tool.width) + ImGui::GetStyle().ItemSpacing.x;
    return sum;
}

std::vector<std::vector<Tool>> rowsOf(std::vector<Tool> tools, double width) {
    constexpr double magnificationWidth = 70;
    constexpr double tightest = 0.9; // a button's words still fit in this share of its width
    if (widthOf(tools) > width - units(magnificationWidth))
        std::erase_if(tools, [](const Tool& tool) { return tool.givesWay; });
    std::vector<std::vector<Tool>> rows(1);
    for (const Tool& tool : tools) {
        if (!rows.back().empty() &&
            tightest * (widthOf(rows.back()) + widthOf({tool})) > width - units(rowMargin))
            rows.emplace_back();
        rows.back().push_back(tool);
    }
    return rows;
}

/// Against the right edge of its place.
void drawRow(const std::vector<Tool>& row, const Box& place, Messages& messages) {
    const double squeeze = std::min(1.0, (place.size().x - units(rowMargin)) / widthOf(row));
    double left = place.high.x - squeeze * widthOf(row);
    for (const Tool& tool : row) {
        ImGui::SetCursorScreenPos(vec({std::round(left), place.low.y}));
        ImGui::BeginDisabled(!tool.isEnabled);
        accessToControls().nameNext(tool.name);
        const auto width = static_cast<float>(std::round(squeeze * units(tool.width)));
        if (toggle(tool.label.c_str(), tool.lit, tool.help.c_str(), width))
            messages.attempt(tool.run);
        ImGui::EndDisabled();
        left += squeeze * widthOf({tool});
    }
}

} // namespace

std::vector<Tool> viewTools(Editor& editor) {
    const Scene subject = editor.subject();
    const Detail& detail = *constructionOf(subject).detail;
    return {{.label = "\u2212",
             .help = fmt::format("{} (\u2212)", detail.less),
             .run = [&] { changeDetail(editor, -1); },
             .width = 26,
             .givesWay = true,
             .name = "Less detail"},
            {.label = detail.text(subject, editor.shownDepth()) + "###detail",
             .help = "Let it follow the zoom (A)",
             .run = [&] { followZoom(editor); },
             .width = 112,
             .givesWay = true},
            {.label = "+",
             .help = fmt::format("{} (+)", detail.more),
             .run = [&] { changeDetail(editor, 1); },
             .width = 26,
             .givesWay = true,
             .name = "More detail"},
            {"Fit", "Show the whole figure (Home)", [&] { fitView(editor); }, 36},
            {"Dive", "Zoom in without end (D)", [&] { toggleDive(editor); }, 44, editor.navigator.isDiving()},
            {"+ Slide", "Add what the canvas shows to the talk (K)", [&] { addSlide(editor); }, 58}};
}

double toolbarHeight(const std::vector<Tool>& tools, double width) {
    return units(rowPitch * static_cast<double>(rowsOf(tools, width).size()) + rowMargin + 1);
}

void drawToolbar(const Box& place, Editor& editor, Messages& messages, const std::vector<Tool>& tools) {
    const std::vector<std::vector<Tool>> rows = rowsOf(tools, place.size().x);
    beginRegion("Toolbar", place, {8, rowMargin});
    const double room = place.size().x - widthOf(rows[0]);
    ImGui::AlignTextToFramePadding();
    if (!editor.presenter.shot() && room > units(60)) {
        text(magnitudeText(editor.doublings() * std::log10(2.0)) + "\u00D7", Typeface::Heading);
        ImGui::SameLine(0, units(12));
        if (const View view = editor.view(); room > units(230))
            drawScaleBar(view.camera, view.size.height / ImGui::GetIO().DisplayFramebufferScale.y);
    }
    Box row = place;
    row.low.y += units(rowMargin);
    for (const std::vector<Tool>& each : rows) {
        drawRow(each, row, messages);
        row.low.y += units(rowPitch);
    }
    ImGui::End();
}

} // namespace gasket
