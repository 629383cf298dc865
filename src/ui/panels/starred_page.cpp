// The Gallery's page of starred figures.

#include "base/text.h"
#include "ui/panels/cards.h"
#include "ui/panels/gallery_panel.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void askToSaveStarred(Session& session) {
    const char* ending = session.files.hasFolders ? "" : ".zip";
    const auto save = [&session](const Path& path) {
        const Path saved = session.favourites.saveAll(path);
        session.messages.say(fmt::format("Saved {} in {}",
                                         counted(std::ssize(session.favourites.names()), "figure"),
                                         (session.files.hasFolders ? saved : saved.filename()).string()));
    };
    session.files.question = {.verb = "Save",
                              .extensions = {ending},
                              .suggestion = std::string("starred") + ending,
                              .answer = save};
}

} // namespace

void StarredPage::draw(Session& session) {
    constexpr size_t columns = 3;
    Favourites& favourites = session.favourites;
    const std::vector<std::string>& names = favourites.names();
    drawCommandButton(session, {"figure.star", gridCell(0, 4)});
    ImGui::BeginDisabled(!std::ranges::binary_search(names, chosen_, std::greater()));
    if (button("Unstar", "The selected figure. It stays on the trail.", gridCell(1, 4)))
        session.messages.attempt([&] { favourites.remove(chosen_); });
    ImGui::EndDisabled();
    ImGui::BeginDisabled(names.empty());
    if (button("As a talk", "A new talk, with a slide for each", gridCell(2, 4)))
        session.messages.attempt([&] { session.files.pick(favourites.asTalk(), {.name = "Starred"}); });
    if (button("As files\u2026", "A folder with a scene file for each", gridCell(3, 4)))
        askToSaveStarred(session);
    ImGui::EndDisabled();
    if (names.empty())
        return note("A star keeps a figure with its view, for good.");

    ImGui::BeginChild("starred", {0, 0}, {}, ImGuiWindowFlags_AlwaysVerticalScrollbar);
    drawCardGrid(names.size(), columns, false, [&](size_t place) {
        const std::string& name = names[place];
        const CardButton card{.id = place,
                              .name = fmt::format("Starred {}", names.size() - place),
                              .key = name,
                              .scene = [&] { return favourites.sceneOf(name); },
                              .size = cardSizeFor(columns),
                              .isLit = name == chosen_};
        if (drawCard(session, card)) {
            chosen_ = name;
            session.messages.attempt([&] {
                session.explorer.note(session.editor.scene());
                session.files.pick(card.scene(), {.name = card.name});
                session.explorer.note(session.editor.scene());
            });
        }
        probe(card.name);
    });
    ImGui::EndChild();
}

} // namespace gasket
