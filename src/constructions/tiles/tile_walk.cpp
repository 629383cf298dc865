#include "constructions/tiles/tile_walk.h"

#include <map>

namespace gasket {
namespace {

/// With the depth on auto, about so many tiles go across the picture. A fractal rim needs more room to be
/// seen.
constexpr double polygonsAcross = 10, fractalsAcross = 6;
/// A line is this much bolder for each doubling of the tiles that it parts, up to a limit.
constexpr double boldnessPerDoubling = 0.7, boldest = 2.8;
/// In pixels. Tiles of a fixed depth fade to their mean colour between these sizes.
constexpr double smallestTile = 3, smallestClearTile = 6;
/// About half a second's work. It also keeps a node's number within the 19 bits that the GPU has for it.
constexpr size_t mostVisits = 500'000;

/// The new level is all there before the old one starts to go, so an edge that both have stays as it is.
float presenceOf(float ownShare, float childrensShare) {
    return std::min({1.0F, 2 * ownShare, 2 * (1 - childrensShare)});
}

class TileWalk {
public:
    TileWalk(const Prototiles& prototiles, const Scene& scene, const View& view, Purpose purpose,
             double coarseness)
        : prototiles_(prototiles), graph_(prototiles.graph), colours_(prototiles, scene, view),
          depth_(scene.depth), purpose_(purpose),
          isCrisp_(scene.look.plain || purpose.counting || purpose.asShapes), edges_(scene.look.edges),
          window_(view.clip.grown(boldest * edges_ + 12)),
          tileSize_(coarseness * std::min(view.size.width, view.size.height) / std::sqrt(prototiles.shrink) /
                    (prototiles.arePolygons ? polygonsAcross : fractalsAcross)),
          coarseness_(coarseness), smallest_(coarseness * std::exp2(purpose.detailBias)) {
        if (depth_)
            fadeSmallTiles(view);
        tree.nodes = {{.line = static_cast<float>(depth_ ? edges_ : boldest * edges_)}};
        tree.places = {{}};
    }

    const Box& window() const { return window_; }
    bool isOverBudget() const { return visits_ >= mostVisits; }

    /// A piece of the cover, with its whole address.
    void start(const Piece& piece, std::span<const int> maps) {
        if (!depth_ || piece.depth <= *depth_)
            return walk({.piece = piece, .lastLetters = lastLettersOf(maps)});
        // It is a part of one tile, which other pieces may share.
        const size_t below = std::min<size_t>(maps.size(), piece.depth - *depth_);
        const std::span address = maps.first(maps.size() - below);
        const auto [found, isNew] = wideTiles_.try_emplace({address.begin(), address.end()});
        if (isNew) {
            const Colour colour = shownColourOf(
                {stateAfter(address), lastLettersOf(address), outerPartOf(piece.map, maps.last(below))});
            found->second = {.parent = addNode(0, 0, piece), .colour = colour, .tile = ++tiles_};
        }
        Visit visit = found->second;
        visit.piece = piece;
        walk(visit);
    }

    void addGiant(const Piece& piece, const ExactAffine& toPixels, std::span<const int> maps) {
        const Real scale = mpfr::hypot(toPixels.a, toPixels.c) + mpfr::hypot(toPixels.b, toPixels.d);
        const Affine turn = approximate(ExactAffine{toPixels.a / scale, toPixels.b / scale,
                                                    toPixels.c / scale, toPixels.d / scale, 0, 0});
        tree.giants.push_back({toPixels, piece.state, colours_.of({piece.state, lastLettersOf(maps), turn})});
    }

    TileTree tree;

private:
    struct Visit {
        Piece piece;
        std::array<int, 2> lastLetters{};
        uint32_t parent = 0;
        Colour colour{0};
        float colourShare = 1; ///< how far its own colour has replaced its parent's
        float lineShare = 1;   ///< how far the line round it has come in
        uint32_t tile = 0;     ///< once it is a tile, or a part of one
    };

    void fadeSmallTiles(const View& view) {
        const double log2Size =
            view.log2Scale() + std::log2(prototiles_.sets[0].size) + *depth_ * std::log2(prototiles_.shrink);
        const double size = std::exp2(std::min(log2Size, 60.0));
        // Lines that took up most of a tile would only darken it.
        edges_ *= purpose_.forCutter ? 1 : glm::smoothstep(edges_ + 3, 3 * edges_ + 6, size / smallest_);
        // A small still has room in the budget for smaller tiles.
        const double finer =
            purpose_.finalQuality
                ? std::clamp(view.size.box().radius() / Size{1920, 1080}.box().radius(), 0.4, 1.0)
                : 1;
        clarity_ =
            static_cast<float>(glm::smoothstep(smallestTile, smallestClearTile, size / smallest_ / finer));
        mean_ = clarity_ < 1 ? colours_.mean() : Colour(0);
    }

    Colour shownColourOf(const TileTraits& tile) const {
        return glm::mix(mean_, colours_.of(tile), clarity_);
    }

    std::array<int, 2> lastLettersOf(std::span<const int> maps) const {
        const auto letterAt = [&](size_t back) {
            return back > maps.size() ? 0 : graph_.letterOf(maps[maps.size() - back]);
        };
        return {letterAt(2), letterAt(1)};
    }

    int stateAfter(std::span<const int> maps) const {
        for (const Graph::State& state : maps.empty() ? std::span<const Graph::State>() : graph_.states)
            if (const auto found = std::ranges::find(state.branches, maps.back(), &Branch::map);
                found != state.branches.end())
                return found->next;
        return 0;
    }

