#include "ui/canvas/pointers.h"

#include "slide/pointing.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

bool usePointer(Talk& talk, const Box& canvas) {
    const ImGuiIO& io = ImGui::GetIO();
    Pointing& pointing = talk.pointing;
    if (isClickEnded() && !io.WantCaptureMouse && talk.pointer == Talk::Pointer::Arrow)
        talk.goOnOrPause();
    const Point place = (pointOf(io.MousePos) - canvas.centre()) * Point(1, -1) / canvas.size().y;
    const bool isFree = ImGui::IsMousePosValid() && !io.WantCaptureMouse;
    pointing.laser = talk.pointer == Talk::Pointer::Laser && isFree ? std::optional(place) : std::nullopt;
    if (talk.pointer != Talk::Pointer::Pen || io.MouseWheel != 0 || !isFree)
        return pointing.isBlank;
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        pointing.strokes.push_back({place});
    if (ImGui::IsMouseDown(ImGuiMouseButton_Left) && !pointing.strokes.empty() &&
        pointing.strokes.back().back() != place)
        pointing.strokes.back().push_back(place);
    return true;
}

void drawPointingOver(const Box& canvas, const Pointing& pointing) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const auto onScreen = [&](Point pixel) { return Point(pixel.x, canvas.low.y + canvas.high.y - pixel.y); };
    Overlay overlay;
    drawPointing(pointing, canvas, overlay);
    for (const Overlay::Element& element : overlay.elements) {
        if (const auto* plate = std::get_if<Plate>(&element)) {
            const ImU32 colour = packed(plate->paint.colour, plate->paint.opacity);
            if (plate->rounding == 0)
                fillBox(list, plate->box, colour);
            else
                list.AddCircleFilled(vec(onScreen(plate->box.centre())), static_cast<float>(plate->rounding),
                                     colour);
            continue;
        }
        const auto& [points, width, paint] = std::get<Polyline>(element);
        for (size_t i = 0; i < points.size(); ++i) {
            list.AddCircleFilled(vec(onScreen(points[i])), static_cast<float>(width / 2),
                                 packed(paint.colour));
            if (i > 0)
                list.AddLine(vec(onScreen(points[i - 1]) - 0.5), vec(onScreen(points[i]) - 0.5),
                             packed(paint.colour), static_cast<float>(width));
        }
    }
}

void drawOverTalk(const Talk& talk, const Box& canvas) {
    const ImGuiIO& io = ImGui::GetIO();
    const bool isBlank = talk.pointing.isBlank;
    drawPointingOver(isBlank ? Box{{0, 0}, pointOf(io.DisplaySize)} : canvas, talk.pointing);
    if (!isBlank && (talk.pointer == Talk::Pointer::Arrow || io.WantCaptureMouse))
        return;
    ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    if (!isBlank && talk.pointer == Talk::Pointer::Pen)
        ImGui::GetBackgroundDrawList()->AddCircleFilled(
            io.MousePos, static_cast<float>(penWidth(canvas.size().y)), packed(pointerColour));
}

} // namespace gasket
