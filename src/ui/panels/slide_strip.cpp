#include "ui/panels/slide_strip.h"

#include "slide/description.h"
#include "ui/panels/fields.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

Point cardSize() {
    return {units(104), units(60)};
}

/// The faster the further the pointer is into the margin, or beyond it. True while there is more to come.
bool scrollAtEdges(double margin) {
    const double left = ImGui::GetWindowPos().x + margin / 2,
                 right = ImGui::GetWindowPos().x + ImGui::GetWindowWidth() - margin / 2;
    const double pointer = ImGui::GetIO().MousePos.x;
    const double beyond =
        std::clamp(pointer - std::clamp(pointer, left, std::max(left, right)), -margin, margin);
    constexpr double marginsPerSecond = 12;
    const double step = marginsPerSecond * beyond * std::min(0.05F, ImGui::GetIO().DeltaTime);
    const float wanted = std::clamp<float>(
        ImGui::GetScrollX() + std::copysign(std::ceil(std::abs(step)), step), 0, ImGui::GetScrollMaxX());
    if (wanted == ImGui::GetScrollX())
        return false;
    ImGui::SetScrollX(wanted);
    return true;
}

/// It would be too small to read in the thumbnail itself.
void drawHeadline(const Scene& slide, const Box& card) {
    if (slide.headline.empty())
        return;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box strip{{card.low.x, card.high.y - units(15)}, card.high};
    const ImVec4 clip(float(strip.low.x), float(strip.low.y), float(strip.high.x - units(3)),
                      float(strip.high.y));
    list.AddRectFilled(vec(strip.low), vec(strip.high), ImGui::GetColorU32(ImGuiCol_WindowBg, 0.85F));
    list.AddText(fontOf(Typeface::Small), units(12), vec(strip.low + Point(units(4), 0)),
                 ImGui::GetColorU32(ImGuiCol_Text), titleOf(slide).c_str(), nullptr, 0, &clip);
}

void drawSlideStatus(Editor& editor, Messages& messages) {
    Document& document = editor.document;
    const size_t number = document.selected().value_or(document.slides().size() - 1) + 1;
    const bool editing = document.isEditingSlide(), shows = document.showsSelectedSlide();
    const std::string standing = editing ? fmt::format("Editing slide {}", number)
                                 : shows ? fmt::format("Slide {}", number)
                                         : "New slide, not added yet";
    ImGui::AlignTextToFramePadding();
    ImGui::PushStyleColor(ImGuiCol_Text,
                          ImGui::GetStyleColorVec4(editing ? ImGuiCol_CheckMark : ImGuiCol_Text));
    text(standing, Typeface::Heading);
    ImGui::PopStyleColor();
    accessToControls().offer({.role = Control::Role::Text, .label = standing});
    probe(standing);

    const auto action = [&](const std::string& label, bool lit, const char* help,
                            const std::function<void()>& run) {
        ImGui::SameLine();
        if (toggle(label.c_str(), lit, help))
            messages.attempt(run);
    };
    if (editing)
        action("Done", true, "Stop changing this slide (Esc)", [&] { document.stopEditingSlide(); });
    else if (shows)
        action("Edit", false, "Make every change go to this slide",
               [&] { selectSlide(editor, number - 1, true); });
    else
        action("Add", true, "After the selected slide (K)", [&] { addSlide(editor); });
    if (shows) {
        action("Duplicate", false, "Ctrl+D", [&] { duplicateSlide(editor); });
        action("Delete", false, "Delete", [&] { deleteSlide(editor); });
    } else if (document.selected()) {
        action(fmt::format("Replace slide {}", number), false, "With what the canvas shows",
               [&] { document.updateSlide(); });
    }
    const char* hint = editing ? "Every change goes to it."
                       : shows ? "Words and marks go to it; any other change starts a new slide."
                               : "";
    ImGui::SameLine();
    if (extentOf(hint, Typeface::Small).x < ImGui::GetContentRegionAvail().x)
        note(hint);
    else
        ImGui::NewLine();
}

constexpr double moveButtonWidth = 34;

void drawMoveButtons(Editor& editor) {
    const auto offer = [&](const char* sign, const char* name, const char* help, int by) {
        ImGui::SameLine();
        ImGui::BeginDisabled(!editor.document.selected());
        accessToControls().nameNext(name);
        if (button(sign, help, units(moveButtonWidth)))
            moveSlide(editor, by);
        ImGui::EndDisabled();
    };
    offer("\u2190", "Move the slide earlier", "Move the slide earlier (Ctrl+Up)", -1);
    offer("\u2192", "Move the slide later", "Move the slide later (Ctrl+Down)", 1);
}

} // namespace

float SlideStrip::height() {
    return units(146);
}

