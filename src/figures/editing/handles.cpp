#include "figures/editing/handles.h"

#include "figures/ifs/attractor.h"
#include "figures/picture/inks.h"
#include "scene/limits.h"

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

Handles mapHandles(const Scene& scene, const Box& frame, size_t selected) {
    Handles result;
    const std::vector<ExactAffine> maps = mapsOf(scene.system, 64);
    const Point half = glm::max(frame.size() / 2.0, 0.05 * frame.radius() + 1e-9);
    for (size_t i = 0; i < maps.size(); ++i) {
        const Affine map = approximate(maps[i]);
        const Point centre = map(frame.centre()), u = Point(map.a, map.c) * half.x,
                    v = Point(map.b, map.d) * half.y;
        const Colour colour = handleColour(scene.look, i, maps.size());
        result.outlines.push_back({{centre - u - v, centre + u - v, centre + u + v, centre - u + v},
                                   colour,
                                   i == selected ? 1 : 0.4F});

        // Each handle says where the frame's centre and half-sides go; the map follows from those.
        const auto add = [&](Point at, Handle::Glyph glyph,
                             const std::function<std::array<Point, 3>(Point)>& reshape) {
            const auto moveTo = [=](Scene& edited, Point to) {
                const auto [newCentre, newU, newV] = reshape(to);
                Affine moved{newU.x / half.x, newV.x / half.y, newU.y / half.x, newV.y / half.y, 0, 0};
                const Point offset = newCentre - moved(frame.centre());
                const std::array before{map.a, map.b, map.c, map.d, map.e, map.f};
                const std::array after{moved.a, moved.b, moved.c, moved.d, offset.x, offset.y};
                // An expression that did not move stays as typed.
                for (size_t k = 0; k < after.size(); ++k)
                    if (std::abs(after[k] - before[k]) > 1e-12)
                        edited.system.maps[i].coefficients[k] =
                            rounded(std::clamp(after[k], -limits::coordinate, limits::coordinate), 4);
            };
            result.handles.push_back(
                {at, glyph, colour, moveTo, {}, i, glyph == Handle::Glyph::Dot ? std::to_string(i + 1) : ""});
        };
        add(centre, Handle::Glyph::Dot, [=](Point to) { return std::array{to, u, v}; });
        if (i != selected)
            continue;
        add(centre + u, Handle::Glyph::Square, [=](Point to) { return std::array{centre, to - centre, v}; });
        add(centre + v, Handle::Glyph::Square, [=](Point to) { return std::array{centre, u, to - centre}; });
        if (const Point arm = u + v; glm::length(arm) > 0)
            add(centre + arm, Handle::Glyph::Ring, [=](Point to) {
                const Point factor =
                    Point(glm::dot(arm, to - centre), cross(arm, to - centre)) / glm::dot(arm, arm);
                const Affine turn{factor.x, -factor.y, factor.y, factor.x, 0, 0};
                return std::array{centre, turn(u), turn(v)};
            });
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
    if (scene.system.maps.empty())
        return cornerHandles(scene, false);
    return request.detailed ? mapHandles(scene, request.frame, request.selected) : Handles();
}

Handles triangleHandles(const Scene& scene, const HandleRequest& /*request*/) {
    return cornerHandles(scene, true);
}

} // namespace gasket
