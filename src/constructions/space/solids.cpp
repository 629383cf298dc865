#include "base/error.h"
#include "constructions/copies/duplication.h"
#include "constructions/copies/polygon_figure.h"
#include "constructions/lattice/pascal.h"
#include "constructions/space/polyhedron_figure.h"
#include "constructions/space/space_editing.h"
#include "scene/corners.h"

#include <numbers>

namespace gasket {
namespace {

/// The pyramid modulo 17 has 969 copies, and the next prime's would pass the limit of maps.
constexpr int largestPyramidModulus = 17;

class SolidRemoval : public PolyhedronFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }
    explicit SolidRemoval(const System& system) : PolyhedronFigure(system, hullOf(system)) {}

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        Picture picture = PolyhedronFigure::draw(scene, view, purpose);
        if (const size_t count = attractor_.graph.states[0].branches.size(); !attractor_.moves.isRestricted())
            picture.facts = {
                {"Solids", powerText(std::to_string(count), static_cast<double>(count), picture.depth)}};
        return picture;
    }
};

class SolidOutlines : public PolyhedronFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }
    explicit SolidOutlines(const System& system) : PolyhedronFigure(system, hullOf(system), Style::Edges) {}
};

/// A ball with 42 corners: those of an icosahedron, and the middles of its edges.
std::vector<Point3> ballCorners() {
    std::vector<Point3> corners;
    for (int i = 0; i < 12; ++i) {
        Point3& corner = corners.emplace_back(0);
        corner[i % 3] = (i / 3 % 2 == 0 ? 1 : -1);
        corner[(i + 1) % 3] = (i / 6 == 0 ? 1 : -1) * std::numbers::phi;
    }
    for (size_t i = 0; i < 12; ++i)
        for (size_t j = 0; j < i; ++j)
            if (glm::distance(corners[i], corners[j]) < 2.1)
                corners.push_back(corners[i] + corners[j]);
    for (Point3& corner : corners)
        corner = glm::normalize(corner);
    return corners;
}

class SolidDuplicates : public PolyhedronFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system, scene.of<Duplication>().shape); }
    SolidDuplicates(const System& system, Shape shape)
        : PolyhedronFigure(system, inBoxOf(system, cornersOf(shape))) {}

private:
    static std::vector<Point3> cornersOf(Shape shape) {
        const auto cube = Box3{Point3(-1), Point3(1)}.corners();
        if (shape == Shape::Triangle)
            return {cube[0], cube[1], cube[4], cube[5], {0, 1, 0}};
        return shape == Shape::Circle ? ballCorners() : std::vector(cube.begin(), cube.end());
    }
};

std::vector<std::string> shapeWarnings(const Scene& scene) {
    const Shape shape = scene.of<Duplication>().shape;
    if (shape != Shape::Square && shape != Shape::Triangle && shape != Shape::Circle)
        return {"in space the shapes are a box for square, a pyramid for triangle and a ball for circle, so "
                "this one is drawn as a box"};
    return {};
}

/// Modulo a prime p, the pyramid is a copy of itself, p times smaller, at each entry of its first p layers.
System pyramidSystem(const std::vector<Place>& corners, int prime) {
    System system;
    const Number scale(fmt::format("1/{}", prime));
    for (int i = 0; i < prime; ++i)
        for (int j = 0; i + j < prime; ++j)
            for (int k = 0; i + j + k < prime; ++k) {
                Map map = Map::zero(3);
                for (int axis = 0; axis < 3; ++axis) {
                    const auto part = [&](int corner, int times) {
                        return fmt::format("{}*({})", times, corners[corner].at(axis).text());
                    };
                    map.at(axis, axis) = scale;
                    map.at(axis, 3) = Number(fmt::format("({}+{}+{}+{})/{}", part(0, k), part(1, j),
                                                         part(2, i), part(3, prime - 1 - i - j - k), prime));
                }
                map.weight = Number(1);
                system.maps.push_back(std::move(map));
            }
    return system;
}

