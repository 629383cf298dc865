#include "ui/canvas/canvas.h"

#include "base/error.h"
#include "compose/keys.h"
#include "constructions/copies/duplication.h"
#include "constructions/list.h"
#include "figures/collage/original.h"
#include "figures/picture/inks.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <utility>

namespace gasket {
namespace {

/// Whether a figure with this bound reaches past the surface on every side.
bool outgrows(const Box& bound, const Surface& surface) {
    return std::ranges::all_of(surface.screen.corners(),
                               [&](Point corner) { return bound.contains(surface.worldAt(corner)); });
}

} // namespace

/// A scene that shows its frames, its collage or its grid is there to be dragged, whichever panel is open.
bool Canvas::isDetailed() const {
    const Aids& show = editor_.scene().show;
    return isEditingFigure() || show.frames || show.collage || show.grid != DotGrid::None;
}

bool Canvas::isEditingFigure() const {
    return preferences_.showsOverlay && preferences_.tab == Tab::Figure;
}

Handles Canvas::handles(bool snaps) const {
    constexpr double snapShare = 0.012; // of the view's height: about a handle's radius
    const Scene& scene = editor_.scene();
    const bool showsCorners =
        scene.show.numbers || (scene.look.markers && whyIdle(keys::markers, scene).empty());
    // Marks lie on corners too, so while they are worked on, the figure is left alone.
    const bool isWanted =
        preferences_.showsOverlay ? preferences_.tab != Tab::Slide : isDetailed() || showsCorners;
    if (!isWanted || editor_.presenter.shot() || editor_.marking ||
        (!scene.panes.empty() && !isEditingFigure()))
        return {};
    const Box frame = drag_ ? drag_->frame : editor_.figure().frame(scene);
    const Camera camera = editor_.view().camera;
    // Deep down, the mouse has too few digits to place anything. Far out, all the handles would be in one
    // place.
    if (camera.span < 1e-3 * frame.radius() || camera.span > 1e3 * frame.radius() + 1 ||
        camera.log2Distance() > 60)
        return {};
    const Scene subject = editor_.subject();
    const HandleRequest request{.frame = frame,
                                .selected = editor_.part,
                                .detailed = isDetailed(),
                                .camera = camera,
                                .snapReach = snaps ? snapShare * camera.span.toDouble() : 0};
    Handles all = constructionOf(subject).handles(subject, request);
    if (!preferences_.showsOverlay)
        all.add = nullptr; // in a talk, a double click is two steps on
    if (isEditingFigure() && subject.picture.file && !camera.space &&
        (pictureOpacityOf(subject) > 0 || isCopyMachine(subject))) {
        const Handles picture = pictureHandles(subject);
        all.handles.insert(all.handles.end(), picture.handles.begin(), picture.handles.end());
        all.outlines.insert(all.outlines.begin(), picture.outlines.begin(), picture.outlines.end());
    }
    return all;
}

/// Where a handle is drawn. While the Figure panel is open, one that is out of view is kept at the edge.
Point Canvas::spotOf(const Handle& handle, const Surface& surface) const {
    const Point at = surface.screenOf(handle.world);
    if (!isEditingFigure())
        return at;
    const Box within = surface.screen.grown(-units(12));
    return glm::min(glm::max(at, within.low), within.high);
}

void Canvas::press(const Surface& surface, const Handles& all) {
    const Point mouse = pointOf(ImGui::GetIO().MousePos);
    dragged_ = mouse;
    const Box frame = editor_.figure().frame(editor_.scene());
    const Handle* handle =
        hovered_ && !ImGui::IsMouseClicked(ImGuiMouseButton_Middle) ? &all.handles[*hovered_] : nullptr;
    editor_.navigator.stop();
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
        if (handle != nullptr && handle->remove)
            editInPlace(editor_, handle->remove);
        else if (surface.view.camera.space)
            drag_ = {.surface = surface, .start = mouse, .frame = frame};
    } else if (handle != nullptr) {
        const Handle unsnapped = handles(false).handles[*hovered_];
        editor_.part = handle->selects.value_or(editor_.part);
        drag_ = {.surface = surface,
                 .start = mouse,
                 .handle = *handle,
                 .unsnapped = unsnapped,
                 .before = editor_.subject(),
                 .frame = frame};
    } else if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && all.add) {
        editInPlace(editor_, [&](Scene& scene) { all.add(scene, surface.worldAt(mouse)); });
    } else {
        const bool orbits = surface.view.camera.space && ImGui::IsMouseClicked(ImGuiMouseButton_Left) &&
                            !ImGui::GetIO().KeyShift;
        drag_ = {.surface = surface, .start = mouse, .frame = frame, .orbits = orbits};
    }
}

