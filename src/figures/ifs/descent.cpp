#include "figures/ifs/descent.h"

#include "math/polygon.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace gasket {
namespace {

constexpr int bitsPerRung = 8;
/// Pieces are kept this much larger than their rung's window. To them it is a point, as the real view is,
/// so that the budget is not spent on pieces that the view will miss.
constexpr double pieceRadius = 0x1p16;
constexpr size_t rungBudget = 600;
/// The latest rungs are all kept, and one in this many of the rest.
constexpr int keptRungs = 32;
/// The grid is shifted by this fraction, so that round coordinates, where people zoom, are not on its lines.
constexpr int gridShiftDenominator = 11;
constexpr Bits deepestBits = 34'000;

const Box window{{-1, -1}, {1, 1}};

ExactAffine relativeTo(const Descent::Rung& rung, const ExactAffine& m) {
    const long shift = 1 - rung.toWorld.a.get_exp(); // the rung's scale is a power of two
    const auto scaled = [&](const Real& x) { return mpfr::ldexp(x, shift); };
    return {scaled(m.a),
            scaled(m.b),
            scaled(m.c),
            scaled(m.d),
            scaled(m.e - rung.toWorld.e),
            scaled(m.f - rung.toWorld.f)};
}

bool reachesWindow(const ExactAffine& map, const Box& bound) {
    std::vector<ExactPoint> corners;
    for (const Point corner : bound.corners())
        corners.push_back(map(exact(corner, 64)));
    return !clipPolygon(corners, window).empty();
}

} // namespace

Descent::QuickMap::QuickMap(const ExactAffine& map) : numerators(map) {
    const std::array coefficients{&numerators.a, &numerators.b, &numerators.c,
                                  &numerators.d, &numerators.e, &numerators.f};
    constexpr int64_t largest = 1 << 30;
    const auto isWhole = [](const Real& x) { return log2Of(x - mpfr::round(x)) < 72 - double(x.get_prec()); };
    for (const Real* x : coefficients) {
        const auto own = static_cast<long>(nearestFraction(*x, largest).denominator);
        if (isWhole(*x * own) && std::lcm(int64_t{denominator}, own) <= largest)
            denominator = std::lcm(denominator, own);
    }
    for (Real* x : coefficients) {
        *x = *x * denominator;
        if (isWhole(*x) && (*x == 0 || mpfr::abs(*x) > 0.5))
            *x = withBits(mpfr::round(*x), 64);
    }
}

ExactAffine Descent::QuickMap::within(const ExactAffine& outer) const {
    const auto row = [&](const Real& p, const Real& q, const Real& x, const Real& y) {
        return (p * x + q * y) / denominator;
    };
    const ExactAffine& n = numerators;
    return {row(outer.a, outer.b, n.a, n.c),           row(outer.a, outer.b, n.b, n.d),
            row(outer.c, outer.d, n.a, n.c),           row(outer.c, outer.d, n.b, n.d),
            row(outer.a, outer.b, n.e, n.f) + outer.e, row(outer.c, outer.d, n.e, n.f) + outer.f};
}

Descent::Descent(Graph graph, uint64_t seed, int maxDepth)
    : graph_(std::move(graph)), seed_(seed), maxDepth_(maxDepth),
      topExponent_(std::ilogb(graph_.states[0].bound.radius())) {}

void Descent::raisePrecision(Bits needed) {
    if (needed <= bits_)
        return;
    // By doubling, since the ladder must be climbed again from the top each time.
    bits_ = std::max(needed, std::min(deepestBits, static_cast<Bits>(std::bit_ceil(size_t(needed)))));
    maps_.clear();
    for (const ExactAffine& map : graph_.exactMaps(bits_))
        maps_.emplace_back(map);

    Piece whole;
    whole.hash = splitMix(seed_, 0);
    whole.arrival = -std::log1p(-waitVariate(whole.hash));
    whole.radius = graph_.states[0].bound.radius();
    const ExactAffine identity = exact(Affine{}, bits_);
    rungs_ = {{0, Rung{0, 0, identity, {{whole, identity, nullptr}}, {}}}};
}

Descent::Rung Descent::emptyRung(int level, Integer column, Integer row) const {
    const Real cell = mpfr::ldexp(Real(1, 64), topExponent_ - long{bitsPerRung} * level);
    const Real shift = mpfr::ldexp(Real(1, bits_), topExponent_) / gridShiftDenominator;
    const auto middle = [&](const Integer& index) { return (realOf(index, bits_) + 0.5) * cell - shift; };
    const ExactAffine toWorld{cell, 0, 0, cell, middle(column), middle(row)};
    return {std::move(column), std::move(row), toWorld, {}, {}};
}

Piece Descent::seenBy(const Piece& piece, const Affine& change) const {
    Piece seen = piece;
    seen.map = change * piece.map;
    seen.radius = Parallelogram(seen.map, graph_.states[piece.state].bound).radius();
    return seen;
}

