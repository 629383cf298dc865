#include "figures/ifs/attractor.h"

#include "base/error.h"
#include "base/text.h"
#include "math/polygon.h"
#include "scene/limits.h"

#include <algorithm>
#include <numeric>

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

std::vector<double> chancesOf(const System& system) {
    std::vector<double> chances;
    for (const MapRow& map : system.maps)
        chances.push_back(std::max(0.0, map[6].value()));
    if (system.maps.empty())
        for (int i = 0; i < system.targetCount(); ++i)
            chances.push_back(i < std::ssize(system.weights) ? system.weights[i].value() : 1);
    const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
    for (double& chance : chances)
        chance /= total;
    return chances;
}

/// Follows a long random word, keeping its linear part at unit size and adding up how it shrank.
double shrinkRateOf(const Attractor& attractor) {
    constexpr int steps = 4000; // good to about 2% of the spread between the maps
    Random random(1);
    Affine word;
    double total = 0;
    History history;
    for (int i = 0; i < steps; ++i) {
        word = attractor.maps[attractor.roll(random, history)] * word;
        const double scale = meanScale(word);
        total += std::log(std::max(scale, 1e-9));
        word =
            scale < 1e-9 ? Affine{} : Affine{word.a / scale, word.b / scale, word.c / scale, word.d / scale};
    }
    // A rare map may never have been tried. No word shrinks more slowly than its maps do one by one.
    const double tried = total / steps;
    double assured = 0;
    for (const Graph::Branch& branch : attractor.graph.states[0].branches)
        assured += branch.share * std::log(std::max(largestScale(attractor.maps[branch.map]), 1e-9));
    constexpr double clearOfNoise = -0.002;
    return tried < clearOfNoise ? tried : assured < 0 ? assured : std::max(tried, 0.0);
}

/// Grows a hull from inside until every map takes it into itself. None if it grows without end.
std::optional<std::vector<Point>> invariantHull(const Attractor& attractor,
                                                const std::vector<Point>& samples) {
    std::vector<Point> seeds = samples;
    for (size_t i = 0; i < attractor.maps.size(); ++i)
        if (attractor.chances[i] > 0 && largestScale(attractor.maps[i]) < 1 - 1e-9)
            seeds.push_back(attractor.maps[i].fixedPoint<Point>());
    const double size = boundOf(seeds).radius();
    std::vector<Point> hull = convexHull(seeds, hullTolerance * size);
    int calmRounds = 0;
    double growth = 0;
    for (size_t work = 0; work < mostHullWork && calmRounds < calmRoundsNeeded; work += 200) {
        std::vector<Point> images = hull;
        for (size_t i = 0; i < attractor.maps.size(); ++i)
            if (attractor.chances[i] > 0)
                std::ranges::transform(hull, std::back_inserter(images), attractor.maps[i]);
        work += images.size();
        const Box before = boundOf(hull);
        const double areaBefore = signedArea(hull);
        hull = convexHull(std::move(images), hullTolerance * size);
        const Box after = boundOf(hull);
        if (!(after.radius() <= runawayFactor * size + 1e-9))
            return std::nullopt;
        growth = (after.radius() - before.radius()) * size + std::abs(signedArea(hull) - areaBefore) * 1e-4;
        calmRounds = growth <= calmGrowth * size * size ? calmRounds + 1 : 0;
    }
    return growth <= slowGrowth * size * size ? std::optional(hull) : std::nullopt;
}

} // namespace

std::vector<ExactPoint> cornersOf(const System& system, Bits bits) {
    std::vector<ExactPoint> corners;
    for (const Place& vertex : system.vertices)
        corners.push_back(exactPointOf(vertex, bits));
    if (!corners.empty())
        return corners;
    const Bits guarded = bits + 32;
    const Real turn = 2 * mpfr::const_pi(guarded) / system.sides;
    const ExactAffine left{mpfr::cos(turn), -mpfr::sin(turn), mpfr::sin(turn), mpfr::cos(turn), 0, 0};
    // Rounded to a fixed point, so that a coordinate of 0 is not left as a speck of error.
    const auto tidy = [&](const Real& x) {
        return withBits(mpfr::ldexp(mpfr::round(mpfr::ldexp(x, bits)), -bits), bits);
    };
    ExactPoint corner = exact(Point(0, 0), guarded);
    ExactPoint side = exact(Point(1, 0), guarded);
    for (int i = 0; i < system.sides; ++i) {
        corners.push_back({tidy(corner.x), tidy(corner.y)});
        corner = {corner.x + side.x, corner.y + side.y};
        side = left(side);
    }
    return corners;
}

std::vector<ExactPoint> targetsOf(const System& system, Bits bits) {
    const std::vector<ExactPoint> corners = cornersOf(system, bits);
    std::vector<ExactPoint> targets = corners;
    ExactPoint sum = exact(Point(0), bits);
    for (size_t i = 0; i < corners.size(); ++i) {
        const ExactPoint& next = corners[(i + 1) % corners.size()];
        if (system.midpoints)
            targets.push_back({(corners[i].x + next.x) / 2, (corners[i].y + next.y) / 2});
        sum = {sum.x + next.x, sum.y + next.y};
    }
    if (system.centre)
        targets.push_back({sum.x / system.cornerCount(), sum.y / system.cornerCount()});
    return targets;
}

