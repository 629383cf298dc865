#pragma once
// Draws one polygon in every piece of a figure, for any family of maps of the plane.
#include "figures/ifs/bars.h"
#include "figures/leaves.h"
#include "math/polygon.h"

namespace gasket {

/// A polygon's corners, to any precision.
using Outline = std::function<std::vector<ExactPoint>(Bits)>;

/// The corners are mapped, and joined by straight sides. A state with no branches is a hole, which is
/// coloured by its generation; or, among strokes, a line that is kept.
template <class F>
class RepeatedPolygon {
public:
    /// The graph's bounds must hold the polygon's copies at every depth.
    RepeatedPolygon(GraphOf<F> graph, Outline outline, ShapeStyle style)
        : graph_(std::move(graph)), style_(style) {
        useOutlines({std::move(outline)});
    }

    /// One for each state. The last also serves any further states.
    void useOutlines(std::vector<Outline> outlines) {
        outlines_ = std::move(outlines);
        corners_ = mapped(outlines_, [](const Outline& outline) { return approximate(outline(128)); });
    }

    /// If there is one, it is drawn in the polygon's place, which must be a parallelogram from its bottom
    /// left corner.
    std::shared_ptr<const Bitmap> bitmap;
    /// With the depth on auto, shapes are this many times as large as is usual.
    double leafScale = 1;

    /// With `bars`, those are drawn in the polygon's place.
    Picture draw(const Scene& scene, const View& view, Purpose purpose, const Tinting& tinting,
                 const std::optional<Bars>& bars = std::nullopt) {
        constexpr size_t mostVisits = 3'000'000; // a second or so
        const int maxDepth = scene.depth.value_or(noDepthLimit);
        if (!descent_ || descent_->maxDepth() != maxDepth)
            descent_.emplace(graph_, 0, maxDepth);
        const double width = scene.look.plain ? 1 : scene.look.lineWidth;
        // A replay counts every line in view, and not only those of this tile.
        const Box shown = scene.replay < 1 ? view.size.box() : view.clip;
        const Pen pen{scene.look, tinting, bars, width, shown.grown(width + 1 + (bars ? bars->reach() : 0))};
        CoverOf<F> cover = descent_->coverFor(view);
        refine(cover, graph_, {pen.window, 2 * view.size.box().radius(), 4000, maxDepth, &tinting});
        cover.sortByAddress();

        // Where there are too many leaves, it tries again with larger ones.
        Picture picture;
        bool isCoarser = cover.thinned;
        double radius =
            scene.depth || scene.look.plain ? dotRadius : leafScale * autoLeafRadius(style_, view, purpose);
        for (int levels = 400;; levels /= 3) {
            picture = {.body = Geometry{.sprites = {bitmap},
                                        .isAllHole = true}}; // until a piece of the figure is drawn
            picture.depth = cover.pieces.empty() ? 0 : std::min(0, cover.pieces[0].depth);
            LeafWalk<F> walk{graph_,
                             {pen.window, radius, mostVisits, maxDepth, &tinting},
                             scene.depth ? Purpose() : purpose};
            const auto drawLeaf = [&](const PieceOf<F>& piece, float weight) {
                walk.charge(corners_[outlineOf(piece)].size() / 4);
                add(piece, {colourOf(piece, pen), weight}, pen, picture);
            };
            for (const PieceOf<F>& piece : cover.pieces)
                walk.from(
                    piece, levels, [&](const PieceOf<F>&) { return radius; }, drawLeaf);
            if (!walk.isOverBudget())
                break;
            radius *= 2;
            isCoarser = true;
        }
        for (const auto& large : descent_->rungFor(view).oversized)
            addOversized(large, view, pen, picture);

        if (style_ == ShapeStyle::Stroked)
            picture.geometry().drawing.replay(scene.replay);
        if (isCoarser)
            picture.notice = "Too many copies overlap in this view, so it is drawn coarser than asked.";
        picture.isDraft = purpose.detailBias > 0 && !scene.depth;
        picture.depth = scene.depth.value_or(picture.depth);
        return picture;
    }

private:
    struct Pen {
        const Look& look;
        const Tinting& tinting;
        const std::optional<Bars>& bars;
        double width;
        Box window;
    };

    size_t outlineOf(const PieceOf<F>& piece) const {
        return std::min<size_t>(piece.state, outlines_.size() - 1);
    }

    bool showsAsHole(const PieceOf<F>& piece) const {
        return style_ == ShapeStyle::Filled && isHole(graph_, piece);
    }

    /// From the unit square to the parallelogram with these corners.
    template <class P>
    static auto ontoParallelogram(const std::vector<P>& at) {
        return AffineOf<decltype(P::x)>{at[1].x - at[0].x, at[3].x - at[0].x, at[1].y - at[0].y,
                                        at[3].y - at[0].y, at[0].x,           at[0].y};
    }

    Colour colourOf(const PieceOf<F>& piece, const Pen& pen) const {
        if (showsAsHole(piece))
            return generationColour(pen.look, piece.depth);
        return piece.isWhole ? inkOf(pen.look) : pen.tinting.of(piece);
    }

    void add(const PieceOf<F>& piece, const Ink& ink, const Pen& pen, Picture& picture) {
        picture.noteShape(piece.depth, showsAsHole(piece));
        Drawing& drawing = picture.geometry().drawing;
        const std::vector<Point>& corners = corners_[outlineOf(piece)];
        images_.resize(corners.size());
        std::ranges::transform(corners, images_.begin(),
                               [&](Point corner) { return F::apply(piece.map, corner); });
        if (bitmap)
            picture.geometry().sprites.add({.toPixels = ontoParallelogram(images_), .opacity = ink.weight},
                                           pen.window);
        else if (pen.bars)
            pen.bars->add(F::tangentOf(piece.map, corners_[0][0]), ink, pen.window, drawing);
        else if (style_ == ShapeStyle::Filled)
            drawing.fill(images_, ink, pen.window, pen.look.plain);
        else if (piece.radius <= dotRadius)
            drawing.dot(boundOf(images_).centre(), pen.width, ink);
        else
            drawing.outline(images_, pen.width, ink, pen.window);
    }

    /// A piece that dwarfs the view is cut down to it exactly, before doubles get to see it.
    void addOversized(const typename DescentOf<F>::ExactPiece& large, const View& view, const Pen& pen,
                      Picture& picture) const {
        picture.noteShape(large.piece.depth, showsAsHole(large.piece));
        const ExactAffine toPixels = view.toPixels();
        const auto imageOf = [&](const ExactPoint& corner) {
            return toPixels(F::apply(large.toWorld, corner));
        };
        const std::vector<ExactPoint> images =
            mapped(outlines_[outlineOf(large.piece)](view.camera.bits()), imageOf);
        if (bitmap)
            return picture.geometry().sprites.add(ontoParallelogram(images), Colour(1), 1, pen.window);
        picture.geometry().drawing.addClipped(images, style_ == ShapeStyle::Filled ? 0 : pen.width,
                                              {colourOf(large.piece, pen)}, pen.window, pen.look.plain);
    }

    GraphOf<F> graph_;
    std::vector<Outline> outlines_;
    std::vector<std::vector<Point>> corners_;
    std::vector<Point> images_; ///< of the corners, kept only to save allocating them
    ShapeStyle style_;
    std::optional<DescentOf<F>> descent_;
};

} // namespace gasket
