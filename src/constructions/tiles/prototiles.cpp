#include "constructions/tiles/prototiles.h"

#include "base/error.h"
#include "constructions/copies/polygon_figure.h"

namespace gasket {
namespace {

/// Each state's box is grown until it holds its shape's copies at every depth.
void boundEachState(Graph& graph, const std::vector<Prototile>& sets,
                    const std::vector<std::vector<Point>>& limits) {
    constexpr int rounds = 40;
    constexpr double margin = 0.01; // for hulls that have not quite settled
    std::vector<std::vector<Point>> hulls = limits;
    for (int round = 0; round < rounds; ++round) {
        bool hasGrown = false;
        for (size_t state = 0; state < sets.size(); ++state) {
            const Box before = boundOf(hulls[state]);
            std::vector<Point> points = hulls[state];
            points.insert(points.end(), sets[state].corners.begin(), sets[state].corners.end());
            for (const Branch& branch : graph.states[state].branches)
                std::ranges::transform(hulls[branch.next], std::back_inserter(points),
                                       graph.maps[branch.map]);
            hulls[state] = convexHull(points, 1e-4 * before.radius());
            hasGrown = hasGrown || !before.grown(1e-4 * before.radius()).encloses(boundOf(hulls[state]));
        }
        if (!hasGrown)
            break;
    }
    for (size_t state = 0; state < sets.size(); ++state) {
        const Box box = boundOf(hulls[state]);
        graph.states[state].bound =
            box.grown(margin * box.radius() + 1e-13 * glm::length(box.centre()) + 1e-30);
    }
}

} // namespace

Prototiles::Prototiles(const System& system)
    : attractor(system), graph(attractor.graph), shrink(std::exp(attractor.shrinkRate)) {
    if (!attractor.isBounded)
        refuse("this figure has no end, so it is no tile; the chaos game can draw it");
    if (const double largest = largestScale(
            std::ranges::max(graph.maps, {}, [](const Affine& map) { return largestScale(map); }));
        !system.hasSets() && largest < 1)
        shrink = largest;
    arePolygons = system.hasSets() &&
                  std::ranges::none_of(system.sets, [](const MadeSet& set) { return set.shape.empty(); });
    const double radius = attractor.bound.radius();
    const double firstSize = std::max(std::sqrt(std::abs(signedArea(attractor.hull))), radius / 2);
    for (Outline& outline : outlinesOfSets(arePolygons ? system : System(), attractor)) {
        const size_t state = sets.size();
        Prototile set{.corners = approximate(outline(128))};
        set.outline = std::move(outline);
        set.isSeam.resize(set.corners.size());
        for (const int seam : arePolygons ? system.sets[state].seams : std::vector<int>())
            set.isSeam[seam - 1] = true;
        constexpr double alike = 4; // a set that was given in far other units goes by its own size
        const double scale = attractor.frames[state].a;
        set.size = firstSize * (scale <= alike && scale >= 1 / alike ? scale : 1);
        sets.push_back(std::move(set));
    }
    boundEachState(graph, sets, attractor.stateHulls);
}

Affine Prototiles::fromRim(int state) const {
    constexpr double room = 1.2; // for distances outside the set
    const Box& bound = graph.states[state].bound;
    const double side = room * std::max(bound.size().x, bound.size().y);
    return scaling(side, bound.centre() - side / 2);
}

int Prototiles::rimSide() const {
    constexpr size_t fewSets = 12; // more would take too long to find in full
    return sets.size() <= fewSets ? 256 : 128;
}

} // namespace gasket