bool SlideStrip::drawCards(Editor& editor, Messages& messages, Renderer& renderer) {
    Document& document = editor.document;
    const std::vector<Document::Slide> slides = document.slides();
    const Point size = cardSize();
    const glm::ivec2 scaled = size * pointOf(ImGui::GetIO().DisplayFramebufferScale);
    const Size pixels{scaled.x, scaled.y};
    std::erase_if(cards_, [&](const Card& card) {
        return card.size != pixels || std::ranges::count(slides, card.slide) == 0;
    });
    bool isBehind = false;
    std::optional<size_t> clicked;

    const double left = ImGui::GetCursorScreenPos().x, pitch = size.x + ImGui::GetStyle().ItemSpacing.x;
    for (size_t i = 0; i < slides.size(); ++i) {
        if (i > 0)
            ImGui::SameLine();
        const Point low = pointOf(ImGui::GetCursorScreenPos());
        ImGui::PushID(slides[i].get());
        accessToControls().nameNext(fmt::format("Slide {}: {}", i + 1, titleOf(slides[i]->scene)));
        if (blankButton(fmt::format("slide {}", i + 1), "", size) && !(hasMoved_ && dragged_))
            clicked = i;
        ImGui::PopID();
        tooltip(slides[i]->scene.headline.empty() ? slides[i]->scene.caption : slides[i]->scene.headline);
        if (ImGui::IsItemActivated()) {
            dragged_ = slides[i];
            hasMoved_ = false;
        }
        const bool isSelected = document.selected() == i;
        if (isSelected && scrolledTo_ != i && !dragged_)
            ImGui::SetScrollHereX();
        if (isSelected)
            scrolledTo_ = i;
        if (!ImGui::IsItemVisible())
            continue;

        // One new thumbnail a frame, and none while the camera moves, or a slide being edited would drag.
        auto card = std::ranges::find(cards_, slides[i], &Card::slide);
        const bool isFirstMissing = card == cards_.end() && !isBehind;
        isBehind = isBehind || isFirstMissing;
        if (isFirstMissing && !editor.navigator.isMoving())
            card = cards_.insert(card, {slides[i], pixels, Thumbnail(slides[i]->scene, pixels, renderer)});
        ImDrawList& list = *ImGui::GetWindowDrawList();
        if (card != cards_.end())
            picture(list, card->thumbnail.texture(), {low, low + size});
        drawHeadline(slides[i]->scene, {low, low + size});
        const bool isShown = isSelected && document.showsSelectedSlide();
        list.AddRect(
            vec(low + 1.0), vec(low + size - 1.0),
            ImGui::GetColorU32(isShown || slides[i] == dragged_ ? ImGuiCol_CheckMark : ImGuiCol_Border),
            units(6), 0, units(isShown ? 3 : 1));
        const std::string number = std::to_string(i + 1);
        const Point corner = low + double(units(4));
        list.AddRectFilled(vec(corner), vec(corner + extentOf(number, Typeface::Small) + Point(units(6), 0)),
                           ImGui::GetColorU32(ImGuiCol_WindowBg, 0.85F), units(4));
        textAt(list, corner + Point(units(3), 0), {0, 0}, number, Typeface::Small,
               ImGui::GetColorU32(ImGuiCol_Text));
        if (isSelected && !isShown) // where the draft will go
            list.AddRectFilled(vec(low + Point(size.x + units(2), 0)), vec(low + size + Point(units(5), 0)),
                               ImGui::GetColorU32(ImGuiCol_CheckMark));
    }
    ImGui::SameLine();
    ImGui::Dummy({1, 1});

    const auto from = static_cast<size_t>(std::ranges::find(slides, dragged_) - slides.begin());
    if (from == slides.size() || !ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
        dragged_.reset();
    } else if (accessToControls().isTouched) { // a finger swipes along them
        ImGui::SetScrollX(ImGui::GetScrollX() - ImGui::GetIO().MouseDelta.x);
        hasMoved_ = hasMoved_ || ImGui::IsMouseDragging(ImGuiMouseButton_Left);
    } else if (const auto to = static_cast<size_t>(
                   std::clamp((ImGui::GetIO().MousePos.x - left) / pitch, 0.0, double(slides.size() - 1)));
               to != from) {
        editor.halt();
        document.moveSlide(from, to);
        hasMoved_ = true;
    }
    if (dragged_ && !accessToControls().isTouched)
        isBehind = scrollAtEdges(size.x) || isBehind;
    if (clicked)
        messages.attempt([&] { selectSlide(editor, *clicked, true); });
    if (ImGui::IsWindowHovered())
        ImGui::SetScrollX(ImGui::GetScrollX() - ImGui::GetIO().MouseWheel * static_cast<float>(pitch));
    return isBehind;
}

bool SlideStrip::draw(const Box& place, Editor& editor, Messages& messages, Renderer& renderer) {
    beginRegion("Slides", place, {8, 6});
    drawSlideStatus(editor, messages);
    ImGui::SetNextItemWidth(-2 * (units(moveButtonWidth) + ImGui::GetStyle().ItemSpacing.x));
    Fields(editor, messages, true).editText(keys::caption, "Caption");
    drawMoveButtons(editor);
    ImGui::BeginChild("cards", {0, 0}, {},
                      ImGuiWindowFlags_HorizontalScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    const bool isBehind = drawCards(editor, messages, renderer);
    ImGui::EndChild();
    ImGui::End();
    return isBehind;
}

} // namespace gasket
