// Each map as a frame that can be moved, turned and stretched, and that snaps.

#include "figures/editing/handles.h"
#include "figures/editing/pose.h"
#include "figures/ifs/system.h"

#include <numbers>

namespace gasket {
namespace {

/// The simple ratio within `reach` of the scale, or else the scale itself.
double snappedScale(double scale, double reach) {
    const std::array ratios{1.0 / 5,
                            1.0 / 4,
                            1.0 / 3,
                            2 - std::numbers::phi,
                            1.0 / 2,
                            std::numbers::inv_sqrt3,
                            std::numbers::phi - 1,
                            2.0 / 3,
                            std::sqrt(0.5),
                            3.0 / 4};
    const double nearest =
        std::ranges::min(ratios, {}, [&](double ratio) { return std::abs(ratio - scale); });
    return std::abs(nearest - scale) < reach ? nearest : scale;
}

double snappedAngle(double degrees, double reach) {
    constexpr double step = 15;
    const double nearest = step * std::round(degrees / step);
    return std::abs(nearest - degrees) < std::min(reach, step / 4) ? nearest : degrees;
}

/// One map's frame, and the maps that its handles lead to.
struct DraggedFrame {
    Box frame;
    Affine map;
    std::vector<Point> targets; ///< the corners of the whole frame, and of the other maps' frames
    double reach;

    Point centre() const { return map(frame.centre()); }

    /// A corner that comes near a target goes to it.
    std::pair<Affine, bool> movedTo(Point to) const {
        const Affine moved = scaling(1, to - centre()) * map;
        const std::optional<Point> pull = pullOn(mapped(frame.corners(), moved), targets, reach);
        return {scaling(1, pull.value_or(Point(0))) * moved, pull.has_value()};
    }

    /// Turns and scales it about its centre, so that its top right corner goes to the point.
    std::pair<Affine, bool> turnedTo(Point to) const {
        const Point arm = map(frame.high) - centre();
        const Point pulled = to - centre();
        const double factor = glm::length(pulled) / glm::length(arm);
        const Pose before = Pose::of(map);
        const double scale = factor * std::max(before.across, before.up);
        const double snapped = snappedScale(scale, reach / 2 / frame.radius());
        const double angle =
            before.turn + glm::degrees(std::atan2(cross(arm, pulled), glm::dot(arm, pulled)));
        const double gain = snapped / std::max(before.across, before.up);
        const Pose after{.across = gain * before.across,
                         .up = gain * before.up,
                         .turn = snappedAngle(angle, glm::degrees(reach / glm::length(pulled))),
                         .shear = gain * before.shear,
                         .isMirrored = before.isMirrored};
        return {after.taking(frame.centre(), centre()), snapped != scale};
    }

    /// Takes the middle of one side to the point, which stretches and shears it.
    std::pair<Affine, bool> stretchedTo(int axis, Point to) const {
        const double half = frame.size()[axis] / 2;
        const Point column = (to - centre()) / half;
        const double scale = snappedScale(glm::length(column), reach / 2 / half);
        const double angle = snappedAngle(glm::degrees(std::atan2(column.y, column.x)),
                                          glm::degrees(reach / glm::distance(to, centre())));
        Affine moved = map;
        moved.at(0, axis) = scale * std::cos(glm::radians(angle));
        moved.at(1, axis) = scale * std::sin(glm::radians(angle));
        return {scaling(1, centre() - moved(frame.centre())) * moved, scale != glm::length(column)};
    }
};

std::vector<Point> cornersUnder(const Affine& map, const Box& frame) {
    return mapped(frame.corners(), map);
}

} // namespace

Handles frameHandles(const Scene& scene, const HandleRequest& request) {
    // A figure that lies on a line still gets a frame.
    const Point half = glm::max(request.frame.size() / 2.0, 0.05 * request.frame.radius() + 1e-9);
    const Box frame{request.frame.centre() - half, request.frame.centre() + half};
    const std::vector<Affine> maps = approximate(mapsOf(scene.system, 64));
    Handles result;
    for (size_t i = 0; i < maps.size(); ++i) {
        const Colour colour = handleColour(scene.look, i, maps.size());
        result.outlines.push_back({cornersUnder(maps[i], frame), colour, i == request.selected ? 1 : 0.75F});
        const auto add = [&](Point at, Handle::Glyph glyph, const auto& drag) {
            const auto moveTo = [=, reach = request.snapReach](Scene& edited, Point to) {
                DraggedFrame dragged{frame, affineOf(edited.system.maps[i]), cornersUnder({}, frame), reach};
                for (const Map& other : edited.system.maps)
                    if (&other != &edited.system.maps[i])
                        std::ranges::copy(cornersUnder(affineOf(other), frame),
                                          std::back_inserter(dragged.targets));
                const auto [moved, isSnapped] = drag(dragged, to);
                assign(edited.system.maps[i], moved, isSnapped ? snappedDigits : freeDigits);
            };
            const std::string label = glyph == Handle::Glyph::Dot ? std::to_string(i + 1) : "";
            result.handles.push_back({.world = maps[i](at),
                                      .glyph = glyph,
                                      .colour = colour,
                                      .moveTo = moveTo,
                                      .selects = i,
                                      .label = label});
        };
        add(frame.centre(), Handle::Glyph::Dot,
            [](const DraggedFrame& own, Point to) { return own.movedTo(to); });
        if (i != request.selected)
            continue;
        add({frame.high.x, frame.centre().y}, Handle::Glyph::Square,
            [](const DraggedFrame& own, Point to) { return own.stretchedTo(0, to); });
        add({frame.centre().x, frame.high.y}, Handle::Glyph::Square,
            [](const DraggedFrame& own, Point to) { return own.stretchedTo(1, to); });
        if (maps[i](frame.high) != maps[i](frame.centre()))
            add(frame.high, Handle::Glyph::Ring,
                [](const DraggedFrame& own, Point to) { return own.turnedTo(to); });
    }
    return result;
}

} // namespace gasket
