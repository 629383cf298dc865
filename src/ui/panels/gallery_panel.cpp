#include "ui/panels/gallery_panel.h"

#include "base/error.h"
#include "compose/keys.h"
#include "formats/gallery.h"
#include "text/folding.h"
#include "ui/panels/cards.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr int columns = 3;

std::string whenText(std::time_t time) {
    std::array<char, 40> text{};
    std::strftime(text.data(), text.size(), "%d %b %Y, %H:%M:%S", std::localtime(&time));
    return text.data();
}

} // namespace

void GalleryPanel::drawRecents() {
    note("Gasket keeps a copy of the last few talks and figures that you changed, saved or not.");
    const Point side(units(84), units(52));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    int number = 0;
    for (const Recents::Entry& entry : std::vector(session_.files.recents.entries())) {
        ++number;
        const std::string key = fmt::format("recent {} {} {}", entry.copy.string(), entry.keptAt, side.x);
        const Thumbnails::Card* card = session_.thumbnails.cardFor(key, [&](Thumbnails::Card& made) {
            const Scene scene = session_.files.recents.sceneOf(entry);
            made.picture = session_.sideRenderer.thumbnail(scene, pixelsFor(side));
        });
        if (blankButton(number, entry.name, whenText(entry.keptAt), {widthFor(1), side.y}))
            session_.messages.attempt([&] { session_.files.openRecent(entry); });
        probe(fmt::format("recent {}", number));
        const Point low = itemBox().low;
        if (card != nullptr && card->picture)
            picture(list, *card->picture, {low, low + side});
        const std::string slides =
            entry.slides == 0 ? "" : ", " + counted(static_cast<long long>(entry.slides), "slide");
        const Point middle = low + Point(side.x + units(10), side.y / 2);
        textAt(list, middle, {0, 1}, entry.name + slides, Typeface::Body);
        textAt(list, middle, {0, 0}, whenText(entry.keptAt), Typeface::Small,
               ImGui::GetColorU32(ImGuiCol_TextDisabled));
    }
}

Scene GalleryPanel::themed(size_t index) const {
    Scene scene = catalogue().scene(index);
    applyThroughout(scene, {keys::theme.key, keys::theme.get(session_.editor.scene())});
    return scene;
}

bool GalleryPanel::isFound(std::string_view text) const {
    const std::string folded = foldedForSearch(text);
    const auto hasWord = [&](std::string_view word) { return contains(folded, foldedForSearch(word)); };
    return std::ranges::all_of(wordsOf(filter_), hasWord);
}

std::optional<size_t> GalleryPanel::bestMatch() const {
    if (trimmed(filter_).empty())
        return std::nullopt;
    for (size_t i = 0; i < catalogue().size(); ++i)
        if (isFound(catalogue().name(i)))
            return i;
    for (const Exhibit& exhibit : exhibits())
        if (page() == GalleryPage::Presets && isFound(searchableTextOf(exhibit)))
            return presets_.find(std::string(exhibit.name));
    return std::nullopt;
}

void GalleryPanel::pick(size_t index) {
    const Path file = page() == GalleryPage::Entries ? entryList_->file : Path();
    session_.messages.say("");
    session_.messages.attempt([&] {
        session_.files.pick(themed(index), originOf(catalogue(), index, file));
        if (const std::vector<std::string> notes = catalogue().notes(index); !notes.empty())
            session_.messages.say(joined(notes, "; "));
    });
}

bool GalleryPanel::drawEntry(size_t index, std::string_view reason) {
    const auto shown = [&] {
        const Scene scene = themed(index);
        // A talk's first slide is seldom its best.
        Scene best = scene.keyframes.size() > 3 ? scene.keyframes[3].scene : scene;
        best.title = catalogue().note(index);
        return best;
    };
    const size_t list = page() == GalleryPage::Entries ? listsOpened_ : 0;
    const auto theme = static_cast<int>(session_.editor.scene().look.theme);
    const bool isPicked = drawCard(session_, {.id = index,
                                              .name = catalogue().name(index),
                                              .help = std::string(reason),
                                              .key = fmt::format("entry {} {} {}", list, index, theme),
                                              .scene = shown,
                                              .size = cardSizeFor(columns),
                                              .isLabelled = true});
    if (isPicked)
        pick(index);
    return isPicked;
}

void GalleryPanel::drawPresets() {
    std::string_view group;
    size_t column = 0;
    for (const Exhibit& exhibit : exhibits()) {
        if (!filter_.empty() && !isFound(searchableTextOf(exhibit)))
            continue;
        if (exhibit.group != group) {
            group = exhibit.group;
            column = 0;
            heading(group);
        }
        gridCell(column++, columns);
        const bool isPicked = drawEntry(presets_.find(std::string(exhibit.name)), exhibit.reason);
        if (isPicked && session_.messages.text().empty())
            session_.messages.say(std::string(exhibit.reason));
    }
    if (group.empty())
        note("No figure has those words.");
}

void GalleryPanel::drawEntries() {
    std::vector<size_t> shown;
    for (size_t i = 0; i < catalogue().size(); ++i)
        if (filter_.empty() || isFound(catalogue().name(i)))
            shown.push_back(i);
    drawCardGrid(shown.size(), columns, true, [&](size_t place) { drawEntry(shown[place], ""); });
}

void GalleryPanel::drawPageButtons() {
    GalleryPage& present = session_.preferences.page;
    size_t column = 0;
    const auto offer = [&](const char* label, GalleryPage which, const std::string& help) {
        if (button(label, help, gridCell(column++, entryList_ ? 5 : 4), present == which))
            present = which;
    };
    offer("Presets", GalleryPage::Presets, "");
    if (entryList_)
        offer("Entries", GalleryPage::Entries, entryList_->file.string());
    offer("Explore", GalleryPage::Explore, "Surprises, and more like this figure");
    offer("Starred", GalleryPage::Starred, "The figures that you have kept");
    offer("Recent", GalleryPage::Recent, "Talks and figures that you worked on");
}

void GalleryPanel::draw() {
    if (entryList_ != session_.files.entryList) {
        entryList_ = session_.files.entryList;
        ++listsOpened_;
        filter_.clear();
        session_.preferences.page = GalleryPage::Entries;
    }
    if (page() == GalleryPage::Entries && !entryList_)
        session_.preferences.page = GalleryPage::Presets;
    drawPageButtons();
    // Another window may have added to these.
    const bool isNewPage = std::exchange(lastPage_, page()) != page();
    if (isNewPage && page() == GalleryPage::Recent)
        session_.files.recents.list();
    if (isNewPage && page() == GalleryPage::Starred)
        session_.favourites.list();

    if (page() == GalleryPage::Recent)
        return drawRecents();
    if (page() == GalleryPage::Explore)
        return explore_.draw(session_);
    if (page() == GalleryPage::Starred)
        return starred_.draw(session_);
    const char* noun = page() == GalleryPage::Entries ? "entries" : "figures";
    ImGui::SetNextItemWidth(-FLT_MIN);
    const Typing search =
        textBox("##filter", fmt::format("Search {} {}", catalogue().size(), noun).c_str(), filter_);
    probe("search");
    if (const std::optional<size_t> best = search.isEntered ? bestMatch() : std::nullopt)
        pick(*best);
    ImGui::BeginChild(noun, {0, 0}, {}, ImGuiWindowFlags_AlwaysVerticalScrollbar);
    if (page() == GalleryPage::Entries)
        drawEntries();
    else
        drawPresets();
    ImGui::EndChild();
}

} // namespace gasket
