#pragma once
// The bodies of SelfSimilarOf, for the one file of each family that instantiates it.
#include "figures/ifs/descent_steps.h"
#include "figures/ifs/self_similar_of.h"
#include "math/polyhedron.h"
#include "scene/limits.h"

#include <set>

namespace gasket {

/// Enough pieces to choose one from.
constexpr size_t searchBudget = 2000;

/// 1 for a map that keeps shapes, down to 0 for one that flattens them.
template <class W>
double roundnessOf(const typename W::Affine& map) {
    return std::abs(map.determinant()) / std::max(1e-300, std::pow(meanScale(map), W::dimension));
}

/// The similarity that takes the map's image of a point to the origin, and undoes its mean scale.
template <class Map, class Vector>
Map normalisedAt(const Map& map, Vector point) {
    return scaling(1 / meanScale(map), -map(point) / meanScale(map));
}

/// The degrees by which a camera must turn to follow a zoom. None if it cannot, since shapes would change.
inline std::optional<double> turnOfCamera(const Affine& zoom) {
    const bool keepsShapes = zoom.determinant() > 0 && isSimilarity(zoom, 1e-6);
    return keepsShapes ? std::optional(glm::degrees(std::atan2(zoom.c, zoom.a))) : std::nullopt;
}
/// A camera in space has no way to follow every turn, so it follows none.
inline std::optional<double> turnOfCamera(const Affine3& zoom) {
    return isScaling(zoom) ? std::optional(0.0) : std::nullopt;
}

/// The piece's children, wherever they lie.
template <class F>
std::vector<PieceOf<F>> childrenOf(const GraphOf<F>& graph, const PieceOf<F>& piece) {
    std::vector<PieceOf<F>> children;
    forEachChild<F>(graph, piece, WindowOf<F>::around(typename F::World::Vector(0), unboundedRadius), nullptr,
                    [&](const PieceOf<F>& child, const Branch&) { children.push_back(child); });
    return children;
}

template <class F>
auto SelfSimilarOf<F>::pointIn(int state) -> Vector {
    if (!points_.contains(state))
        points_[state] = findPointIn(state);
    return points_[state];
}

/// Keeps taking the heaviest branch that shrinks well.
template <class F>
auto SelfSimilarOf<F>::findPointIn(int state) const -> Vector {
    constexpr double wellShrunk = 0.9;
    constexpr int length = 200; // so that even that factor leaves no length
    const Vector centre = F::imageOf({}, graph().states[0].bound).centre;
    const auto cost = [&](const Branch& branch) {
        const double scale = meanScale(F::tangentOf(graph().maps[branch.map], centre));
        return scale < wellShrunk ? -branch.share : scale;
    };
    typename F::Map word;
    for (int step = 0; step < length && !graph().states[state].branches.empty(); ++step) {
        const Branch& branch = *std::ranges::min_element(graph().states[state].branches, {}, cost);
        word = word * graph().maps[branch.map];
        state = branch.next;
    }
    return F::apply(word, centre);
}

template <class F>
auto SelfSimilarOf<F>::pathOf(const Address& address) -> Path {
    Path path;
    for (const int letter : address) {
        const std::vector<Branch>& branches = letterDescent().graph().states[path.state].branches;
        auto taken = std::ranges::find_if(
            branches, [&](const Branch& branch) { return addressOf({branch.map}) == Address{letter}; });
        path.isAsAsked = path.isAsAsked && taken != branches.end();
        if (branches.empty())
            break;
        if (taken == branches.end())
            taken = branches.begin() + std::abs(letter % std::ssize(branches));
        path.maps.push_back(taken->map);
        path.state = taken->next;
    }
    return path;
}

/// By the chain rule, from the inside out. The determinant of the whole product would cancel as many bits as
/// the piece is small.
template <class F>
Real SelfSimilarOf<F>::sizeOf(const Path& path) {
    const typename F::Bound& bound = graph().states[path.state].bound;
    Real size(path.state == 0 ? bound.radius() : F::imageOf({}, bound).radius(), 64);
    Vector point = pointIn(path.state);
    typename World::Affine derivative; // kept at a scale of 1
    for (auto map = path.maps.rbegin(); map != path.maps.rend() && size > 0; ++map) {
        derivative = F::tangentOf(graph().maps[*map], point) * derivative;
        point = F::apply(graph().maps[*map], point);
        size *= meanScale(derivative);
        derivative = normalisedAt(derivative, Vector(0)) * derivative;
    }
    return size;
}

template <class F>
Spot SelfSimilarOf<F>::spotAt(const Address& address, Bits bits) {
    const Path path = pathOf(address);
    const Exact point = F::apply(descent.mapOf(path.maps, bits), exact(pointIn(path.state), 64));
    return {.point = inSpace(point), .size = sizeOf(path)};
}

template <class F>
std::vector<ExactPoint3> SelfSimilarOf<F>::hullOf(const Address& address, Bits bits) {
    constexpr Bits step = 512; // so that a dive seldom needs them made again
    const std::pair key(address, (bits / step + 1) * step);
    if (hulls_.size() > limits::maps)
        hulls_.clear();
    if (!hulls_.contains(key)) {
        const Path path = pathOf(address);
        hulls_[key] = path.isAsAsked ? findHull(path, key.second) : std::vector<ExactPoint3>();
    }
    return hulls_[key];
}

/// The hull of a fine cover, which doubles can find in coordinates where the piece has a size of about 1.
template <class F>
std::vector<ExactPoint3> SelfSimilarOf<F>::findHull(const Path& path, Bits bits) {
    constexpr double fineness = 0.004;
    constexpr double reach = 100; // of a piece that has no end
    const Real size = sizeOf(path);
    const typename F::ExactMap map = descent.mapOf(path.maps, std::max(bits, Camera::bitsFor(size)));
    const ExactPoint3 origin = inSpace(F::apply(map, exact(pointIn(path.state), 64)));
    typename World::ExactAffine toWorld;
    for (int axis = 0; axis < World::dimension; ++axis) {
        toWorld.at(axis, axis) = exp2Of(std::floor(log2Of(size)));
        toWorld.at(axis, World::dimension) = origin[axis];
    }
    PieceOf<F> whole{.map = approximate(F::relativeTo(toWorld, map)), .state = path.state};
    whole.radius = shapeOf(graph(), whole).radius();
    CoverOf<F> cover = CoverOf<F>::startingFrom({whole});
    refine(cover, graph(),
           {.window = WindowOf<F>::around(typename F::World::Vector(0), reach),
            .radius = fineness,
            .budget = 20'000});

    const auto points = mapped(cover.pieces, [&](const PieceOf<F>& piece) { return pointOf(piece); });
    return mapped(convexHull(points, fineness / 4),
                  [&](const Vector& corner) { return inSpace(toWorld(exact(corner, bits))); });
}

template <class F>
auto SelfSimilarOf<F>::fixedPoints(Bits bits) const -> std::vector<Exact> {
    const typename F::Shape whole = F::imageOf({}, graph().states[0].bound);
    std::vector<Exact> points;
    for (const typename F::ExactMap& map : graph().exactMaps(bits))
        if (Exact point = F::fixedPointOf(map);
            whole.bound().grown(whole.radius()).contains(approximate(point)))
            points.push_back(std::move(point));
    return points;
}

template <class F>
std::vector<ExactPoint3> SelfSimilarOf<F>::fixedPointsOf(const Address& address, Bits bits) {
    const typename F::ExactMap map =
        descent.mapOf(graph().letters.empty() ? address : pathOf(address).maps, bits);
    return mapped(fixedPoints(bits), [&](const Exact& point) { return inSpace(F::apply(map, point)); });
}

template <class F>
Location SelfSimilarOf<F>::locationOf(const DescentOf<F>& own, const CoverOf<F>& cover,
                                      const PieceOf<F>& piece) const {
    const std::vector<int> maps = own.addressOf(cover, piece);
    std::span<const int> rest = maps;
    int times = own.timesOut();
    for (; times > 0; --times) {
        const std::vector<int>& word = own.graph().outward->word;
        if (std::ranges::mismatch(word, rest).in1 != word.end())
            break;
        rest = rest.subspan(word.size());
    }
    return {.address = addressOf({rest.begin(), rest.end()}), .timesOut = times};
}

template <class F>
std::vector<Sighting> SelfSimilarOf<F>::piecesIn(const View& view, double radius, int depth) {
    constexpr size_t budget = 20'000; // far more than could be labelled
    // A rung's pieces may be no larger than the view, so this starts from one that holds a wider view.
    constexpr int widening = 16;
    const View wide{view.camera.withSpan(view.camera.span * widening),
                    {widening * view.size.width, widening * view.size.height}};
    const Vector shift = centreOf(wide, World()) - centreOf(view, World());
    const WindowOf<F> window = windowOf(view, World());
    DescentOf<F>& letters = letterDescent();
    CoverOf<F> cover = letters.coverFor(wide);
    refine(cover, letters.graph(),
           {.window = {window.low + shift, window.high + shift},
            .radius = radius,
            .budget = budget,
            .maxDepth = depth});

    std::vector<Sighting> sightings;
    for (const PieceOf<F>& piece : cover.pieces)
        if (Location found = locationOf(letters, cover, piece);
            piece.radius < unboundedRadius && found.timesOut == 0)
            sightings.push_back({std::move(found.address), inSpace(middleOf(piece) - shift), piece.radius});
    return sightings;
}

/// Picks a child by an exponential race, which each wins with a chance in proportion to its merit. That shuns
/// words which squash the figure into a streak, or lead into a corner. None if no child has any merit.
template <class F>
auto SelfSimilarOf<F>::diveInto(const PieceOf<F>& piece, Random& random) -> std::optional<PieceOf<F>> {
    constexpr double roundnessPower = 8;
    constexpr double repeatMerit = 0.1;
    constexpr double leastFullness = 1e-200; // so that a figure whose every map is flat still has a way down
    std::optional<PieceOf<F>> chosen;
    double best = 0;
    for (const PieceOf<F>& child : childrenOf(graph(), piece)) {
        const typename World::Affine tangent = F::tangentOf(child.map, pointIn(child.state));
        const double fullness =
            std::abs(tangent.determinant()) * std::pow(roundnessOf<World>(tangent), roundnessPower);
        const double merit = std::max(fullness, leastFullness) * appealOf({child.lastMap, child.state, 1}) *
                             (child.lastMap == piece.lastMap ? repeatMerit : 1);
        if (const double score = merit / -std::log(random.unit()); score > best) {
            best = score;
            chosen = child;
        }
    }
    return chosen;
}

template <class F>
std::optional<ExactPoint3> SelfSimilarOf<F>::pointToDiveAt(const Camera& from, const Real& span) {
    constexpr int side = 160; // in pixels, of the view that is searched
    constexpr double reach = World::dimension == 2 ? side / 2 : side / 4; // a cube holds many more pieces
    constexpr double flatnessCost = 0.3 * side; // pixels that it is worth going for a round piece
    constexpr double margin = 8;                // doublings past the last view, which is within a pixel or so
    const View view{from, {side, side}};
    const Vector centre = centreOf(view, World());
    CoverOf<F> cover = descent.coverFor(view);
    refine(cover, graph(),
           {.window = WindowOf<F>::around(centre, reach), .radius = side / 12.0, .budget = searchBudget});
    if (cover.pieces.empty())
        return std::nullopt;
    const auto tangentOf = [&](const PieceOf<F>& own) { return F::tangentOf(own.map, pointIn(own.state)); };
    PieceOf<F> piece = std::ranges::min(cover.pieces, {}, [&](const PieceOf<F>& own) {
        return glm::distance(pointOf(own), centre) + flatnessCost * (1 - roundnessOf<World>(tangentOf(own)));
    });

    std::vector<int> maps = descent.addressOf(cover, piece);
    Random random(0);
    // A system may shrink only on average, so that the maps on offer never make the piece smaller.
    constexpr double mostStepsPerDoubling = 200;
    const double wanted = log2Of(from.span / span) + margin;
    const double longest = static_cast<double>(maps.size()) + mostStepsPerDoubling * std::max(wanted, 1.0);
    for (double doublings = wanted; doublings > 0;) {
        // The piece is magnified back to a scale of 1 at each step, so that doubles can hold it.
        piece.map = F::reframed(normalisedAt(tangentOf(piece), pointIn(piece.state)), piece.map);
        const std::optional<PieceOf<F>> child = diveInto(piece, random);
        if (!child || static_cast<double>(maps.size()) > longest)
            return std::nullopt;
        piece = *child;
        maps.push_back(piece.lastMap);
        doublings += std::log2(meanScale(tangentOf(piece)));
    }
    const auto& outward = graph().outward;
    const Bits bits =
        Camera::bitsFor(outward ? span / exp2Of(descent.timesOut() * outward->log2Growth) : span) + 32;
    const Exact point = F::apply(descent.mapOf(maps, bits), exact(pointIn(piece.state), 64));
    return inSpace(outward ? F::apply(outward->undone(descent.timesOut(), bits), point) : point);
}

template <class F>
auto SelfSimilarOf<F>::cyclesAt(int state) const -> std::vector<Cycle> {
    constexpr size_t patience = 3000; // words
    std::vector<std::pair<PieceOf<F>, std::set<int>>> words{{{.state = state}, {}}};
    std::vector<Cycle> cycles;
    for (size_t next = 0; next < words.size() && words.size() < patience; ++next)
        for (const PieceOf<F>& child : childrenOf(graph(), words[next].first)) {
            std::set<int> maps = words[next].second;
            maps.insert(child.lastMap);
            if (child.state == state)
                cycles.push_back({child.map, child.depth, maps.size()});
            words.emplace_back(child, std::move(maps));
        }
    return cycles;
}

/// The zoom that a word makes within a piece. None unless it is in view, shrinks, and keeps shapes there.
template <class F>
std::optional<Repeat> repeatOf(const typename F::Map& piece, const typename F::Map& word, const View& view) {
    using World = typename F::World;
    using Vector = typename World::Vector;
    constexpr double slowest = 0.97;
    constexpr double fastest = 1e-3;
    const Vector own = F::fixedPointOf(word);
    const Vector point = F::apply(piece, own);
    const typename World::Affine tangent = F::tangentOf(piece, own);
    const typename World::Affine zoom = tangent * F::tangentOf(word, own) * tangent.inverse();
    const double scale = meanScale(zoom);
    const std::optional<double> turn = turnOfCamera(zoom);
    if (!(scale < slowest && scale > fastest) || !turn || !windowOf(view, World()).contains(point))
        return std::nullopt;

    // A curved word strays from a plain zoom as the square of the distance. From close enough, that is
    // unseen.
    constexpr double probeShare = 0.01; // of the view's radius
    constexpr double unseen = 0.1;      // pixels
    const double radius = view.size.box().radius();
    const Vector probe = tangent.inverse()(point + glm::normalize(Vector(1)) * probeShare * radius);
    const double stray = glm::distance(F::apply(piece * word, probe), zoom(F::apply(piece, probe))) / scale;
    return Repeat{.offset = inSpace(point - centreOf(view, World())) / double(view.size.height),
                  .scale = scale,
                  .turn = *turn,
                  .closer = std::max(1.0, stray / probeShare / probeShare / unseen)};
}

/// In picture heights of distance from the goal.
inline double costOf(const Repeat& repeat, double appeal, const RepeatWishes& wishes) {
    constexpr double givenWeight = 10;    // a centre that the user gave outweighs all else
    constexpr double doublingCost = 0.04; // of two zooms about one point, the shorter wins
    const double distance = glm::distance(repeat.offset, wishes.goal);
    const double doublings = -std::log2(repeat.scale);
    const double excessZoom = std::max(0.0, doublings - wishes.doublings);
    return doublingCost * doublings +
           (wishes.centreIsGiven ? givenWeight * distance : distance + excessZoom - appeal);
}

template <class F>
std::vector<Repeat> SelfSimilarOf<F>::repeatsIn(const View& view, const RepeatWishes& wishes) {
    constexpr bool isFlat = World::dimension == 2;
    // A word of several maps has its point well inside the figure. There a flat picture is full, and a solid
    // one is hidden.
    constexpr double varietyWorth = isFlat ? 0.12 : 0;
    constexpr double smallest = isFlat ? 0.125 : 2; // picture heights; small solids are mostly hidden
    constexpr int longest = 4; // a longer word zooms far for one loop, so it is a last resort
    constexpr size_t nearestPieces = 8;
    constexpr size_t worthTrying = 24;

    const double height = view.size.height;
    const Vector goal = centreOf(view, World()) + Vector(wishes.goal * height);
    std::map<int, std::vector<Cycle>> cycles;
    std::multimap<std::pair<bool, double>, Repeat> byCost;
    CoverOf<F> cover = descent.coverFor(view);
    for (const double heights : {64.0, 8.0, 2.0, 1.0, 0.5, 0.25, 0.125}) {
        const auto isLarge = [&](const PieceOf<F>& piece) {
            return piece.radius > heights * height || (piece.isWhole && heights < 1);
        };
        if (heights >= smallest && std::ranges::any_of(cover.pieces, isLarge))
            refine(cover, graph(), {windowOf(view, World()), heights * height, searchBudget});
        std::vector<PieceOf<F>> nearest = cover.pieces;
        std::erase_if(nearest, [&](const PieceOf<F>& piece) { return !isWhole(piece.state); });
        std::ranges::stable_sort(nearest, {}, [&](const PieceOf<F>& piece) {
            return glm::distance(shapeOf(graph(), piece).centre, goal);
        });
        nearest.resize(std::min(nearest.size(), nearestPieces));
        for (const PieceOf<F>& piece : nearest) {
            if (!cycles.contains(piece.state))
                cycles[piece.state] = cyclesAt(piece.state);
            for (const Cycle& cycle : cycles[piece.state])
                if (const std::optional<Repeat> repeat = repeatOf<F>(piece.map, cycle.map, view)) {
                    const auto variety = static_cast<double>(std::min<size_t>(cycle.differentMaps, 3));
                    byCost.emplace(
                        std::pair(cycle.length > longest, costOf(*repeat, varietyWorth * variety, wishes)),
                        *repeat);
                }
        }
    }

    std::vector<Repeat> best;
    for (auto next = byCost.begin(); next != byCost.end() && best.size() < worthTrying; ++next) {
        const auto isSame = [&repeat = next->second](const Repeat& other) {
            return glm::distance(other.offset, repeat.offset) < 1e-9 &&
                   std::abs(other.scale / repeat.scale - 1) < 1e-6;
        };
        if (std::ranges::none_of(best, isSame))
            best.push_back(next->second);
    }
    return best;
}

template <class F>
std::optional<Location> SelfSimilarOf<F>::locate(const View& view, Point pixel, double radius, double reach) {
    if constexpr (World::dimension == 2) {
        const auto distanceTo = [&](const PieceOf<F>& piece) { return glm::distance(pointOf(piece), pixel); };
        // Each round narrows the search to just past the nearest point known so far.
        CoverOf<F> cover = descent.coverFor(view);
        Box window = view.clip.intersection(Box::around(pixel, reach));
        for (double size = std::max(radius, reach / 4); !window.empty(); size = std::max(radius, size / 3)) {
            refine(cover, graph(), {.window = window, .radius = size, .budget = searchBudget});
            if (cover.pieces.empty())
                break;
            const PieceOf<F>& nearest = *std::ranges::min_element(cover.pieces, {}, distanceTo);
            if (size == radius) {
                Location found = locationOf(descent, cover, nearest);
                found.pixel = pointOf(nearest);
                return found;
            }
            window = window.intersection(Box::around(pixel, distanceTo(nearest) + radius));
        }
    }
    return std::nullopt;
}

template <class F>
std::vector<Point> SelfSimilarOf<F>::landmarksIn(const View& view) {
    std::vector<Point> points;
    if constexpr (World::dimension == 2) {
        CoverOf<F> cover = descent.coverFor(view);
        refine(cover, graph(), {view.clip, landmarkGoal_.radius, landmarkGoal_.budget});
        for (const PieceOf<F>& piece : cover.pieces)
            if (const Point point = pointOf(piece); view.clip.contains(point))
                points.push_back(point);
    }
    return points;
}

} // namespace gasket
