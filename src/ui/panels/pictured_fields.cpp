// The fields that are pictures: a choice among thumbnails, and a point to drag in a region.

#include "figures/picture/inks.h"
#include "ui/panels/cards.h"
#include "ui/panels/fields.h"
#include "ui/toolkit/access.h"

namespace gasket {

void Fields::chooseByPicture(const char* label, const char* help, const std::vector<std::string>& choices,
                             const std::function<Scene(size_t)>& pictureOf,
                             const std::function<void(Scene&, size_t)>& set) {
    constexpr size_t columns = 3;
    ImGui::PushID(label);
    bool isOpen = ImGui::GetStateStorage()->GetBool(ImGui::GetID("open"));
    if (button(label, help, widthFor(1), isOpen))
        isOpen = !isOpen;
    if (isOpen) {
        ImGui::BeginChild("choices", {0, units(300)}, {}, ImGuiWindowFlags_AlwaysVerticalScrollbar);
        drawCardGrid(choices.size(), columns, true, [&](size_t choice) {
            const CardButton card{.id = choice,
                                  .name = choices[choice],
                                  .key = "choice " + choices[choice],
                                  .scene = [&] { return pictureOf(choice); },
                                  .size = cardSizeFor(columns),
                                  .isLabelled = true};
            if (drawCard(session_, card)) {
                change([&](Scene& scene) { set(scene, choice); });
                isOpen = false;
            }
            probe(card.name);
        });
        ImGui::EndChild();
    }
    ImGui::GetStateStorage()->SetBool(ImGui::GetID("open"), isOpen);
    ImGui::PopID();
}

void Fields::inset(const char* name, const Inset& inset) {
    const double scale = widthFor(1) / inset.box.size().x;
    blankButton(0, name, "Drag the point. It keeps to the coloured region.", scale * inset.box.size());
    const Box place = itemBox();
    probedItems()[name] = place;
    const Affine toScreen =
        scaling(1, place.centre()) * Affine{scale, 0, 0, -scale, 0, 0} * scaling(1, -inset.box.centre());
    const ImGuiIO& io = ImGui::GetIO();
    if (ImGui::IsItemActivated() || (ImGui::IsItemActive() && pointOf(io.MouseDelta) != Point(0)))
        change([&](Scene& scene) {
            inset.move(scene,
                       glm::clamp(toScreen.inverse()(pointOf(io.MousePos)), inset.box.low, inset.box.high));
        });

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Colour background = backgroundOf(scene_.look);
    const ImU32 ink = packed(textColourOf(scene_.look));
    fillBox(list, place, packed(background));
    list.PushClipRect(vec(place.low), vec(place.high), true);
    for (const Box& part : inset.region)
        fillBox(list, boundOf(std::array{toScreen(part.low), toScreen(part.high)}),
                packed(glm::mix(background, inset.colour, 0.45F)));
    for (const Point arm : {Point(units(6), 0), Point(0, units(6))})
        list.AddLine(vec(toScreen(inset.landmark) - arm), vec(toScreen(inset.landmark) + arm), ink);
    list.AddCircle(vec(toScreen(inset.at)), units(6), ink, 0, units(2));
    list.PopClipRect();
}

} // namespace gasket
