#include "figures/editing/handles.h"

#include "figures/collage/original.h"
#include "figures/ifs/attractor.h"
#include "figures/picture/inks.h"
#include "scene/limits.h"
#include "scene/world_box.h"

#include <algorithm>

namespace gasket {
namespace {

std::vector<Point> cornerPoints(const System& system) {
    return approximate(cornersOf(system, 64));
}

/// Turns a regular polygon into corners that can be moved one by one.
void loosen(System& system, const std::vector<Point>& corners) {
    if (system.vertices.size() == corners.size())
        return;
    system.weights.resize(system.weights.empty() ? 0 : corners.size(), Number(1));
    system.vertices = mapped(corners, [](Point corner) { return placeOf(corner, 15); });
}

void addCorner(Scene& scene, Point world) {
    System& system = scene.system;
    if (system.cornerCount() >= limits::maps)
        return;
    const std::vector<Point> corners = cornerPoints(system);
    loosen(system, corners);
    insertCorner(system, placeAmong(corners, world), draggedPlace(world, limits::coordinate));
}

Handles cornerHandles(const Scene& scene, bool isTriangle) {
    Handles result{.add = isTriangle ? nullptr : addCorner};
    const std::vector<Point> corners = cornerPoints(isTriangle ? triangleOf(scene) : scene.system);
    for (size_t i = 0; i < corners.size(); ++i) {
        Handle handle{corners[i], Handle::Glyph::Ring,  handleColour(scene.look, i, corners.size()), {}, {},
                      i,          std::to_string(i + 1)};
        handle.moveTo = [=](Scene& edited, Point to) {
            loosen(edited.system, corners);
            edited.system.vertices[i] = draggedPlace(to, limits::coordinate);
        };
        if (!isTriangle && corners.size() > 2)
            handle.remove = [=](Scene& edited) { removeCorner(edited.system, i); };
        result.handles.push_back(std::move(handle));
    }
    return result;
}

} // namespace

Colour handleColour(const Look& look, size_t index, size_t count) {
    Look distinct = look;
    if (look.colouring != Colouring::Corner)
        distinct.palette = builtInPalettes().front();
    distinct.colouring = Colouring::Corner;
    return seriesColour(distinct, index, count);
}

void removeCorner(System& system, size_t corner) {
    loosen(system, cornerPoints(system));
    removeTarget(system, corner);
}

Place draggedPlace(Point point, double limit) {
    return placeOf(glm::clamp(point, -limit, limit), 6);
}

size_t placeAmong(std::span<const Point> corners, Point added) {
    const auto detour = [&](size_t place) {
        const Point before = corners[place - 1], after = corners[place % corners.size()];
        return glm::distance(before, added) + glm::distance(added, after) - glm::distance(before, after);
    };
    size_t best = corners.size();
    for (size_t place = 1; place < corners.size(); ++place)
        best = detour(place) < detour(best) ? place : best;
    return best;
}

Handles systemHandles(const Scene& scene, const HandleRequest& request) {
    if (scene.system.hasCorners())
        return cornerHandles(scene, false);
    if (!request.detailed || scene.system.hasSets()) // whose copies are dragged in the panel
        return {};
    return scene.system.hasGenerator() ? generatorHandles(scene, request) : frameHandles(scene, request);
}

Handles triangleHandles(const Scene& scene, const HandleRequest& /*request*/) {
    return cornerHandles(scene, true);
}

Handles pictureHandles(const Scene& scene) {
    const Box box = boxOf(scene.picture);
    const Colour colour = textColourOf(scene.look);
    const std::array corners = box.corners();
    Handles result{.outlines = {{{corners.begin(), corners.end()}, colour, 0.35F}}};
    const auto place = [](Scene& edited, const Box& moved) { edited.picture.box = worldBoxOf(moved); };
    // Both lie a little outside, clear of the maps' own handles.
    const Point margin(0.04 * box.radius());
    const Point mover = corners[3] + Point(-margin.x, margin.y);
    const Point sizer = box.high + margin;
    const auto move = [=](Scene& edited, Point to) {
        place(edited, {box.low + to - mover, box.high + to - mover});
    };
    const auto resize = [=](Scene& edited, Point to) {
        constexpr double smallest = 0.02;
        const double factor = 1 + glm::dot(to - sizer, box.size()) / glm::dot(box.size(), box.size());
        place(edited, {box.low, box.low + std::max(factor, smallest) * box.size()});
    };
    result.handles.push_back(
        {.world = mover, .glyph = Handle::Glyph::Dot, .colour = colour, .moveTo = move, .label = "picture"});
    result.handles.push_back({.world = sizer,
                              .glyph = Handle::Glyph::Square,
                              .colour = colour,
                              .moveTo = resize,
                              .label = "size"});
    return result;
}

} // namespace gasket