Descent::Rung Descent::below(const Rung& above, int level, Integer column, Integer row) const {
    Rung rung = emptyRung(level, std::move(column), std::move(row));
    for (const ExactPiece& large : above.oversized)
        if (reachesWindow(relativeTo(rung, large.toWorld), graph_.states[large.piece.state].bound))
            rung.oversized.push_back(large);

    // Doubles find the pieces that survive; only those are then worked out exactly.
    const Affine change = approximate(relativeTo(rung, above.toWorld));
    std::vector<Piece> pieces;
    pieces.reserve(above.pieces.size());
    for (const ExactPiece& known : above.pieces)
        pieces.push_back(seenBy(known.piece, change));
    Cover cover = Cover::startingFrom(std::move(pieces));
    refine(cover, graph_, {window, pieceRadius, rungBudget, maxDepth_});
    cover.sortByAddress();
    rung.thinned = above.thinned || cover.thinned;

    std::vector<int> previous;
    std::vector<ExactAffine> along; // the maps along the previous path, whose start this one shares
    for (const Piece& piece : cover.pieces) {
        std::vector<int> path = cover.pathTo(piece);
        const ExactPiece& origin = above.pieces[path[0]];
        along.resize(std::ranges::mismatch(path, previous).in1 - path.begin());
        while (along.size() < path.size())
            along.push_back(along.empty() ? origin.toWorld : maps_[path[along.size()]].within(along.back()));

        ExactPiece found{piece, along.back(),
                         std::make_shared<Address>(Address{origin.address, {path.begin() + 1, path.end()}})};
        found.piece.map = approximate(relativeTo(rung, found.toWorld));
        if (isFinal(graph_, piece, maxDepth_))
            rung.oversized.push_back(std::move(found));
        else if (piece.radius < 256 * pieceRadius) // any larger has stopped shrinking, and weighs nothing
            rung.pieces.push_back(std::move(found));
        previous = std::move(path);
    }
    return rung;
}

const Descent::Rung& Descent::rungFor(const View& view) {
    // The view's centre is within half a cell of the window's, so the view may reach half a cell further.
    constexpr double marginPixels = 80;
    const double log2Reach = std::log2(view.size.box().radius() + marginPixels) - view.log2Scale();
    const int level = std::max(0, static_cast<int>(std::floor((topExponent_ - 1 - log2Reach) / bitsPerRung)));
    raisePrecision(view.camera.bits() + 32);

    const Real shift = mpfr::ldexp(Real(1, bits_), topExponent_) / gridShiftDenominator;
    const long fineness = long{bitsPerRung} * level - topExponent_;
    const Integer column = floorOf(mpfr::ldexp(view.camera.centre.x + shift, fineness));
    const Integer row = floorOf(mpfr::ldexp(view.camera.centre.y + shift, fineness));
    const auto at = [&](const Integer& index, int above) {
        return Integer(index >> static_cast<size_t>(bitsPerRung) * (level - above));
    };

    auto rung = std::prev(rungs_.upper_bound(level));
    while (rung->first > 0 &&
           (rung->second.column != at(column, rung->first) || rung->second.row != at(row, rung->first)))
        --rung;
    const auto isBare = [](const Rung& r) { return r.pieces.empty(); }; // nothing below it can differ
    if (rung->first < level && !isBare(rung->second))
        rungs_.erase(std::next(rung), rungs_.end());
    while (rung->first < level && !isBare(rung->second)) {
        const int next = rung->first + 1;
        rung = rungs_.emplace(next, below(rung->second, next, at(column, next), at(row, next))).first;
        if (next % keptRungs != 0)
            rungs_.erase(next - keptRungs);
    }
    latest_ = rung->first;
    return rung->second;
}

Cover Descent::coverFor(const View& view) {
    const Rung& rung = rungFor(view);
    const Affine toPixels = approximate(view.toPixels() * rung.toWorld);
    std::vector<Piece> pieces;
    pieces.reserve(rung.pieces.size());
    for (const ExactPiece& known : rung.pieces)
        pieces.push_back(seenBy(known.piece, toPixels));
    Cover cover = Cover::startingFrom(std::move(pieces));
    cover.thinned = rung.thinned;
    return cover;
}

std::vector<int> Descent::addressOf(const Cover& cover, const Piece& piece) const {
    const std::vector<int> path = cover.pathTo(piece);
    std::vector<int> address(path.rbegin(), path.rend() - 1);
    for (const Address* part = rungs_.at(latest_).pieces[path[0]].address.get(); part != nullptr;
         part = part->before.get())
        address.insert(address.end(), part->maps.rbegin(), part->maps.rend());
    std::ranges::reverse(address);
    return address;
}

ExactAffine Descent::mapOf(const std::vector<int>& address, Bits bits) const {
    std::vector<QuickMap> maps;
    for (const ExactAffine& map : graph_.exactMaps(bits))
        maps.emplace_back(map);
    ExactAffine result = exact(Affine{}, bits);
    for (const int map : address)
        result = maps[map].within(result);
    return result;
}

} // namespace gasket
