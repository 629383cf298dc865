#include "constructions/copies/removal.h"
#include "constructions/curved/bent_holes.h"
#include "constructions/curved/curved.h"
#include "constructions/curved/packing.h"
#include "constructions/curved/tiles.h"
#include "figures/curved/self_conformal.h"
#include "figures/picture/arcs.h"
#include <fmt/format.h>

namespace gasket {

// Removal, duplication and outlines under Möbius maps: a tile in each piece, at a given depth or a few pixels
// across.

namespace {

/// In radii of its piece: how far a tile, and all those within it, may stick out.
constexpr double tileMargin = 0.6;

TileOf<double> inDoubles(const Tile& tile) {
    const auto disc = tile.disc ? std::optional(approximate(*tile.disc)) : std::nullopt;
    return {approximate(tile.frame), disc, approximate(tile.points)};
}

template <Tiling Kind, ShapeStyle Style = ShapeStyle::Filled>
class CurvedTileFigure : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }

    explicit CurvedTileFigure(const System& system)
        : system_(system), copies_(limitSetOf(system)), limit_(*copies_.limit()),
          tiles_(mapped(tilesOf(system, Kind, 128), inDoubles)) {}

    Box bound(const Scene& /*scene*/) override {
        Box box = limit_.bound;
        for (const Disc& mirror : separateMirrors(system_))
            for (const double sign : {-1, 1})
                if (tiles_[1].points.empty())
                    box.add(pointOf(mirror.centre) + sign * mirror.radius);
        return box;
    }

    SelfSimilar* copies() override { return &copies_; }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        Picture picture{.notice = limit_.notice()};
        const bool coloursHoles = Kind == Tiling::Remainder && Style == ShapeStyle::Filled &&
                                  scene.of<Holes>().coloured && !scene.look.plain;
        const bool labels = scene.of<Curvatures>().areShown && !scene.look.plain;
        if (!packing_ && (coloursHoles || labels))
            packing_ = Packing::of(system_);

        const bool fillsCircles = coloursHoles && packing_ && !scene.depth;
        if (fillsCircles)
            packing_->draw(
                view, {.colourOf = [&](double log2Radius) { return colourBySize(scene.look, log2Radius); }},
                picture.geometry());
        else if (coloursHoles && curvingOf(system_) == Curving::Bent)
            bentHoles_.draw(scene, view, purpose, picture);
        else if (scene.depth && scene.depth <= deepestTiles)
            drawAtDepth(scene, view, picture);
        else
            drawLimit(scene, view, purpose, picture);
        if (scene.depth > deepestTiles)
            picture.notice = fmt::format("A curved figure past a depth of {} is drawn as its limit.",
                                         grouped(deepestTiles));
        if (labels && packing_)
            picture.labels = packing_->curvaturesIn(
                view, fillsCircles ? backgroundOf(scene.look) : textColourOf(scene.look),
                textColourOf(scene.look));
        return picture;
    }

