// Shrink and duplicate: replace a shape by its images under the system's maps, and repeat.
#include "constructions/copies/duplication.h"
#include "base/error.h"
#include "constructions/copies/polygon_figure.h"
#include "figures/collage/original.h"
#include "figures/editing/system_panel.h"
#include "figures/picture/inks.h"
#include "math/polygon.h"
#include "scene/world_box.h"

#include <algorithm>
#include <numbers>

namespace gasket {

const Parameter shapeKey = declareChoice(
    {"duplication.shape", "Shape", "The shape that is shrunk and copied."}, GASKET_OWN(Duplication, shape),
    {"square", "triangle", "circle", "star", "polygon", "picture", "tile"});

namespace {

const Parameter polygonKey = declare(
    {"duplication.polygon", "Polygon", "Your own shape: [x, y] pairs, 0 to 1 across the shape's box."},
    GASKET_OWN(Duplication, polygon),
    {.range = {-10, 10}, .idle = [](const Scene& scene, unsigned) {
         return scene.of<Duplication>().shape == Shape::Polygon ? nullptr : "the shape is not the polygon";
     }});

const Parameter shapeBoxKey =
    declare({"duplication.box", "Shape's box",
             "Its left, bottom, right and top, in the world; none is the figure's box."},
            GASKET_OWN(Duplication, box), {.range = coordinates});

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
    if (!system.hasCorners() || system.jump.value() > 1)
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

    Box bound(const Scene& scene) override {
        Box bound = attractor_.bound;
        if (!scene.of<Duplication>().box.empty())
            for (const Point corner : frame(scene).corners())
                bound.add(corner);
        return bound;
    }

    Box frame(const Scene& scene) override {
        const std::vector<Number>& box = scene.of<Duplication>().box;
        return box.empty() ? PolygonFigure::frame(scene) : boxOf(box);
    }

private:
    static Outline outlineOf(const System& system, const Duplication& start) {
        return [=, bound = Attractor(system).bound](Bits bits) {
            return mapped(unitShape(start, bits),
                          start.box.empty() ? boxAround(system, bound, bits) : ontoWorldBox(start.box, bits));
        };
    }
};

void validateShape(const Scene& scene) {
    at(shapeBoxKey.key, [&] { checkWorldBox(scene.of<Duplication>().box); });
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
    // A shape that is edited by hand stays where it is from then on.
    const std::vector<Number>& own = scene.of<Duplication>().box;
    const Box figure = own.empty() ? Attractor(scene.system).bound : Box();
    const std::vector<Number> box =
        own.empty() ? worldBoxOf(figure.grown(figure.area() > 0 ? 0 : 0.1 * figure.radius() + 1e-3)) : own;
    const Box frame = boxOf(box);
    const auto polygonIn = [box](Scene& edited) -> std::vector<Place>& {
        edited.of<Duplication>().box = box;
        return edited.of<Duplication>().polygon;
    };
    const auto placeOf = [frame](Point world) {
        return draggedPlace((world - frame.low) / glm::max(frame.size(), 1e-12), polygonKey.range.most);
    };
    const Colour colour = textColourOf(scene.look);
    std::vector<Point> corners;
    for (const Place& corner : scene.of<Duplication>().polygon) {
        const auto i = std::ssize(corners);
        corners.push_back(frame.low + pointOf(corner) * frame.size());
        result.handles.push_back({corners.back(), Handle::Glyph::Dot, colour,
                                  [=](Scene& edited, Point to) { polygonIn(edited)[i] = placeOf(to); },
                                  [=](Scene& edited) {
                                      std::vector<Place>& polygon = polygonIn(edited);
                                      polygon.erase(polygon.begin() + i);
                                  }});
    }
    result.outlines.push_back({corners, colour, 1});
    result.add = [=](Scene& edited, Point world) {
        if (std::vector<Place>& polygon = polygonIn(edited); polygon.size() < limits::maps)
            polygon.insert(polygon.begin() + static_cast<ptrdiff_t>(placeAmong(corners, world)),
                           placeOf(world));
    };
    return result;
}

void editPolygon(Controls& controls) {
    controls.note("Drag the shape's dots, double click to add one, and right click to remove it.");
    const std::vector<Place>& polygon = controls.scene().of<Duplication>().polygon;
    constexpr size_t mostRows = 40; // a longer outline is traced again
    for (size_t i = 0; i < std::min(polygon.size(), mostRows); ++i) {
        const auto coordinate = [&](int axis) {
            const auto set = [=](Scene& scene, const Number& to) {
                scene.of<Duplication>().polygon[i].at(axis) =
                    Number(std::clamp(to.value(), polygonKey.range.least, polygonKey.range.most));
            };
            return Controls::Field{polygon[i].at(axis), set};
        };
        controls.boxes(fmt::format("Dot {}", i + 1).c_str(), "From 0 to 1 across the shape's box.",
                       {coordinate(0), coordinate(1)});
    }
}

void editShape(Controls& controls) {
    controls.edit({&shapeKey});
    offerTracing(controls);
    controls.edit({&keys::depth});
    editSystem(controls, false);
    if (controls.scene().of<Duplication>().shape == Shape::Polygon)
        editPolygon(controls);
}

} // namespace

void offerTracing(Controls& controls) {
    const auto trace = [](Scene& scene, const std::vector<Point>& corners) {
        const Box box = boundOf(corners).grown(1e-3 * boundOf(corners).radius());
        const auto withinBox = [&](Point corner) { return placeOf((corner - box.low) / box.size()); };
        scene.of<Duplication>() = {
            .shape = Shape::Polygon, .polygon = mapped(corners, withinBox), .box = worldBoxOf(box)};
        scene.mode = "duplication";
        scene.depth = 0;
        // The shape is filled as it grows, so the picture that is traced must show.
        if (scene.picture.exists() && scene.show.picture == 0)
            scene.show.picture = usualPictureOpacity;
    };
    controls.offerMarking(
        "Trace a shape", "Click round an outline, in order. It stays where it is when the maps move.",
        {.prompts = {"Click round the outline."}, .least = 3, .isOpenEnded = true, .apply = trace});
}

extern const Construction duplicationConstruction{
    .title = "Shrink and duplicate",
    .explanation = "Shrink any shape and put a copy where each map says, then do the same to the result. "
                   "The shape is soon forgotten: only the maps decide the figure.",
    .keys = {&shapeKey, &polygonKey, &shapeBoxKey},
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::System; },
    .builder = builderOf<Duplicates>(),
    .validate = validateShape,
    .panel = editShape,
    .handles = shapeHandles,
    .grow = growByDepth};

} // namespace gasket
