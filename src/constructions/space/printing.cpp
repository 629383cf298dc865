#include "constructions/space/printing.h"

#include "constructions/space/joining.h"
#include "constructions/space/mesh.h"
#include <fmt/format.h>

namespace gasket {
namespace {

Box3 boundOfSurface(std::span<const Triangle> triangles) {
    Box3 box;
    for (const Triangle& triangle : triangles)
        for (const Point3 corner : triangle)
            box.add(corner);
    return box;
}

void transform(std::vector<Triangle>& triangles, const Affine3& map) {
    for (Triangle& triangle : triangles)
        std::ranges::transform(triangle, triangle.begin(), map);
}

/// The enclosed volume, by the divergence theorem, with the corners as an STL's floats hold them.
double volumeOf(std::span<const Triangle> triangles) {
    const Point3 middle = boundOfSurface(triangles).centre();
    const auto stored = [&](Point3 corner) { return Point3(glm::vec3(corner)) - middle; };
    double volume = 0;
    for (const auto& [a, b, c] : triangles)
        volume += glm::dot(stored(a), glm::cross(stored(b), stored(c))) / 6;
    return volume;
}

} // namespace

const Parameter upKey =
    declareChoice({"print.up", "Up", "The axis that is up in an STL. Slicers take z."}, GASKET_OWN(Print, up),
                  {"y", "z"}, {.needs = Need::Space, .traits = Trait::Output});
const Parameter heightKey =
    declare({"print.height", "Height",
             "In millimetres: of an STL, or of tiles in an SVG, which is then for a cutter."},
            GASKET_OWN(Print, height),
            {.range = {0.01, 1e5, 10, 300}, .needs = Need::Space | Need::Tiles, .traits = Trait::Output});
const Parameter joinKey =
    declare({"print.join", "Join the parts",
             "Melt an STL's parts into one closed surface, thickening them until they hold together."},
            GASKET_OWN(Print, joins), {.needs = Need::Space, .traits = Trait::Output});

Model modelOf(std::vector<Triangle> surface, const Print& print) {
    if (print.joins)
        surface = joinedIntoOne(surface, boundOfSurface(surface));
    const Box3 box = boundOfSurface(surface);
    if (print.height || print.up == UpAxis::Z) { // it stands on the bed, over the origin
        const double scale = print.height ? *print.height / box.size().y : 1;
        transform(surface, scaling(scale, -scale * Point3(box.centre().x, box.low.y, box.centre().z)));
    }
    if (print.up == UpAxis::Z)
        transform(surface, {{1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0}});

    constexpr double leastShare = 1e-7; // of a cube round it: what floats lose in rounding
    if (!(volumeOf(surface) > leastShare * std::pow(boundOfSurface(surface).radius(), 3)))
        refuse("the model would have no volume: its parts are too thin for its size, or it lies too far from "
               "the origin for an STL's numbers");
    const size_t shells = shellCount(surface);
    const std::string warning =
        fmt::format("the model is {} loose parts, which hold together only where a slicer finds that they "
                    "overlap; --join, or Join the parts in the window, makes it one",
                    grouped(static_cast<long long>(shells)));
    return {std::move(surface), shells > 1 ? warning : ""};
}

} // namespace gasket
