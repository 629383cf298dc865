#include "constructions/space/solid_figure.h"

namespace gasket {
namespace {

/// A figure fills little of its ball, so it needs less margin than a flat one does round its box.
constexpr double snugness = 0.95;

/// For each sample of a tile. Twenty times what the sponge takes, and reached only where little hides much.
constexpr size_t mostSplits = 20;

} // namespace

Box SolidFigure::bound(const Scene& scene) {
    const Ball around = ball(scene);
    return Box{around.centre, around.centre}.grown(snugness * around.radius);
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
    : attractor_(system), limit_(attractor_.graph, seed) {
    for (const Branch& branch : attractor_.graph.states[0].branches)
        largestScale_ = std::max(largestScale_, largestScale(attractor_.maps[branch.map]));
}

Tinting SolidSystem::tintingFor(const Scene& scene, const View& view) {
    // At the fitting view the largest copy has just settled on its own colour.
    return {partColours(scene.look, attractor_.maps.size()),
            radiusWhenFitted(std::min(largestScale_, 1.0) * attractor_.graph.states[0].bound.radius(),
                             bound(scene), view.size)};
}

Solid SolidSystem::limit(const Scene& scene, const View& view, const Lens& lens) {
    if (!voxels_)
        voxels_ = std::make_shared<VoxelModel>(attractor_);
    return nearToFar(limit_.descent, scene, view, lens, voxels_->widest() / 4,
                     [model = voxels_, splitsFurther = splitsFurther()](
                         Relief& relief, const PieceOf<SpaceAffine>& piece, Colour colour) {
                         const Affine3 cube = piece.map * model->cube();
                         const double width = relief.widthOf(cube);
                         if (splitsFurther && (width > model->widest() || piece.depth == 0))
                             return false;
                         if (width < 30 * model->widest())
                             relief.addVoxels(cube, model->gridFor(piece.state, width), colour);
                         return true;
                     });
}

Solid SolidSystem::nearToFar(DescentOf<SpaceAffine>& descent, const Scene& scene, const View& view,
                             const Lens& lens, double smallest, Finish finish) {
    using Piece3 = PieceOf<SpaceAffine>;
    Tinting tinting = tintingFor(scene, view);
    CoverOf<SpaceAffine> cover = descent.coverFor(view);
    refine(cover, descent.graph(),
           {lens.frustumOf(view.size.box()),
            splitsFurther() ? std::max(smallest, view.size.height / 2.0) : smallest,
            splitsFurther() ? 10'000U : 200'000U, descent.maxDepth(), &tinting});
    const auto sortForStack = [middle = descent.graph().states[0].bound.centre()](std::span<Piece3> pieces) {
        std::ranges::sort(pieces, {}, [&](const Piece3& piece) {
            return glm::dot(rowOf(piece.map, 2), glm::dvec4(middle, 1));
        });
    };
    sortForStack(cover.pieces);

    const bool mayShow = !cover.pieces.empty();
    return {lens,
            [=, graph = descent.graph(), first = std::move(cover.pieces), finish = std::move(finish),
             ink = inkOf(scene.look)](Relief& relief) {
                std::vector<Piece3> stack;
                std::ranges::copy_if(first, std::back_inserter(stack), [&](const Piece3& piece) {
                    return shapeOf(graph, piece).meets(relief.frustum());
                });
                for (size_t splits = 0; !stack.empty();) {
                    const Piece3 piece = stack.back();
                    stack.pop_back();
                    if (!relief.mayShow(shapeOf(graph, piece).bound()) ||
                        finish(relief, piece, piece.depth == 0 ? ink : tinting.of(piece)) ||
                        ++splits > mostSplits * relief.samples().size() / graph.maps.size() + 1000)
                        continue;
                    const size_t before = stack.size();
                    forEachChild(graph, piece, relief.frustum(), &tinting,
                                 [&](const Piece3& child, const Branch&) { stack.push_back(child); });
                    sortForStack(std::span(stack).subspan(before));
                }
            },
            mayShow};
}

} // namespace gasket
