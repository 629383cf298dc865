#include "ui/panels/gallery_panel.h"

#include "base/error.h"
#include "compose/keys.h"
#include "text/folding.h"
#include "ui/state/actions.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

#include <random>

namespace gasket {
namespace {

constexpr int columns = 3;
constexpr size_t mostCardsKept = 600;

constexpr double cardLabelHeight = 18;

Point cardSide() {
    return {widthFor(columns), std::round(0.8 * widthFor(columns))};
}

/// Shrunk a little if that makes it fit, and cut off if not.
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

bool GalleryPanel::drawRecents(Files& files, Messages& messages, Renderer& renderer) {
    note("Gasket keeps a copy of the last few talks and figures that you changed, saved or not.");
    const Point side(units(84), units(52));
    const glm::ivec2 pixels = glm::max(side * pointOf(ImGui::GetIO().DisplayFramebufferScale), 1.0);
    bool hasDrawn = false; // one new thumbnail a frame
    int number = 0;
    for (const Recents::Entry& entry : std::vector(files.recents.entries())) {
        ++number;
        if (!recentCards_.contains(entry.copy) && !hasDrawn) {
            hasDrawn = true;
            Card& card = recentCards_[entry.copy];
            try {
                card.thumbnail.emplace(Catalogue::open(entry.copy.string()).scene(0),
                                       Size{pixels.x, pixels.y}, renderer);
            } catch (const InputError& error) {
                card.note = error.what();
            }
        }
        const Point low = pointOf(ImGui::GetCursorScreenPos());
        ImGui::PushID(number);
        if (blankButton(entry.name, whenText(entry.keptAt), {widthFor(1), side.y}))
            messages.attempt([&] { files.openRecent(entry); });
        probe(fmt::format("recent {}", number));
        ImGui::PopID();
        ImDrawList& list = *ImGui::GetWindowDrawList();
        if (const auto card = recentCards_.find(entry.copy);
            card != recentCards_.end() && card->second.thumbnail)
            picture(list, card->second.thumbnail->texture(), {low, low + side});
        const std::string slides =
            entry.slides == 0 ? "" : ", " + counted(static_cast<long long>(entry.slides), "slide");
        const Point middle = low + Point(side.x + units(10), side.y / 2);
        textAt(list, middle, {0, 1}, entry.name + slides, Typeface::Body, ImGui::GetColorU32(ImGuiCol_Text));
        textAt(list, middle, {0, 0}, whenText(entry.keptAt), Typeface::Small,
               ImGui::GetColorU32(ImGuiCol_TextDisabled));
    }
    return hasDrawn;
}

Scene GalleryPanel::themed(const Catalogue& catalogue, size_t index) const {
    Scene scene = catalogue.scene(index);
    Scene themed;
    themed.look.theme = theme_;
    applyThroughout(scene, {keys::theme.key, keys::theme.get(themed)});
    return scene;
}

bool GalleryPanel::isFound(std::string_view text) const {
    const std::string folded = foldedForSearch(text);
    return std::ranges::all_of(wordsOf(filter_), [&](std::string_view word) {
        return folded.find(foldedForSearch(word)) != std::string::npos;
    });
}

std::optional<size_t> GalleryPanel::bestMatchIn(const Catalogue& catalogue) const {
    if (trimmed(filter_).empty())
        return std::nullopt;
    for (size_t i = 0; i < catalogue.size(); ++i)
        if (isFound(catalogue.name(i)))
            return i;
    for (const Exhibit& exhibit : exhibits())
        if (&catalogue == &presets_ && isFound(searchableTextOf(exhibit)))
            return presets_.find(std::string(exhibit.name));
    return std::nullopt;
}

bool GalleryPanel::drawCard(Rack& rack, size_t index, std::string_view reason) {
    const std::string& name = rack.catalogue.name(index);
    const Point side = cardSide(), size = side + Point(0, units(cardLabelHeight)),
                low = pointOf(ImGui::GetCursorScreenPos());
    ImGui::PushID(static_cast<int>(index));
    const bool isPicked = blankButton(name, reason, size);
    ImGui::PopID();
    if (isPicked)
        rack.pick(index);
    if (!ImGui::IsItemVisible())
        return isPicked;

    if (!rack.cards.contains(index) && !rack.hasDrawn) {
        rack.hasDrawn = true;
        Card& made = rack.cards[index];
        const glm::ivec2 pixels = glm::max(side * pointOf(ImGui::GetIO().DisplayFramebufferScale), 1.0);
        try {
            const Scene scene = themed(rack.catalogue, index); // a talk's first slide is seldom its best
            made.thumbnail.emplace(scene.keyframes.size() > 3 ? scene.keyframes[3].scene : scene,
                                   Size{pixels.x, pixels.y}, rack.renderer);
            made.note = rack.catalogue.note(index);
        } catch (const InputError& error) {
            made.note = error.what();
        }
    }
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto card = rack.cards.find(index);
    const Thumbnail* thumbnail =
        card != rack.cards.end() && card->second.thumbnail ? &*card->second.thumbnail : nullptr;
    if (thumbnail != nullptr)
        picture(list, thumbnail->texture(), {low, low + side});
    else
        list.AddRectFilled(vec(low), vec(low + side), ImGui::GetColorU32(ImGuiCol_FrameBg), units(6));
    if (ImGui::IsItemHovered())
        list.AddRect(vec(low), vec(low + side), ImGui::GetColorU32(ImGuiCol_CheckMark), units(6), 0,
                     units(2));
    drawCardLabel(name, {low, low + size}, side.y + units(2), ImGuiCol_Text);
    if (card != rack.cards.end() && thumbnail == nullptr)
        drawCardLabel("cannot be drawn", {low, low + size}, side.y / 2 - units(7), ImGuiCol_TextDisabled);
    tooltip(card == rack.cards.end()
                ? ""
                : card->second.note + (reason.empty() ? "" : "\n") + std::string(reason));
    return isPicked;
}

void GalleryPanel::drawPresets(Rack& rack, Messages& messages) {
    std::string_view group;
    int column = 0;
    for (const Exhibit& exhibit : exhibits()) {
        if (!filter_.empty() && !isFound(searchableTextOf(exhibit)))
            continue;
        if (exhibit.group != group) {
            group = exhibit.group;
            column = 0;
            heading(group);
        }
        if (column++ % columns != 0)
            ImGui::SameLine();
        if (drawCard(rack, presets_.find(std::string(exhibit.name)), exhibit.reason) &&
            messages.text().empty())
            messages.say(std::string(exhibit.reason));
    }
    if (group.empty())
        note("No figure has those words.");
}

void GalleryPanel::drawEntries(Rack& rack) {
    std::vector<size_t> shown;
    for (size_t i = 0; i < rack.catalogue.size(); ++i)
        if (filter_.empty() || isFound(rack.catalogue.name(i)))
            shown.push_back(i);
    if (rack.cards.size() > mostCardsKept)
        rack.cards.clear();
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(shown.size() + columns - 1) / columns,
                  static_cast<float>(cardSide().y) + units(cardLabelHeight) +
                      ImGui::GetStyle().ItemSpacing.y);
    while (clipper.Step())
        for (size_t place = size_t{columns} * clipper.DisplayStart;
             place < std::min(size_t{columns} * clipper.DisplayEnd, shown.size()); ++place) {
            if (place % columns != 0)
                ImGui::SameLine();
            drawCard(rack, shown[place], "");
        }
}

bool GalleryPanel::draw(Editor& editor, Messages& messages, Files& files, Renderer& renderer) {
    if (const Theme theme = editor.scene().look.theme; theme != theme_ || widthFor(1) != width_) {
        presetCards_.clear();
        entryCards_.clear();
        theme_ = theme;
        width_ = widthFor(1);
    }
    if (entryList_ != files.entryList) {
        entryList_ = files.entryList;
        entryCards_.clear();
        filter_.clear();
        page_ = Page::Entries;
    }

    const auto page = [&](const std::string& label, Page which, const std::string& help) {
        if (toggle(label.c_str(), page_ == which, help.c_str(), widthFor(entryList_ ? 4 : 3)))
            page_ = which;
        ImGui::SameLine();
    };
    page("Presets", Page::Presets, "");
    if (entryList_)
        page("Entries", Page::Entries, entryList_->file.string());
    const bool showedRecent = page_ == Page::Recent;
    page("Recent", Page::Recent, "Talks and figures that you worked on");
    if (page_ == Page::Recent && !showedRecent)
        files.recents.list(); // another window may have added to them
    if (button("Surprise", "A random affine system (R)", widthFor(entryList_ ? 4 : 3)))
        messages.attempt([&] { surprise(editor, std::random_device()()); });

    if (page_ == Page::Recent)
        return drawRecents(files, messages, renderer);
    recentCards_.clear();
    const bool showsEntries = page_ == Page::Entries;
    const Catalogue& catalogue = showsEntries ? entryList_->catalogue : presets_;
    ImGui::SetNextItemWidth(-FLT_MIN);
    const Typing search = textBox(
        "##filter",
        fmt::format("Search {} {}", catalogue.size(), showsEntries ? "entries" : "figures").c_str(), filter_);
    probe("search");
    const auto pick = [&](size_t index) {
        messages.say("");
        messages.attempt([&] {
            files.pick(themed(catalogue, index),
                       originOf(catalogue, index, showsEntries ? entryList_->file : Path()));
            if (const std::vector<std::string> notes = catalogue.notes(index); !notes.empty())
                messages.say(joined(notes, "; "));
        });
    };
    if (const std::optional<size_t> best = search.isEntered ? bestMatchIn(catalogue) : std::nullopt)
        pick(*best);
    Rack rack{catalogue, showsEntries ? entryCards_ : presetCards_, renderer, pick};
    rack.hasDrawn = ImGui::GetFrameCount() == 1; // the window appears sooner without one
    ImGui::BeginChild(showsEntries ? "entries" : "presets", {0, 0}, {},
                      ImGuiWindowFlags_AlwaysVerticalScrollbar);
    if (showsEntries)
        drawEntries(rack);
    else
        drawPresets(rack, messages);
    ImGui::EndChild();
    return rack.hasDrawn;
}

} // namespace gasket
