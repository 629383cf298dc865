#include "ui/panels/panels.h"

#include "base/text.h"
#include "scene/mark_codec.h"
#include "slide/columns.h"
#include "ui/state/actions.h"
#include "ui/state/pinning.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"
#include <fmt/format.h>

namespace gasket {
namespace {

void drawTools(Session& session) {
    Editor& editor = session.editor;
    constexpr std::array<std::array<const char*, 2>, 4> tools{
        {{"Text", "Click where it goes, and type (T)"},
         {"Ring", "Click a point. It snaps to corners, unless Alt is held."},
         {"Arrow", "Drag from its tail to its head"},
         {"Piece", "Click a piece of the figure to light it"}}};
    for (size_t i = 0; i < tools.size(); ++i) {
        const bool isChosen = editor.tool == Mark::Kind(i);
        if (button(tools[i][0], tools[i][1], gridCell(i, tools.size() + 1), isChosen))
            editor.tool = isChosen ? std::nullopt : std::optional(Mark::Kind(i));
    }
    if (button("Picture", "A PNG or a JPEG. While this panel is open, you can also drop or paste one.",
               gridCell(tools.size(), tools.size() + 1)))
        session.files.askForPicture();
}

void drawMarkChoice(Editor& editor) {
    std::vector<std::string> names{"None selected"};
    for (const Mark& mark : editor.scene().marks)
        names.push_back(fmt::format("{}: {} {}", names.size(), markKindNames[static_cast<size_t>(mark.kind)],
                                    (mark.text + mark.address + mark.file.name()).substr(0, 60)));
    rowLabel("Mark", "Click one on the picture, or choose it here.");
    if (size_t chosen = editor.mark ? *editor.mark + 1 : 0; combo("##mark", chosen, names))
        editor.mark = chosen == 0 ? std::nullopt : std::optional(chosen - 1);
}

/// Pins the mark to the screen if it was pinned to the figure, or the other way round, without moving it.
void repin(Mark& mark, Editor& editor) {
    const Pinning pinning(editor);
    const Columns columns(editor.scene(), editor.canvasSize);
    const Box picture = editor.canvasSize.box();
    const Point corner = paneFrames(editor.scene(), editor.canvasSize)[0].low;
    if (const auto* screen = std::get_if<ScreenPlace>(&mark.at))
        mark.at = pinning.placeAt(columns.pixelOf(*screen) - corner);
    else
        mark.at =
            columns.placeAt(pinning.pixelOf(std::get<Place>(mark.at)).value_or(picture.centre()) + corner);
}

void editText(Mark& mark) {
    accessToControls().nameNext("Words");
    linesBox("##mark text", mark.text, {-FLT_MIN, 2 * ImGui::GetTextLineHeight() + units(12)}, Lines::Prose);
    rowLabel("Wraps at", "A share of the picture's width.");
    if (slider("##width", mark.width, 0.1, 1, "%.2f"))
        mark.width = rounded(mark.width, 2).value();
    if (bool isLeft = mark.align == Mark::Align::Left; checkbox("Flush left", isLeft))
        mark.align = isLeft ? Mark::Align::Left : Mark::Align::Centre;
    ImGui::SameLine();
}

void editMark(Mark& mark, Editor& editor) {
    if (mark.kind == Mark::Kind::Text)
        editText(mark);
    if (mark.kind == Mark::Kind::Piece) {
        rowLabel("Address", "The choices that lead to it, outermost first.");
        textBox("##address", "132", mark.address);
        std::erase_if(mark.address, [](char c) { return !isDigit(c) && c != ' '; });
    } else if (bool isPinned = std::holds_alternative<Place>(mark.at);
               checkbox("Moves with the figure", isPinned, "Otherwise it keeps its place on the screen.")) {
        repin(mark, editor);
    }

    rowLabel("On click", "The click on which it appears; 0 is from the start.");
    constexpr double usualSteps = 12;
    if (double step = mark.step; slider("##step", step, 0, std::max<double>(usualSteps, mark.step), "%.0f"))
        mark.step = static_cast<int>(std::lround(step));
    if (mark.kind == Mark::Kind::Picture) {
        rowLabel("Width", "A share of the slide's width.");
        if (slider("##width", mark.width, 0.02, 1, "%.2f"))
            mark.width = rounded(mark.width, 2).value();
        return;
    }
    rowLabel("Size", "Times the usual.");
    if (slider("##size", mark.size, 0.4, 4, "%.2f", true))
        mark.size = rounded(mark.size, 2).value();
    rowLabel("Colour", "On auto, it follows the theme.");
    ImGui::SetNextItemWidth(-autoButtonRoom());
    if (Colour colour = colourOf(mark, editor.scene().look); colourBox("##mark colour", colour))
        mark.colour = colourFrom(hexOf(colour));
    if (autoButton(!mark.colour, "The theme's"))
        mark.colour.reset();
}

} // namespace

void drawMarkPanel(Session& session) {
    Editor& editor = session.editor;
    Messages& messages = session.messages;
    drawTools(session);
    if (editor.mark >= editor.scene().marks.size())
        editor.mark.reset();
    if (!editor.scene().marks.empty())
        drawMarkChoice(editor);
    if (const std::optional<size_t> index = editor.mark) {
        Mark mark = editor.scene().marks[*index];
        ImGui::PushID(static_cast<int>(*index));
        editMark(mark, editor);
        ImGui::PopID();
        if (mark != editor.scene().marks[*index])
            messages.attempt([&] { editor.editCanvas([&](Scene& scene) { scene.marks[*index] = mark; }); });
        if (button("Delete the mark", "Delete, or a right click on it", widthFor(1)))
            messages.attempt([&] { deleteMark(editor); });
    }
}

} // namespace gasket
