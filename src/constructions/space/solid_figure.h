#pragma once
// Base classes for figures in space: fitting the camera, and drawing pieces from near to far.

#include "base/lazy.h"
#include "constructions/space/copy_trees.h"
#include "constructions/space/voxels.h"
#include "figures/construction.h"

#include <memory>

namespace gasket {

/// A figure in space. It is fitted by a ball, so that it stays in the picture from every side.
class SolidFigure : public Figure {
public:
    virtual Ball ball(const Scene& scene) = 0;
    Box bound(const Scene& scene) final;
    Camera fit(const Scene& scene, double aspect) final;

protected:
    /// A lens for measuring is orthographic, and reaches as far behind the centre as before it.
    static Lens lensFor(const Scene& scene, const View& view, bool isMeasuring);
};

/// A figure in space that is made of copies of itself.
class SolidSystem : public SolidFigure {
public:
    Ball ball(const Scene& /*scene*/) override { return ballAround(attractor_.hull); }
    SelfSimilar* copies() override { return &limit_; }

protected:
    /// Draws a piece and returns true, or returns false for it to be split. A piece that `mustFinish` is
    /// drawn as well as it can be, however large it is.
    template <class Canvas>
    using Finish = std::function<bool(Canvas&, const PieceOf<SpaceAffine>&, Colour, bool mustFinish)>;
    /// How the pieces are drawn.
    struct Finishing {
        double smallest; ///< none is to be finished at a smaller radius
        Finish<DepthBuffer> onProcessor;
        Finish<RayScene> onGpu;
        std::function<RayScene::Filling()> filling;
    };

    SolidSystem(const System& system, uint64_t seed);

    Tinting tintingFor(const Scene& scene, const View& view);
    /// The figure itself, down to the last sample.
    Solid limit(const Scene& scene, const View& view, const Lens& lens);
    /// Takes the cover's pieces from near to far, and splits those that are not hidden until they are
    /// finished.
    Solid nearToFar(DescentOf<SpaceAffine>& descent, const Scene& scene, const View& view, const Lens& lens,
                    Finishing finishing);

    AttractorOf<Space> attractor_;
    SelfAffine<Space> limit_;
    double largestScale_ = 0; ///< of any of the maps
    /// Whether the pieces lie so deep on each other that only a few levels of them can be had.
    bool pilesUp_ = false;

private:
    CoverOf<SpaceAffine> coverOfPile(DescentOf<SpaceAffine>& descent, const View& view,
                                     GoalOf<SpaceAffine> goal) const;

    Lazy<VoxelModel> voxels_;
    Lazy<CopyTree> limitTree_;
};

/// For a scene whose system is in space.
inline bool hasSystemInSpace(const Scene& scene) {
    return scene.system.isInSpace();
}

constexpr const char* pileNotice =
    "The copies overlap so much that the solid is drawn coarser than the picture could show.";

} // namespace gasket
