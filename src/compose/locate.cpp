#include "compose/locate.h"

#include "compose/flying.h"
#include "compose/keys.h"
#include "figures/ifs/attractor.h"

#include <algorithm>

namespace gasket {
namespace {

/// Keeps taking the heaviest branch that shrinks well.
std::vector<int> heaviestWord(const Graph& graph, int state, size_t length) {
    std::vector<int> word;
    while (word.size() < length && !graph.states[state].branches.empty()) {
        const Branch& branch =
            *std::ranges::min_element(graph.states[state].branches, {}, [&](const auto& b) {
                return meanScale(graph.maps[b.map]) < 0.9 ? -b.share : meanScale(graph.maps[b.map]);
            });
        word.push_back(branch.map);
        state = branch.next;
    }
    return word;
}

/// A point of the figure that a piece in this state holds.
Point pointIn(const Graph& graph, int state) {
    Affine map;
    for (const int next : heaviestWord(graph, state, 200))
        map = map * graph.maps[next];
    return map(graph.states[0].bound.centre());
}

/// The scene as it is best probed: all of the figure, at whatever depth the view calls for.
Picture probe(Figure& figure, const Scene& shown, const View& view) {
    Scene scene = without(Trait::Sampling, shown);
    scene.look = {};
    return figure.draw(scene, view, {});
}

View probeView(const Camera& camera, Size shape) {
    constexpr int height = 160;
    return {camera, {std::clamp(static_cast<int>(height * shape.aspect()), 16, 8 * height), height}};
}

std::optional<Point3> nearestOffset(Figure& figure, const Scene& scene, const View& view, Point offset) {
    if (view.camera.space)
        return surfaceNear(figure, scene, view, offset);
    const std::optional<Point> pixel =
        nearestLandmark(probe(figure, scene, view), view.clip, view.pixelAt(offset));
    return pixel ? std::optional(Point3(view.offsetOf(*pixel), 0)) : std::nullopt;
}

/// 1 for a map that keeps shapes, down to 0 for one that flattens them.
double roundness(const Affine& map) {
    return std::abs(map.determinant()) / std::max(1e-300, meanScale(map) * meanScale(map));
}

/// A point near the centre that is worth seeing all the way down to `span`. Its address is drawn by chance,
/// shunning words that squash the figure into a streak or run into a corner. None if it has no such address.
std::optional<ExactPoint3> pointToDiveAt(Figure& figure, const Scene& scene, const Camera& from,
                                         const Real& span) {
    if (from.space && !hasFixedDepth(scene))
        return pointToDiveAtInSpace(figure, from, span);
    if (figure.attractor() == nullptr || hasFixedDepth(scene))
        return std::nullopt;
    Descent& descent = *figure.copies();
    const View view = probeView(from, {1, 1});
    const Graph& graph = descent.graph();
    Cover cover = descent.coverFor(view);
    refine(cover, graph, {view.clip, view.size.height / 12.0, 2000});
    if (cover.pieces.empty())
        return std::nullopt;
    const Piece start = std::ranges::min(cover.pieces, {}, [&](const Piece& piece) {
        return glm::length(view.offsetOf(piece.map(pointIn(graph, piece.state)))) +
               0.3 * (1 - roundness(piece.map));
    });

    std::vector<int> address = descent.addressOf(cover, start);
    if (address.empty())
        return std::nullopt;
    Affine shape = start.map; // scaled back up at each step, so that it stays in range
    int state = start.state;
    Random random(0);
    for (double doublings = log2Of(view.camera.span / span) + 8; doublings > 0;) {
        // An exponential race, which each branch wins with a chance in proportion to its merit.
        const Branch* chosen = nullptr;
        double best = 0;
        for (const Branch& branch : graph.states[state].branches) {
            const Affine& map = graph.maps[branch.map];
            const double merit = std::abs(map.determinant()) * std::pow(roundness(shape * map), 8) *
                                 (branch.map == address.back() ? 0.1 : 1);
            if (const double score = merit / -std::log(random.unit());
                meanScale(map) < 0.97 && score > best) {
                best = score;
                chosen = &branch;
            }
        }
        if (chosen == nullptr)
            return std::nullopt;
        const Affine next = shape * graph.maps[chosen->map];
        const double scale = meanScale(next);
        doublings += std::log2(scale / meanScale(shape));
        shape = {next.a / scale, next.b / scale, next.c / scale, next.d / scale, 0, 0};
        address.push_back(chosen->map);
        state = chosen->next;
    }
    const ExactPoint point =
        descent.mapOf(address, Camera::bitsFor(span) + 32)(exact(pointIn(graph, state), 64));
    return ExactPoint3{point.x, point.y, 0};
}

/// Points of the figure, a few pixels apart.
std::vector<Point> landmarksOf(Figure& figure, const Scene& scene, const View& view) {
    std::vector<Point> points;
    if (figure.attractor() == nullptr || hasFixedDepth(scene)) {
        forEachLandmark(probe(figure, scene, view), view.clip, [&](Point point) { points.push_back(point); });
        return points;
    }
    Descent& descent = *figure.copies();
    Cover cover = descent.coverFor(view);
    refine(cover, descent.graph(), {view.clip, 4, 3000});
    std::vector<std::optional<Point>> inside(descent.graph().states.size());
    for (const Piece& piece : cover.pieces) {
        std::optional<Point>& own = inside[piece.state];
        if (const Point point = piece.map(own ? *own : own.emplace(pointIn(descent.graph(), piece.state)));
            view.clip.contains(point))
            points.push_back(point);
    }
    return points;
}

/// Which cells of a square picture hold something.
class Occupancy {
public:
    Occupancy(std::span<const Point> points, double side) : cell_(side / cells) {
        for (const Point point : points)
            isHeld_[cellOf(point).y][cellOf(point).x] = true;
    }

