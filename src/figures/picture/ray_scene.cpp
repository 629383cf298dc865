#include "figures/picture/ray_scene.h"

#include "figures/picture/slab.h"
namespace gasket {
namespace {

/// They take some 25 MB.
constexpr size_t mostItems = 300'000;
/// In samples. Floats place a point of a piece this wide to a hundredth of a sample, with room for the sums.
constexpr double widestPiece = 1 << 12;
/// In samples. The skin of any thicker rod would look rough in floats.
constexpr double thickestRod = 1 << 18;

} // namespace

bool RayScene::mayShow(const Box3& box) const {
    const auto [low, high] = around(box.grown(1 / fineness_));
    return isComplete_ && low.x < high.x && low.y < high.y;
}

void RayScene::notePoint(Point3 point) {
    surelyShows_ = surelyShows_ || (frustum_.contains(point) && size_.box().contains(project(point)));
}

void RayScene::add(Kind kind, const Box3& bound, Colour colour, std::span<const glm::dvec4> numbers) {
    if (!mayShow(bound))
        return;
    // The thinnest things are drawn a sample thick, and a sample is widest at the far cut.
    const Box3 thickened = bound.grown(1 / (fineness_ * lens_.gain(lens_.farthest)));
    items_.push_back({kind, around(thickened), std::min(thickened.high.z, lens_.nearest), colour,
                      numbers_.size(), numbers.size()});
    numbers_.insert(numbers_.end(), numbers.begin(), numbers.end());
    if (items_.size() > mostItems)
        giveUp();
}

bool RayScene::addPiece(const Affine3& map, int state, int levels, Colour colour) {
    const CopyTree& tree = *filling.tree;
    const Affine3 toCamera = map * tree.toWorld;
    const Parallelepiped shape(toCamera, tree.states[state].bound);
    const double width = 2 * shape.radius() * fineness_ * lens_.gain(std::min(shape.centre.z, lens_.nearest));
    const double innermost = std::pow(tree.largestScale, CopyTree::mostNested); // as a share of the piece
    const bool isWithinReach =
        tree.motif ? levels <= CopyTree::mostNested || innermost * shape.radius() <= filling.motifRadius
                   : innermost * width <= 1;
    if (width > widestPiece || !isWithinReach)
        return false;
    const glm::dvec4 whatAndHowDeep(state, std::min(levels, CopyTree::mostNested), 0, 0);
    add(Kind::Piece, shape.bound().grown(filling.rodRadius), colour,
        std::array{rowOf(toCamera, 0), rowOf(toCamera, 1), rowOf(toCamera, 2), whatAndHowDeep});
    notePoint(toCamera(tree.states[state].sample));
    return true;
}

void RayScene::addConvex(std::span<const glm::dvec4> planes, const Box3& bound, Colour colour) {
    // Normals of length 1 keep the planes of the largest and the smallest shapes within floats.
    const auto normalised = [](const glm::dvec4& plane) { return plane / glm::length(Point3(plane)); };
    add(Kind::Convex, bound, colour, mapped(planes, normalised));
    const auto holdsCentre = [&](const glm::dvec4& plane) {
        return glm::dot(plane, glm::dvec4(bound.centre(), 1)) >= 0;
    };
    if (std::ranges::all_of(planes, holdsCentre))
        notePoint(bound.centre());
}

void RayScene::addRod(Point3 from, Point3 to, double radius, Colour colour) {
    const double longest = size_.height / fineness_ / 16; // so that its box covers few of the GPU's tiles
    forEachPartOfRod(*this, from, to, radius, std::max(longest, 16.0), [&](Point3 start, Point3 end) {
        if (radius * fineness_ > thickestRod)
            return giveUp();
        add(Kind::Rod, Box3{glm::min(start, end), glm::max(start, end)}.grown(radius), colour,
            std::array{glm::dvec4(start, radius), glm::dvec4(end, 0)});
        notePoint(start);
    });
}

void RayScene::addTriangle(const Triangle& corners, Colour colour) {
    const Box3 bound = boundOf(corners);
    const std::optional<Slab> planes = slabOf(corners);
    if (!planes)
        return;
    // Corners take less room than planes, but those of a large leaf are too far away for floats.
    if (bound.radius() * fineness_ > widestPiece)
        return addConvex(*planes, bound.grown(1), colour);
    add(Kind::Triangle, bound.grown(1), colour,
        std::array{glm::dvec4(corners[0], 1), glm::dvec4(corners[1], 1), glm::dvec4(corners[2], 1)});
    notePoint(corners[0]);
}

} // namespace gasket
