#include "ui/canvas/pointers.h"

#include "ui/toolkit/widgets.h"

namespace gasket {

bool usePointer(Talk& talk, const Box& canvas) {
    const ImGuiIO& io = ImGui::GetIO();
    if (isClickEnded() && !io.WantCaptureMouse && talk.pointer == Talk::Pointer::Arrow)
        talk.goOn();
    if (talk.pointer != Talk::Pointer::Pen || io.MouseWheel != 0 || io.WantCaptureMouse)
        return talk.isBlank;
    const Point share = (pointOf(io.MousePos) - canvas.low) / canvas.size();
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        talk.strokes.emplace_back();
    if (ImGui::IsMouseDown(ImGuiMouseButton_Left) && !talk.strokes.empty()) {
        std::vector<Point>& stroke = talk.strokes.back();
        if (stroke.empty() || stroke.back() != share)
            stroke.push_back(share);
    }
    return true;
}

void drawOverTalk(const Talk& talk, const Box& canvas) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    if (talk.isBlank) {
        ImGui::GetForegroundDrawList()->AddRectFilled({0, 0}, ImGui::GetIO().DisplaySize, packed(Colour(0)));
        ImGui::SetMouseCursor(ImGuiMouseCursor_None);
        return;
    }
    constexpr Colour red(1, 0.16F, 0.12F); // clear on a dark slide and on a light one
    const auto width = static_cast<float>(std::max(2.0, canvas.size().y / 220));
    for (const std::vector<Point>& stroke : talk.strokes)
        for (size_t i = 0; i < stroke.size(); ++i) {
            const ImVec2 at = vec(canvas.low + stroke[i] * canvas.size());
            list.AddCircleFilled(at, width / 2, packed(red));
            if (i > 0)
                list.AddLine(vec(canvas.low + stroke[i - 1] * canvas.size() - 0.5), vec(pointOf(at) - 0.5),
                             packed(red), width);
        }

    if (talk.pointer == Talk::Pointer::Arrow || ImGui::GetIO().WantCaptureMouse)
        return;
    ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    const ImVec2 mouse = ImGui::GetIO().MousePos;
    if (talk.pointer == Talk::Pointer::Pen)
        return list.AddCircleFilled(mouse, width, packed(red));
    for (const float glow : {5.0F, 4.0F, 3.0F})
        list.AddCircleFilled(mouse, glow * width, packed(red, 0.2F));
    list.AddCircleFilled(mouse, 2 * width, packed(red));
    list.AddCircleFilled(mouse, 0.8F * width, packed(Colour(1, 0.85F, 0.8F)));
}

} // namespace gasket