void Canvas::drag(const Drag& drag, Point mouse) {
    constexpr double degreesPerHeight = 200;
    const Point last = std::exchange(dragged_, mouse);
    if (last == mouse)
        return;
    const Point moved = drag.surface.offsetOf(last) - drag.surface.offsetOf(mouse);
    if (drag.handle)
        moveHandle(drag, ImGui::GetIO().KeyAlt ? drag.unsnapped : *drag.handle, mouse);
    else if (drag.orbits)
        orbitView(editor_, degreesPerHeight * turnBy(glm::radians(editor_.scene().view.turn))(moved));
    else
        editor_.setView(framingOf(editor_.view().camera.panned(moved)));
}

void Canvas::moveHandle(const Drag& drag, const Handle& handle, Point mouse) {
    if (!handle.moveTo)
        return;
    const Surface& surface = drag.surface;
    const Scene latest = editor_.scene();
    editInPlace(editor_, [&](Scene& scene) {
        scene = drag.before;
        handle.moveTo(scene, handle.world + surface.worldAt(mouse) - surface.worldAt(drag.start));
    });
    // A map that hardly shrinks makes a figure so large that the view would show only a plain part of it.
    const Box frame{surface.screenOf(drag.frame.low), surface.screenOf(drag.frame.high)};
    if (surface.view.camera.space || !surface.screen.encloses(frame) ||
        !outgrows(editor_.figure().bound(editor_.scene()), surface))
        return;
    editor_.document.edit(latest);
    refuse("the figure would grow far beyond the view; zoom out to go further");
}

/// A second click on a pane goes back to editing all the panes.
void Canvas::selectPaneAt(const Box& place, Point mouse) {
    const std::vector<Surface> surfaces = surfacesOf(editor_, place);
    for (size_t pane = 0; pane < editor_.scene().panes.size(); ++pane)
        if (surfaces[pane].screen.contains(mouse))
            editor_.pane = editor_.pane == pane ? std::nullopt : std::optional(pane);
}

void Canvas::endClick(const Drag& click, const Box& place) {
    if (click.handle && click.handle->click)
        editInPlace(editor_, click.handle->click);
    else if (editor_.marking)
        markPoint(editor_, click.surface.worldAt(click.start));
    else if (!click.handle && preferences_.showsOverlay)
        selectPaneAt(place, click.start);
}

/// The points that have been marked so far, joined as an outline or in pairs.
void Canvas::drawMarking(const Marking& marking, const Surface& surface) const {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const ImU32 colour = ImGui::GetColorU32(ImGuiCol_CheckMark);
    const std::vector<Point> spots =
        mapped(editor_.marked, [&](Point world) { return surface.screenOf(world); });
    for (size_t i = 0; i < spots.size(); ++i) {
        list.AddCircleFilled(vec(spots[i]), units(4), colour);
        if (i > 0 && (marking.isOpenEnded || i % 2 == 1))
            list.AddLine(vec(spots[i - 1]), vec(spots[i]), colour, units(2));
    }
    // Enter marks the middle.
    for (const Point arm : {Point(units(8), 0), Point(0, units(8))})
        list.AddLine(vec(surface.screen.centre() - arm), vec(surface.screen.centre() + arm), colour,
                     units(1));
}

void Canvas::interact(const Box& place) {
    const ImGuiIO& io = ImGui::GetIO();
    const Point mouse = pointOf(io.MousePos);
    if (drag_ && isClickEnded())
        endClick(*std::exchange(drag_, std::nullopt), place);
    if (!ImGui::IsAnyMouseDown())
        drag_.reset();
    if (drag_ && !drag_->handle && io.MouseWheel != 0) // two fingers pan and pinch at once
        editor_.navigator.scroll(io.MouseWheel, drag_->surface.offsetOf(mouse));
    if (drag_)
        return drag(*drag_, mouse);
    hovered_.reset();
    if (io.WantCaptureMouse || !place.contains(mouse))
        return;

    const bool pressed = ImGui::IsMouseClicked(ImGuiMouseButton_Left) ||
                         ImGui::IsMouseClicked(ImGuiMouseButton_Right) ||
                         ImGui::IsMouseClicked(ImGuiMouseButton_Middle);
    if (pressed || io.MouseWheel != 0)
        editor_.presenter.stop();
    if (editor_.presenter.shot())
        return;
    const Surface surface = surfaceNear(editor_, place, mouse);
    if (io.MouseWheel != 0)
        editor_.navigator.scroll(io.MouseWheel, surface.offsetOf(mouse));

    const Handles all = surface.screen == editedSurface(editor_, place).screen ? handles() : Handles{};
    double nearest = units(14);
    for (size_t i = 0; i < all.handles.size(); ++i)
        if (const double distance =
                glm::distance(spotOf(all.handles[i], surface), mouse) / all.handles[i].reach;
            distance <= nearest) {
            nearest = std::max<double>(distance, units(6)); // so that the one on top wins
            hovered_ = i;
        }
    if (hovered_)
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (pressed)
        press(surface, all);
}

