#include "ui/panels/cards.h"

#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr double cardLabelHeight = 18;

/// The label is shrunk a little if that makes it fit, and cut off if not.
void drawCardLabel(const std::string& words, const Box& card, double y, ImGuiCol colour) {
    const double natural = extentOf(words, Typeface::Small).x,
                 fit = std::clamp(card.size().x / natural, 0.8, 1.0);
    const ImVec4 clip(float(card.low.x), float(card.low.y), float(card.high.x), float(card.high.y));
    ImGui::GetWindowDrawList()->AddText(
        fontOf(Typeface::Small), units(14) * static_cast<float>(fit),
        vec(glm::round(card.low + Point(std::max(0.0, card.size().x - natural * fit) / 2, y))),
        ImGui::GetColorU32(colour), words.c_str(), nullptr, 0, &clip);
}

} // namespace

Point cardSizeFor(size_t columns) {
    return {widthFor(columns), std::round(0.8 * widthFor(columns))};
}

bool drawCard(Session& session, const CardButton& card) {
    const Point below(0, card.isLabelled ? units(cardLabelHeight) : 0);
    const bool isPressed = blankButton(card.id, card.name, card.help, card.size + below);
    if (!ImGui::IsItemVisible())
        return isPressed;
    const Size pixels = pixelsFor(card.size);
    const auto make = [&](Thumbnails::Card& made) {
        const Scene scene = card.scene();
        made.picture = session.sideRenderer.thumbnail(scene, pixels);
        made.note = scene.title;
    };
    const Thumbnails::Card* made =
        card.key.empty() ? nullptr
                         : session.thumbnails.cardFor(fmt::format("{} {}", pixels.width, card.key), make);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box frame{itemBox().low, itemBox().low + card.size};
    if (made != nullptr && made->picture)
        picture(list, *made->picture, frame);
    else
        fillBox(list, frame, ImGui::GetColorU32(ImGuiCol_FrameBg), units(6));
    if (card.isLit || ImGui::IsItemHovered())
        strokeBox(list, frame, ImGuiCol_CheckMark, units(6), units(2));
    if (card.isLabelled)
        drawCardLabel(card.name, itemBox(), card.size.y + units(2), ImGuiCol_Text);
    if (made != nullptr && !made->picture)
        drawCardLabel("cannot be drawn", itemBox(), card.size.y / 2 - units(7), ImGuiCol_TextDisabled);
    if (made != nullptr)
        tooltip(made->note + (made->note.empty() || card.help.empty() ? "" : "\n") + card.help);
    return isPressed;
}

void drawCardGrid(size_t count, size_t columns, bool isLabelled, const std::function<void(size_t)>& draw) {
    const double pitch =
        cardSizeFor(columns).y + (isLabelled ? units(cardLabelHeight) : 0) + ImGui::GetStyle().ItemSpacing.y;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>((count + columns - 1) / columns), static_cast<float>(pitch));
    while (clipper.Step())
        for (size_t place = columns * clipper.DisplayStart;
             place < std::min(columns * clipper.DisplayEnd, count); ++place) {
            gridCell(place, columns);
            draw(place);
        }
}

} // namespace gasket
