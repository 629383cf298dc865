#include "figures/curved/limit_dust.h"

#include "figures/curved/grains.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// Radii of grains, in pixels. At the first, a changing window does not shimmer; any other picture has time
/// for the second.
constexpr double movingGrain = 0.7, stillGrain = 0.3;
/// The most grains for a changing window, which is some 10 ms of work, and for any other picture or tile.
constexpr double interactiveGrains = 300'000, mostGrains = 2e8;
constexpr double mostShapeGrains = 60'000;

/// The least, from the one wanted up, at which there are at most so many grains. `count` is how many have
/// radius `tried`.
double radiusFor(double wanted, double most, double tried, size_t count, double dimension) {
    return std::max(wanted,
                    tried * std::pow(static_cast<double>(count) / most, 1 / std::max(dimension, 1.0)));
}

/// Each is a grain, chosen by its weight.
void plotFew(const Grains& grains, const View& view, double radius, const LimitDust::Wishes& wishes,
             uint64_t seed, Drawing& drawing) {
    std::vector<Grains::Grain> all;
    std::vector<double> totals;
    grains.forEach(view.size.box(), radius, [&](const Grains::Grain& grain) {
        if (!view.size.box().contains(grain.at))
            return;
        all.push_back(grain);
        totals.push_back((totals.empty() ? 0 : totals.back()) + grain.weight);
    });
    Random random(seed);
    for (int64_t point = 0; !all.empty() && point < wishes.points; ++point) {
        const Grains::Grain& grain =
            all[std::ranges::lower_bound(totals, random.unit() * totals.back()) - totals.begin()];
        drawing.dot(grain.at, wishes.pointWidth, {grain.colour});
    }
}

double totalWeight(const Grains& grains, const Box& window, double radius) {
    double total = 0;
    grains.forEach(window, radius, [&](const Grains::Grain& grain) {
        total += window.contains(grain.at) ? grain.weight : 0;
    });
    return total;
}

} // namespace

/// The measure is the same at every scale, so one small picture of the whole tells it for all views and all
/// tiles.
double LimitDust::typicalSum() {
    if (typicalSum_)
        return *typicalSum_;
    const LimitSet& limit = *copies_.limit();
    const View view{fitting(limit.bound, 1), {96, 96}};
    const CurvedPiece whole{.map = MobiusFamily::reframed(approximate(view.toPixels()), {})};
    Sums sums;
    sums.reset(view.clip);
    Grains(copies_.limit(), {{whole}}, {{Colour(1)}})
        .forEach(view.clip, movingGrain,
                 [&](const Grains::Grain& grain) { sums.spread(grain.at, grain.colour, grain.weight); });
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

Picture LimitDust::draw(const Scene& scene, const View& view, Purpose purpose, const Wishes& wishes) {
    const LimitSet& limit = *copies_.limit();
    const Tinting tinting = limit.tintingFor(wishes.colours, view.size);
    const Box window =
        (wishes.points ? view.size.box() : view.clip).grown(scene.look.pointSize.value_or(0) + 8);
    const double settled = std::min(tinting.scale, view.size.height / 2.0) / mostApparentRatio;
    CurvedCover cover = copies_.descent.coverFor(view);
    refine(cover, limit.graph, {window, settled, 20'000, noDepthLimit, &tinting});
    const Grains grains(copies_.limit(), cover, tinting);

    const bool isExact = scene.look.plain || purpose.counting;
    const bool isFew = wishes.points && wishes.points <= limits::sparsePoints;
    const bool isStippled = purpose.asShapes && !purpose.mayBePixels && !wishes.points;
    const double wanted = purpose.interactive ? movingGrain : stillGrain;
    const double most = purpose.interactive ? interactiveGrains
                        : isFew             ? 2e6
                        : isStippled        ? mostShapeGrains
                                            : mostGrains;
    const double coarse = view.size.height / 40.0;
    std::vector<Point> landmarks;
    grains.forEach(window, coarse, [&](const Grains::Grain& grain) { landmarks.push_back(grain.at); });
    const double radius = radiusFor(wanted, most, coarse, landmarks.size(), limit.dimension);

    Picture picture{.countsPoints = true, .isDraft = purpose.interactive};
    picture.notice = limit.notice();
    if (cover.thinned || (most == mostGrains && radius > 1))
        picture.notice = "Too many copies overlap in this view, so it is drawn coarser than asked.";

    if (isFew) {
        plotFew(grains, view, radius, wishes, scene.seed, picture.geometry().drawing);
    } else if (isStippled) {
        grains.forEach(view.clip, radius, [&](const Grains::Grain& grain) {
            picture.geometry().drawing.dot(grain.at, std::max(1.2, radius), {grain.colour});
        });
    } else if (!landmarks.empty()) {
        const double perWeight =
            wishes.points ? static_cast<double>(*wishes.points) / totalWeight(grains, view.size.box(), radius)
                          : 1;
        const auto scatter = [=, isCounted = wishes.points.has_value(), seed = scene.seed](Sums& sums) {
            Random random(seed);
            grains.forEach(sums.window().grown(1), radius, [&](const Grains::Grain& grain) {
                const float weight =
                    isCounted ? static_cast<float>(std::floor(grain.weight * perWeight + random.unit()))
                              : grain.weight;
                if (isExact)
                    sums.add(grain.at, grain.colour, weight);
                else
                    sums.spread(grain.at, grain.colour, weight);
            });
            if (isExact && !isCounted && !purpose.interactive)
                grains.touchAll(sums);
        };
        picture.body =
            Dust{scatter, typicalSum() * perWeight / wishes.gain, limit.dimension, std::move(landmarks)};
    }
    return picture;
}

} // namespace gasket
