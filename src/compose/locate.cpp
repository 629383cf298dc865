#include "compose/locate.h"

#include "compose/keys.h"

#include <algorithm>

namespace gasket {
namespace {

/// A picture in which to look for the figure: all of it, in the default look, at whatever depth the view
/// calls for.
Picture probe(Figure& figure, const Scene& shown, const View& view) {
    Scene scene = without(Trait::Sampling, shown);
    scene.look = {};
    return figure.draw(scene, view, {});
}

View probeView(const Camera& camera, Size shape) {
    constexpr int height = 160;
    return {camera, {std::clamp(static_cast<int>(height * shape.aspect()), 16, 8 * height), height}};
}

/// Null if the picture is not the limit of the user's own maps.
SelfSimilar* limitShown(Figure& figure, const Scene& scene) {
    return hasFixedDepth(scene) ? nullptr : ownSystemOf(figure);
}

/// Points of a flat figure, a few pixels apart.
std::vector<Point> landmarksOf(Figure& figure, const Scene& scene, const View& view, const Survey& survey) {
    if (survey && needsSurvey(figure, scene))
        return survey(scene, view);
    if (SelfSimilar* copies = limitShown(figure, scene))
        return copies->landmarksIn(view);
    std::vector<Point> points;
    forEachLandmark(probe(figure, scene, view), view.clip, [&](Point point) { points.push_back(point); });
    return points;
}

std::optional<Point3> nearestOffset(Figure& figure, const Scene& scene, const View& view,
                                    const Survey& survey) {
    if (view.camera.space)
        return surfaceNear(figure, scene, view, {0, 0});
    const std::vector<Point> points = landmarksOf(figure, scene, view, survey);
    if (points.empty())
        return std::nullopt;
    const Point nearest =
        std::ranges::min(points, {}, [&](Point point) { return glm::distance(point, view.clip.centre()); });
    return Point3(view.offsetOf(nearest), 0);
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
        for (const int reach : {cells / 3, cells / 6, cells / 12})
            for (const glm::ivec2 quarter : {glm::ivec2(1, 1), {-1, 1}, {-1, -1}, {1, -1}})
                fullness += std::log(0.03 + shareIn(point, reach * quarter));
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

std::optional<Camera> steerDown(Figure& figure, const Scene& scene, const View& from, const Real& span,
                                const Survey& survey) {
    // Past this many doublings, steering at each one would cost more than it adds to a film.
    constexpr int steeredDoublings = 100;
    SelfSimilar* copies = limitShown(figure, scene);
    Camera camera = from.camera;
    Random random(0);
    for (int step = 0; camera.span > span; ++step) {
        if (step == steeredDoublings && copies != nullptr)
            if (const std::optional<ExactPoint3> point = copies->pointToDiveAt(camera, span)) {
                camera.span = span;
                return camera.centredOn(*point);
            }
        const std::optional<Point3> offset = steer(figure, scene, camera, random, survey);
        if (!offset && step > 0 && needsSurvey(figure, scene))
            return camera.withSpan(span); // it is as near as can be told
        if (!offset)
            return std::nullopt;
        // A landmark is within a few pixels of the figure, so even the long stride keeps it in view.
        camera = camera.moved(*offset);
        camera.span = std::max(span, camera.span / (step < steeredDoublings ? 2 : 6));
    }
    const std::optional<Point3> offset = steer(figure, scene, camera, random, survey);
    return offset || needsSurvey(figure, scene) ? std::optional(camera.moved(offset.value_or(Point3(0))))
                                                : std::nullopt;
}

} // namespace

std::optional<Point3> steer(Figure& figure, const Scene& scene, const Camera& camera, Random& random,
                            const Survey& survey) {
    if (camera.space)
        return steerInSpace(figure, scene, camera, random);
    // Further than this from the nearest point, in picture heights, and the dive would lurch.
    constexpr double reach = 0.11;
    constexpr size_t candidates = 80;
    const View view = probeView(camera, {1, 1});
    std::vector<Point> points = landmarksOf(figure, scene, view, survey);
    if (points.empty())
        return std::nullopt;
    const Occupancy occupancy(points, view.size.height);
    const auto distanceOf = [&](Point point) { return glm::length(view.offsetOf(point)); };
    const double nearest = distanceOf(std::ranges::min(points, {}, distanceOf));
    std::erase_if(points, [&](Point point) { return distanceOf(point) > nearest + reach; });
    for (size_t i = 0; i < std::min(candidates, points.size()); ++i)
        std::swap(points[i], points[i + random.below(points.size() - i)]);
    points.resize(std::min(candidates, points.size()));
    const auto fullness = [&](Point point) { return occupancy.fullnessAround(point); };
    return Point3(view.offsetOf(std::ranges::max(points, {}, fullness)), 0);
}

bool needsSurvey(Figure& figure, const Scene& scene) {
    return constructionOf(scene).scatters && figure.copies() == nullptr;
}

bool showsFigure(Figure& figure, const Scene& scene, const View& view, const Survey& survey) {
    if (view.camera.space)
        return surfaceNear(figure, scene, view, {0, 0}).has_value();
    if (survey && needsSurvey(figure, scene))
        return !survey(scene, probeView(view.camera, view.size)).empty();
    // At its own size where that is quick, since a smaller picture may be drawn at another depth.
    constexpr size_t mostPixels = 10'000'000;
    const View seen =
        view.size.area() <= mostPixels ? View{view.camera, view.size} : probeView(view.camera, view.size);
    const Picture picture = probe(figure, scene, seen);
    if (showsNothing(picture))
        return false;
    // Shapes may all lie just outside.
    return !std::holds_alternative<Geometry>(picture.body) ||
           nearestLandmark(picture, seen.clip.grown(8), {0, 0}).has_value();
}

double doublingsOfDetail(Figure& figure, const Scene& scene, const View& from, double most) {
    // Any fewer are a few large shapes, in which the figure cannot be told.
    constexpr size_t fewestShapes = 30;
    constexpr double least = 0.5; // so that even the coarsest figure is seen to move
    if (!hasFixedDepth(scene) || (from.camera.space && figure.copies() == nullptr))
        return most;
    const auto shapesIn = [&](const View& view) {
        constexpr double dotRadius = 4;
        return view.camera.space
                   ? figure.copies()->piecesIn(view, dotRadius, scene.depth.value_or(noDepthLimit)).size()
                   : landmarksOf(figure, scene, view, nullptr).size();
    };
    Camera camera = from.camera;
    Random random(0);
    for (int doublings = 0; doublings < most; ++doublings) {
        if (!scene.view.centre)
            camera = camera.moved(steer(figure, scene, camera, random).value_or(Point3(0)));
        camera.span /= 2;
        if (shapesIn(probeView(camera, from.size)) < fewestShapes)
            return std::min(most, std::max<double>(doublings, least));
    }
    return most;
}

std::optional<Camera> aimAtFigure(Figure& figure, const Scene& scene, const View& from, const Real& span,
                                  const Survey& survey) {
    std::optional<Camera> aimed = steerDown(figure, scene, from, span, survey);
    if (!hasNeed(scene, Need::Depth) || hasFixedDepth(scene) ||
        (aimed && showsFigure(figure, scene, {*aimed, from.size})))
        return aimed;
    // Some plants shift from one order to the next by more than so close a view. Then it is the last order
    // that is followed.
    Scene last = scene;
    last.depth = probe(figure, scene, {from.camera.withSpan(span), from.size}).depth;
    const std::optional<Camera> followed = steerDown(figure, last, from, span, survey);
    return followed ? followed : aimed;
}

Camera backToFigure(Figure& figure, const Scene& scene, const View& view, const Survey& survey) {
    Camera whole = figure.fit(scene, view.size.aspect());
    for (double doublings = 0; log2Of(view.camera.span) + doublings < log2Of(whole.span);
         doublings += 1 + doublings / 4) {
        const Camera wider = view.camera.withSpan(view.camera.span * exp2Of(doublings));
        if (const std::optional<Point3> offset =
                nearestOffset(figure, scene, probeView(wider, view.size), survey))
            return wider.moved(*offset);
    }
    return whole;
}

std::optional<Camera> followEdit(SelfSimilar& before, SelfSimilar& after, const View& view) {
    const std::optional<Location> held =
        before.locate(view, view.clip.centre(), view.size.height / 8.0, view.clip.radius());
    if (!held || held->timesOut > 0)
        return std::nullopt;

    const Real ratio = after.spotAt(held->address, 64).size / before.spotAt(held->address, 64).size;
    if (!mpfr::isfinite(ratio) || ratio == 0)
        return std::nullopt;
    Camera camera = Camera{{}, view.camera.span * ratio, view.camera.turn}.zoomed(1, {0, 0});
    camera = camera.centredOn(after.spotAt(held->address, camera.bits() + 32).point);
    return camera.panned(-view.offsetOf(held->pixel));
}

} // namespace gasket
