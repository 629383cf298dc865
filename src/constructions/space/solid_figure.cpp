#include "constructions/space/solid_figure.h"

namespace gasket {
namespace {

using Piece3 = PieceOf<SpaceAffine>;

/// A figure fills little of its ball, so it needs less margin than a flat one does round its box.
constexpr double snugness = 0.95;

/// The splits allowed for each sample of a tile. This is twenty times what the sponge takes, and reached only
/// where little hides much.
constexpr size_t mostSplits = 20;
/// For the GPU's whole picture. The sponge takes up to a thousand.
constexpr size_t mostListingSplits = 50'000;
/// Each piece of a pile is drawn as some thousands of balls.
constexpr size_t mostPiledPieces = 1500;

/// Draws each voxel as a ball, for a piece whose voxels are wider than a sample.
void addBalls(DepthBuffer& buffer, const Affine3& cube, const Voxels& voxels, Colour colour) {
    constexpr double halfDiagonal = 0.87; // of a cell, so that the balls leave no gaps
    const double radius = halfDiagonal * largestScale(cube) / voxels.across;
    // Opposite octants see every cell that has an open side.
    for (const int octant : {7, 0})
        for (const glm::u8vec3 cell : voxels.facing[octant]) {
            const Point3 centre = cube((Point3(cell) + 0.5) / double(voxels.across));
            buffer.addRod(centre, centre, radius, colour);
        }
}

/// The large pieces in view, and what is needed to split them.
struct PiecesInView {
    GraphOf<SpaceAffine> graph;
    std::vector<Piece3> pieces;
    Tinting tinting;
    Colour ink; ///< of the whole figure

    /// With the nearest last.
    void sortForStack(std::span<Piece3> some) const {
        const glm::dvec4 middle(graph.states[0].bound.centre(), 1);
        std::ranges::sort(some, {},
                          [&](const Piece3& piece) { return glm::dot(rowOf(piece.map, 2), middle); });
    }

    /// After `budget` splits, each piece must be finished.
    template <class Canvas, class Finish>
    void draw(Canvas& canvas, size_t budget, const Finish& finish) const {
        std::vector<Piece3> stack;
        std::ranges::copy_if(pieces, std::back_inserter(stack), [&](const Piece3& piece) {
            return shapeOf(graph, piece).meets(canvas.frustum());
        });
        for (size_t splits = 0; !stack.empty();) {
            const Piece3 piece = stack.back();
            stack.pop_back();
            if (!canvas.mayShow(shapeOf(graph, piece).bound()))
                continue;
            const Colour colour = piece.isWhole ? ink : tinting.of(piece);
            const bool isFinished = finish(canvas, piece, colour, splits >= budget);
            if (isFinished)
                continue;
            ++splits;
            const size_t before = stack.size();
            forEachChild(graph, piece, canvas.frustum(), &tinting,
                         [&](const Piece3& child, const Branch&) { stack.push_back(child); });
            sortForStack(std::span(stack).subspan(before));
        }
    }

