#include "ui/panels/panels.h"

#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr double talkButtonWidth = 56;

std::vector<std::string_view> talkButtonsOf(const Session& session) {
    std::vector<std::string_view> ids;
    if (session.talk.isUnderWay())
        ids = {"talk.back", "talk.next"};
    if (session.talk.playsByItself())
        ids.emplace_back("talk.pause");
    if (session.preferences.embedding != Embedding::Talk)
        ids.emplace_back("present.stop");
    return ids;
}

void drawButtons(Session& session, bool areInRow) {
    for (const std::string_view id : talkButtonsOf(session)) {
        const bool resumes = id == "talk.pause" && !session.editor.presenter.isPlaying();
        drawCommandButton(session,
                          {.id = id, .width = units(talkButtonWidth), .label = resumes ? "Play" : ""});
        if (areInRow)
            ImGui::SameLine();
    }
}

void drawCounter(const Document& document, Point place, Point pivot) {
    const std::optional<size_t> slide = document.selected();
    if (!slide)
        return;
    const std::string counter = fmt::format("{} / {}", *slide + 1, document.slides().size());
    textAt(*ImGui::GetBackgroundDrawList(), place, pivot, counter, Typeface::Body,
           ImGui::GetColorU32(ImGuiCol_TextDisabled));
    probedItems()[counter] = {place, place};
}

void drawBar(Session& session, const Box& bar) {
    const bool isRow = bar.size().x > bar.size().y;
    if (isRow)
        drawCounter(session.editor.document, {bar.high.x - units(12), bar.centre().y}, {1, 0.5});
    else
        drawCounter(session.editor.document, {bar.centre().x, bar.high.y - units(12)}, {0.5, 1});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, units(14)}); // for a finger
    beginRegion("Talk", bar, {8, 8});
    drawButtons(session, isRow);
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace

void drawTalkButtons(Session& session, const Arrangement& parts) {
    if (parts.talkBar)
        return drawBar(session, *parts.talkBar);
    drawCounter(session.editor.document, parts.room.high - double(units(12)), {1, 1});
    const Point corner(parts.room.low.x + units(8), parts.room.high.y - units(8));
    const bool isNear = glm::distance(pointOf(ImGui::GetIO().MousePos), corner) < units(240) &&
                        session.talk.pointer == Talk::Pointer::Arrow;
    const std::vector<std::string_view> buttons = talkButtonsOf(session);
    if (isNear && !buttons.empty()) {
        const double pitch = units(talkButtonWidth) + ImGui::GetStyle().ItemSpacing.x;
        beginFloatingPanel("talk", corner, {0, 1},
                           {pitch * static_cast<double>(buttons.size()) + units(10), 0});
        drawButtons(session, true);
        ImGui::End();
        return;
    }
    for (const std::string_view id : buttons)
        offerCommand(session, id);
}

} // namespace gasket
