#include "figures/ifs/sets.h"

#include "base/error.h"
#include "figures/ifs/generator.h"
#include "figures/ifs/system.h"
#include "math/polygon.h"

namespace gasket {
namespace {

/// The copies in each set.
std::vector<std::vector<Branch>> branchesOf(const System& system) {
    const Generator& generator = system.generator;
    const std::vector<double> chances = chancesOf(generator);
    const auto count = static_cast<int>(chances.size());
    std::vector<std::vector<Branch>> sets{{}, {{count, 1, 0.5}, {count + 1, 1, 0.5}}};
    for (int i = 0; i < count; ++i)
        if (chances[i] > 0)
            sets[0].push_back({i, generator.at(i) == Segment::Kept ? 1 : 0, chances[i]});
    return sets;
}

/// Follows, from each set, the word that stays largest. Its growth at each step soon settles.
double slowestRateOf(const Graph& graph) {
    constexpr int rounds = 240; // the periods of short cycles all divide half of it
    std::vector<Affine> words(graph.states.size());
    std::vector<double> logs(words.size());
    std::vector<double> halfway;
    for (int round = 1; round <= rounds; ++round) {
        const std::vector<Affine> inner = words;
        const std::vector<double> innerLogs = logs;
        std::ranges::fill(logs, -std::numeric_limits<double>::infinity());
        for (size_t set = 0; set < words.size(); ++set)
            for (const Branch& branch : graph.states[set].branches) {
                const Affine word = graph.maps[branch.map] * inner[branch.next];
                const double scale = std::max(largestScale(word), 1e-9);
                if (innerLogs[branch.next] + std::log(scale) <= logs[set])
                    continue;
                logs[set] = innerLogs[branch.next] + std::log(scale);
                words[set] = {word.a / scale, word.b / scale, word.c / scale, word.d / scale, 0, 0};
            }
        if (round == rounds / 2)
            halfway = logs;
    }
    return 2 * (logs[0] - halfway[0]) / rounds;
}

/// Grows each set's hull from one of its points, by Hutchinson's operator, until none grows.
std::vector<std::vector<Point>> hullsOf(const Graph& graph, double shrinkRate) {
    constexpr double tolerance = 1e-5; // of a hull's size
    const int rounds = static_cast<int>(std::min(std::log(tolerance * tolerance) / shrinkRate, 2000.0) +
                                        double(graph.states.size()));
    Random random(3);
    std::vector<std::vector<Point>> hulls;
    while (hulls.size() < graph.states.size())
        hulls.push_back({randomPointOf(graph, static_cast<int>(hulls.size()), random)});
    for (int round = 0; round < rounds; ++round)
        for (size_t set = 0; set < hulls.size(); ++set) {
            std::vector<Point> images;
            for (const Branch& branch : graph.states[set].branches)
                std::ranges::transform(hulls[branch.next], std::back_inserter(images),
                                       graph.maps[branch.map]);
            hulls[set] = convexHull(images, tolerance * boundOf(images).radius());
        }
    return hulls;
}

/// Brings one box to the other, by numbers that doubles hold exactly.
Affine frameFor(const Box& own, const Box& first) {
    const bool arePoints = own.radius() < 1e-9 * first.radius() || first.radius() == 0;
    const double scale =
        arePoints ? 1 : std::exp2(std::floor(std::log2(first.radius() / own.radius()) + 0.25));
    return scaling(scale, first.centre() - scale * own.centre());
}

} // namespace

bool hasSeveralSets(const System& system) {
    return system.hasGenerator() && keepsLines(system.generator);
}

Sets::Sets(const System& system) {
    constexpr double slowest = -2e-3; // hulls settle within 2,000 rounds
    graph.maps = approximate(mapsOf(system, 128));
    for (std::vector<Branch>& branches : branchesOf(system))
        graph.states.push_back({{}, std::move(branches)});
    shrinkRate = slowestRateOf(graph);
    if (shrinkRate > slowest)
        refuse("the copies do not shrink: some are scaled by {:.4g} at each step, and the limit is {:.3g}",
               std::exp(shrinkRate), std::exp(slowest));

    hulls = hullsOf(graph, shrinkRate);
    const Box first = boundOf(hulls[0]);
    Box all;
    for (std::vector<Point>& hull : hulls) {
        frames.push_back(frameFor(boundOf(hull), first));
        hull = mapped(hull, frames.back());
        for (const Point corner : hull)
            all.add(corner);
    }
    graph.exactMaps = [system, states = graph.states, frames = frames](Bits bits) {
        std::vector<ExactAffine> maps = mapsOf(system, bits);
        for (size_t set = 0; set < states.size(); ++set)
            for (const Branch& branch : states[set].branches)
                maps[branch.map] =
                    exact(frames[set], bits) * maps[branch.map] * exact(frames[branch.next], bits).inverse();
        return maps;
    };
    graph.maps = approximate(graph.exactMaps(128));
    constexpr double margin = 0.02; // for hulls that have not quite settled
    for (Graph::State& state : graph.states)
        state.bound = all.grown(margin * all.radius() + 1e-13 * glm::length(all.centre()) + 1e-30);
}

} // namespace gasket
