// Tiles: shrink and duplicate, with each piece drawn in its set's own shape.

#include "base/text.h"
#include "constructions/copies/duplication.h"
#include "constructions/tiles/rims.h"
#include "constructions/tiles/straight_tiles.h"
#include "constructions/tiles/tracing.h"
#include "figures/construction.h"
#include "figures/editing/system_panel.h"
#include "figures/ifs/sets.h"

namespace gasket {
namespace {

const Parameter tileColouringKey =
    declareChoice({"tiles.colouring", "Colour by",
                   "A tile's set, its turn, or the end of its address. A lone set goes by address."},
                  GASKET_OWN(Tiles, colouring), {"set", "turn", "address"});

class TileFigure : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }

    explicit TileFigure(const System& system) : prototiles_(system), limit_(prototiles_.attractor.graph, 0) {}

    Box bound(const Scene& /*scene*/) override {
        Box bound = prototiles_.attractor.bound;
        for (const Point corner : prototiles_.sets[0].corners)
            bound.add(corner);
        return bound;
    }

    SelfSimilar* copies() override { return &limit_; }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        // A fractal rim has detail below its tile's own depth.
        const int deepest = prototiles_.arePolygons ? scene.depth.value_or(noDepthLimit) : noDepthLimit;
        if (!descent_ || descent_->maxDepth() != deepest)
            descent_.emplace(prototiles_.graph, 0, deepest);
        const TileTree tree = tilesIn(prototiles_, *descent_, scene, view, purpose);
        Picture picture = pictureOf(tree, scene.look, view, purpose);
        picture.depth = scene.depth.value_or(tree.nodes.size() > 1 ? tree.depth : 0);
        picture.isDraft = purpose.detailBias > 0 && scene.depth;
        if (auto* geometry = std::get_if<Geometry>(&picture.body))
            geometry->hasHiddenEdges = purpose.interactive && purpose.moving > 0 && scene.look.edges >= 1;
        if (tree.isCoarser)
            picture.notice = "Too many tiles are in this view, so it is drawn coarser than asked.";
        return picture;
    }

private:
    Picture pictureOf(const TileTree& tree, const Look& look, const View& view, Purpose purpose) {
        if (purpose.forCutter)
            return {.body = Geometry{prototiles_.arePolygons ? cutsOfStraightTiles(prototiles_, tree, view)
                                                             : cutsOfTracedTiles(mosaicOf(tree), view.size)}};
        if (prototiles_.arePolygons)
            return straightTiles(prototiles_, tree, look, view);
        if (purpose.asShapes && !purpose.mayBePixels)
            return tracedTiles(mosaicOf(tree), view.size, backgroundOf(look));
        return {.body = mosaicOf(tree)};
    }

    Mosaic mosaicOf(const TileTree& tree) {
        if (!rims_)
            rims_ = std::make_shared<std::vector<Rim>>(rimsOf(prototiles_));
        Mosaic mosaic{.rims = rims_, .nodes = tree.nodes};
        for (uint32_t node = 0; node < tree.places.size(); ++node)
            if (const auto& [map, state, tile, presence] = tree.places[node];
                tile > 0 && map.determinant() != 0)
                mosaic.patches.push_back({map * prototiles_.fromRim(state), node, tile, state});
        return mosaic;
    }

    Prototiles prototiles_;
    SelfAffine<Plane> limit_;
    std::optional<Descent> descent_;
    std::shared_ptr<const std::vector<Rim>> rims_; ///< found when first wanted
};

/// Copies whose areas add up make a tiling, and then each set's shape should be what they fill.
std::vector<std::string> tilingWarnings(const Scene& scene) {
    const std::vector<MadeSet>& sets = scene.system.sets;
    const auto areaOf = [](const MadeSet& set) {
        return std::abs(signedArea(mapped(set.shape, [](const Place& corner) { return pointOf(corner); })));
    };
    constexpr double slack = 0.02;
    if (sets.empty() || std::ranges::any_of(sets, [](const MadeSet& set) { return set.shape.empty(); }))
        return {};
    const Attractor attractor(scene.system);
    if (std::abs(attractor.graph.areaOfChildren() - 1) > slack)
        return {};
    for (size_t i = 0; i < sets.size(); ++i) {
        const std::vector<Point> shape =
            mapped(sets[i].shape, [&](const Place& corner) { return attractor.frames[i](pointOf(corner)); });
        const double covered = totalOf(sets[i].copies, [&](const MadeSet::Copy& copy) {
            return std::abs(affineOf(copy.map).determinant()) * areaOf(sets[indexOfSet(sets, copy.of)]);
        });
        const double hullShare = signedArea(convexHull(shape, 0)) / signedArea(attractor.stateHulls[i]);
        if (std::abs(covered / areaOf(sets[i]) - 1) > slack || std::abs(std::abs(hullShare) - 1) > 5 * slack)
            return {fmt::format(
                "the shape of set {} is not what its copies fill, so the tiles will leave gaps or overlap",
                quote(sets[i].name))};
    }
    return {};
}

bool drawsTiles(const Scene& scene) {
    return scene.of<Duplication>().shape == Shape::Tile && !scene.system.isInSpace() &&
           scene.system.curves == Curves();
}

} // namespace

extern const Construction tilingConstruction{
    .title = "Tiles",
    .explanation = "Cut each shape into smaller copies of the shapes, and do the same to those. "
                   "Going the other way, ever larger ones cover the whole plane.",
    .keys = {&shapeKey, &tileColouringKey},
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::System | Need::Tiles; },
    .builder = builderOf<TileFigure>(),
    .warnings = tilingWarnings,
    .panel =
        [](Controls& controls) {
            controls.edit({&shapeKey, &keys::depth, &tileColouringKey, &keys::edges});
            editSystem(controls, false);
        },
    .handles = systemHandles,
    .grow = growByDepth,
    .suits = drawsTiles};

} // namespace gasket
