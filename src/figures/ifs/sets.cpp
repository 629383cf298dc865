#include "figures/ifs/sets.h"

#include "base/error.h"
#include "base/text.h"
#include "figures/ifs/generator.h"
#include "figures/ifs/similarity_dimension.h"
#include "figures/ifs/system.h"
#include "math/polygon.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// The copies in each set. Their shares are their weights, so far.
std::vector<std::vector<Branch>> branchesOf(const std::vector<MadeSet>& sets) {
    std::vector<std::vector<Branch>> all;
    int map = 0;
    for (const MadeSet& set : sets) {
        all.emplace_back();
        for (const MadeSet::Copy& copy : set.copies)
            all.back().push_back(
                {map++, static_cast<int>(indexOfSet(sets, copy.of)), copy.map.weight.value()});
    }
    return all;
}

double scaleByArea(const Affine& map) {
    return std::sqrt(std::abs(map.determinant()));
}

void checkShape(const MadeSet& set) {
    if (std::ranges::any_of(set.shape, [](const Place& corner) { return corner.z.has_value(); }))
        refuse("a corner of its shape has 3 numbers, and must be X,Y");
    if (set.shape.size() > limits::maps)
        refuse("its shape has more than the limit of {} corners", grouped(limits::maps));
    if (!set.shape.empty() &&
        signedArea(mapped(set.shape, [](const Place& corner) { return pointOf(corner); })) == 0)
        refuse("its shape has no area; a polygon needs at least 3 corners, not all on one line");
    for (const int seam : set.seams)
        if (seam > std::ssize(set.shape))
            refuse("it has a seam on side {}, and its shape has {}", seam,
                   counted(std::ssize(set.shape), "side"));
}

/// The line that a generator keeps is its second set.
std::vector<std::vector<Branch>> branchesOf(const Generator& generator) {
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
    double slowest = -std::numeric_limits<double>::infinity();
    for (size_t set = 0; set < logs.size(); ++set)
        slowest = std::max(slowest, 2 * (logs[set] - halfway[set]) / rounds);
    return slowest;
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
    return system.hasSets() || (system.hasGenerator() && keepsLines(system.generator));
}

void spreadEvenly(Graph& graph) {
    constexpr double leastShare = 0.002; // of an equal one, so that a flat copy still draws
    const double power = balancingPower(graph, 2, scaleByArea);
    const std::vector<double> sizes = sizesOf(graph, power, scaleByArea).ofStates;
    for (auto& [bound, branches] : graph.states) {
        const auto sizeOf = [&](const Branch& branch) {
            return std::pow(scaleByArea(graph.maps[branch.map]), power) * sizes[branch.next];
        };
        const double least =
            std::max(leastShare * totalOf(branches, sizeOf) / double(branches.size()), 1e-200);
        const auto weightOf = [&](const Branch& branch) {
            return branch.share * std::max(least, sizeOf(branch));
        };
        const double total = totalOf(branches, weightOf);
        for (Branch& branch : branches)
            branch = {branch.map, branch.next, weightOf(branch) / total};
    }
}

size_t indexOfSet(const std::vector<MadeSet>& sets, const std::string& name) {
    return std::ranges::find(sets, name, &MadeSet::name) - sets.begin();
}

std::vector<bool> areReached(const std::vector<MadeSet>& sets) {
    std::vector<bool> isReached(sets.size());
    for (std::vector<size_t> waiting{0}; !waiting.empty();) {
        const size_t set = waiting.back();
        waiting.pop_back();
        if (isReached[set])
            continue;
        isReached[set] = true;
        for (const MadeSet::Copy& copy : sets[set].copies)
            waiting.push_back(indexOfSet(sets, copy.of));
    }
    return isReached;
}

void checkSets(const std::vector<MadeSet>& sets) {
    if (sets.size() > limits::sets)
        refuse("there are {} sets, and the limit is {}", grouped(std::ssize(sets)), limits::sets);
    if (totalOf(sets, [](const MadeSet& set) { return double(set.copies.size()); }) > limits::setCopies)
        refuse("the sets have more than the limit of {} copies in all", grouped(limits::setCopies));
    for (const MadeSet& set : sets)
        if (&sets[indexOfSet(sets, set.name)] != &set)
            refuse("set {}: another set has that name", quote(set.name));
    for (const MadeSet& set : sets)
        at("set " + quote(set.name), [&] {
            if (set.copies.empty())
                refuse("it has no copies, so there is nothing in it");
            for (const MadeSet::Copy& copy : set.copies)
                if (indexOfSet(sets, copy.of) == sets.size())
                    refuse("it has a copy of {}, and no set of that name is defined", quote(copy.of));
            checkShape(set);
        });
    const std::vector<bool> isReached = areReached(sets);
    for (size_t i = 0; i < sets.size(); ++i)
        if (!isReached[i])
            refuse("set {} is never reached from the first set, {}, which is the figure", quote(sets[i].name),
                   quote(sets[0].name));
}

Sets::Sets(const System& system) {
    constexpr double slowest = -2e-3; // hulls settle within 2,000 rounds
    graph.maps = approximate(mapsOf(system, 128));
    for (std::vector<Branch>& branches :
         system.hasSets() ? branchesOf(system.sets) : branchesOf(system.generator))
        graph.states.push_back({{}, std::move(branches)});
    shrinkRate = slowestRateOf(graph);
    if (shrinkRate > slowest)
        refuse("the copies do not shrink: some are scaled by {:.4g} at each step, and the limit is {:.3g}",
               std::exp(shrinkRate), std::exp(slowest));

    if (system.hasSets()) {
        spreadEvenly(graph);
        for (const MadeSet& set : system.sets)
            for (int letter = 0; letter < std::ssize(set.copies); ++letter)
                graph.letters.push_back(letter);
    }
    graph.areaGrowth = std::exp(sizesOf(graph, 2, scaleByArea).logGrowth);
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
