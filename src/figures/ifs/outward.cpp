#include "figures/ifs/outward.h"

#include "base/error.h"
#include "base/text.h"
#include "figures/ifs/address.h"
#include "figures/ifs/cover.h"
#include "image/nearest.h"
#include "scene/system.h"

namespace gasket {
namespace {

/// Some maps that may follow one another.
template <class W>
struct Route {
    std::vector<int> maps;
    typename W::Affine map;
    int state = 0; ///< in which it ends

    Route then(const Branch& branch, const GraphOf<AffineFamily<W>>& graph) const {
        Route longer{maps, map * graph.maps[branch.map], branch.next};
        longer.maps.push_back(branch.map);
        return longer;
    }
};

/// None if some letter is not on offer.
template <class W>
std::optional<Route<W>> routeOf(const GraphOf<AffineFamily<W>>& graph, int from, const Address& address) {
    Route<W> route{.state = from};
    for (const int letter : address) {
        const std::vector<Branch>& branches = graph.states[route.state].branches;
        const auto taken = std::ranges::find(
            branches, letter, [&](const Branch& branch) { return graph.letterOf(branch.map); });
        if (taken == branches.end())
            return std::nullopt;
        route = route.then(*taken, graph);
    }
    return route;
}

template <class W>
bool comesRound(const GraphOf<AffineFamily<W>>& graph, const Route<W>& route, bool isRestricted) {
    if (!isRestricted)
        return route.state == 0;
    const std::optional<Route<W>> again = routeOf(graph, route.state, route.maps);
    return again && again->state == route.state;
}

/// 1 for a map that keeps shapes, down to 0 for one that flattens them.
template <class W>
double evennessOf(const typename W::Affine& map) {
    return std::abs(map.determinant()) / std::max(1e-300, std::pow(largestScale(map), W::dimension));
}

/// Gives, for a point, how far the figure fills all round it, as a share of its size.
std::function<double(Point)> clearanceIn(const Graph& graph) {
    constexpr int side = 64;
    const Box& bound = graph.states[0].bound;
    const Affine toCells =
        scaling(side / 2.0 / bound.radius(), Point(side / 2.0)) * scaling(1, -bound.centre());
    Cover cover = Cover::startingFrom({{.map = toCells, .radius = side / 2.0}});
    refine(cover, graph, {.window = Size{side, side}.box(), .radius = 0.6, .budget = 100'000});
    std::vector<bool> isEmpty(size_t{side} * side, true);
    for (const Piece& piece : cover.pieces) {
        const glm::ivec2 cell = glm::clamp(glm::ivec2(shapeOf(graph, piece).centre), 0, side - 1);
        isEmpty[cell.y * side + cell.x] = false;
    }
    return [toCells, gaps = NearestCells({side, side}, isEmpty)](Point point) {
        return glm::distance(gaps.nearestTo(toCells(point)), toCells(point)) / side;
    };
}

/// In space the figure hides its inside, so any point will do.
std::function<double(Point3)> clearanceIn(const GraphOf<SpaceAffine>& /*graph*/) {
    return [](Point3) { return 0.0; };
}

/// A short word that keeps shapes, and whose fixed point is well inside the figure. A tile then fills the
/// plane.
template <class W>
Route<W> bestRouteOf(const GraphOf<AffineFamily<W>>& graph, bool isRestricted) {
    constexpr size_t patience = 5000;    // words
    constexpr double middleWorth = 0.02; // it decides only where nothing is filled
    constexpr double nearlyBest = 0.6;
    const auto clearanceAt = clearanceIn(graph);
    const auto& bound = graph.states[0].bound;
    std::vector<Route<W>> routes(1);
    // After that many, only the shortest way to each state goes on, so the shortest cycle is always found.
    std::vector<bool> wasLeft(graph.states.size());
    for (size_t next = 0; next < routes.size(); ++next) {
        const int state = routes[next].state;
        if (wasLeft[state] && routes.size() >= patience)
            continue;
        wasLeft[state] = true;
        for (const Branch& branch : graph.states[state].branches)
            routes.push_back(routes[next].then(branch, graph));
    }
    const std::vector<double> merits = mapped(routes, [&](const Route<W>& route) {
        if (largestScale(route.map) >= 1 || !comesRound(graph, route, isRestricted))
            return 0.0;
        const auto point = route.map.template fixedPoint<typename W::Vector>();
        const double middleness = std::max(0.01, 1 - glm::distance(point, bound.centre()) / bound.radius());
        return (clearanceAt(point) + middleWorth * middleness) * std::pow(evennessOf<W>(route.map), 4);
    });
    const double best = std::ranges::max(merits);
    if (!(best > 0))
        refuse("no piece of this figure is a whole copy of it, so it can be no piece of a larger one");
    return routes[std::ranges::find_if(merits, [&](double merit) { return merit >= nearlyBest * best; }) -
                  merits.begin()];
}

template <class W>
Route<W> givenRouteOf(const GraphOf<AffineFamily<W>>& graph, const std::string& address, bool isRestricted) {
    constexpr size_t longest = 32; // doubles still hold its map
    const Address letters = addressFrom(address, graph.letterCount());
    if (letters.size() > longest)
        refuse("the address is longer than the limit of {}", longest);
    const std::optional<Route<W>> route = routeOf(graph, 0, letters);
    if (!route)
        refuse("the figure has no piece {}", quote(address));
    if (!comesRound(graph, *route, isRestricted))
        refuse("{} {}", quote(address),
               isRestricted ? "may not follow itself in this game"
                            : "does not lead back to the first set, so that piece is no copy of the figure");
    if (evennessOf<W>(route->map) < 1e-9)
        refuse("piece {} is flat, so the figure cannot be that piece of a larger one", quote(address));
    return *route;
}

/// log2 of the factor by which the map scales at least, each time, when it is applied again and again.
template <class W>
double log2ShrinkOf(const typename W::Affine& map) {
    constexpr int squarings = 3;
    const double scale = largestScale(map);
    auto power = scaling(1 / scale, typename W::Vector(0)) * map;
    for (int i = 0; i < squarings; ++i)
        power = power * power;
    return std::log2(scale) + std::log2(largestScale(power)) / (1 << squarings);
}

} // namespace

template <class W>
void extendOutward(GraphOf<AffineFamily<W>>& graph, const std::string& address, bool isRestricted) {
    const Route<W> route =
        address == anyAddress ? bestRouteOf(graph, isRestricted) : givenRouteOf(graph, address, isRestricted);
    const double log2Shrink = log2ShrinkOf<W>(route.map);
    constexpr double slowest = -0.01;
    if (!(log2Shrink < slowest))
        refuse("that piece is no smaller than the figure, so there is no larger one");

    const double log2Growth = std::log2(largestScale(route.map.inverse()));
    constexpr double mostUnevenness = 8; // the digits that a far view needs grow with it
    if (!(log2Growth < -mostUnevenness * log2Shrink))
        refuse("that piece is squashed far more than it is shrunk, so the larger figures cannot be followed");

    // The margin is the doublings by which the larger figure reaches past the view: enough that its own rim
    // is almost never seen. The stride is the words by which it grows at once, so that a flight seldom starts
    // afresh. A map that squashes gets little of each, since its pieces multiply with every step.
    const bool keepsShapes = evennessOf<W>(route.map) > 0.99;
    const double margin = keepsShapes ? 24 : 8;
    const double stride = keepsShapes ? std::ceil(64 / -log2Shrink) : 1;
    const ExactPoint3 pivot = inSpace(exact(route.map.template fixedPoint<typename W::Vector>(), 64));
    const auto timesFor = [=, log2Size = std::log2(graph.states[0].bound.radius())](const View& view) {
        const ExactPoint3 gap = view.camera.centreInSpace() - pivot;
        const double log2Reach =
            std::max({log2Of(view.camera.span), log2Of(gap.x), log2Of(gap.y), log2Of(gap.z)});
        return static_cast<int>(
            stride * std::ceil(std::max(0.0, log2Reach - log2Size + margin) / -log2Shrink / stride));
    };
    const auto undone = [word = route.maps, exactMaps = graph.exactMaps](int times, Bits bits) {
        const auto maps = exactMaps(bits);
        auto power = AffineFamily<W>::identity(bits);
        auto result = power;
        for (const int map : word)
            power = maps[map].inverse() * power;
        for (; times > 0; times /= 2) {
            if (times % 2 == 1)
                result = result * power;
            power = power * power;
        }
        return result;
    };
    graph.outward = {.word = route.maps,
                     .state = route.state,
                     .log2Growth = log2Growth,
                     .timesFor = timesFor,
                     .undone = undone};
}

template void extendOutward<Plane>(Graph&, const std::string&, bool);
template void extendOutward<Space>(GraphOf<SpaceAffine>&, const std::string&, bool);

} // namespace gasket
