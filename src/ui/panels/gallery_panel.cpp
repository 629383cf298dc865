#include "ui/panels/gallery_panel.h"

#include "base/error.h"
#include "compose/keys.h"
#include "ui/state/actions.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

#include <random>

namespace gasket {
namespace {

constexpr int columns = 3;
constexpr size_t mostCardsKept = 600;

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
        if (ImGui::Selectable("##recent", false, 0, vec({0, side.y})))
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
    applyThroughout(scene, {keys::theme.key, keys::theme.get({.look = {.theme = theme_}})});
    return scene;
}

bool GalleryPanel::drawCards(const Catalogue& catalogue, std::map<size_t, Card>& cards, Renderer& renderer,
                             const std::function<void(size_t)>& pick) {
    std::vector<size_t> shown;
    for (size_t i = 0; i < catalogue.size(); ++i)
        if (page_ == Page::Presets || lowered(catalogue.name(i)).find(lowered(filter_)) != std::string::npos)
            shown.push_back(i);
    if (cards.size() > mostCardsKept)
        cards.clear();
    ImGui::BeginChild(page_ == Page::Presets ? "presets" : "entries", {0, 0}, {},
                      ImGuiWindowFlags_AlwaysVerticalScrollbar);
    const Point side(widthFor(columns), std::round(0.8 * widthFor(columns)));
    const Point size = side + Point(0, units(18));
    bool hasDrawn = false; // one new thumbnail a frame, and only for cards in view
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(shown.size() + columns - 1) / columns,
                  static_cast<float>(size.y) + ImGui::GetStyle().ItemSpacing.y);
    while (clipper.Step())
        for (size_t place = size_t{columns} * clipper.DisplayStart;
             place < std::min(size_t{columns} * clipper.DisplayEnd, shown.size()); ++place) {
            const size_t index = shown[place];
            if (!cards.contains(index) && !hasDrawn) {
                hasDrawn = true;
                const glm::ivec2 pixels =
                    glm::max(side * pointOf(ImGui::GetIO().DisplayFramebufferScale), 1.0);
                try {
                    const Scene scene = themed(catalogue, index); // a talk's first slide is seldom its best
                    cards[index].thumbnail.emplace(scene.keyframes.size() > 2 ? scene.keyframes[2].scene
                                                                              : scene,
                                                   Size{pixels.x, pixels.y}, renderer);
                    cards[index].note = catalogue.note(index);
                } catch (const InputError& error) {
                    cards[index].note = error.what();
                }
            }
            if (place % columns != 0)
                ImGui::SameLine();
            const Point low = pointOf(ImGui::GetCursorScreenPos());
            ImGui::PushID(static_cast<int>(index));
            if (ImGui::InvisibleButton("card", vec(size)))
                pick(index);
            probe(catalogue.name(index));
            ImGui::PopID();

            ImDrawList& list = *ImGui::GetWindowDrawList();
            const auto card = cards.find(index);
            const Thumbnail* thumbnail =
                card != cards.end() && card->second.thumbnail ? &*card->second.thumbnail : nullptr;
            if (thumbnail != nullptr)
                picture(list, thumbnail->texture(), {low, low + side});
            else
                list.AddRectFilled(vec(low), vec(low + side), ImGui::GetColorU32(ImGuiCol_FrameBg), units(6));
            if (ImGui::IsItemHovered())
                list.AddRect(vec(low), vec(low + side), ImGui::GetColorU32(ImGuiCol_CheckMark), units(6), 0,
                             units(2));
            drawCardLabel(catalogue.name(index), {low, low + size}, side.y + units(2), ImGuiCol_Text);
            if (card != cards.end() && thumbnail == nullptr)
                drawCardLabel("cannot be drawn", {low, low + size}, side.y / 2 - units(7),
                              ImGuiCol_TextDisabled);
            tooltip(card == cards.end() ? "" : catalogue.name(index) + ": " + card->second.note);
        }
    ImGui::EndChild();
    return hasDrawn;
}

bool GalleryPanel::draw(Editor& editor, Messages& messages, Files& files, Renderer& renderer) {
    if (const Theme theme = editor.scene().look.theme; theme != theme_ || widthFor(1) != width_) {
        presetCards_.clear();
        entryCards_.clear();
        theme_ = theme;
        width_ = widthFor(1);
    }
    if (shelf_ != files.shelf) {
        shelf_ = files.shelf;
        entryCards_.clear();
        filter_.clear();
        page_ = Page::Entries;
    }

    const auto page = [&](const std::string& label, Page which, const std::string& help) {
        if (toggle(label.c_str(), page_ == which, help.c_str(), widthFor(shelf_ ? 4 : 3)))
            page_ = which;
        ImGui::SameLine();
    };
    page("Presets", Page::Presets, "");
    if (shelf_)
        page("Entries", Page::Entries, shelf_->file.string());
    page("Recent", Page::Recent, "Talks and figures that you worked on");
    if (button("Surprise", "A random affine system (R)", widthFor(shelf_ ? 4 : 3)))
        messages.attempt([&] { surprise(editor, std::random_device()()); });

    if (page_ == Page::Recent)
        return drawRecents(files, messages, renderer);
    recentCards_.clear();
    const bool showsEntries = page_ == Page::Entries;
    if (showsEntries) {
        ImGui::SetNextItemWidth(-FLT_MIN);
        textBox("##filter", fmt::format("Find one of {} entries", shelf_->catalogue.size()).c_str(), filter_);
    }
    const Catalogue& catalogue = showsEntries ? shelf_->catalogue : presets_;
    return drawCards(catalogue, showsEntries ? entryCards_ : presetCards_, renderer, [&](size_t index) {
        messages.attempt([&] {
            files.pick(themed(catalogue, index),
                       originOf(catalogue, index, showsEntries ? shelf_->file : Path()));
            if (const std::vector<std::string> notes = catalogue.notes(index); !notes.empty())
                messages.say(joined(notes, "; "));
        });
    });
}

} // namespace gasket