    /// High when windows of several sizes around the point have something in each of their quarters.
    double fullnessAround(Point point) const {
        double fullness = 0;
        for (const int reach : {cells / 3, cells / 6, cells / 12}) {
            const std::array quarters{shareIn(point, {reach, reach}), shareIn(point, {-reach, reach}),
                                      shareIn(point, {-reach, -reach}), shareIn(point, {reach, -reach})};
            for (const double share : quarters)
                fullness += std::log(0.03 + share);
        }
        return fullness;
    }

private:
    static constexpr int cells = 48;

    glm::ivec2 cellOf(Point point) const { return glm::clamp(glm::ivec2(point / cell_), 0, cells - 1); }

    double shareIn(Point corner, glm::ivec2 reach) const {
        const glm::ivec2 from = cellOf(corner) + glm::sign(reach), to = cellOf(corner) + reach;
        const glm::ivec2 low = glm::max(glm::min(from, to), 0),
                         high = glm::min(glm::max(from, to), cells - 1);
        int held = 0;
        for (int y = low.y; y <= high.y; ++y)
            for (int x = low.x; x <= high.x; ++x)
                held += isHeld_[y][x] ? 1 : 0;
        return held / std::abs(static_cast<double>(reach.x * reach.y));
    }

    double cell_;
    std::array<std::array<bool, cells>, cells> isHeld_{};
};

} // namespace

std::optional<Point3> steer(Figure& figure, const Scene& scene, const Camera& camera, Random& random) {
    if (camera.space)
        return steerInSpace(figure, scene, camera, random);
    // Further than this from the nearest point, in picture heights, and the dive would lurch.
    constexpr double reach = 0.11;
    constexpr size_t candidates = 80;
    const View view = probeView(camera, {1, 1});
    std::vector<Point> points = landmarksOf(figure, scene, view);
    if (points.empty())
        return std::nullopt;
    const Occupancy occupancy(points, view.size.height);
    const auto distanceOf = [&](Point point) { return glm::length(view.offsetOf(point)); };
    const double nearest = distanceOf(std::ranges::min(points, {}, distanceOf));
    std::erase_if(points, [&](Point point) { return distanceOf(point) > nearest + reach; });
    for (size_t i = 0; i < std::min(candidates, points.size()); ++i)
        std::swap(points[i], points[i + random.below(points.size() - i)]);
    points.resize(std::min(candidates, points.size()));
    return Point3(view.offsetOf(std::ranges::max(
                      points, {}, [&](Point point) { return occupancy.fullnessAround(point); })),
                  0);
}

std::optional<Location> locate(Descent& descent, const View& view, Point pixel, double radius, double reach) {
    const Graph& graph = descent.graph();
    std::map<int, Point> points;
    const auto pixelOf = [&](const Piece& piece) {
        const auto [known, isNew] = points.try_emplace(piece.state);
        if (isNew)
            known->second = pointIn(graph, piece.state);
        return piece.map(known->second);
    };
    const auto distanceTo = [&](const Piece& piece) { return glm::distance(pixelOf(piece), pixel); };

    // Each round narrows the search to just past the nearest point known so far.
    Cover cover = descent.coverFor(view);
    Box window = Box{pixel, pixel}.grown(reach);
    window = {glm::max(window.low, view.clip.low), glm::min(window.high, view.clip.high)};
    for (double size = std::max(radius, reach / 4); !window.empty(); size = std::max(radius, size / 3)) {
        refine(cover, graph, {window, size, 2000});
        if (cover.pieces.empty())
            break;
        const Piece& nearest = *std::ranges::min_element(cover.pieces, {}, distanceTo);
        if (size == radius)
            return Location{pixelOf(nearest), descent.addressOf(cover, nearest)};
        const Box near = Box{pixel, pixel}.grown(distanceTo(nearest) + radius);
        window = {glm::max(window.low, near.low), glm::min(window.high, near.high)};
    }
    return std::nullopt;
}

bool showsFigure(Figure& figure, const Scene& scene, const View& view) {
    if (view.camera.space)
        return surfaceNear(figure, scene, view, {0, 0}).has_value();
    const View small = probeView(view.camera, view.size);
    const Picture picture = probe(figure, scene, small);
    if (std::holds_alternative<Geometry>(picture.body)) // its shapes may all lie just outside
        return nearestLandmark(picture, small.clip.grown(8), {0, 0}).has_value();
    return !showsNothing(picture);
}

std::optional<Camera> aimAtFigure(Figure& figure, const Scene& scene, const View& from, const Real& span) {
    // Past this many doublings, each look would cost more than a film can show of it.
    constexpr int steeredDoublings = 100;
    Camera camera = from.camera;
    Random random(0);
    for (int step = 0; camera.span > span; ++step) {
        if (step == steeredDoublings)
            if (const std::optional<ExactPoint3> point = pointToDiveAt(figure, scene, camera, span)) {
                camera.span = span;
                return camera.centredOn(*point);
            }
        const std::optional<Point3> offset = steer(figure, scene, camera, random);
        if (!offset)
            return std::nullopt;
        // A landmark is within a few pixels of the figure, so even the long stride keeps it in view.
        camera = camera.moved(*offset);
        camera.span = std::max(span, camera.span / (step < steeredDoublings ? 2 : 6));
    }
    const std::optional<Point3> offset = steer(figure, scene, camera, random);
    return offset ? std::optional(camera.moved(*offset)) : std::nullopt;
}

Camera backToFigure(Figure& figure, const Scene& scene, const View& view) {
    Camera whole = figure.fit(scene, view.size.aspect());
    for (double doublings = 0; log2Of(view.camera.span) + doublings < log2Of(whole.span);
         doublings += 1 + doublings / 4) {
        const Camera wider{view.camera.centre, view.camera.span * exp2Of(doublings), view.camera.turn,
                           view.camera.space};
        if (const std::optional<Point3> offset =
                nearestOffset(figure, scene, probeView(wider, view.size), {0, 0}))
            return wider.moved(*offset);
    }
    return whole;
}

std::optional<Camera> followEdit(Descent& before, Descent& after, const View& view) {
    const std::optional<Location> held =
        locate(before, view, view.clip.centre(), view.size.height / 8.0, view.clip.radius());
    if (!held)
        return std::nullopt;

    // The same word in the edited system, passing over any choice that it no longer offers.
    const auto along = [&](Descent& descent, Bits bits) {
        std::vector<int> word;
        int state = 0;
        for (const int map : held->address) {
            const std::vector<Branch>& branches = descent.graph().states[state].branches;
            const auto same = std::ranges::find(branches, map, &Branch::map);
            const Branch& taken = same != branches.end() ? *same : branches[map % branches.size()];
            word.push_back(taken.map);
            state = taken.next;
        }
        const ExactAffine map = descent.mapOf(word, bits);
        const Real size = mpfr::hypot(mpfr::hypot(map.a, map.b), mpfr::hypot(map.c, map.d));
        return std::pair(map(exact(pointIn(descent.graph(), state), 64)),
                         withBits(size, 64) * descent.graph().states[0].bound.radius());
    };
    const Real ratio = along(after, 64).second / along(before, 64).second;
    if (!mpfr::isfinite(ratio) || ratio == 0)
        return std::nullopt;
    Camera camera = Camera{{}, view.camera.span * ratio, view.camera.turn}.zoomed(1, {0, 0});
    camera.centre = along(after, camera.bits() + 32).first;
    return camera.panned(-view.offsetOf(held->pixel));
}

} // namespace gasket
