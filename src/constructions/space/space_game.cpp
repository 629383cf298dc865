#include "constructions/chaos/chaos.h"
#include "constructions/chaos/light_meter.h"
#include "constructions/space/solid_figure.h"
#include "constructions/space/space_editing.h"

namespace gasket {
namespace {

/// Points of each piece from which to tell how much of it is in view, and where.
constexpr size_t probesPerPiece = 128;
/// In picture heights. Each piece costs a pass over its pixels, and in space small ones lie many deep.
constexpr double xrayPieceRadius = 0.4;

/// The chaos game in space. With its points left open it is shown as the solid that they fill. To count them,
/// or see through it, the walkers plot it as they do a flat figure.
class SpaceGame : public SolidSystem {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system, scene.seed); }
    SpaceGame(const System& system, int64_t seed) : SolidSystem(system, seed) {}

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        const std::optional<int64_t> points = scene.of<Chaos>().points;
        const bool isSparse = points && *points <= limits::sparsePoints;
        const bool seesThrough = scene.look.xray || scene.look.plain || purpose.counting;
        const Lens lens = lensFor(scene, view, seesThrough || (points && !isSparse));
        if (!seesThrough && !points)
            return {.body = limit(scene, view, lens), .notice = pilesUp_ ? pileNotice : ""};

        Tinting tinting = tintingFor(scene, view);
        tinting.scale = std::max(tinting.scale, xrayPieceRadius * view.size.height);
        CoverOf<SpaceAffine> cover = limit_.descent.coverFor(view);
        refine(cover, limit_.graph(),
               {lens.frustumOf(view.size.box()), xrayPieceRadius * view.size.height, 20'000, noDepthLimit,
                &tinting});
        Picture picture{.countsPoints = true};
        if (cover.pieces.empty())
            return picture;
        if (!isSparse) {
            if (std::optional<Measure> measure = measureOf(cover, tinting, lens, view)) {
                measure->points = points;
                measure->softness = softnessFor(scene, purpose);
                picture.body = std::move(*measure);
            }
            picture.notice =
                seesThrough
                    ? ""
                    : "So many points are shown as an X-ray; with the points on auto, they make a solid.";
            return picture;
        }
        const double width = pointWidth(scene, view, purpose, *points);
        std::vector<Dot> dots = dotsOf(cover, tinting, lens, view, *points);
        if (seesThrough)
            for (const Dot& dot : dots)
                picture.geometry().drawing.dot(lens.project(dot.at), width, {dot.colour});
        else
            picture.body = Solid::drawnBy(lens, [width, dots = std::move(dots)](auto& canvas) {
                for (const Dot& dot : dots)
                    if (canvas.frustum().grown(width).contains(dot.at))
                        canvas.addRod(dot.at, dot.at, 0.75 * width, dot.colour);
            });
        return picture;
    }

private:
    struct Dot {
        Point3 at;
        Colour colour;
    };

    static bool isInView(Point3 point, const Lens& lens, const View& view) {
        return point.z <= lens.nearest && point.z >= lens.farthest &&
               view.size.box().contains(lens.project(point));
    }

    std::vector<Dot> dotsOf(const CoverOf<SpaceAffine>& cover, const Tinting& tinting, const Lens& lens,
                            const View& view, int64_t count) const {
        const double logTotal = cover.logWeight();
        auto upTo =
            mapped(cover.pieces, [&](const auto& piece) { return std::exp(piece.logWeight - logTotal); });
        std::partial_sum(upTo.begin(), upTo.end(), upTo.begin());
        std::vector<Dot> dots;
        Random random(limit_.descent.seed());
        for (int64_t tries = 0; std::ssize(dots) < count && tries < 1000 + 200 * std::ssize(dots); ++tries) {
            const PieceOf<SpaceAffine>& piece =
                cover.pieces[std::lower_bound(upTo.begin(), upTo.end() - 1, random.unit()) - upTo.begin()];
            if (const Point3 at = piece.map(pointByChance(attractor_, piece.state, random));
                isInView(at, lens, view))
                dots.push_back({at, tinting.of(piece)});
        }
        return dots;
    }

    const std::vector<Point3>& probesOf(int state) {
        std::vector<Point3>& probes = probes_[state];
        for (Random random(state); probes.size() < probesPerPiece;)
            probes.push_back(pointByChance(attractor_, state, random));
        return probes;
    }

    /// None if nothing is found in view.
    std::optional<Measure> measureOf(const CoverOf<SpaceAffine>& cover, const Tinting& tinting,
                                     const Lens& lens, const View& view) {
        const double logTotal = cover.logWeight();
        ShareGrid grid(view.size);
        double inView = 0;
        for (const PieceOf<SpaceAffine>& piece : cover.pieces) {
            const double share = std::exp(piece.logWeight - logTotal) / probesPerPiece;
            for (const Point3 probe : probesOf(piece.state))
                if (const Point3 at = piece.map(probe); isInView(at, lens, view)) {
                    grid.add(lens.project(at), share);
                    inView += share;
                }
        }
        if (inView == 0)
            return std::nullopt;
        for (ShareGrid::Cell& cell : grid.cells)
            cell.share /= inView;
        constexpr double contrast = 4; // about that of the sponge, seen from a general direction
        Measure measure{.game = attractor_.game(),
                        .walkers = Chaos().walkers,
                        .waste = 1 / inView,
                        .litPixels = grid.spreadPixels(),
                        .typicalShare = 1 / grid.spreadPixels(),
                        .contrast = contrast};
        for (const PieceOf<SpaceAffine>& piece : cover.pieces) {
            const Affine3 m = piece.map * attractor_.fromDisc();
            const Box3 box = shapeOf(limit_.graph(), piece).bound();
            measure.patches.push_back({{m.at(0, 0), m.at(0, 1), m.at(1, 0), m.at(1, 1),
                                        m.at(0, 3) + lens.middle.x, m.at(1, 3) + lens.middle.y},
                                       {lens.project(box.low), lens.project(box.high)},
                                       std::exp(piece.logWeight - logTotal) / inView,
                                       tinting.of(piece),
                                       piece.state,
                                       columnOf(m, 2),
                                       rowOf(m, 2) / lens.nearest});
        }
        return measure;
    }

    std::map<int, std::vector<Point3>> probes_;
};

} // namespace

extern const Construction solidChaosConstruction{
    .title = "Chaos game in space",
    .explanation = "The same game, with corners that do not lie in one plane. Its points fill a solid that "
                   "has no volume.",
    .keys = {&pointsKey},
    .needs = [](const Scene&) -> unsigned { return Need::Seed | Need::System | Need::Points | Need::Space; },
    .builder = builderOf<SpaceGame>(),
    .warnings = gameWarnings,
    .panel =
        [](Controls& controls) {
            controls.edit({&pointsKey});
            editSpaceView(controls);
            editSpaceSystem(controls);
        },
    .handles = spaceHandles,
    .detail = &pointsDetail,
    .grow = growByPoints,
    .suits = hasSystemInSpace,
    .printedAs = "removal"};

} // namespace gasket
