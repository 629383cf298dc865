#include "ui/panels/gallery_panel.h"

#include "base/error.h"
#include "compose/keys.h"
#include "formats/gallery.h"
#include "text/folding.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr int columns = 3;
constexpr size_t mostCardsKept = 600;

constexpr double cardLabelHeight = 18;

Point cardSide() {
    return {widthFor(columns), std::round(0.8 * widthFor(columns))};
}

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

std::string whenText(std::time_t time) {
    std::array<char, 40> text{};
    std::strftime(text.data(), text.size(), "%d %b %Y, %H:%M:%S", std::localtime(&time));
    return text.data();
}

} // namespace

const GalleryPanel::Card* GalleryPanel::cardFor(const std::string& key,
                                                const std::function<void(Card&)>& make) {
    std::map<std::string, Card>& cards = cards_[page_];
    if (cards.contains(key))
        return &cards[key];
    session_.requestFrame();
    if (!mayMakeCard_)
        return nullptr;
    mayMakeCard_ = false;
    try {
        make(cards[key]);
    } catch (const InputError& error) {
        cards[key].note = error.what();
    }
    return &cards[key];
}

void GalleryPanel::drawRecents() {
    note("Gasket keeps a copy of the last few talks and figures that you changed, saved or not.");
    const Point side(units(84), units(52));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    int number = 0;
    for (const Recents::Entry& entry : std::vector(session_.files.recents.entries())) {
        ++number;
        const Card* card = cardFor(entry.copy.string(), [&](Card& made) {
            const Scene scene = session_.files.recents.sceneOf(entry);
            made.thumbnail = session_.sideRenderer.thumbnail(scene, pixelsFor(side));
        });
        if (blankButton(number, entry.name, whenText(entry.keptAt), {widthFor(1), side.y}))
            session_.messages.attempt([&] { session_.files.openRecent(entry); });
        probe(fmt::format("recent {}", number));
        const Point low = itemBox().low;
        if (card != nullptr && card->thumbnail)
            picture(list, *card->thumbnail, {low, low + side});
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
        if (page_ == Page::Presets && isFound(searchableTextOf(exhibit)))
            return presets_.find(std::string(exhibit.name));
    return std::nullopt;
}

void GalleryPanel::pick(size_t index) {
    const Path file = page_ == Page::Entries ? entryList_->file : Path();
    session_.messages.say("");
    session_.messages.attempt([&] {
        session_.files.pick(themed(index), originOf(catalogue(), index, file));
        if (const std::vector<std::string> notes = catalogue().notes(index); !notes.empty())
            session_.messages.say(joined(notes, "; "));
    });
}

bool GalleryPanel::drawCard(size_t index, std::string_view reason) {
    const std::string& name = catalogue().name(index);
    const Point side = cardSide();
    const bool isPicked = blankButton(index, name, reason, side + Point(0, units(cardLabelHeight)));
    if (isPicked)
        pick(index);
    if (!ImGui::IsItemVisible())
        return isPicked;

    const Card* card = cardFor(std::to_string(index), [&](Card& made) {
        const Scene scene = themed(index);
        // A talk's first slide is seldom its best.
        const Scene& shown = scene.keyframes.size() > 3 ? scene.keyframes[3].scene : scene;
        made.thumbnail = session_.sideRenderer.thumbnail(shown, pixelsFor(side));
        made.note = catalogue().note(index);
    });
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box frame{itemBox().low, itemBox().low + side};
    if (card != nullptr && card->thumbnail)
        picture(list, *card->thumbnail, frame);
    else
        fillBox(list, frame, ImGui::GetColorU32(ImGuiCol_FrameBg), units(6));
    if (ImGui::IsItemHovered())
        strokeBox(list, frame, ImGuiCol_CheckMark, units(6), units(2));
    drawCardLabel(name, itemBox(), side.y + units(2), ImGuiCol_Text);
    if (card != nullptr && !card->thumbnail)
        drawCardLabel("cannot be drawn", itemBox(), side.y / 2 - units(7), ImGuiCol_TextDisabled);
    if (card != nullptr)
        tooltip(card->note + (reason.empty() ? "" : "\n") + std::string(reason));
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
        const bool isPicked = drawCard(presets_.find(std::string(exhibit.name)), exhibit.reason);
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
    if (cards_[page_].size() > mostCardsKept)
        cards_[page_].clear();
    const double rowPitch = cardSide().y + units(cardLabelHeight) + ImGui::GetStyle().ItemSpacing.y;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(shown.size() + columns - 1) / columns, static_cast<float>(rowPitch));
    while (clipper.Step())
        for (size_t place = size_t{columns} * clipper.DisplayStart;
             place < std::min(size_t{columns} * clipper.DisplayEnd, shown.size()); ++place) {
            gridCell(place, columns);
            drawCard(shown[place], "");
        }
}

void GalleryPanel::draw() {
    if (const Theme theme = session_.editor.scene().look.theme; theme != theme_ || widthFor(1) != width_) {
        cards_.clear();
        theme_ = theme;
        width_ = widthFor(1);
    }
    if (entryList_ != session_.files.entryList) {
        entryList_ = session_.files.entryList;
        cards_.erase(Page::Entries);
        filter_.clear();
        page_ = Page::Entries;
    }
    mayMakeCard_ = ImGui::GetFrameCount() > 1; // the window appears sooner without one

    const float width = widthFor(entryList_ ? 4 : 3);
    const auto page = [&](const char* label, Page which, const std::string& help) {
        if (button(label, help, width, page_ == which))
            page_ = which;
        ImGui::SameLine();
    };
    page("Presets", Page::Presets, "");
    if (entryList_)
        page("Entries", Page::Entries, entryList_->file.string());
    const bool showedRecent = page_ == Page::Recent;
    page("Recent", Page::Recent, "Talks and figures that you worked on");
    if (page_ == Page::Recent && !showedRecent)
        session_.files.recents.list(); // another window may have added to them
    drawCommandButton(session_, {"figure.surprise", width});

    if (page_ == Page::Recent)
        return drawRecents();
    cards_.erase(Page::Recent);
    const char* noun = page_ == Page::Entries ? "entries" : "figures";
    ImGui::SetNextItemWidth(-FLT_MIN);
    const Typing search =
        textBox("##filter", fmt::format("Search {} {}", catalogue().size(), noun).c_str(), filter_);
    probe("search");
    if (const std::optional<size_t> best = search.isEntered ? bestMatch() : std::nullopt)
        pick(*best);
    ImGui::BeginChild(noun, {0, 0}, {}, ImGuiWindowFlags_AlwaysVerticalScrollbar);
    if (page_ == Page::Entries)
        drawEntries();
    else
        drawPresets();
    ImGui::EndChild();
}

} // namespace gasket