/// The scene's own corners if there are four that span space, or else the regular tetrahedron's.
std::vector<Place> tetrahedronOf(const Scene& scene) {
    const std::vector<Point3> points = mapped(
        scene.system.vertices, [](const Place& corner) { return approximate(exactPoint3Of(corner, 53)); });
    if (scene.system.maps.empty() && points.size() == 4 && !facesOf(points).empty())
        return scene.system.vertices;
    return cornersFrom("0,0,0 1,0,0 1/2,0,-sqrt(3)/2 1/2,sqrt(2/3),-sqrt(3)/6");
}

class PascalsPyramid : public PolyhedronFigure {
public:
    static auto inputsOf(const Scene& scene) {
        return std::tuple(tetrahedronOf(scene), scene.of<Pascal>().modulus);
    }
    PascalsPyramid(const std::vector<Place>& corners, int prime)
        : PolyhedronFigure(pyramidSystem(corners, prime), cellOf(corners)) {}

private:
    /// The entries are stacked as cannonballs are, so the room that each has is a rhombic dodecahedron.
    static Corners cellOf(const std::vector<Place>& corners) {
        return [system = System{.vertices = corners}](Bits bits) {
            const std::vector<Point3> p = approximate(targets3Of(system, 64));
            const Point3 middle = (p[0] + p[1] + p[2] + p[3]) / 4.0;
            std::vector<ExactPoint3> cell;
            for (unsigned subset = 1; subset < 15; ++subset) {
                Point3 corner = middle;
                for (unsigned i = 0; i < 4; ++i)
                    corner += (subset >> i & 1U) != 0 ? p[i] - middle : Point3(0);
                cell.push_back(exact(corner, bits));
            }
            return cell;
        };
    }
};

void validatePyramid(const Scene& scene) {
    if (const int modulus = scene.of<Pascal>().modulus; !isPrime(modulus) || modulus > largestPyramidModulus)
        refuse("pascal.modulus: the pyramid needs a prime, up to {}; {} is not one", largestPyramidModulus,
               modulus);
}

unsigned solidNeeds(const Scene& /*scene*/) {
    return Need::Depth | Need::System | Need::Space;
}

Construction solidVariant(Construction own) {
    own.handles = spaceHandles;
    own.grow = growByDepth;
    own.suits = hasSystemInSpace;
    return own;
}

void editSolid(Controls& controls) {
    controls.edit({&shapeKey, &modulusKey, &keys::depth});
    editSpaceView(controls);
    editSpaceSystem(controls);
}

} // namespace

extern const Construction solidRemovalConstruction = solidVariant({
    .title = "Removal in space",
    .explanation = "Keep a small copy of the solid at each corner and carve away the rest, then do the same "
                   "to each copy. In the end no volume is left.",
    .needs = solidNeeds,
    .builder = builderOf<SolidRemoval>(),
    .panel = editSolid,
});

extern const Construction solidDuplicationConstruction = solidVariant({
    .title = "Shrink and duplicate in space",
    .explanation = "Shrink a box, a pyramid or a ball, put a copy where each map says, and repeat. The shape "
                   "is soon forgotten.",
    .keys = {&shapeKey},
    .needs = solidNeeds,
    .builder = builderOf<SolidDuplicates>(),
    .warnings = shapeWarnings,
    .panel = editSolid,
});

extern const Construction solidOutlineConstruction = solidVariant({
    .title = "Outlines in space",
    .explanation =
        "To draw the figure, draw a smaller one for each corner or map. At the last level, draw the "
        "edges of a plain solid.",
    .needs = [](const Scene& scene) -> unsigned { return solidNeeds(scene) | Need::Lines; },
    .builder = builderOf<SolidOutlines>(),
    .panel = editSolid,
    .printedAs = "removal",
});

extern const Construction pyramidConstruction = solidVariant({
    .title = "Pascal's pyramid",
    .explanation = "Each number is the sum of the three above it. Keep those that the prime does not divide: "
                   "for 2, they make the tetrahedron.",
    .keys = {&modulusKey},
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::Triangle | Need::Space; },
    .builder = builderOf<PascalsPyramid>(),
    .validate = validatePyramid,
    .panel =
        [](Controls& controls) {
            controls.edit({&modulusKey, &keys::depth});
            editSpaceView(controls);
        },
});

} // namespace gasket