void Canvas::drawHandles(const Box& place, bool isTouched) const {
    // A slide's corners can be dragged, but only its frames get handles to show it.
    if (editor_.presenter.shot() || (!preferences_.showsOverlay && !isDetailed()))
        return;
    const Handles all = handles();
    const Surface surface = editedSurface(editor_, place);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    if (editor_.document.isEditingSlide())
        strokeBox(list, place.grown(-1), ImGuiCol_CheckMark, 0, units(2));
    else if (preferences_.showsOverlay)
        strokeBox(list, place.grown(1), ImGuiCol_Border);
    if (editor_.pane)
        strokeBox(list, surface.screen.grown(-1), ImGuiCol_CheckMark, 0, units(2));

    // An audience sees them only while the mouse is near. A finger cannot hover.
    const auto isNear = [&](const Handle& handle) {
        return glm::distance(spotOf(handle, surface), pointOf(ImGui::GetIO().MousePos)) < units(200);
    };
    const bool areSeen = preferences_.showsOverlay || isTouched || std::ranges::any_of(all.handles, isNear);
    const Box seen = areSeen ? surface.screen : Box{surface.screen.low, surface.screen.low};
    list.PushClipRect(vec(seen.low), vec(seen.high));
    if (editor_.marking)
        drawMarking(*editor_.marking, surface);
    for (const Handles::Outline& outline : all.outlines)
        for (size_t i = 0; i < outline.corners.size(); ++i)
            list.AddLine(vec(surface.screenOf(outline.corners[i])),
                         vec(surface.screenOf(outline.corners[(i + 1) % outline.corners.size()])),
                         packed(outline.colour, outline.opacity), units(1.5));
    const ImU32 rim = packed(backgroundOf(editor_.scene().look));
    for (size_t i = 0; i < all.handles.size(); ++i) {
        const Handle& handle = all.handles[i];
        const Point at = spotOf(handle, surface);
        const double size = units(hovered_ == i ? 7 : 5);
        if (handle.glyph == Handle::Glyph::Ring) {
            list.AddCircle(vec(at), static_cast<float>(size) + units(8),
                           packed(handle.colour, hovered_ == i ? 1 : 0.75F), 32, units(2));
        } else {
            const float rounding = handle.glyph == Handle::Glyph::Dot ? units(14) : 0;
            fillBox(list, Box::around(at, size + units(2)), rim, rounding);
            fillBox(list, Box::around(at, size), packed(handle.colour), rounding);
        }
        probedItems()["handle " + (handle.label.empty() ? fmt::format("#{}", i) : handle.label)] = {at, at};
        const bool isOnSlide = editor_.scene().show.numbers && handle.glyph == Handle::Glyph::Ring;
        if (handle.label.empty() || isOnSlide)
            continue;
        // To the side that is away from the figure, unless there is no room there.
        const Point extent = extentOf(handle.label, Typeface::Heading);
        const double reach = units(handle.glyph == Handle::Glyph::Ring ? 19 : 12) + extent.x / 2;
        Point label = at + Point(at.x < surface.screen.centre().x - 1 ? -reach : reach, 0);
        if (!surface.screen.grown(-extent.x / 2).contains(label))
            label = at + Point(0, at.y < surface.screen.centre().y ? -reach : reach);
        const Point half = extent / 2.0 + Point(units(2), 0);
        fillBox(list, {label - half, label + half}, rim, units(4));
        textAt(list, label, {0.5, 0.5}, handle.label, Typeface::Heading,
               packed(textColourOf(editor_.scene().look)));
    }
    list.PopClipRect();
}

} // namespace gasket
