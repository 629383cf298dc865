#include "ui/canvas/readout.h"

#include "compose/keys.h"
#include "compose/locate.h"
#include "constructions/list.h"
#include "figures/ifs/address.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// The choices that lead to the spot under the cursor, outermost first.
std::string addressUnder(Editor& editor, const Surface& surface, Point mouse) {
    SelfSimilar* copies = ownSystemOf(editor.figure());
    if (copies == nullptr || ImGui::GetIO().WantCaptureMouse || !surface.screen.contains(mouse) ||
        editor.navigator.isMoving() || !editor.scene().show.target.empty()) // it would give the game away
        return {};
    const std::optional<Location> found =
        copies->locate(surface.view, surface.view.pixelAt(surface.offsetOf(mouse)), 3, 4);
    if (!found)
        return {};
    const std::vector<int>& address = found->address;
    constexpr size_t first = 5, last = 12;

    return fmt::format(
        "Address: {}{}{}", found->timesOut > 0 ? grouped(found->timesOut) + " out, then " : "",
        shortAddressText(address, copies->mapCount(), first, last),
        address.size() > first + last ? fmt::format(" ({} choices)", grouped(std::ssize(address))) : "");
}

} // namespace

void Readout::drawMinimap(Editor& editor, Point corner, Renderer& renderer) {
    const Point size(units(132), units(112));
    const Size wanted = pixelsFor(size);
    Scene whole = without(Trait::Camera | Trait::Sampling | Trait::Slide, editor.scene());
    whole.view.orbit = editor.scene().view.orbit;
    whole.panes.clear();
    if (minimap_.id() == 0 || whole != mapped_ || wanted != minimapView_.size) {
        mapped_ = whole;
        minimap_ = renderer.thumbnail(whole, wanted);
        minimapView_ = editor.figure().viewOf(whole, wanted);
    }
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const Surface map{{corner - size, corner}, minimapView_};
    const View view = editor.view();
    picture(list, minimap_, map.screen);

    strokeBox(list, map.screen, ImGuiCol_Border, units(6));
    list.PushClipRect(vec(map.screen.low), vec(corner));
    const ImU32 colour = ImGui::GetColorU32(ImGuiCol_Text);
    std::vector<ImVec2> outline;
    const Lens lens({1, 1}, whole.look.perspective && !whole.look.xray);
    for (const Point pixel : view.clip.corners()) {
        const Camera there = view.camera.panned(view.offsetOf(pixel));
        const Point3 offset = minimapView_.camera.offsetInSpace(there.centreInSpace());
        outline.push_back(
            vec(map.screenOf(there.space ? Point(offset) * lens.gain(offset.z) : approximate(there.centre))));
    }
    const Point centre = (pointOf(outline[0]) + pointOf(outline[2])) / 2.0;
    if (glm::distance(pointOf(outline[0]), centre) > units(4))
        list.AddPolyline(outline.data(), 4, colour, ImDrawFlags_Closed, units(1.5));
    else
        for (const Point arm : {Point(1, 0), Point(0, 1), Point(-1, 0), Point(0, -1)})
            list.AddLine(vec(centre + arm * double(units(3))), vec(centre + arm * double(units(11))), colour,
                         units(1.5));
    list.PopClipRect();
}

void Readout::draw(Editor& editor, const Box& place, Renderer& renderer) {
    const Box room = place.grown(-units(10));
    if (editor.presenter.shot() || room.size().x < units(200) || room.size().y < units(200))
        return;
    const Point mouse = pointOf(ImGui::GetIO().MousePos);
    if (const std::string address = addressUnder(editor, surfaceNear(editor, place, mouse), mouse);
        !address.empty()) {
        ImDrawList& list = *ImGui::GetBackgroundDrawList();
        const Point padding(units(8), units(5));
        const Point size = extentOf(address, Typeface::Small) + 2.0 * padding,
                    corner(room.high.x - size.x, room.low.y);
        fillBox(list, {corner, corner + size}, ImGui::GetColorU32(ImGuiCol_WindowBg, 0.88F), units(6));
        textAt(list, corner + padding, {0, 0}, address, Typeface::Small);
    }
    if (editor.doublings() > 1 && !goesOutward(editor.scene())) // which has no whole to show
        drawMinimap(editor, room.high - Point(0, captionHeight(editor, place)), renderer);
}

} // namespace gasket
