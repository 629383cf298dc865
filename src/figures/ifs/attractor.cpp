#include "figures/ifs/attractor.h"

#include "base/error.h"
#include "figures/ifs/outward.h"
#include "figures/ifs/sets.h"
#include "math/polygon.h"
#include "math/polyhedron.h"

#include <algorithm>

namespace gasket {
namespace {

/// Walkers need about 10 / this many steps to forget their start, and a shader can take only so many.
constexpr double slowestShrinkRate = 2e-4;
/// Factors of e by which the first steps shrink: to below a double's rounding for the samples that fix the
/// bound, and to a ten-thousandth of the figure for a walker, which starts on it.
constexpr double sampleWarmUp = 60, walkerWarmUp = 9;
/// Enough to place the bulk of a figure to about a hundredth.
constexpr int sampleCount = 2000;
/// Doubles still place a figure this large to a hundredth of a unit.
constexpr double largestReach = 1e14;
/// What is added to the bound, in radii: for the hull's own tolerance, or for tails that have no end.
constexpr double hullMargin = 0.004, tailMargin = 3;
/// A hull's corners are kept to this share of its size. It has settled when it stops growing for a few
/// rounds, is near enough when the work runs out if it grows slowly, and has no end if it gets this many
/// times larger.
constexpr double hullTolerance = 1e-6, calmGrowth = 1e-10, slowGrowth = 1e-4, runawayFactor = 1e4;
constexpr int calmRoundsNeeded = 4;
constexpr size_t mostHullWork = 400'000;

/// Follows a long random word, keeping its linear part at unit size and adding up how it shrank.
template <class S>
double shrinkRateOf(const AttractorOf<S>& attractor) {
    constexpr int steps = 4000; // good to about 2% of the spread between the maps
    Random random(1);
    typename S::Affine word;
    double total = 0;
    History history;
    for (int i = 0; i < steps; ++i) {
        word = attractor.maps[attractor.roll(random, history)] * word;
        const double scale = meanScale(word);
        total += std::log(std::max(scale, 1e-9));
        forEachEntry<S>([&](int row, int column) {
            double& x = word.at(row, column);
            x = scale < 1e-9 || column == S::dimension ? (row == column ? 1 : 0) : x / scale;
        });
    }
    // A rare map may never have been tried. No word shrinks more slowly than its maps do one by one.
    const double tried = total / steps;
    double assured = 0;
    for (const Branch& branch : attractor.graph.states[0].branches)
        assured += branch.share * std::log(std::max(largestScale(attractor.maps[branch.map]), 1e-9));
    constexpr double clearOfNoise = -0.002;
    return tried < clearOfNoise ? tried : assured < 0 ? assured : std::max(tried, 0.0);
}

// What differs between the plane and space.
/// Something with the units of an area that grows when the hull does.
double bulkOf(const std::vector<Point>& hull) {
    return signedArea(hull);
}
double bulkOf(const std::vector<Point3>& hull) {
    return std::pow(boundOf(hull).radius(), 2);
}

double marginFor(const std::vector<Affine>& /*maps*/) {
    return hullMargin;
}
/// A hull in space keeps only so many corners, so a rounded one falls a little short.
double marginFor(const std::vector<Affine3>& maps) {
    return std::ranges::all_of(maps, isScaling) ? hullMargin : 8 * hullMargin;
}

/// The hull's new corners. The images of its old ones are inside it already.
std::vector<Point> cornersAdded(const std::vector<Point>& former, const std::vector<Point>& hull) {
    std::vector<Point> added;
    auto next = former.begin(); // both run the same way round, from their leftmost corners
    for (const Point corner : hull)
        if (const auto found = std::find(next, former.end(), corner); found != former.end())
            next = found;
        else
            added.push_back(corner);
    return added;
}
/// A hull in space keeps only so many corners, so any of them may have images outside it.
std::vector<Point3> cornersAdded(const std::vector<Point3>& /*former*/, const std::vector<Point3>& hull) {
    return hull;
}

/// Grows a hull from inside until every map takes it into itself. None if it grows without end.
template <class S, class P>
std::optional<std::vector<P>> invariantHull(const AttractorOf<S>& attractor, const std::vector<P>& samples) {
    std::vector<P> seeds = samples;
    for (size_t i = 0; i < attractor.maps.size(); ++i)
        if (attractor.chances[i] > 0 && largestScale(attractor.maps[i]) < 1 - 1e-9)
            seeds.push_back(attractor.maps[i].template fixedPoint<P>());
    const double size = boundOf(seeds).radius();
    std::vector<P> hull = convexHull(seeds, hullTolerance * size);
    std::vector<P> former;
    int calmRounds = 0;
    double growth = 0;
    for (size_t work = 0; work < mostHullWork && calmRounds < calmRoundsNeeded; work += 200) {
        std::vector<P> images = hull;
        work += hull.size();
        const std::vector<P> fresh = cornersAdded(former, hull);
        for (size_t i = 0; i < attractor.maps.size(); ++i)
            if (attractor.chances[i] > 0) {
                std::ranges::transform(fresh, std::back_inserter(images), attractor.maps[i]);
                work += hull.size();
            }
        former = hull;
        const auto before = boundOf(hull);
        const double areaBefore = bulkOf(hull);
        hull = convexHull(std::move(images), hullTolerance * size);
        const auto after = boundOf(hull);
        if (!(after.radius() <= runawayFactor * size + 1e-9))
            return std::nullopt;
        growth = (after.radius() - before.radius()) * size + std::abs(bulkOf(hull) - areaBefore) * 1e-4;
        calmRounds = growth <= calmGrowth * size * size ? calmRounds + 1 : 0;
    }
    return growth <= slowGrowth * size * size ? std::optional(hull) : std::nullopt;
}

void takeFrom(Sets sets, Attractor& attractor) {
    Random random(2);
    attractor.hasSeveralSets = true;
    attractor.maps = sets.graph.maps;
    attractor.chances.resize(attractor.maps.size());
    attractor.hull = sets.hulls[0];
    attractor.bound = boundOf(attractor.hull);
    attractor.sample = randomPointOf(sets.graph, 0, random);
    attractor.shrinkRate = sets.shrinkRate;
    attractor.graph = std::move(sets.graph);
    attractor.frames = std::move(sets.frames);
    attractor.stateHulls = std::move(sets.hulls);
}

} // namespace

template <class S>
AttractorOf<S>::AttractorOf(const System& system) : chances(chancesOf(system)), moves(system) {
    if constexpr (S::dimension == 2)
        if (gasket::hasSeveralSets(system))
            takeFrom(Sets(system), *this);
    if (!hasSeveralSets)
        findOneSet(system);
    if (!system.outward.empty() && !system.hasFlame() && system.curves == Curves())
        at("system.outward", [&] { extendOutward<S>(graph, system.outward, moves.isRestricted()); });
}

template <class S>
void AttractorOf<S>::findOneSet(const System& system) {
    maps = approximate(mapsOf<S>(system, 128));
    if (moves.isRestricted()) {
        for (std::vector<Branch>& branches : moves.statesFor(chances))
            graph.states.push_back({{}, std::move(branches)});
    } else {
        graph.states.resize(1);
        for (size_t i = 0; i < maps.size(); ++i)
            if (chances[i] > 0)
                graph.states[0].branches.push_back({static_cast<int>(i), 0, chances[i]});
    }
    shrinkRate = shrinkRateOf(*this);
    if (!(shrinkRate < -1e-12))
        refuse("the maps do not shrink: on average a step scales the figure by {:.4g}, which must be below 1",
               std::exp(shrinkRate));
    if (shrinkRate > -slowestShrinkRate)
        refuse("the maps shrink too slowly to be played: on average a step scales the figure by {:.7g}, and "
               "the limit is {:.4g}",
               std::exp(shrinkRate), 1 - slowestShrinkRate);

    Random random(2);
    History history;
    std::vector<Vector> samples;
    for (int step = -static_cast<int>(sampleWarmUp / -shrinkRate) - 8; step < sampleCount; ++step) {
        sample = maps[roll(random, history)](sample);
        if (step >= 0)
            samples.push_back(sample);
    }
    if (!std::ranges::all_of(samples, [](Vector p) { return glm::length(p) < largestReach; }))
        refuse("the maps do not shrink enough: the figure reaches past the limit of 1e14");

    // A system that shrinks only on average has tails without end. The view fits its bulk.
    const std::optional<std::vector<Vector>> closed = invariantHull(*this, samples);
    isBounded = closed.has_value();
    hull = closed ? *closed : convexHull(samples, 0);
    bound = boundOf(hull);
    const double least = 1e-13 * glm::length(bound.centre()) + 1e-30;
    const auto safe = bound.grown(bound.radius() * (closed ? marginFor(maps) : tailMargin) + least);

    graph.maps = maps;
    graph.exactMaps = [system](Bits bits) { return mapsOf<S>(system, bits); };
    for (auto& state : graph.states)
        state.bound = safe;
    frames.resize(graph.states.size());
    stateHulls.resize(graph.states.size(), hull);
}

template <class S>
size_t AttractorOf<S>::roll(Random& random, History& history) const {
    const auto chance = [&](size_t i) { return moves.allows(history, i) ? chances[i] : 0; };
    double total = moves.isRestricted() ? 0 : 1;
    for (size_t i = 0; moves.isRestricted() && i < maps.size(); ++i)
        total += chance(i);
    double rest = random.unit() * total;
    size_t chosen = 0;
    for (size_t i = 0; i < maps.size() && rest >= 0; ++i)
        if (chance(i) > 0) {
            chosen = i;
            rest -= chance(i);
        }
    history = {chosen, history.last};
    return chosen;
}

template <class S>
auto AttractorOf<S>::play(size_t count, Random& random) const -> std::vector<Vector> {
    std::vector<Vector> points;
    while (hasSeveralSets && points.size() < count)
        points.push_back(randomPointOf(graph, 0, random));
    History history;
    while (points.size() < count)
        points.push_back(maps[roll(random, history)](points.empty() ? sample : points.back()));
    return points;
}

template <class S>
auto AttractorOf<S>::fromDisc() const -> Map {
    return scaling(graph.states[0].bound.radius(), graph.states[0].bound.centre());
}

template <class S>
Game AttractorOf<S>::game() const {
    const Map toDisc = fromDisc().inverse();
    const auto& safe = graph.states[0].bound;
    Game game{.bound = {toDisc(safe.low), toDisc(safe.high)},
              .warmUp = static_cast<int>(walkerWarmUp / -shrinkRate) + 2};
    Rules<S>& own = game.rules.emplace<Rules<S>>();
    own.start = toDisc(sample);
    if constexpr (S::dimension == 2) {
        const auto corners = safe.corners();
        std::ranges::transform(isBounded && !hasSeveralSets ? std::span(hull)
                                                            : std::span<const Point>(corners),
                               std::back_inserter(game.hull), toDisc);
    }
    own.maps = mapped(maps, [&](const Map& map) { return toDisc * map * fromDisc(); });
    game.states = mapped(graph.states, &GraphOf<AffineFamily<S>>::State::branches);
    return game;
}

double moranDimension(std::span<const double> scales, double most) {
    double low = 0, high = most;
    for (int round = 0; round < 48; ++round) {
        const double middle = (low + high) / 2;
        const double sum = totalOf(scales, [&](double scale) { return std::pow(scale, middle); });
        (sum > 1 ? low : high) = middle;
    }
    return low;
}

template struct AttractorOf<Plane>;
template struct AttractorOf<Space>;

} // namespace gasket
