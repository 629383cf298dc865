#include "ui/canvas.h"

#include "figures/picture/inks.h"

namespace gasket {
namespace {

Surface editedSurface(Workbench& bench) {
    const std::vector<Box> frames = paneFrames(bench.document.scene(), bench.canvasSize());
    return {paneOnScreen(bench, frames[std::min<size_t>(std::max(bench.pane, 0), frames.size() - 1)]),
            bench.view()};
}

/// A figure that changes must not refit itself under the mouse.
void pinView(Workbench& bench) {
    if (const Framing& view = bench.document.scene().view; !view.centre || !view.span)
        bench.document.setView(framingOf(bench.view().camera));
}

} // namespace

Handles Canvas::handles(Workbench& bench) const {
    const bool detailed = bench.tab == Tab::Figure;
    if (!bench.showsOverlay || bench.presenter.shot() || (!bench.document.scene().panes.empty() && !detailed))
        return {};
    const Box frame = drag_ ? drag_->frame : bench.figure().bound(bench.document.scene());
    // Deep down, the mouse has too few digits to place anything.
    if (bench.view().camera.span < 1e-3 * frame.radius())
        return {};
    return handlesOf(bench.subject(), frame, bench.selectedMap, detailed);
}

void Canvas::press(Workbench& bench, const Surface& surface, const Handle* handle) {
    const Point mouse = pointOf(ImGui::GetIO().MousePos);
    const Box frame = bench.figure().bound(bench.document.scene());
    bench.navigator.stop();
    const auto edit = [&](const std::function<void(Scene&)>& change) {
        pinView(bench);
        bench.edit(change, false);
    };
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
        if (handle != nullptr && handle->remove)
            edit(handle->remove);
    } else if (handle != nullptr) {
        bench.selectedMap = handle->selects.value_or(bench.selectedMap);
        drag_ = {surface, mouse, *handle, bench.subject(), frame};
    } else if (bench.drawingPolygon && bench.subject().mode == Mode::Duplication) {
        edit([&](Scene& scene) { addPolygonCorner(scene, frame, surface.worldAt(mouse)); });
    } else if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && !handles(bench).handles.empty()) {
        edit([&](Scene& scene) { addCorner(scene, surface.worldAt(mouse)); });
    } else {
        drag_ = {surface, mouse, std::nullopt, {}, frame};
    }
    dragged_ = mouse;
}

void Canvas::drag(Workbench& bench, Point mouse) {
    const Point last = std::exchange(dragged_, mouse);
    if (last == mouse)
        return;
    const Surface& surface = drag_->surface;
    if (!drag_->handle) {
        bench.document.setView(
            framingOf(bench.view().camera.panned(surface.offsetOf(last) - surface.offsetOf(mouse))));
        return;
    }
    pinView(bench);
    bench.edit(
        [&](Scene& scene) {
            const Framing view = scene.view;
            scene = drag_->before;
            scene.view = view;
            drag_->handle->moveTo(scene, drag_->handle->world + surface.worldAt(mouse) -
                                             surface.worldAt(drag_->start));
        },
        false);
}

void Canvas::interact(Workbench& bench) {
    const ImGuiIO& io = ImGui::GetIO();
    const Point mouse = pointOf(io.MousePos);
    if (drag_ && ImGui::IsMousePosValid())
        drag(bench, mouse);
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) && !ImGui::IsMouseDown(ImGuiMouseButton_Middle))
        drag_.reset();
    if (drag_)
        return;
    hovered_.reset();
    if (io.WantCaptureMouse || !onScreen(bench, bench.canvas).contains(mouse))
        return;

    const bool pressed = ImGui::IsMouseClicked(ImGuiMouseButton_Left) ||
                         ImGui::IsMouseClicked(ImGuiMouseButton_Right) ||
                         ImGui::IsMouseClicked(ImGuiMouseButton_Middle);
    if (pressed || io.MouseWheel != 0)
        bench.presenter.letGo(bench.document);
    if (bench.presenter.shot())
        return;
    const Surface surface = surfaceNear(bench, mouse);
    if (io.MouseWheel != 0)
        bench.navigator.scroll(io.MouseWheel, surface.offsetOf(mouse));

    const Handles all = surface.screen == editedSurface(bench).screen ? handles(bench) : Handles{};
    double nearest = units(14);
    for (size_t i = 0; i < all.handles.size(); ++i)
        if (const double distance = glm::distance(surface.screenOf(all.handles[i].world), mouse);
            distance < nearest) {
            nearest = distance;
            hovered_ = i;
        }
    if (hovered_)
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (pressed)
        press(bench, surface, hovered_ ? &all.handles[*hovered_] : nullptr);
}

void Canvas::drawHandles(Workbench& bench) const {
    const Handles all = handles(bench);
    if (all.handles.empty() && all.outlines.empty())
        return;
    const Surface surface = editedSurface(bench);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(vec(surface.screen.low), vec(surface.screen.high));
    for (const Handles::Outline& outline : all.outlines)
        for (size_t i = 0; i < outline.corners.size(); ++i)
            list.AddLine(vec(surface.screenOf(outline.corners[i])),
                         vec(surface.screenOf(outline.corners[(i + 1) % outline.corners.size()])),
                         packed(outline.colour, outline.opacity), units(1));
    const ImU32 rim = packed(backgroundOf(bench.document.scene().look));
    for (size_t i = 0; i < all.handles.size(); ++i) {
        const Handle& handle = all.handles[i];
        const Point at = surface.screenOf(handle.world);
        const float size = units(hovered_ == i ? 7 : 5);
        if (handle.glyph == Handle::Glyph::Ring) {
            list.AddCircle(vec(at), size + units(8), packed(handle.colour, hovered_ == i ? 1 : 0.75F), 32,
                           units(2));
            continue;
        }
        const float rounding = handle.glyph == Handle::Glyph::Dot ? 2 * size : 0;
        list.AddRectFilled(vec(at - double(size + units(2))), vec(at + double(size + units(2))), rim,
                           rounding);
        list.AddRectFilled(vec(at - double(size)), vec(at + double(size)), packed(handle.colour), rounding);
    }
    list.PopClipRect();
}

} // namespace gasket
