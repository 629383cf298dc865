// The Gallery's page for exploring.

#include "ui/panels/cards.h"
#include "ui/panels/gallery_panel.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawSurprising(Session& session) {
    std::optional<FigureKind>& kind = session.explorer.kind;
    std::vector<std::string> names = figureKindNames;
    names.insert(names.begin(), "any kind");
    drawCommandButton(session, {"figure.surprise", gridCell(0, 3)});
    ImGui::SetNextItemWidth(gridCell(1, 3));
    accessToControls().nameNext("Kind of surprise");
    if (size_t chosen = kind ? static_cast<size_t>(*kind) + 1 : 0; combo("##kind", chosen, names))
        kind = chosen == 0 ? std::nullopt : std::optional(static_cast<FigureKind>(chosen - 1));
    probe("kind of surprise");
    drawCommandButton(session, {"figure.star", gridCell(2, 3)});
}

void drawVariations(Session& session) {
    constexpr size_t columns = 3, middle = 4;
    Explorer& explorer = session.explorer;
    if (!accessToControls().isInUse() || explorer.deals() == 0)
        explorer.follow();
    for (size_t cell = 0; cell <= Explorer::neighbours; ++cell) {
        gridCell(cell, columns);
        CardButton card{.id = cell,
                        .key = fmt::format("variation {} {}", explorer.deals(), cell),
                        .size = cardSizeFor(columns)};
        const size_t neighbour = cell < middle ? cell : cell - 1;
        if (cell == middle) {
            card.name = "Other variations";
            card.help = "This is the figure. Click it for eight others.";
            card.scene = [&] { return explorer.centre(); };
            card.isLit = true;
        } else {
            card.name = fmt::format("Variation {}", neighbour + 1);
            card.scene = [&] { return explorer.neighbour(neighbour); };
            // Making it and drawing it each take a frame.
            if (!explorer.hasMade(neighbour)) {
                session.thumbnails.attempt(card.scene);
                card.key.clear();
            }
        }
        const bool isPressed = drawCard(session, card);
        probe(card.name);
        if (isPressed && cell == middle)
            explorer.deal();
        else if (isPressed)
            session.messages.attempt([&] { explorer.show(card.scene()); });
    }
    rowLabel("Stray", "How far the variations go from the figure.");
    slider("##stray", explorer.amount, 0.05, 1, "%.2f");
    rowLabel("Hold", "What the variations leave as it is.");
    static const std::vector<std::string> holds{"nothing", "the shape", "the colours"};
    if (auto chosen = static_cast<size_t>(explorer.held); combo("##hold", chosen, holds))
        explorer.held = static_cast<Held>(chosen);
}

} // namespace

void ExplorePage::drawTrail(Session& session) {
    const std::deque<Explorer::Seen>& trail = session.explorer.trail();
    if (trail.empty())
        return note("Each figure that you see here stays one click back.");
    constexpr size_t columns = 5;
    ImGui::BeginChild("trail", {0, std::max(ImGui::GetContentRegionAvail().y,
                                            2 * static_cast<float>(cardSizeFor(columns).y))});
    if (std::exchange(scrolledTo_, trail.back().number) != trail.back().number)
        ImGui::SetScrollY(0);
    std::optional<size_t> pressed;
    drawCardGrid(trail.size(), columns, false, [&](size_t back) {
        const Explorer::Seen& seen = trail[trail.size() - 1 - back];
        const std::string name = fmt::format("Seen {}", seen.number + 1);
        if (drawCard(session, {.id = seen.number,
                               .name = name,
                               .key = name,
                               .scene = [&] { return seen.scene; },
                               .size = cardSizeFor(columns)}))
            pressed = trail.size() - 1 - back;
        probe(name);
    });
    ImGui::EndChild();
    if (pressed)
        session.messages.attempt([&] { session.explorer.show(trail[*pressed].scene); });
}

void ExplorePage::draw(Session& session) {
    drawSurprising(session);
    heading("More like this");
    drawVariations(session);
    heading("Trail");
    drawTrail(session);
}

} // namespace gasket
