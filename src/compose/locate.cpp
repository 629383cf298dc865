#include "compose/locate.h"

#include <algorithm>

namespace gasket {
namespace {

/// Keeps taking the heaviest branch that shrinks well.
std::vector<int> heaviestWord(const Graph& graph, int state, size_t length) {
    std::vector<int> word;
    while (word.size() < length && !graph.states[state].branches.empty()) {
        const Graph::Branch& branch =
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
Picture probe(Figure& figure, Scene scene, const View& view) {
    scene.chaos = {};
    scene.replay = 1;
    scene.look = {};
    return figure.draw(scene, view, {});
}

View probeView(const Camera& camera, Size shape) {
    constexpr int height = 160;
    return {camera, {std::clamp(static_cast<int>(height * shape.aspect()), 16, 8 * height), height}};
}

std::optional<Point> nearestOffset(Figure& figure, const Scene& scene, const View& view, Point offset) {
    const std::optional<Point> pixel =
        nearestLandmark(probe(figure, scene, view), view.clip, view.pixelAt(offset));
    return pixel ? std::optional(view.offsetOf(*pixel)) : std::nullopt;
}

/// 1 for a map that keeps shapes, down to 0 for one that flattens them.
double roundness(const Affine& map) {
    return std::abs(map.determinant()) / std::max(1e-300, meanScale(map) * meanScale(map));
}

} // namespace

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
    const View small = probeView(view.camera, view.size);
    const Picture picture = probe(figure, scene, small);
    return picture.measure || nearestLandmark(picture, small.clip.grown(8), {0, 0});
}

std::optional<ExactPoint> pointToDiveAt(Figure& figure, const Scene& scene, const Camera& from,
                                        const Real& span) {
    if (figure.attractor() == nullptr || (scene.mode != Mode::Chaos && scene.depth))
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
    Affine shape = start.map; // scaled back up at each step, so that it stays in range
    int state = start.state;
    Random random(0);
    for (double doublings = log2Of(view.camera.span / span) + 8; doublings > 0;) {
        // An exponential race, which each branch wins with a chance in proportion to its merit.
        const Graph::Branch* chosen = nullptr;
        double best = 0;
        for (const Graph::Branch& branch : graph.states[state].branches) {
            const Affine& map = graph.maps[branch.map];
            const double merit = std::abs(map.determinant()) * std::pow(roundness(shape * map), 8);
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
    return descent.mapOf(address, Camera::bitsFor(span) + 32)(exact(pointIn(graph, state), 64));
}

std::optional<Camera> aimAtFigure(Figure& figure, const Scene& scene, const View& from, const Real& span) {
    if (const std::optional<ExactPoint> point = pointToDiveAt(figure, scene, from.camera, span))
        return Camera{*point, span, from.camera.turn};

    constexpr double stride = 6; // a landmark is within a few pixels of the figure, so it stays in view
    Camera camera = from.camera;
    Random random(0);
    for (bool last = false; !last;) {
        // A little to one side each time: the nearest point is on the edge of a hole, where half is empty.
        const Point aside(random.between(-0.08, 0.08), random.between(-0.08, 0.08));
        const View view = probeView(camera, {1, 1});
        last = camera.span <= span * 1.000001;
        const std::optional<Point> offset = nearestOffset(figure, scene, view, last ? Point(0) : aside);
        if (!offset)
            return std::nullopt;
        camera = {camera.pointAt(*offset), std::max(span, camera.span / stride), camera.turn};
    }
    return camera;
}

Camera backToFigure(Figure& figure, const Scene& scene, const View& view) {
    Camera whole = fitting(figure.bound(scene), view.size.aspect());
    for (double doublings = 0; log2Of(view.camera.span) + doublings < log2Of(whole.span);
         doublings += 1 + doublings / 4) {
        const Camera wider{view.camera.centre, view.camera.span * exp2Of(doublings), view.camera.turn};
        if (const std::optional<Point> offset =
                nearestOffset(figure, scene, probeView(wider, view.size), {0, 0}))
            return wider.panned(*offset);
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
            const std::vector<Graph::Branch>& branches = descent.graph().states[state].branches;
            const auto same = std::ranges::find(branches, map, &Graph::Branch::map);
            const Graph::Branch& taken = same != branches.end() ? *same : branches[map % branches.size()];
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
