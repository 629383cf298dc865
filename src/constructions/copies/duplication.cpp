// Shrink and duplicate: replace a shape by its images under the system's maps, and repeat.
#include "constructions/copies/duplication.h"
#include "base/error.h"
#include "constructions/copies/polygon_figure.h"
#include "figures/editing/system_panel.h"
#include "figures/picture/inks.h"
#include "math/polygon.h"

#include <algorithm>
#include <numbers>

namespace gasket {

const Parameter shapeKey =
    declareChoice({"duplication.shape", "Shape", "The shape that is shrunk and copied."},
                  GASKET_OWN(Duplication, shape), {"square", "triangle", "circle", "star", "polygon"});

namespace {

const Parameter polygonKey = declare(
    {"duplication.polygon", "Polygon", "Your own shape: [x, y] pairs, 0 to 1 across the figure's box."},
    GASKET_OWN(Duplication, polygon),
    {.range = {-10, 10}, .idle = [](const Scene& scene, unsigned) {
         return scene.of<Duplication>().shape == Shape::Polygon ? nullptr : "the shape is not the polygon";
     }});

/// Corners round the middle of the unit square. Every second one lies at `innerRadius`.
std::vector<Point> ringOfCorners(int count, double innerRadius) {
    std::vector<Point> corners(count);
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * i / count;
        const double radius = i % 2 == 0 ? 0.5 : innerRadius;
        corners[i] = 0.5 + radius * Point(-std::sin(angle), std::cos(angle));
    }
    return corners;
}

/// The starting shape within the unit square.
std::vector<ExactPoint> unitShape(const Duplication& start, Bits bits) {
    if (start.shape == Shape::Polygon)
        return mapped(start.polygon, [&](const Place& corner) { return exactPointOf(corner, bits); });
    const std::vector<Point> square{Point(0, 0), Point(1, 0), Point(1, 1), Point(0, 1)};
    const std::vector<Point> triangle{Point(0, 0), Point(1, 0), Point(0.5, 1)};
    const std::array shapes{square, triangle, ringOfCorners(96, 0.5), ringOfCorners(10, 0.2)}; // as in Shape
    return mapped(shapes[static_cast<size_t>(start.shape)], [&](Point at) { return exact(at, bits); });
}

/// From the unit square to the box around the figure: exactly, where the corners give that box.
ExactAffine boxAround(const System& system, const Box& bound, Bits bits) {
    if (!system.maps.empty() || system.jump.value() > 1)
        return exact(Affine{bound.size().x, 0, 0, bound.size().y, bound.low.x, bound.low.y}, bits);
    const std::vector<ExactPoint> corners = cornersOf(system, bits);
    const auto [left, right] = std::ranges::minmax(corners, {}, &ExactPoint::x);
    const auto [bottom, top] = std::ranges::minmax(corners, {}, &ExactPoint::y);
    return {right.x - left.x, 0, 0, top.y - bottom.y, left.x, bottom.y};
}

class Duplicates : public PolygonFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system, scene.of<Duplication>()); }

    Duplicates(const System& system, const Duplication& start)
        : PolygonFigure(system, outlineOf(system, start), ShapeStyle::Filled) {}

private:
    static Outline outlineOf(const System& system, const Duplication& start) {
        return [=, bound = Attractor(system).bound](Bits bits) {
            return mapped(unitShape(start, bits), boxAround(system, bound, bits));
        };
    }
};

void validateShape(const Scene& scene) {
    if (const auto& start = scene.of<Duplication>();
        start.shape == Shape::Polygon && start.polygon.size() < 3)
        refuse("duplication.polygon: a polygon needs at least 3 corners");
    if (std::ranges::any_of(scene.of<Duplication>().polygon,
                            [](const Place& corner) { return corner.z.has_value(); }))
        refuse("duplication.polygon: a corner has 3 numbers, and must be X,Y");
}

Handles shapeHandles(const Scene& scene, const HandleRequest& request) {
    Handles result = systemHandles(scene, request);
    if (!request.detailed || scene.of<Duplication>().shape != Shape::Polygon)
        return result;
    const Box& frame = request.frame;
    const auto placeOf = [frame](Point world) {
        return draggedPlace((world - frame.low) / glm::max(frame.size(), 1e-12), polygonKey.range.most);
    };
    const Colour colour = textColourOf(scene.look);
    std::vector<Point> corners;
    for (const Place& corner : scene.of<Duplication>().polygon) {
        const auto i = std::ssize(corners);
        corners.push_back(frame.low + pointOf(corner) * frame.size());
        result.handles.push_back(
            {corners.back(), Handle::Glyph::Dot, colour,
             [=](Scene& edited, Point to) { edited.of<Duplication>().polygon[i] = placeOf(to); },
             [=](Scene& edited) {
                 std::vector<Place>& polygon = edited.of<Duplication>().polygon;
                 polygon.erase(polygon.begin() + i);
             }});
    }
    const auto box = frame.corners();
    result.outlines.push_back({{box.begin(), box.end()}, colour, 0.3F});
    result.outlines.push_back({corners, colour, 1});
    result.add = [=](Scene& edited, Point world) {
        if (std::vector<Place>& polygon = edited.of<Duplication>().polygon; polygon.size() < limits::maps)
            polygon.insert(polygon.begin() + static_cast<ptrdiff_t>(placeAmong(corners, world)),
                           placeOf(world));
    };
    return result;
}

void editShape(Controls& controls) {
    controls.edit({&shapeKey});
    controls.buttons(
        {{"Draw your own shape", "Start from a triangle, and pull it about on the canvas.", [](Scene& scene) {
              scene.of<Duplication>() = {Shape::Polygon,
                                         {placeOf({0.15, 0.15}), placeOf({0.85, 0.25}), placeOf({0.4, 0.8})}};
              scene.depth = 1;
              scene.view = {};
          }}});
    if (controls.scene().of<Duplication>().shape == Shape::Polygon)
        controls.note("Drag the shape's dots, double click to add one, and right click to remove it.");
    controls.edit({&keys::depth});
    editSystem(controls, false);
}

} // namespace

extern const Construction duplicationConstruction{
    .title = "Shrink and duplicate",
    .explanation = "Shrink any shape and put a copy where each map says, then do the same to the result. "
                   "The shape is soon forgotten: only the maps decide the figure.",
    .keys = {&shapeKey, &polygonKey},
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::System; },
    .builder = builderOf<Duplicates>(),
    .validate = validateShape,
    .panel = editShape,
    .handles = shapeHandles,
    .grow = growByDepth};

} // namespace gasket
