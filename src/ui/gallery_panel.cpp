#include "base/error.h"
#include "base/text.h"
#include "ui/actions.h"
#include "ui/panels.h"
#include "ui/widgets.h"

#include <imgui_stdlib.h>

namespace gasket {
namespace {

constexpr int columns = 3;
constexpr size_t mostCardsKept = 600;

} // namespace

void GalleryPanel::drawCards(Workbench& bench, const Catalogue& catalogue, std::map<size_t, Card>& cards,
                             const Path& file) {
    std::vector<size_t> shown;
    for (size_t i = 0; i < catalogue.size(); ++i)
        if (!showsEntries_ || lowered(catalogue.name(i)).find(lowered(filter_)) != std::string::npos)
            shown.push_back(i);
    if (cards.size() > mostCardsKept)
        cards.clear();

    ImGui::BeginChild(showsEntries_ ? "entries" : "presets", {0, 0}, false,
                      ImGuiWindowFlags_AlwaysVerticalScrollbar);
    const Point picture(widthFor(columns), std::round(0.8 * widthFor(columns)));
    const Point size = picture + Point(0, units(18));
    bool hasDrawn = false; // one new thumbnail a frame, and only for cards in view
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(shown.size() + columns - 1) / columns,
                  static_cast<float>(size.y) + ImGui::GetStyle().ItemSpacing.y);
    while (clipper.Step())
        for (size_t place = size_t{columns} * clipper.DisplayStart;
             place < std::min(size_t{columns} * clipper.DisplayEnd, shown.size()); ++place) {
            const size_t index = shown[place];
            const auto themed = [&] {
                Scene scene = catalogue.scene(index);
                applyThroughout(scene, {"look.theme", parameter("look.theme").get(bench.document.scene())});
                return scene;
            };
            if (!cards.contains(index) && !std::exchange(hasDrawn, true)) {
                const Point pixels = picture * bench.window.pixelsPerUnit();
                try {
                    cards[index].thumbnail.emplace(
                        themed(), Size{static_cast<int>(pixels.x), static_cast<int>(pixels.y)},
                        bench.sideRenderer);
                    cards[index].note = catalogue.note(index);
                } catch (const InputError& error) {
                    cards[index].note = error.what();
                }
                bench.wantsFrame = true;
            }

            if (place % columns != 0)
                ImGui::SameLine();
            const Point low = pointOf(ImGui::GetCursorScreenPos());
            ImGui::PushID(static_cast<int>(index));
            if (ImGui::InvisibleButton("card", vec(size)))
                bench.attempt([&] {
                    const Scene opened = themed();
                    openEntry(bench, catalogue, index, file);
                    bench.document.edit(opened);
                });
            ImGui::PopID();
            ImDrawList& list = *ImGui::GetWindowDrawList();
            const auto card = cards.find(index);
            const bool isBroken = card != cards.end() && !card->second.thumbnail;
            if (card != cards.end() && !isBroken)
                card->second.thumbnail->draw(list, vec(low), vec(low + picture), units(6));
            else
                list.AddRectFilled(vec(low), vec(low + picture), ImGui::GetColorU32(ImGuiCol_FrameBg),
                                   units(6));
            if (ImGui::IsItemHovered())
                list.AddRect(vec(low), vec(low + picture), ImGui::GetColorU32(ImGuiCol_CheckMark), units(6),
                             0, units(2));
            const auto label = [&](const std::string& words, double y, ImGuiCol colour) {
                ImFont* font = fontOf(Typeface::Small);
                const float natural = font->CalcTextSizeA(units(14), FLT_MAX, 0, words.c_str()).x;
                const float fit = std::clamp(static_cast<float>(picture.x) / natural, 0.8F, 1.0F);
                const ImVec4 clip(float(low.x), float(low.y), float(low.x + size.x), float(low.y + size.y));
                list.AddText(font, units(14) * fit,
                             vec(glm::round(low + Point(std::max(0.0, picture.x - natural * fit) / 2, y))),
                             ImGui::GetColorU32(colour), words.c_str(), nullptr, 0, &clip);
            };
            label(catalogue.name(index), picture.y + units(2), ImGuiCol_Text);
            if (isBroken)
                label("cannot be drawn", picture.y / 2 - units(7), ImGuiCol_TextDisabled);
            tooltip(card == cards.end() ? "" : catalogue.name(index) + ": " + card->second.note);
        }
    ImGui::EndChild();
}

void GalleryPanel::draw(Workbench& bench) {
    const Theme theme = bench.document.scene().look.theme;
    if (theme != theme_ || widthFor(1) != width_) {
        presetCards_.clear();
        entryCards_.clear();
        theme_ = theme;
        width_ = widthFor(1);
    }
    if (std::exchange(entriesOpened_, bench.entriesOpened) != bench.entriesOpened) {
        entryCards_.clear();
        filter_.clear();
        showsEntries_ = true;
    }
    if (bench.entries) {
        showsEntries_ = !toggle("Presets", !showsEntries_, nullptr, widthFor(2)) && showsEntries_;
        ImGui::SameLine();
        const std::string label = fmt::format("{} entries###entries", bench.entries->size());
        showsEntries_ =
            toggle(label.c_str(), showsEntries_, bench.entriesFile.c_str(), widthFor(2)) || showsEntries_;
    }
    if (bench.entries && showsEntries_) {
        ImGui::SetNextItemWidth(-FLT_MIN);
        ImGui::InputTextWithHint("##filter", "Find an entry", &filter_);
        return drawCards(bench, *bench.entries, entryCards_, bench.entriesFile);
    }
    if (button("Surprise me", "A random affine system (R)", widthFor(2)))
        surprise(bench);
    ImGui::SameLine();
    std::error_code ignored;
    ImGui::BeginDisabled(!std::filesystem::exists(bench.autosave.lastState(), ignored));
    if (button("Where I left off", "The scene that the window was last closed on", widthFor(2)))
        bench.attempt([&] { openEntry(bench, Catalogue::open(bench.autosave.lastState().string()), 0); });
    ImGui::EndDisabled();
    drawCards(bench, presets_, presetCards_, {});
}

} // namespace gasket
