#include "constructions/curved/bent_holes.h"

#include "constructions/curved/packing.h"
#include "constructions/curved/tiles.h"
#include "figures/ifs/system.h"
#include "figures/picture/arcs.h"

namespace gasket {
namespace {

/// The crookedness from which the look is all a packing's. Runs begin a little later, and their steps are no
/// generations.
constexpr double packedCrookedness = 0.55;
/// A hole may bulge out of the circle through its corners. This many of its radii hold it.
constexpr double holeReach = 1.3;

/// A bent triangle's sides. Each is two copies of itself, and is an arc only at a bend of 0 or 1.
template <class T>
class Sides {
public:
    using Z = ComplexOf<T>;
    using Map = MobiusOf<T>;

    Sides(const System& system, const LimitSet& limit, Bits bits) {
        for (const ExactPoint& corner : cornersOf(system, bits))
            corners_.push_back(converted(complexOf(corner)));
        for (const ExactComplex& contact : contactsOf(system, bits))
            contacts_.push_back(converted(contact));
        for (const ExactMobius& map : generatorsOf(system, bits))
            maps_.push_back(converted(map));
        toChart_ = converted(exact(limit.chart, bits).inverse());
        toDisc_ = converted(discThroughContacts(system, bits).inverse());
        for (size_t side = 0; side < 3; ++side)
            for (const size_t half : {side, (side + 1) % 3})
                roughness_ = std::max(roughness_, strayOf(maps_[half](contacts_[side]), side));
    }

    // roundTile and roundHole take a piece's map to pixels. They return a corner, a point on the arc from
    // there, the next corner, and so on.

    std::vector<Z> roundTile(const Map& map, bool isWholeFigure) const {
        const Map fromWorld = isWholeFigure ? map : map * toChart_;
        std::vector<Z> points;
        for (size_t side = 0; side < 3; ++side)
            points.insert(points.end(), {fromWorld(corners_[side]), fromWorld(contacts_[side])});
        return points;
    }

    /// A hole's sides are subdivided where they show, up to `halvings` times.
    std::vector<Z> roundHole(const Map& map, int halvings, const Box& window) const {
        constexpr double tolerance = 0.1; // in pixels
        constexpr int patience = 100'000; // far into a cusp, a halving hardly shortens a side
        struct Stretch {
            Map map;
            size_t side;
            int halvings;
        };
        // A hole is bounded by the inner side of each copy. The last of these is taken first.
        std::vector<Stretch> stretches;
        for (const size_t copy : {1, 2, 0})
            stretches.push_back({map * toDisc_ * maps_[copy], (copy + 1) % 3, halvings});

        const Z centre{window.centre().x, window.centre().y};
        std::vector<Z> points;
        for (int step = 0; !stretches.empty(); ++step) {
            const auto [own, side, left] = stretches.back();
            stretches.pop_back();
            const Z from = own(corners_[side]);
            const Z middle = own(contacts_[side]);
            const T length = (middle - from).modulus() + (own(corners_[(side + 1) % 3]) - middle).modulus();
            const bool isNear = (middle - centre).modulus() < length + window.radius();
            if (left > 0 && step < patience && isNear && length * roughness_ > tolerance) {
                stretches.push_back({own * maps_[(side + 1) % 3], side, left - 1});
                stretches.push_back({own * maps_[side], side, left - 1});
            } else {
                points.insert(points.end(), {from, middle});
            }
        }
        return points;
    }

private:
    template <class Exact>
    static auto converted(const Exact& value) {
        if constexpr (std::is_same_v<T, double>)
            return approximate(value);
        else
            return value;
    }

    /// About how far a point is from the arc through a side's ends and its contact, as a share of the side.
    double strayOf(const Z& point, size_t side) const {
        const Z& from = corners_[side];
        const Z& to = corners_[(side + 1) % 3];
        const Z crossRatio =
            (point - from) * (contacts_[side] - to) / ((point - to) * (contacts_[side] - from));
        return std::abs(static_cast<double>(crossRatio.im / crossRatio.modulus())) / 4;
    }

