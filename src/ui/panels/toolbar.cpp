#include "ui/panels/panels.h"

#include "constructions/list.h"
#include "ui/session/commands.h"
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

using ButtonRow = std::vector<CommandButton>;

ButtonRow toolbarButtons(Session& session, bool isNarrow) {
    const Editor& editor = session.editor;
    const Scene subject = editor.subject();
    const Detail& detail = *constructionOf(subject).detail;
    ButtonRow buttons{
        {.id = "detail.less", .width = units(26), .help = fmt::format("{} (\u2212)", detail.less)},
        {.id = "detail.auto", .width = units(112), .label = detail.text(subject, editor.shownDepth())},
        {.id = "detail.more", .width = units(26), .help = fmt::format("{} (+)", detail.more)},
        {.id = "view.fit", .width = units(36)},
        {.id = "view.dive", .width = units(44), .isLit = editor.navigator.isDiving()},
        {.id = "slide.add", .width = units(58)},
        // Present is there before there are slides, so that adding the first one moves no button.
        {.id = "present.first", .width = units(62), .isEnabled = !editor.document.slides().empty()},
        {.id = "file.export", .width = units(54), .isLit = session.preferences.showsExport}};
    const auto speaks = [](const Document::Slide& slide) { return !slide->timing.voice.empty(); };
    if (std::ranges::any_of(editor.document.slides(), speaks))
        buttons.insert(buttons.end() - 1, {.id = "present.play", .width = units(40)});
    if (session.window.abilities().shares)
        buttons.push_back({.id = "file.share", .width = units(50)});
    if (isNarrow)
        buttons.push_back(
            {.id = "overlay.panel", .width = units(48), .isLit = session.preferences.showsPanel});
    return buttons;
}

/// The width of the buttons, with the gap after each.
double widthOf(const ButtonRow& buttons) {
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    return totalOf(buttons, [&](const CommandButton& each) { return each.width + gap; });
}

std::vector<ButtonRow> rowsOf(ButtonRow buttons, double width) {
    constexpr double magnificationWidth = 70;
    constexpr double tightest = 0.9; // a button's words still fit in this share of its width
    // The buttons for the detail give way first, since the Figure panel does the same job.
    if (widthOf(buttons) > width - units(magnificationWidth))
        std::erase_if(buttons, [](const CommandButton& each) { return each.id.starts_with("detail."); });
    std::vector<ButtonRow> rows(1);
    for (const CommandButton& each : buttons) {
        if (!rows.back().empty() &&
            tightest * (widthOf(rows.back()) + widthOf({each})) > width - units(rowMargin))
            rows.emplace_back();
        rows.back().push_back(each);
    }
    return rows;
}

/// Draws the row against the right edge of its place, squeezed if it is too wide.
void drawRow(Session& session, const ButtonRow& row, const Box& place) {
    const double squeeze = std::min(1.0, (place.size().x - units(rowMargin)) / widthOf(row));
    double left = place.high.x - squeeze * widthOf(row);
    for (CommandButton each : row) {
        ImGui::SetCursorScreenPos(vec({std::round(left), place.low.y}));
        left += squeeze * widthOf({each});
        each.width = static_cast<float>(std::round(squeeze * each.width));
        each.isLit = each.isLit.value_or(false); // all are toggles to a screen reader
        drawCommandButton(session, each);
    }
}

} // namespace

double toolbarHeight(Session& session, double width, bool isNarrow) {
    const size_t rows = rowsOf(toolbarButtons(session, isNarrow), width).size();
    return units(rowPitch * static_cast<double>(rows) + rowMargin + 1);
}

void drawToolbar(Session& session, const Box& place, bool isNarrow) {
    Editor& editor = session.editor;
    const std::vector<ButtonRow> rows = rowsOf(toolbarButtons(session, isNarrow), place.size().x);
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
    for (const ButtonRow& each : rows) {
        drawRow(session, each, row);
        row.low.y += units(rowPitch);
    }
    ImGui::End();
}

} // namespace gasket
