#include "figures/curved/limit_splatter.h"

#include "figures/curved/splats.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// Radii of splats, in pixels. At the first, a changing window does not shimmer; any other picture has time
/// for the second.
constexpr double movingSplat = 0.7, stillSplat = 0.3;
/// The most splats for a changing window, which is some 10 ms of work, and for any other picture or tile.
constexpr double interactiveSplats = 300'000, mostSplats = 2e8;
constexpr double mostShapeSplats = 60'000;

/// The least radius, from `wanted` up, at which there are at most `most` splats. There are `count` at radius
/// `tried`.
double radiusFor(double wanted, double most, double tried, size_t count, double dimension) {
    return std::max(wanted,
                    tried * std::pow(static_cast<double>(count) / most, 1 / std::max(dimension, 1.0)));
}

/// Plots each point at a splat, which is chosen by its weight.
void plotFew(const Splats& splats, const View& view, double radius, const LimitSplatter::Wishes& wishes,
             uint64_t seed, Drawing& drawing) {
    std::vector<Splats::Splat> all;
    std::vector<double> totals;
    splats.forEach(view.size.box(), radius, [&](const Splats::Splat& splat) {
        if (!view.size.box().contains(splat.at))
            return;
        all.push_back(splat);
        totals.push_back((totals.empty() ? 0 : totals.back()) + splat.weight);
    });
    Random random(seed);
    for (int64_t point = 0; !all.empty() && point < wishes.points; ++point) {
        const Splats::Splat& splat =
            all[std::ranges::lower_bound(totals, random.unit() * totals.back()) - totals.begin()];
        drawing.dot(splat.at, wishes.pointWidth, {splat.colour});
    }
}

double totalWeight(const Splats& splats, const Box& window, double radius) {
    double total = 0;
    splats.forEach(window, radius, [&](const Splats::Splat& splat) {
        total += window.contains(splat.at) ? splat.weight : 0;
    });
    return total;
}

} // namespace

/// The measure is the same at every scale, so one small picture of the whole tells it for all views and all
/// tiles.
double LimitSplatter::typicalSum() {
    if (typicalSum_)
        return *typicalSum_;
    const LimitSet& limit = *copies_.limit();
    const View view{fitting(limit.bound, 1), {96, 96}};
    const CurvedPiece whole{.map = MobiusFamily::reframed(approximate(view.toPixels()), {})};
    Sums sums;
    sums.reset(view.clip);
    Splats(copies_.limit(), {{whole}}, {{Colour(1)}})
        .forEach(view.clip, movingSplat,
                 [&](const Splats::Splat& splat) { sums.spread(splat.at, splat.colour, splat.weight); });
    double sum = 1e-9;
    double squares = 1e-9;
    for (const glm::vec4& cell : sums.cells()) {
        sum += cell.a;
        squares += cell.a * cell.a;
    }
    // That is the sum in the pixel of a typical point. A typical lit pixel has less, being often at an edge.
    constexpr double edgeShare = 0.6;
    return typicalSum_.emplace(edgeShare * squares / sum);
}

Picture LimitSplatter::draw(const Scene& scene, const View& view, Purpose purpose, const Wishes& wishes) {
    const LimitSet& limit = *copies_.limit();
    const Tinting tinting = limit.tintingFor(wishes.colours, view.size);
    const Box window =
        (wishes.points ? view.size.box() : view.clip).grown(scene.look.pointSize.value_or(0) + 8);
    const double settled = std::min(tinting.scale, view.size.height / 2.0) / mostApparentRatio;
    CurvedCover cover = copies_.descent.coverFor(view);
    refine(cover, limit.graph, {window, settled, 20'000, noDepthLimit, &tinting});
    const Splats splats(copies_.limit(), cover, tinting);

    const bool isExact = scene.look.plain || purpose.counting;
    const bool isFew = wishes.points && wishes.points <= limits::sparsePoints;
    const bool isStippled = purpose.asShapes && !purpose.mayBePixels && !wishes.points;
    const double wanted = purpose.interactive ? movingSplat : stillSplat;
    const double most = purpose.interactive ? interactiveSplats
                        : isFew             ? 2e6
                        : isStippled        ? mostShapeSplats
                                            : mostSplats;
    const double coarse = view.size.height / 40.0;
    std::vector<Point> landmarks;
    splats.forEach(window, coarse, [&](const Splats::Splat& splat) { landmarks.push_back(splat.at); });
    const double radius = radiusFor(wanted, most, coarse, landmarks.size(), limit.dimension);

    Picture picture{.countsPoints = true, .isDraft = purpose.interactive, .notice = limit.notice()};
    if (cover.thinned || (most == mostSplats && radius > 1))
        picture.notice = "Too many copies overlap in this view, so it is drawn coarser than asked.";

    if (isFew) {
        plotFew(splats, view, radius, wishes, scene.seed, picture.geometry().drawing);
    } else if (isStippled) {
        splats.forEach(view.clip, radius, [&](const Splats::Splat& splat) {
            picture.geometry().drawing.dot(splat.at, std::max(1.2, radius), {splat.colour});
        });
    } else if (!landmarks.empty()) {
        const double perWeight =
            wishes.points ? static_cast<double>(*wishes.points) / totalWeight(splats, view.size.box(), radius)
                          : 1;
        const auto scatter = [=, isCounted = wishes.points.has_value(), seed = scene.seed](Sums& sums) {
            Random random(seed);
            splats.forEach(sums.window().grown(1), radius, [&](const Splats::Splat& splat) {
                const float weight =
                    isCounted ? static_cast<float>(std::floor(splat.weight * perWeight + random.unit()))
                              : splat.weight;
                if (isExact)
                    sums.add(splat.at, splat.colour, weight);
                else
                    sums.spread(splat.at, splat.colour, weight);
            });
            if (isExact && !isCounted && !purpose.interactive)
                splats.touchAll(sums);
        };
        picture.body = SplattedMeasure{scatter, typicalSum() * perWeight / wishes.gain, limit.dimension,
                                       std::move(landmarks)};
    }
    return picture;
}

} // namespace gasket