    /// The turn of a piece's map without its innermost maps.
    Affine outerPartOf(const Affine& map, std::span<const int> inner) const {
        Affine word;
        for (const int each : inner) {
            word = word * graph_.maps[each];
            word = scaling(1 / std::max(1e-300, meanScale(word)), Point(0)) *
                   Affine{word.a, word.b, word.c, word.d, 0, 0};
        }
        return word.determinant() == 0 ? map : map * word.inverse();
    }

    uint32_t addNode(uint32_t parent, double line, const Piece& piece, Colour colour = Colour(0),
                     uint32_t tile = 0) {
        tree.nodes.push_back({parent, static_cast<float>(line), colour});
        tree.places.push_back({piece.map, piece.state, tile});
        return static_cast<uint32_t>(tree.nodes.size() - 1);
    }

    /// The line between the children of a piece that is no tile yet. None if it is one now.
    std::optional<double> lineWithin(Visit& visit) {
        const Piece& piece = visit.piece;
        const TileTraits traits{piece.state, visit.lastLetters, piece.map};
        const double size = meanScale(piece.map) * prototiles_.sets[piece.state].size;
        if (depth_) {
            const double stop = purpose_.forCutter ? 0 : clarity_ > 0 ? smallest_ / 2 : tileSize_;
            if (piece.depth < *depth_ && size > stop)
                return edges_;
            visit.colour = shownColourOf(traits);
            return std::nullopt;
        }
        // How far it is through the last level before it is split, from 0 to 1.
        const double ripeness = 1 - std::log(size / tileSize_) / std::log(prototiles_.shrink);
        if (ripeness < 1 || visit.colourShare < 1)
            visit.colour = glm::mix(visit.colour, colours_.of(traits), visit.colourShare);
        if (ripeness < 1) {
            constexpr double fadeStart = 0.65;
            const float share = isCrisp_ ? 0 : static_cast<float>(glm::smoothstep(fadeStart, 1.0, ripeness));
            visit.lineShare *= share;
            visit.colourShare *= share * purpose_.moving;
        }
        if (visit.lineShare == 0)
            return std::nullopt;
        const double boldness = 1 + boldnessPerDoubling * std::log2(size * prototiles_.shrink / tileSize_);
        return edges_ * visit.lineShare * std::clamp(boldness, 1.0, boldest);
    }

    /// A rim has about two cells to a pixel of the largest patch.
    bool isDrawnWhole(const Piece& piece) const {
        return prototiles_.arePolygons || largestScale(piece.map * prototiles_.fromRim(piece.state)) <=
                                              0.6 * prototiles_.rimSide() * coarseness_;
    }

    void walk(const Visit& first) {
        for (stack_ = {first}; !stack_.empty() && !isOverBudget(); ++visits_) {
            Visit visit = stack_.back();
            stack_.pop_back();
            const float ownShare = visit.lineShare;
            const std::optional<double> line = visit.tile == 0 ? lineWithin(visit) : std::nullopt;
            if (!line && visit.tile == 0) {
                visit.tile = ++tiles_;
                tree.depth = std::max(tree.depth, visit.piece.depth);
            }
            if (!line && isDrawnWhole(visit.piece)) {
                addNode(visit.parent, 0, visit.piece, visit.colour, visit.tile);
                tree.places.back().presence = presenceOf(ownShare, 0);
                continue;
            }
            if (static_cast<float>(line.value_or(0)) != tree.nodes[visit.parent].line) {
                visit.parent = addNode(visit.parent, line.value_or(0), visit.piece);
                tree.places.back().presence = presenceOf(ownShare, visit.lineShare / ownShare);
            }
            forEachChild(graph_, visit.piece, window_, nullptr,
                         [&](const Piece& child, const Branch& branch) {
                             stack_.push_back(visit);
                             stack_.back().piece = child;
                             stack_.back().lastLetters = {visit.lastLetters[1], graph_.letterOf(branch.map)};
                         });
        }
    }

    const Prototiles& prototiles_;
    const Graph& graph_;
    TileColours colours_;
    std::optional<int> depth_;
    Purpose purpose_;
    bool isCrisp_; ///< no level is half faded in
    double edges_;
    Box window_;
    double tileSize_;
    double coarseness_;
    double smallest_; ///< times the usual
    float clarity_ = 1;
    Colour mean_{0};
    std::map<std::vector<int>, Visit> wideTiles_; ///< by their addresses
    std::vector<Visit> stack_;
    uint32_t tiles_ = 0;
    size_t visits_ = 0;
};

} // namespace

TileTree tilesIn(const Prototiles& prototiles, Descent& descent, const Scene& scene, const View& view,
                 Purpose purpose) {
    constexpr int mostTries = 12;
    for (int tries = 0;; ++tries) {
        TileWalk walk(prototiles, scene, view, purpose, std::exp2(tries));
        Cover cover = descent.coverFor(view);
        refine(cover, prototiles.graph,
               {.window = walk.window(),
                .radius = 4 * view.size.box().radius(),
                .budget = 4000,
                .maxDepth = descent.maxDepth()});
        cover.sortByAddress();
        for (const Piece& piece : cover.pieces)
            walk.start(piece, descent.addressOf(cover, piece));
        for (const auto& [piece, toWorld, address] : descent.rungFor(view).oversized)
            walk.addGiant(piece, view.toPixels() * toWorld, Descent::mapsOf(address.get()));
        walk.tree.isCoarser = tries > 0 || cover.thinned || walk.isOverBudget();
        if (!walk.isOverBudget() || tries == mostTries || purpose.forCutter)
            return std::move(walk.tree);
    }
}

} // namespace gasket
