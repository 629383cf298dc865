#include "ui/panels/panels.h"

#include "slide/description.h"
#include "ui/panels/fields.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// Scrolls the strip, faster the further the pointer is into its margin or beyond it.
void scrollAtEdges(Session& session, double margin) {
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
        return;
    ImGui::SetScrollX(wanted);
    session.requestFrame();
}

/// Writes the headline over the card, since it would be too small to read in the thumbnail itself.
void drawHeadline(const Scene& slide, const Box& card) {
    if (slide.headline.empty())
        return;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box strip{{card.low.x, card.high.y - units(15)}, card.high};
    const ImVec4 clip(float(strip.low.x), float(strip.low.y), float(strip.high.x - units(3)),
                      float(strip.high.y));
    fillBox(list, strip, ImGui::GetColorU32(ImGuiCol_WindowBg, 0.85F));
    list.AddText(fontOf(Typeface::Small), units(12), vec(strip.low + Point(units(4), 0)),
                 ImGui::GetColorU32(ImGuiCol_Text), titleOf(slide).c_str(), nullptr, 0, &clip);
}

void drawSlideStatus(Session& session) {
    Document& document = session.editor.document;
    const size_t number = document.selected().value_or(document.slides().size() - 1) + 1;
    const bool editing = document.isEditingSlide(), shows = document.showsSelectedSlide();
    const std::string status = editing ? fmt::format("Editing slide {}", number)
                               : shows ? fmt::format("Slide {}", number)
                                       : "New slide, not added yet";
    ImGui::AlignTextToFramePadding();
    line(status, Typeface::Heading, editing ? ImGuiCol_CheckMark : ImGuiCol_Text);
    probe(status);

    ImGui::SameLine();
    if (editing) {
        if (button("Done", "Stop changing this slide (Esc)", 0, true))
            document.stopEditingSlide();
    } else if (shows) {
        if (button("Edit", "Make every change go to this slide", 0, false))
            session.messages.attempt([&] { selectSlide(session.editor, number - 1, true); });
    } else {
        const char* help = "After the selected slide (K)";
        drawCommandButton(session, {.id = "slide.add", .isLit = true, .label = "Add", .help = help});
    }
    ImGui::SameLine();
    if (shows) {
        drawCommandButton(session, {.id = "slide.duplicate", .isLit = false});
        ImGui::SameLine();
        if (button("Delete", "Delete", 0, false))
            deleteSlide(session.editor);
    } else if (document.selected()) {
        if (button(fmt::format("Replace slide {}", number), "With what the canvas shows", 0, false))
            document.updateSlide();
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

} // namespace

void SlideStrip::drawCards(Session& session) {
    Editor& editor = session.editor;
    Document& document = editor.document;
    const std::vector<Document::Slide> slides = document.slides();
    const Point size(units(104), units(60));
    std::erase_if(thumbnails_, [&](const auto& kept) {
        return thumbnailSize_ != pixelsFor(size) || std::ranges::count(slides, kept.first) == 0;
    });
    thumbnailSize_ = pixelsFor(size);
    // One new thumbnail a frame, and none while the camera moves, or a slide being edited would drag.
    bool mayMakeThumbnail = !editor.navigator.isMoving();
    std::optional<size_t> clicked;

    const double left = ImGui::GetCursorScreenPos().x, pitch = size.x + ImGui::GetStyle().ItemSpacing.x;
    for (size_t i = 0; i < slides.size(); ++i) {
        if (i > 0)
            ImGui::SameLine();
        accessToControls().nameNext(fmt::format("Slide {}: {}", i + 1, titleOf(slides[i]->scene)));
        // The id stays with the slide while the slide is dragged.
        const size_t id = std::hash<Document::Slide>()(slides[i]);
        if (blankButton(id, fmt::format("slide {}", i + 1), "", size) && !(hasMoved_ && dragged_))
            clicked = i;
        const Box card = itemBox();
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

        if (!thumbnails_.contains(slides[i])) {
            if (mayMakeThumbnail)
                thumbnails_[slides[i]] = session.sideRenderer.thumbnail(slides[i]->scene, thumbnailSize_);
            mayMakeThumbnail = false;
            session.requestFrame();
        }
        ImDrawList& list = *ImGui::GetWindowDrawList();
        if (thumbnails_.contains(slides[i]))
            picture(list, thumbnails_.at(slides[i]), card);
        drawHeadline(slides[i]->scene, card);
        const bool isShown = isSelected && document.showsSelectedSlide();
        const ImGuiCol border = isShown || slides[i] == dragged_ ? ImGuiCol_CheckMark : ImGuiCol_Border;
        strokeBox(list, card.grown(-1), border, units(6), units(isShown ? 3 : 1));
        const std::string number = std::to_string(i + 1);
        const Point corner = card.low + double(units(4));
        fillBox(list, {corner, corner + extentOf(number, Typeface::Small) + Point(units(6), 0)},
                ImGui::GetColorU32(ImGuiCol_WindowBg, 0.85F), units(4));
        textAt(list, corner + Point(units(3), 0), {0, 0}, number, Typeface::Small);
        if (isSelected && !isShown) // a bar shows where the draft will go
            fillBox(list, {card.low + Point(size.x + units(2), 0), card.high + Point(units(5), 0)},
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
        scrollAtEdges(session, size.x);
    if (clicked)
        session.messages.attempt([&] { selectSlide(editor, *clicked, true); });
    if (ImGui::IsWindowHovered())
        ImGui::SetScrollX(ImGui::GetScrollX() - ImGui::GetIO().MouseWheel * static_cast<float>(pitch));
}

void SlideStrip::draw(Session& session, const Box& place) {
    const float moveButtonWidth = units(34);
    const bool hasSelection = session.editor.document.selected().has_value();
    beginRegion("Slides", place, {8, 6});
    drawSlideStatus(session);
    ImGui::SetNextItemWidth(-2 * (moveButtonWidth + ImGui::GetStyle().ItemSpacing.x));
    Fields(session, true).editText(keys::caption, "Caption");
    for (const char* id : {"slide.earlier", "slide.later"}) {
        ImGui::SameLine();
        drawCommandButton(session, {.id = id, .width = moveButtonWidth, .isEnabled = hasSelection});
    }
    ImGui::BeginChild("cards", {0, 0}, {},
                      ImGuiWindowFlags_HorizontalScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    drawCards(session);
    ImGui::EndChild();
    ImGui::End();
}

} // namespace gasket
