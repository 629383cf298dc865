#pragma once

// The bodies of the templates, for the one file of each family that instantiates them.

#include "figures/ifs/descent.h"

#include "math/polygon.h"

#include <algorithm>
#include <bit>

namespace gasket {

constexpr int bitsPerRung = 8;
/// Pieces are kept this much larger than their rung's window. To them it is a point, as the real view is,
/// so that the budget is not spent on pieces that the view will miss.
constexpr double rungPieceRadius = 0x1p16;
constexpr size_t rungBudget = 600;
/// The latest rungs are all kept, and one in this many of the rest.
constexpr int keptRungs = 32;
/// The grid is shifted by this fraction, so that round coordinates, where people zoom, are not on its lines.
constexpr int gridShiftDenominator = 11;
/// A leap spans `keptRungs`, and has twice as many bits again for the pieces' own rounding.
constexpr Bits leapBits = 3 * keptRungs * bitsPerRung;
constexpr Bits deepestBits = 34'000;

template <class W>
const typename W::Box rungWindow{typename W::Vector(-1), typename W::Vector(1)};

/// An affine map to the world, as a map to a rung's coordinates.
template <class W>
typename W::ExactAffine inFrame(const typename W::ExactAffine& rungToWorld, typename W::ExactAffine map) {
    const long shift = 1 - rungToWorld.at(0, 0).get_exp(); // the rung's scale is a power of two
    forEachEntry<W>([&](int row, int column) {
        Real& x = map.at(row, column);
        x = mpfr::ldexp(column < W::dimension ? x : x - rungToWorld.at(row, column), shift);
    });
    return map;
}

// A view's own coordinates are its pixels in the plane, and its camera's in space.
inline ExactAffine mapToView(const View& view, Plane /*world*/) {
    return view.toPixels();
}
inline ExactAffine3 mapToView(const View& view, Space /*world*/) {
    return view.toCamera();
}
inline Point centreOf(const View& view, Plane /*world*/) {
    return view.size.box().centre();
}
inline Point3 centreOf(const View& /*view*/, Space /*world*/) {
    return Point3(0);
}
/// All that the view can show.
inline Box windowOf(const View& view, Plane /*world*/) {
    return view.size.box();
}
inline Box3 windowOf(const View& view, Space /*world*/) {
    return Lens(view.size, true).frustumOf(view.size.box());
}

template <class F, class Rung>
void keepOversized(const Rung& above, const GraphOf<F>& graph, Rung& rung) {
    for (const auto& large : above.oversized)
        if (F::reachesWindow(F::relativeTo(rung.toWorld, large.toWorld),
                             graph.states[large.piece.state].bound))
            rung.oversized.push_back(large);
}

/// Which of these pieces an address goes through, and then the maps that lead on from there.
template <class ExactPiece, class SharedWord>
std::vector<int> pathFrom(const std::vector<ExactPiece>& origins, const SharedWord* address) {
    std::vector<int> path;
    const auto isOrigin = [&](const ExactPiece& piece) { return piece.address.get() == address; };
    for (; std::ranges::none_of(origins, isOrigin); address = address->before.get())
        path.insert(path.end(), address->maps.rbegin(), address->maps.rend());
    path.push_back(static_cast<int>(std::ranges::find_if(origins, isOrigin) - origins.begin()));
    std::ranges::reverse(path);
    return path;
}

template <class F>
DescentOf<F>::DescentOf(Graph graph, uint64_t seed, int maxDepth)
    : graph_(std::move(graph)), seed_(seed), maxDepth_(maxDepth),
      topExponent_(std::ilogb(graph_.states[0].bound.radius())) {}

template <class F>
void DescentOf<F>::raisePrecision(Bits needed) {
    if (needed <= bits_)
        return;
    // By doubling, since the ladder must be climbed again from the top each time.
    bits_ = std::max(needed, std::min(deepestBits, static_cast<Bits>(std::bit_ceil(size_t(needed)))));
    products_ = {};
    maps_.clear();
    for (const ExactMap& map : graph_.exactMaps(bits_))
        maps_.emplace_back(map);

    restart();
}

template <class F>
void DescentOf<F>::reachOutTo(const View& view) {
    const int times = graph_.outward ? graph_.outward->timesFor(view) : 0;
    if (times == timesOut_)
        return;
    timesOut_ = times;
    topLevel_ = -static_cast<int>(std::ceil(times * graph_.outward->log2Growth / bitsPerRung));
    if (bits_ > 0)
        restart();
}

template <class F>
void DescentOf<F>::restart() {
    Piece whole;
    whole.hash = splitMix(seed_, 0);
    whole.arrival = -std::log1p(-waitVariate(whole.hash));
    whole.radius = graph_.states[0].bound.radius();
    Rung top{.toWorld = exact(typename World::Affine{}, bits_)};
    ExactMap toWorld = F::identity(bits_);
    if (const auto& outward = graph_.outward) {
        for (int axis = 0; axis < World::dimension; ++axis)
            top.toWorld.at(axis, axis) = mpfr::ldexp(Real(1, bits_), -long{bitsPerRung} * topLevel_);
        toWorld = outward->undone(timesOut_, bits_);
        whole.map = approximate(F::relativeTo(top.toWorld, toWorld));
        whole.state = outward->state;
        whole.depth = -timesOut_ * static_cast<int>(outward->word.size());
    }
    top.pieces = {{whole, toWorld, nullptr}};
    rungs_ = {{topLevel_, top}};
}

template <class F>
auto DescentOf<F>::emptyRung(int level, const Cell& cell) const -> Rung {
    const Real side = mpfr::ldexp(Real(1, 64), topExponent_ - long{bitsPerRung} * level);
    const Real shift = mpfr::ldexp(Real(1, bits_), topExponent_) / gridShiftDenominator;
    Rung rung{cell};
    for (int axis = 0; axis < World::dimension; ++axis) {
        rung.toWorld.at(axis, axis) = side;
        rung.toWorld.at(axis, World::dimension) = (realOf(cell[axis], bits_) + 0.5) * side - shift;
    }
    return rung;
}

template <class F>
auto DescentOf<F>::coverOf(const Rung& rung, const typename World::Affine& change) const -> Cover {
    return Cover::startingFrom(mapped(rung.pieces, [&](const ExactPiece& known) {
        Piece seen = known.piece;
        seen.map = F::reframed(change, seen.map);
        seen.radius = shapeOf(graph_, seen).radius();
        return seen;
    }));
}

template <class F>
auto DescentOf<F>::below(const Rung& above, Rung rung, const std::vector<typename F::Step>& maps) const
    -> Rung {
    keepOversized(above, graph_, rung);

    // Doubles find the pieces that survive; only those are then worked out exactly.
    Cover cover = coverOf(above, approximate(inFrame<World>(rung.toWorld, above.toWorld)));
    refine(cover, graph_,
           {.window = rungWindow<World>,
            .radius = rungPieceRadius,
            .budget = rungBudget,
            .maxDepth = maxDepth_});
    cover.sortByAddress();
    rung.thinned = above.thinned || cover.thinned;

    std::vector<int> previous;
    std::vector<ExactMap> along; // the maps along the previous path, whose start this one shares
    for (const Piece& piece : cover.pieces) {
        std::vector<int> path = cover.pathTo(piece);
        const ExactPiece& origin = above.pieces[path[0]];
        along.resize(std::ranges::mismatch(path, previous).in1 - path.begin());
        while (along.size() < path.size())
            along.push_back(along.empty() ? origin.toWorld : maps[path[along.size()]].within(along.back()));

        ExactPiece found{
            piece, along.back(),
            std::make_shared<SharedWord>(SharedWord{origin.address, {path.begin() + 1, path.end()}})};
        found.piece.map = approximate(F::relativeTo(rung.toWorld, found.toWorld));
        if (isFinal(graph_, piece, maxDepth_))
            rung.oversized.push_back(std::move(found));
        else if (piece.radius < 256 * rungPieceRadius) // any larger has stopped shrinking, and weighs nothing
            rung.pieces.push_back(std::move(found));
        previous = std::move(path);
    }
    return rung;
}

template <class F>
template <class CellAt>
auto DescentOf<F>::leapFrom(const Rung& above, int from, int to, const CellAt& cellAt) -> Rung {
    if (shortMaps_.empty())
        for (const ExactMap& map : graph_.exactMaps(leapBits))
            shortMaps_.emplace_back(F::withPrecision(map, leapBits));
    const auto shortRung = [&](int level) {
        Rung rung = emptyRung(level, cellAt(level));
        rung.toWorld = inFrame<World>(above.toWorld, rung.toWorld);
        forEachEntry<World>([&](int row, int column) {
            rung.toWorld.at(row, column) = withBits(rung.toWorld.at(row, column), leapBits);
        });
        return rung;
    };
    Rung reached{.toWorld = exact(typename World::Affine{}, leapBits)};
    for (const ExactPiece& known : above.pieces)
        reached.pieces.push_back({known.piece,
                                  F::withPrecision(F::relativeTo(above.toWorld, known.toWorld), leapBits),
                                  known.address});
    for (int level = from + 1; level <= to; ++level)
        reached = below(reached, shortRung(level), shortMaps_);

    Rung rung = emptyRung(to, cellAt(to));
    rung.thinned = above.thinned || reached.thinned;
    keepOversized(above, graph_, rung);
    std::vector<int> previous;
    std::map<size_t, ExactMap> along; // the maps of some starts of the previous path, by their lengths
    const auto inFull = [&](ExactPiece found) {
        const std::vector<int> path = pathFrom(above.pieces, found.address.get());
        along.erase(along.upper_bound(std::ranges::mismatch(path, previous).in1 - path.begin()), along.end());
        along.try_emplace(1, above.pieces[path[0]].toWorld);
        while (along.rbegin()->first < path.size()) {
            const auto& [length, map] = *along.rbegin();
            const auto product = products_.startOf(std::span(path).subspan(length), maps_);
            along.emplace(length + product.length, product.step.within(map));
        }
        found.toWorld = along.rbegin()->second;
        previous = path;
        return found;
    };
    std::ranges::transform(reached.pieces, std::back_inserter(rung.pieces), inFull);
    std::ranges::transform(reached.oversized, std::back_inserter(rung.oversized), inFull);
    return rung;
}

template <class F>
auto DescentOf<F>::rungFor(const View& view) -> const Rung& {
    // The view's centre is within half a cell of the window's, so the view may reach half a cell further.
    constexpr double marginPixels = 80;
    const double reach = glm::distance(windowOf(view, World()).low, centreOf(view, World()));
    const double log2Reach = std::log2(reach + marginPixels) - view.log2Scale();
    reachOutTo(view);
    const int level =
        std::max(topLevel_, static_cast<int>(std::floor((topExponent_ - 1 - log2Reach) / bitsPerRung)));
    raisePrecision(std::max(view.camera.bits(),
                            Camera::bitsFor(mpfr::ldexp(view.camera.span, long{bitsPerRung} * topLevel_))) +
                   32);

    const Real shift = mpfr::ldexp(Real(1, bits_), topExponent_) / gridShiftDenominator;
    const long fineness = long{bitsPerRung} * level - topExponent_;
    const ExactPoint3 centre = view.camera.centreInSpace();
    Cell finest;
    for (int axis = 0; axis < World::dimension; ++axis)
        finest[axis] = floorOf(mpfr::ldexp(centre[axis] + shift, fineness));
    const auto cellAt = [&](int above) {
        Cell cell = finest;
        for (Integer& index : cell)
            index >>= static_cast<size_t>(bitsPerRung) * (level - above);
        return cell;
    };

    auto rung = std::prev(rungs_.upper_bound(level));
    while (rung->first > topLevel_ && rung->second.cell != cellAt(rung->first))
        --rung;
    const auto isBare = [](const Rung& r) { return r.pieces.empty(); }; // nothing below it can differ
    if (rung->first < level && !isBare(rung->second))
        rungs_.erase(std::next(rung), rungs_.end());
    while (rung->first < level && !isBare(rung->second)) {
        // The rungs that a leap passes over would not have been kept.
        if constexpr (HasLongSteps<F>)
            if (const int far = rung->first + keptRungs; far % keptRungs == 0 && far + keptRungs <= level) {
                rung = rungs_.emplace(far, leapFrom(rung->second, rung->first, far, cellAt)).first;
                continue;
            }
        const int next = rung->first + 1;
        rung = rungs_.emplace(next, below(rung->second, emptyRung(next, cellAt(next)), maps_)).first;
        if (next % keptRungs != 0 && next - keptRungs != topLevel_)
            rungs_.erase(next - keptRungs);
    }
    latest_ = rung->first;
    return rung->second;
}

template <class F>
auto DescentOf<F>::coverFor(const View& view) -> Cover {
    const Rung& rung = rungFor(view);
    Cover cover = coverOf(rung, approximate(mapToView(view, World()) * rung.toWorld));
    cover.thinned = rung.thinned;
    return cover;
}

template <class F>
std::vector<int> DescentOf<F>::addressOf(const Cover& cover, const Piece& piece) const {
    const std::vector<int> path = cover.pathTo(piece);
    std::vector<int> address = mapsOf(rungs_.at(latest_).pieces[path[0]].address.get());
    address.insert(address.end(), path.begin() + 1, path.end());
    return address;
}

template <class F>
std::vector<int> DescentOf<F>::mapsOf(const SharedWord* word) {
    std::vector<int> maps;
    for (; word != nullptr; word = word->before.get())
        maps.insert(maps.end(), word->maps.rbegin(), word->maps.rend());
    std::ranges::reverse(maps);
    return maps;
}

template <class F>
auto DescentOf<F>::mapOf(const std::vector<int>& address, Bits bits) const -> ExactMap {
    std::vector<typename F::Step> maps;
    for (const ExactMap& map : graph_.exactMaps(bits))
        maps.emplace_back(map);
    ExactMap result = F::identity(bits);
    if constexpr (HasLongSteps<F>) {
        ProductCache<typename F::Step> products;
        for (std::span<const int> rest = address; !rest.empty();) {
            const auto product = products.startOf(rest, maps);
            result = product.step.within(result);
            rest = rest.subspan(product.length);
        }
    } else {
        for (const int map : address)
            result = maps[map].within(result);
    }
    return result;
}

template <class F>
auto DescentOf<F>::mapOf(const Cover& cover, const Piece& piece) const -> ExactMap {
    const std::vector<int> path = cover.pathTo(piece);
    ExactMap result = rungs_.at(latest_).pieces[path[0]].toWorld;
    for (const int map : std::span(path).subspan(1))
        result = maps_[map].within(result);
    return result;
}

} // namespace gasket
