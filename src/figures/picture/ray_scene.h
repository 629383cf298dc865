#pragma once
// The things in view of a picture of space, listed for the GPU to cast rays at.

#include "figures/picture/copy_tree.h"
#include "figures/picture/sample_grid.h"

#include <memory>
#include <span>

namespace gasket {

/// Takes the shapes that a DepthBuffer does, and also whole pieces of a figure, hundreds of samples across.
/// It does not ask what is hidden, since each ray stops at the first thing that it meets.
class RayScene : public SampleGrid {
public:
    /// As cast.glsl numbers them.
    enum class Kind { Piece, Rod, Triangle, Convex };

    struct Item {
        Kind kind;
        Rectangle samples;
        double nearest; ///< no part of it has a greater z
        Colour colour;
        size_t first, count; ///< in `numbers`
    };
    /// How the pieces are filled.
    struct Filling {
        std::shared_ptr<const CopyTree> tree;
        double motifRadius = 0; ///< a copy no larger than this is drawn as the tree's motif
        double rodRadius = 0;   ///< of the motif's edges
    };

    explicit RayScene(const SampleGrid& grid) : SampleGrid(grid) {}

    /// False if the box is out of view, or if there is too much in the scene already.
    bool mayShow(const Box3& box) const;

    /// A piece with all its copies, or those of the next `levels` if the tree has a motif. False, with
    /// nothing added, if it is too large and must be split.
    bool addPiece(const Affine3& map, int state, int levels, Colour colour);
    void addConvex(std::span<const glm::dvec4> planes, const Box3& bound, Colour colour);
    void addRod(Point3 from, Point3 to, double radius, Colour colour);
    void addTriangle(const Triangle& corners, Colour colour);
    /// Says that the picture is past what rays can draw, in floats and in good time.
    void giveUp() { isComplete_ = false; }

    bool isComplete() const { return isComplete_; }
    /// Whether a point of one of the items is known to be in view.
    bool surelyShows() const { return surelyShows_; }
    const std::vector<Item>& items() const { return items_; }
    const std::vector<glm::vec4>& numbers() const { return numbers_; }

    Filling filling;

private:
    void add(Kind kind, const Box3& bound, Colour colour, std::span<const glm::dvec4> numbers);
    void notePoint(Point3 point);

    std::vector<Item> items_;
    std::vector<glm::vec4> numbers_;
    bool isComplete_ = true, surelyShows_ = false;
};

} // namespace gasket