private:
    /// Where a tile is drawn, and with how wide a line. A width of 0 fills it.
    struct Pen {
        Box window;
        double width;
        Drawing& drawing;
    };

    static Pen penFor(const Scene& scene, const View& view, Picture& picture) {
        const double width = Style == ShapeStyle::Filled ? 0 : scene.look.plain ? 1 : scene.look.lineWidth;
        return {view.clip.grown(width + 4), width, picture.geometry().drawing};
    }

    size_t tileOf(const CurvedPiece& piece) const {
        const Spelling& memory = limit_.acceptor.memories[LimitSet::stateOf(piece) - 1];
        return memory.empty() ? 0 : 1 + memory.back();
    }

    void drawLimit(const Scene& scene, const View& view, Purpose purpose, Picture& picture) {
        const Tinting tinting = limit_.tintingFor(partColours(scene.look, limit_.letterCount), view.size);
        const double usualRadius = autoLeafRadius(Style, view, purpose);
        const GoalOf<MobiusFamily> goal{view.clip.grown(2 * usualRadius),
                                        scene.look.plain ? dotRadius : usualRadius, mostTiles, noDepthLimit,
                                        &tinting};
        const Pen pen = penFor(scene, view, picture);
        CurvedCover cover = copies_.descent.coverFor(view);
        forEachTile(cover, limit_, limit_.graph, goal, purpose, [&](const CurvedPiece& piece, float weight) {
            const Ink ink{tinting.of(piece), weight};
            if (scene.look.plain)
                pen.drawing.dot(limit_.pointIn(piece), 1, ink);
            else if (piece.radius <= dotRadius)
                pen.drawing.dot(apparentCentreOf(limit_.graph, piece), std::max(0.6, piece.radius), ink);
            else
                drawTile(piece, !tiles_[tileOf(piece)].points.empty(), ink, pen);
            picture.depth = std::max(picture.depth, limit_.isWhole(piece.state) ? piece.depth : 0);
        });
        noteIfThinned(cover, picture);
        picture.isDraft = purpose.detailBias > 0;
    }

    CurvedGraph graphOfTiles() const {
        CurvedGraph graph = limit_.graphOfLetters();
        for (size_t state = 0; state < graph.states.size(); ++state) {
            CurvedBound& bound = graph.states[state].bound;
            const TileOf<double>& tile = tiles_[tileOf({.state = static_cast<int>(state)})];
            bound.margin = tileMargin;
            if (tile.disc)
                bound = {.disc = tile.disc, .frame = tile.frame, .samples = bound.samples};
        }
        // Mirrors may be far larger than their figure, so the whole is taken to be everywhere.
        if (tiles_[1].disc)
            graph.states[0].bound = {.disc = Disc{{0}, -1e-100}, .reach = limit_.bound.radius()};
        return graph;
    }

    void drawAtDepth(const Scene& scene, const View& view, Picture& picture) {
        // Depth 0 of some mirrors is the mirrors themselves.
        const int letters = *scene.depth + (tiles_[1].disc ? 1 : 0);
        if (!descent_ || descent_->maxDepth() != letters)
            descent_.emplace(graphOfTiles(), 0, letters);
        const Tinting tinting = limit_.tintingFor(partColours(scene.look, limit_.letterCount), view.size);
        const Box window = view.clip.grown(2);
        CurvedCover cover = descent_->coverFor(view);
        refine(cover, descent_->graph(), {window, 0.7, mostTiles, letters, &tinting});
        noteIfThinned(cover, picture);
        picture.depth = *scene.depth;

        const Pen pen = penFor(scene, view, picture);
        const auto inkFor = [&](const CurvedPiece& piece) {
            return Ink{piece.depth == 0 ? inkOf(scene.look) : tinting.of(piece)};
        };
        for (const CurvedPiece& piece : cover.pieces)
            if (piece.radius < 4 * view.size.box().radius())
                drawTile(piece, true, inkFor(piece), pen);
            else
                drawExactly(piece, descent_->mapOf(cover, piece).mobius, view, inkFor(piece), pen);
        for (const CurvedDescent::ExactPiece& large : descent_->rungFor(view).oversized)
            drawExactly(large.piece, large.toWorld.mobius, view, inkFor(large.piece), pen);
    }

    static void noteIfThinned(const CurvedCover& cover, Picture& picture) {
        if (cover.thinned)
            picture.notice = "Too many copies overlap in this view, so some are left out.";
    }

    /// A disc about the middle of the piece's bounding discs, which reaches the centre of the farthest.
    Disc discRound(const Mobius& map, int state) const {
        const CurvedShape shape({map}, limit_.graph.states[state].bound);
        const Complex centre = complexOf(shape.centre);
        double radius = 0;
        for (const BoundingDisc& bounding : limit_.discCoverOf(state).discs)
            radius = std::max(radius, (map(bounding.disc.centre) - centre).modulus());
        return {centre, std::max(radius, std::max(shape.bound().size().x, shape.bound().size().y) / 2)};
    }

    void drawTile(const CurvedPiece& piece, bool asTile, Ink ink, const Pen& pen) const {
        const TileOf<double>& tile = tiles_[tileOf(piece)];
        const Mobius map = limit_.mapOf(piece).mobius * tile.frame;
        if (!asTile || tile.points.empty()) {
            const Disc disc = asTile && tile.disc
                                  ? map.imageOf(*tile.disc)
                                  : discRound(limit_.mapOf(piece).mobius, LimitSet::stateOf(piece));
            pen.drawing.circles.push_back({pointOf(disc.centre), disc.radius, pen.width, ink});
            return;
        }
        ArcPolygon polygon = arcPolygonThrough(mapped(tile.points, map), ink);
        if (pen.width > 0)
            pen.drawing.outline(cornersAlong(polygon.sides, pen.window), pen.width, ink, pen.window);
        else
            pen.drawing.arcPolygons.push_back(std::move(polygon));
    }

    /// A tile that dwarfs the view is cut down to it before doubles get to see it. One that holds the point
    /// at infinity is outlined, since it would fill the picture.
    void drawExactly(const CurvedPiece& piece, const ExactMobius& toWorld, const View& view, Ink ink,
                     const Pen& pen) {
        const Bits bits = std::max(view.camera.bits(), toWorld.a.re.get_prec());
        if (exactTiles_.empty() || exactTiles_[0].frame.a.re.get_prec() != bits)
            exactTiles_ = tilesOf(system_, Kind, bits);
        const Tile& tile = exactTiles_[tileOf(piece)];
        const ExactMobius fromChart = piece.state == 0 ? exact(limit_.chart, bits) : toWorld;
        const ExactMobius map = inPixels(view, fromChart * tile.frame);
        const ExactDisc disc = tile.disc
                                   ? map.imageOf(*tile.disc)
                                   : exactDiscRound(inPixels(view, fromChart), LimitSet::stateOf(piece));
        if (tile.points.empty() && disc.radius == 0)
            return;
        const double width = disc.radius < 0 && pen.width == 0 ? 1.5 : pen.width;
        if (tile.points.empty())
            return addClipped({disc.centre, mpfr::abs(disc.radius)}, width, ink, pen.window, pen.drawing);
        addClipped(mapped(tile.points, map), width, ink, pen.window, pen.drawing);
    }

    /// discRound for a piece too large for doubles. The radius is 0 if the piece is unbounded.
    ExactDisc exactDiscRound(const ExactMobius& map, int state) const {
        const ExactComplex point = exact(limit_.discCoverOf(state).whole.centre, map.a.re.get_prec());
        const ExactMobius fromOwn{{1 / map.denominatorAt(point).norm()}, map(point)};
        const Disc own = discRound(approximate(fromOwn.inverse() * map), state);
        return {fromOwn(exact(own.centre, 64)),
                own.radius < unboundedRadius ? fromOwn.a.re * own.radius : Real(0)};
    }

    System system_;
    SelfConformal copies_;
    const LimitSet& limit_;
    std::vector<TileOf<double>> tiles_;
    std::vector<Tile> exactTiles_;
    std::optional<CurvedDescent> descent_;
    std::unique_ptr<Packing> packing_;
    BentHoles bentHoles_{system_};
};