    std::vector<Z> corners_, contacts_;
    std::vector<Map> maps_;
    Map toChart_, toDisc_;
    double roughness_ = 0;
};

/// The arc polygon through the points, shrunk about its middle by `factor`.
ArcPolygon polygonThrough(std::vector<Complex> points, double factor, Ink ink) {
    const Box box = boundOf(mapped(points, [](Complex point) { return pointOf(point); }));
    for (Complex& point : points)
        point = complexOf(glm::mix(box.centre(), pointOf(point), factor));
    return arcPolygonThrough(points, ink);
}

} // namespace

CurvedDescent& BentHoles::descentTo(int depth) {
    if (descent_ && descent_->maxDepth() == depth)
        return *descent_;
    const Hole hole{[system = system_](Bits bits) { return discThroughContacts(system, bits); }};
    CurvedGraph graph =
        graphWithHoles(limit_, depth == noDepthLimit ? limit_->graph : limit_->graphOfLetters(), {hole});
    graph.states.back().bound.disc = Disc{{0}, holeReach};
    return descent_.emplace(std::move(graph), 0, depth);
}

void BentHoles::draw(const Scene& scene, const View& view, Purpose purpose, Picture& picture) {
    const int depth = scene.depth && *scene.depth <= deepestTiles ? *scene.depth : noDepthLimit;
    const double packed = std::min(1.0, crookednessOf(system_) / packedCrookedness);
    const double radius = glm::mix(autoLeafRadius(ShapeStyle::Filled, view, purpose), dotRadius, packed);
    const Box window = view.clip.grown(4);
    CurvedDescent& descent = descentTo(depth);
    const CurvedGraph& graph = descent.graph();

    const auto colourOf = [&](const CurvedPiece& piece, double log2Pixels) {
        const Colour ofTile = piece.depth == 0 ? inkOf(scene.look) : textColourOf(scene.look);
        const Colour straight = isHole(graph, piece) ? generationColour(scene.look, piece.depth) : ofTile;
        // What is left at a fixed depth is no part of a packing, and must be told from the holes.
        const double share = isHole(graph, piece) || depth == noDepthLimit ? packed : 0;
        return glm::mix(straight, colourBySize(scene.look, log2Pixels - view.log2Scale()),
                        static_cast<float>(share));
    };
    Drawing& drawing = picture.geometry().drawing;
    picture.geometry().isAllHole = true; // until a piece of the figure is drawn

    // A shape that dwarfs the view is cut down to it before doubles get to see it.
    std::optional<Sides<Real>> exactSides;
    const auto addExactly = [&](const CurvedPiece& piece, const ExactMobius& toWorld) {
        if (!exactSides)
            exactSides.emplace(system_, *limit_, view.camera.bits());
        const ExactMobius map = inPixels(view, toWorld);
        const double log2Pixels = isHole(graph, piece) ? log2Of(map.imageOf({{0}, 1}).radius) : 0;
        addClipped(isHole(graph, piece) ? exactSides->roundHole(map, depth - piece.depth, window)
                                        : exactSides->roundTile(map, piece.state == 0),
                   0, {colourOf(piece, log2Pixels)}, window, drawing);
    };

    const Sides<double> sides(system_, *limit_, 128);
    CurvedCover cover = descent.coverFor(view);
    const auto drawLeaf = [&](const CurvedPiece& piece, float weight) {
        picture.noteShape(piece.depth, isHole(graph, piece));
        const Mobius& map = piece.map.mobius;
        const double pixels = isHole(graph, piece) ? std::abs(map.imageOf({{0}, 1}).radius) : piece.radius;
        const Ink ink{colourOf(piece, std::log2(pixels)), weight};
        if (!(piece.radius < 4 * view.size.box().radius()))
            addExactly(piece, descent.mapOf(cover, piece).mobius);
        else if (isHole(graph, piece))
            drawing.arcPolygons.push_back(polygonThrough(sides.roundHole(map, depth - piece.depth, window),
                                                         std::max(0.7, 1 - packed * holeInset / pixels),
                                                         ink));
        else if (piece.radius <= dotRadius)
            drawing.dot(apparentCentreOf(graph, piece), piece.radius, ink);
        else
            drawing.arcPolygons.push_back(arcPolygonThrough(sides.roundTile(map, piece.state == 0), ink));
    };
    // A packing's leaves are dots, which need no fading.
    const bool fades = !scene.depth && packed < 1;
    forEachTile(cover, *limit_, graph, {window, scene.depth ? dotRadius : radius, 2 * mostTiles, depth},
                fades ? purpose : Purpose(), drawLeaf);
    for (const CurvedDescent::ExactPiece& large : descent.rungFor(view).oversized) {
        picture.noteShape(large.piece.depth, isHole(graph, large.piece));
        addExactly(large.piece, large.toWorld.mobius);
    }
    picture.depth = scene.depth.value_or(picture.depth);
    picture.isDraft = fades && purpose.detailBias > 0;
}

} // namespace gasket