    /// Lists each piece that `addPiece` takes, once all that is within it has its colour.
    template <class AddPiece>
    void list(RayScene& rays, double smallest, int maxDepth, const AddPiece& addPiece) const {
        const std::vector<Colour>& colours = tinting.colours;
        const bool hasOneColour = std::ranges::count(colours, colours[0]) == std::ssize(colours);
        draw(rays, mostListingSplits, [&](RayScene&, const Piece3& piece, Colour colour, bool mustFinish) {
            if (mustFinish) {
                rays.giveUp();
                return true;
            }
            const bool hasItsColour = hasOneColour || piece.tint.isSettled() || piece.radius <= smallest ||
                                      isFinal(graph, piece, maxDepth);
            if (!hasItsColour)
                return false;
            return addPiece(rays, piece, colour, false);
        });
    }
};

} // namespace

Box SolidFigure::bound(const Scene& scene) {
    const Ball around = ball(scene);
    return Box::around(around.centre, snugness * around.radius);
}

Camera SolidFigure::fit(const Scene& scene, double aspect) {
    Camera camera = fitting(bound(scene), aspect);
    camera.space = {Real(ball(scene).centre.z, 160), pointOf(scene.view.orbit)};
    return camera;
}

Lens SolidFigure::lensFor(const Scene& scene, const View& view, bool isMeasuring) {
    return isMeasuring || scene.look.plain ? Lens(view.size, false, nearCut)
                                           : Lens(view.size, scene.look.perspective);
}

SolidSystem::SolidSystem(const System& system, uint64_t seed)
    : attractor_(system), limit_(attractor_.graph, seed),
      voxels_([attractor = attractor_] { return VoxelModel(attractor); }),
      limitTree_([attractor = attractor_] { return limitTreeOf(attractor); }) {
    for (const Branch& branch : attractor_.graph.states[0].branches)
        largestScale_ = std::max(largestScale_, largestScale(attractor_.maps[branch.map]));
    // A map that hardly shrinks could be split without end.
    pilesUp_ = attractor_.graph.areaOfChildren() > 1.05 || largestScale_ >= 0.95;
}

Tinting SolidSystem::tintingFor(const Scene& scene, const View& view) {
    // At the fitting view the largest copy has just settled on its own colour.
    return {partColours(scene.look, attractor_.maps.size()),
            radiusWhenFitted(std::min(largestScale_, 1.0) * attractor_.graph.states[0].bound.radius(),
                             bound(scene), view.size)};
}

Solid SolidSystem::limit(const Scene& scene, const View& view, const Lens& lens) {
    const auto asVoxels = [voxels = voxels_](DepthBuffer& buffer, const Piece3& piece, Colour colour,
                                             bool mustFinish) {
        const VoxelModel& model = *voxels;
        const Affine3 cube = piece.map * model.cube();
        const double width = buffer.widthOf(cube);
        if (!mustFinish && (width > model.widest() || piece.isWhole))
            return false;
        if (width > model.widest())
            addBalls(buffer, cube, model.gridFor(piece.state, width), colour);
        else
            buffer.addVoxels(cube, model.gridFor(piece.state, width), colour);
        return true;
    };
    const auto asWholePiece = [](RayScene& rays, const Piece3& piece, Colour colour, bool /*mustFinish*/) {
        return !piece.isWhole && rays.addPiece(piece.map, piece.state, noDepthLimit, colour);
    };
    return nearToFar(limit_.descent, scene, view, lens,
                     {.smallest = VoxelModel::widestFor(attractor_) / 4,
                      .onProcessor = asVoxels,
                      .onGpu = asWholePiece,
                      .filling = [tree = limitTree_] { return RayScene::Filling{tree.shared()}; }});
}

/// The smallest pieces that are few enough to keep them all. Those much wider than the view may be thinned,
/// since the view then lies deep within many of them.
CoverOf<SpaceAffine> SolidSystem::coverOfPile(DescentOf<SpaceAffine>& descent, const View& view,
                                              GoalOf<SpaceAffine> goal) const {
    const double smallest = goal.radius;
    const double widest = 4.0 * view.size.height;
    CoverOf<SpaceAffine> cover = descent.coverFor(view);
    goal.budget = mostPiledPieces;
    if (std::log2(attractor_.bound.radius() / widest) + view.log2Scale() > 0) {
        goal.radius = widest;
        refine(cover, descent.graph(), goal);
    }
    while (!cover.pieces.empty()) {
        const PieceOf<SpaceAffine>& largest =
            *std::ranges::max_element(cover.pieces, {}, &PieceOf<SpaceAffine>::radius);
        if (largest.radius <= smallest && !largest.isWhole)
            break;
        CoverOf<SpaceAffine> finer = cover;
        finer.thinned = false;
        // One level, or about a halving.
        goal.radius = std::clamp(largestScale_, 0.5, 0.999) * largest.radius * 1.0001;
        refine(finer, descent.graph(), goal);
        const auto isAsLarge = [&](const auto& piece) { return piece.radius >= largest.radius; };
        if (!largest.isWhole && (finer.thinned || std::ranges::any_of(finer.pieces, isAsLarge)))
            break;
        const bool isStuck = finer.pieces.size() == 1 && finer.pieces[0].isWhole;
        cover = std::move(finer);
        if (isStuck)
            break;
    }
    return cover;
}

Solid SolidSystem::nearToFar(DescentOf<SpaceAffine>& descent, const Scene& scene, const View& view,
                             const Lens& lens, Finishing finishing) {
    Tinting tinting = tintingFor(scene, view);
    GoalOf<SpaceAffine> goal{.window = lens.frustumOf(view.size.box()),
                             .radius = finishing.smallest,
                             .budget = 10'000,
                             .maxDepth = descent.maxDepth(),
                             .tinting = &tinting};
    CoverOf<SpaceAffine> cover = pilesUp_ ? coverOfPile(descent, view, goal) : descent.coverFor(view);
    goal.radius = std::max(finishing.smallest, view.size.height / 2.0);
    if (!pilesUp_)
        refine(cover, descent.graph(), goal);
    const auto inView = std::make_shared<PiecesInView>(
        PiecesInView{descent.graph(), std::move(cover.pieces), std::move(tinting), inkOf(scene.look)});
    inView->sortForStack(inView->pieces);

    const auto rasterise = [inView, finish = std::move(finishing.onProcessor),
                            pilesUp = pilesUp_](DepthBuffer& buffer) {
        const size_t budget = mostSplits * buffer.samples().size() / inView->graph.maps.size() + 1000;
        inView->draw(buffer, pilesUp ? 0 : budget, finish);
    };
    const auto list = [inView, finishing = std::move(finishing), maxDepth = goal.maxDepth,
                       pilesUp = pilesUp_](RayScene& rays) {
        // Each level of a pile has more boxes before the first hit than the last had.
        if (pilesUp)
            return rays.giveUp();
        rays.filling = finishing.filling();
        inView->list(rays, finishing.smallest, maxDepth, finishing.onGpu);
    };
    return {lens, rasterise, list, !inView->pieces.empty()};
}

} // namespace gasket