unsigned curvedCopiesNeeds(const Scene& scene) {
    return curvedNeeds(scene) | Need::Depth;
}

void editCurvedCopies(Controls& controls) {
    editCurves(controls);
    controls.edit({&keys::depth});
}

std::vector<std::string> curvedRemovalWarnings(const Scene& scene) {
    std::vector<std::string> warnings = curvedWarnings(scene);
    if (scene.of<Holes>().coloured && curvingOf(scene.system) != Curving::Bent &&
        holesOf(scene.system).empty())
        warnings.emplace_back("removal.holes has no effect: this figure's holes are not known to be circles");
    return warnings;
}

} // namespace

extern const Construction curvedRemovalConstruction = curvedVariant({
    .title = "Curved removal",
    .explanation = "Keep a copy of the shape for each map, remove the rest, and do the same to each copy. "
                   "The maps bend straight sides into arcs.",
    .keys = {&holesKey},
    .needs = [](const Scene& scene) -> unsigned {
        return curvedCopiesNeeds(scene) | (scene.of<Holes>().coloured ? Need::Palette : 0U);
    },
    .builder = builderOf<CurvedTileFigure<Tiling::Remainder>>(),
    .warnings = curvedRemovalWarnings,
    .panel =
        [](Controls& controls) {
            editCurves(controls);
            controls.edit({&keys::depth, &holesKey});
        },
    .grow = growByDepth,
});

extern const Construction curvedOutlineConstruction = curvedVariant({
    .title = "Curved outlines",
    .explanation = "To draw the figure, draw its copy under each map. At the last level, go round a plain "
                   "shape, whose sides the maps bend into arcs.",
    .needs = [](const Scene& scene) -> unsigned { return curvedCopiesNeeds(scene) | Need::Lines; },
    .builder = builderOf<CurvedTileFigure<Tiling::Remainder, ShapeStyle::Stroked>>(),
    .warnings = curvedWarnings,
    .panel = editCurvedCopies,
    .grow = growByDepth,
});

extern const Construction curvedDuplicationConstruction = curvedVariant({
    .title = "Discs within discs",
    .explanation = "Put a copy of each disc where each map says, and do the same to the result. The maps "
                   "keep every disc round, and the discs close in on the figure.",
    .needs = curvedCopiesNeeds,
    .builder = builderOf<CurvedTileFigure<Tiling::Discs>>(),
    .warnings = curvedWarnings,
    .panel = editCurvedCopies,
    .grow = growByDepth,
});

} // namespace gasket
