#include "figures/curved/limit_splatter.h"

#include "figures/curved/limit_points.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// Radii of splats, in pixels. At the first, a changing window does not shimmer; any other picture has time
/// for the second.
constexpr double movingSplat = 0.7, stillSplat = 0.3;
/// The most splats for a draft, which is some 10 ms of the processor's work, and for any other picture or
/// tile.
constexpr double draftSplats = 200'000, mostSplats = 2e8;
constexpr double mostShapeSplats = 60'000;

/// A point in each piece of one size, from which to tell how many there are of any other.
class Census {
public:
    Census(const Splats& splats, const View& view, const Box& window, double dimension)
        : tried_(view.size.height / 40.0), dimension_(std::max(dimension, 1.0)) {
        splats.forEach(window, tried_, [&](const Splats::Splat& splat) { points.push_back(splat.at); });
    }

    double countAt(double radius) const {
        return static_cast<double>(points.size()) * std::pow(tried_ / radius, dimension_);
    }
    /// The least radius, from `wanted` up, at which there are at most `most` splats.
    double radiusFor(double wanted, double most) const {
        return wanted * std::pow(std::max(1.0, countAt(wanted) / most), 1 / dimension_);
    }

    std::vector<Point> points;

private:
    double tried_, dimension_;
};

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

SplattedMeasure LimitSplatter::measureOf(const Splats& splats, const View& view, const Box& window,
                                         bool isExact, const Wishes& wishes, uint64_t seed) {
    using Detail = SplattedMeasure::Detail;
    const double dimension = copies_.limit()->dimension;
    const Census census(splats, view, window, dimension);
    const double draftRadius = census.radiusFor(movingSplat, draftSplats);
    const double fullRadius = census.radiusFor(stillSplat, mostSplats);
    const auto radiusAt = [=](Detail detail) { return detail == Detail::Draft ? draftRadius : fullRadius; };
    std::optional<double> perWeight;
    if (wishes.points) {
        // Weights hardly change with the splats' size, so only an exact count needs the true ones.
        constexpr double enoughToWeigh = 30'000;
        const double radius = isExact ? fullRadius : census.radiusFor(stillSplat, enoughToWeigh);
        perWeight = static_cast<double>(*wishes.points) /
                    std::max(1e-30, totalWeight(splats, view.size.box(), radius));
    }

    SplattedMeasure measure{.draftCount = census.countAt(draftRadius),
                            .fullCount = census.countAt(fullRadius),
                            .pointsPerWeight = perWeight,
                            .seed = seed,
                            .typicalSum = typicalSum() * perWeight.value_or(1) / wishes.gain,
                            .dimension = dimension,
                            .landmarks = census.points};
    measure.suitsBands = !perWeight; // chance rounds counted splats in their order
    measure.scatter = [=](Sums& sums, Detail detail) {
        Random random(seed);
        splats.forEach(sums.window().grown(1), radiusAt(detail), [&](const Splats::Splat& splat) {
            const float weight =
                perWeight ? static_cast<float>(std::floor(splat.weight * *perWeight + random.unit()))
                          : splat.weight;
            if (isExact)
                sums.add(splat.at, splat.colour, weight);
            else
                sums.spread(splat.at, splat.colour, weight);
        });
        if (isExact && !perWeight && detail == Detail::Full)
            splats.touchAll(sums);
    };
    // To light just the pixels that the figure meets, the processor must see which are lit already.
    if (!isExact)
        measure.clouds = [=, clouds = clouds_](const Box& part, Detail detail) {
            return clouds->cloudsOf(splats, part.grown(1), radiusAt(detail));
        };
    return measure;
}

Picture LimitSplatter::draw(const Scene& scene, const View& view, Purpose purpose, const Wishes& wishes) {
    const LimitSet& limit = *copies_.limit();
    const Tinting tinting = limit.tintingFor(wishes.colours, view.size);
    const Box window =
        (wishes.points ? view.size.box() : view.clip).grown(scene.look.pointSize.value_or(0) + 8);
    const double settled = std::min(tinting.scale, view.size.height / 2.0) / mostApparentRatio;
    const CurvedCover start = copies_.descent.coverFor(view);
    CurvedCover cover = start;
    refine(cover, limit.graph, {window, settled, 20'000, noDepthLimit, &tinting});
    const Splats splats(copies_.limit(), cover, tinting);

    Picture picture{.countsPoints = true, .notice = limit.notice()};
    bool isCoarse = cover.thinned;
    if (wishes.points && wishes.points <= limits::sparsePoints) {
        for (const LimitPoint& point :
             firstPointsOf(limit, start, cover, tinting, view.size.box(), scene.seed, *wishes.points))
            picture.geometry().drawing.dot(point.at, wishes.pointWidth, {point.colour});
    } else if (purpose.asShapes && !purpose.mayBePixels && !wishes.points) {
        const double radius =
            Census(splats, view, window, limit.dimension).radiusFor(stillSplat, mostShapeSplats);
        splats.forEach(view.clip, radius, [&](const Splats::Splat& splat) {
            picture.geometry().drawing.dot(splat.at, std::max(1.2, 2 * radius), {splat.colour});
        });
    } else {
        SplattedMeasure measure =
            measureOf(splats, view, window, scene.look.plain || purpose.counting, wishes, scene.seed);
        isCoarse = isCoarse || measure.fullCount > 0.99 * mostSplats;
        if (!measure.landmarks.empty())
            picture.body = std::move(measure);
    }
    if (isCoarse)
        picture.notice = "Too many copies overlap in this view, so it is drawn coarser than asked.";
    return picture;
}

} // namespace gasket