std::vector<ExactAffine> mapsOf(const System& system, Bits bits) {
    std::vector<ExactAffine> maps;
    for (const MapRow& row : system.maps)
        maps.push_back({row[0].real(bits), row[1].real(bits), row[2].real(bits), row[3].real(bits),
                        row[4].real(bits), row[5].real(bits)});
    if (!maps.empty())
        return maps;
    const Real jump = system.jump.real(bits);
    const Real zero(0, bits);
    for (const ExactPoint& corner : targetsOf(system, bits))
        maps.push_back({1 - jump, zero, zero, 1 - jump, jump * corner.x, jump * corner.y});
    return maps;
}

std::vector<MapRow> rowsOf(const System& system) {
    if (!system.maps.empty())
        return system.maps;
    std::vector<MapRow> rows;
    const std::vector<double> chances = chancesOf(system);
    for (const ExactAffine& map : mapsOf(system, 128)) {
        const Affine m = approximate(map);
        rows.push_back({Number(m.a), Number(m.b), Number(m.c), Number(m.d), Number(m.e), Number(m.f),
                        Number(chances[rows.size()])});
    }
    return rows;
}

Number touchingJump(int sides) {
    // A copy's scale is 1 / (2 + 2 cos(t) + ... + 2 cos(mt)), with t a side's turn and m = sides / 4.
    // Dirichlet's kernel sums the cosines.
    if (sides <= 4)
        return Number("1/2");
    return Number(fmt::format("1-1/(1+sin({1}*pi/{0})/sin(pi/{0}))", sides, 2 * (sides / 4) + 1));
}

Attractor::Attractor(const System& system) : chances(chancesOf(system)), moves(system) {
    for (const ExactAffine& map : mapsOf(system, 128))
        maps.push_back(approximate(map));
    if (moves.isRestricted()) {
        graph.states = moves.statesFor(chances);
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
    std::vector<Point> samples;
    for (int step = -static_cast<int>(sampleWarmUp / -shrinkRate) - 8; step < sampleCount; ++step) {
        sample = maps[roll(random, history)](sample);
        if (step >= 0)
            samples.push_back(sample);
    }
    if (!std::ranges::all_of(samples, [](Point p) { return glm::length(p) < largestReach; }))
        refuse("the maps do not shrink enough: the figure reaches past the limit of 1e14");

    // A system that shrinks only on average has tails without end. The view fits its bulk.
    const std::optional<std::vector<Point>> closed = invariantHull(*this, samples);
    isBounded = closed.has_value();
    hull = closed ? *closed : convexHull(samples, 0);
    bound = boundOf(hull);
    const double least = 1e-13 * glm::length(bound.centre()) + 1e-30;
    const Box safe = bound.grown(bound.radius() * (closed ? hullMargin : tailMargin) + least);

    graph.maps = maps;
    graph.exactMaps = [system](Bits bits) { return mapsOf(system, bits); };

    for (Graph::State& state : graph.states)
        state.bound = safe;
}

size_t Attractor::roll(Random& random, History& history) const {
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

Affine Attractor::fromDisc() const {
    const Box& safe = graph.states[0].bound;
    return {safe.radius(), 0, 0, safe.radius(), safe.centre().x, safe.centre().y};
}

Game Attractor::game() const {
    const Affine toDisc = fromDisc().inverse();
    const Box& safe = graph.states[0].bound;
    Game game{{},
              {},
              {toDisc(safe.low), toDisc(safe.high)},
              toDisc(sample),
              static_cast<int>(walkerWarmUp / -shrinkRate) + 2};
    for (const Affine& map : maps)
        game.maps.push_back(toDisc * map * fromDisc());
    for (const Graph::State& state : graph.states) {
        game.states.emplace_back();
        for (const Graph::Branch& branch : state.branches)
            game.states.back().push_back({branch.map, branch.next, branch.share});
    }
    return game;
}

double moranDimension(std::span<const double> scales, double most) {
    double low = 0, high = most;
    for (int round = 0; round < 48; ++round) {
        const double middle = (low + high) / 2;
        double sum = 0;
        for (const double scale : scales)
            sum += std::pow(scale, middle);
        (sum > 1 ? low : high) = middle;
    }
    return low;
}

std::optional<double> Attractor::similarityDimension() const {
    std::vector<double> scales;
    for (const Graph::Branch& branch : graph.states[0].branches) {
        scales.push_back(meanScale(maps[branch.map]));
        if (moves.isRestricted() || !isSimilarity(maps[branch.map], 5e-3) || scales.back() >= 1)
            return std::nullopt;
    }
    return moranDimension(scales, 1000);
}

System triangleOf(const Scene& scene) {
    return {.vertices = scene.system.vertices.size() == 3 ? scene.system.vertices : std::vector<Place>{}};
}

void checkSystem(const System& system) {
    const auto positive = [](const Number& weight) { return weight.value() > 0; };
    if (!system.maps.empty()) {
        if (std::ranges::none_of(system.maps, positive, [](const MapRow& map) { return map[6]; }))
            refuse("system.maps: no map has a weight above 0");
        return;
    }
    if (system.jump.value() <= 0 || system.jump.value() >= 2)
        refuse("system.jump: a jump of {} does not shrink the figure; it must be above 0 and below 2",
               quote(system.jump.text()));
    if (!system.weights.empty() && std::ssize(system.weights) != system.cornerCount() &&
        std::ssize(system.weights) != system.targetCount())
        refuse("system.weights: there are {} weights for {} corners", system.weights.size(),
               system.cornerCount());
    if (!system.weights.empty() && std::ranges::none_of(system.weights, positive))
        refuse("system.weights: no corner has a weight above 0");
    if (system.targetCount() > limits::maps)
        refuse("system.midpoints: with the corners, there are more than the limit of {} targets",
               grouped(limits::maps));
}

} // namespace gasket
