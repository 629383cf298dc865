// The chaos game: pick a corner at random, move part of the way towards it, plot, repeat.
// Many points are left to the GPU's walkers; a few are placed here, where they can be kept still.
#include "base/text.h"
#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/chaos/game_cover.h"
#include "constructions/chaos/haze.h"
#include "constructions/chaos/light_meter.h"
#include "constructions/chaos/long_rolls.h"
#include "constructions/chaos/point_process.h"
#include "figures/ifs/bars.h"
#include "figures/ifs/sets.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

/// How many points there are to magnify when regeneration is off and no number was given.
constexpr int64_t standingPoints = 20'000'000;
/// A lone walker's first points may lie off the figure.
constexpr int64_t strayPoints = 16;

/// A figure with no end has no fixed number of points to magnify.
bool isRegenerated(const Scene& scene) {
    return scene.of<Chaos>().regenerate || !scene.system.outward.empty();
}

/// The points that a scene asks for; none for as many as make a clean picture. They are counted in the view
/// if they are regenerated, and otherwise over the whole figure.
std::optional<int64_t> pointsAskedBy(const Scene& scene) {
    const std::optional<int64_t> byHand = pointsByHand(scene);
    const std::optional<int64_t> given = byHand ? byHand : scene.of<Chaos>().points;
    return isRegenerated(scene) ? given : given.value_or(standingPoints);
}

/// Rolls that are given or shown are the same rolls in every view.
bool hasOwnRolls(const Scene& scene) {
    return pointsByHand(scene) && (scene.show.rolls || !scene.of<Chaos>().rolls.empty());
}

/// The state of the game for one view.
struct Round {
    const Scene& scene;
    const View& view;
    Purpose purpose;
    const Tinting& tinting;
    std::optional<int64_t> points; ///< as asked for
    double softness;
    bool isStamped;
    Cover start; ///< the descent's, from which `cover` was refined
    GameCover cover;

    bool regenerates() const { return isRegenerated(scene); }
    double shareInView() const { return std::exp(cover.logInView()); }
    double pointSize() const { return pointWidth(scene, view, purpose, points.value_or(standingPoints)); }

    std::optional<int64_t> pointsInView() const {
        if (!points || regenerates())
            return points;
        return std::llround(static_cast<double>(*points) * shareInView());
    }

    /// Whether the points are one walker's, in the order of its rolls. Most of those would miss a close view.
    bool hasOneWalker() const {
        constexpr double nearlyAll = 0.9;
        return hasOwnRolls(scene) || (scene.of<Chaos>().walkers == 1 && !hasSeveralSets(scene.system) &&
                                      (!regenerates() || shareInView() > nearlyAll));
    }
};

bool areFew(std::optional<int64_t> points) {
    return points && *points <= limits::sparsePoints;
}

class ChaosGame : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system, scene.seed); }

    ChaosGame(const System& system, int64_t seed) : attractor_(system), copies_(attractor_.graph, seed) {}

    Box bound(const Scene& /*scene*/) override { return attractor_.bound; }
    SelfSimilar* copies() override { return &copies_; }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        const Tinting tinting = tintingOf(graph(), attractor_.bound, scene.look, view.size);
        const bool isSharp = softnessFor(scene, purpose) == 0;
        if (hasLongRolls(scene))
            return {.body = splatsOfRolls(scene, attractor_, view, tinting.colours, isSharp),
                    .countsPoints = true,
                    .thinsOut = true};

        const Round round = roundFor(scene, view, purpose, tinting);
        Picture picture;
        if (const std::optional<Bars> bars = barsFor(round))
            drawBars(*bars, view, tinting, picture.geometry().drawing);
        else if (round.hasOneWalker() && areFew(round.points))
            playByHand(round, *round.points, round.pointSize(), picture.geometry().drawing);
        else if (round.cover.plotted().pieces.empty())
            picture.body = Geometry(); // the view is in a hole
        else if (areFew(round.pointsInView()))
            scatterFewPoints(round, picture.geometry().drawing);
        else
            leaveToWalkers(round, picture);
        annotate(round, picture);
        return picture;
    }

private:
    const Graph& graph() const { return attractor_.graph; }

    Round roundFor(const Scene& scene, const View& view, Purpose purpose, const Tinting& tinting) {
        const std::optional<int64_t> points = pointsAskedBy(scene);
        const double softness = softnessFor(scene, purpose);
        const bool isStamped = !points && softness > 0;
        Cover start = copies_.descent.coverFor(view);
        GameCover cover(start, graph(), goalFor(scene, view, view.size.box(), softness, tinting),
                        {.purpose = purpose, .trimsEdges = true, .isStamped = isStamped});
        return {.scene = scene,
                .view = view,
                .purpose = purpose,
                .tinting = tinting,
                .points = points,
                .softness = softness,
                .isStamped = isStamped,
                .start = std::move(start),
                .cover = std::move(cover)};
    }

    /// A figure on a line is drawn as bars, which can be seen, unless its points themselves are wanted.
    std::optional<Bars> barsFor(const Round& round) const {
        const Look& look = round.scene.look;
        const bool wantsPoints = round.points || look.plain || look.pointSize || round.purpose.counting;
        return wantsPoints ? std::nullopt : Bars::of(attractor_, round.view);
    }

    /// Each point has a place and a time of arrival of its own, so it stays put as the view moves.
    void scatterFewPoints(const Round& round, Drawing& drawing) {
        const Cover& pieces = round.cover.plotted();
        const PointProcess process{graph(), pieces, round.tinting, round.view.size.box()};
        const int64_t points = round.points.value_or(0);
        std::vector<Arrival> arrivals =
            round.regenerates()
                ? process.first(points)
                : process.until(timeFor(points, round.tinting) * std::exp(pieces.logWeight()));
        // A file paints one dot over another, and in the order of time no piece's colour is always on top.
        if (round.purpose.asShapes)
            std::ranges::sort(arrivals, {}, &Arrival::time);
        const double width = round.pointSize();
        drawing.strokes.reserve(arrivals.size());
        for (const Arrival& arrival : arrivals)
            drawing.dot(arrival.point, width, {arrival.colour});
    }

    /// The GPU's walkers play the game in each piece of the cover.
    void leaveToWalkers(const Round& round, Picture& picture) {
        Measure measure = measureOf(round);
        measure.points = round.pointsInView();
        if (round.hasOneWalker()) {
            constexpr int64_t fewPoints = 5000; // each of so many is wide enough to be seen alone
            const double width = pointWidth(round.scene, round.view, round.purpose, fewPoints);
            playByHand(round, strayPoints, width, round.purpose.counting ? measure.strays : picture.marks);
            if (measure.points)
                *measure.points -= strayPoints;
        }
        picture.body = std::move(measure);
    }

    /// Adds the corners' markers, and what the rest of the program is to know about the points.
    static void annotate(const Round& round, Picture& picture) {
        const Scene& scene = round.scene;
        picture.countsPoints = true;
        picture.thinsOut = !round.regenerates() || hasOwnRolls(scene);
        picture.isDraft = round.cover.isDraft();
        if (round.cover.isSampledHaze())
            picture.notice = "The copies lie so many deep here that their details cancel, and leave a haze.";
        if (round.points && std::holds_alternative<Geometry>(picture.body))
            picture.facts.push_back(
                {"Points in view", grouped(std::ssize(picture.geometry().drawing.strokes))});
        // From far out, the corners of an endless figure would be one square.
        const bool areApart = scene.system.outward.empty() || round.view.log2Scale() > 4;
        if (scene.look.markers && !scene.look.plain && !round.purpose.counting && scene.system.hasCorners() &&
            areApart)
            markCorners(targetsOf(scene.system, round.view.camera.bits()), round.tinting.colours, round.view,
                        1, picture.marks);
    }

    static Goal goalFor(const Scene& scene, const View& view, const Box& window, double softness,
                        const Tinting& tinting) {
        // Small enough for a tile of counters to stay in a processor's cache. A picture too large to
        // draw at once is covered whole only to meter it, and coarsely.
        const double side = std::sqrt(window.size().x * window.size().y);
        const double radius = side > 4096 ? side / 64 : std::clamp(view.size.height / 16.0, 6.0, 40.0);
        const auto budget = static_cast<size_t>(6000 + 12 * side * side / (radius * radius));
        return {.window = window.grown((scene.look.pointSize.value_or(0) + softness) / 2),
                .radius = radius,
                .budget = budget,
                .tinting = &tinting,
                .timesArrivals = pointsAskedBy(scene).has_value()};
    }

    Measure measureOf(const Round& round) {
        const auto& [scene, view, purpose, tinting, points, softness, isStamped, start, whole] = round;
        Measure measure{
            .game = attractor_.game(), .walkers = scene.of<Chaos>().walkers, .softness = softness};
        if (!meter_)
            meter_.emplace(attractor_);
        meter_->read(whole.metered(), graph(), view.size, measure);
        // A tile has a cover of its own, unless that would be another sample, and leave a seam.
        const bool isTile = view.clip != view.size.box() && !whole.isSampledHaze();
        // Smooth edges look two pixels past the tile, and a stamp's blur reaches one further.
        const double seen = isStamped ? 3 : 0;
        const Goal goal =
            goalFor(scene, view, isTile ? view.clip.grown(seen) : view.size.box(), softness, tinting);
        std::optional<GameCover> tile;
        if (isTile)
            tile = GameCover(start, graph(), goal, {.isStamped = isStamped});
        const GameCover& cover = tile ? *tile : whole;
        measure.allowsCoarseBlur = cover.allowsCoarseBlur();
        if (cover.hazeRadius())
            measure.haze = hazeOf(cover, attractor_, goal);
        // Cells would blur the gaps that all the layers share, and a picture with no softness must keep them
        // empty.
        const bool keepsGaps =
            softness == 0 && measure.haze && cover.isSampledHaze() && measure.haze->contrast == 1;
        if (keepsGaps)
            measure.haze.reset();
        const Cover& drawn = keepsGaps ? cover.metered() : cover.plotted();
        measure.waste = drawn.pieces.empty() ? 1 : std::exp(drawn.logWeight() - cover.logInView());
        const Box& bound = graph().states[0].bound;
        for (const Piece& piece : drawn.pieces)
            measure.patches.push_back(
                {piece.map * attractor_.fromDisc(), Parallelogram(piece.map, bound).bound(),
                 std::exp(piece.logWeight - whole.logInView()), tinting.of(piece), piece.state});
        return measure;
    }

    void drawBars(const Bars& bars, const View& view, const Tinting& tinting, Drawing& drawing) {
        constexpr double radius = 0.5;
        Cover cover = copies_.descent.coverFor(view);
        refine(cover, graph(),
               {.window = view.clip.grown(bars.reach()),
                .radius = radius,
                .budget = 50'000,
                .tinting = &tinting});
        for (const Piece& piece : cover.pieces)
            bars.add(piece.map, {tinting.of(piece)}, view.clip.grown(2), drawing);
    }

    /// The time by which exactly `points` have fallen on the whole figure.
    double timeFor(int64_t points, const Tinting& tinting) {
        if (points > limits::sparsePoints)
            return static_cast<double>(points);
        if (points != timedPoints_) {
            const View everything{fitting(graph().states[0].bound, 1), {64, 64}};
            Descent top(graph(), copies_.descent.seed());
            const Cover cover = top.coverFor(everything);
            std::vector<Arrival> arrivals =
                PointProcess{graph(), cover, tinting, everything.clip}.first(points + 1);
            std::ranges::sort(arrivals, {}, &Arrival::time);
            time_ =
                arrivals.size() < 2 ? 1e9 : (arrivals.back().time + arrivals[arrivals.size() - 2].time) / 2;
            timedPoints_ = points;
        }
        return time_;
    }

    /// Rolls the die, moves towards that corner, and plots the point, so many times.
    void playByHand(const Round& round, int64_t count, double width, Drawing& drawing) const {
        const Affine toPixels = approximate(round.view.toPixels());
        for (const Move& move : playClassicGame(round.scene, attractor_, count)) {
            const Colour colour = move.corner ? round.tinting.colours[*move.corner] : inkOf(round.scene.look);
            if (const Point at = toPixels(move.point); round.view.size.box().contains(at))
                drawing.dot(at, width, {colour});
        }
    }

    Attractor attractor_;
    SelfAffine<Plane> copies_;
    std::optional<LightMeter> meter_; ///< made when first wanted, since it plays a short game
    int64_t timedPoints_ = 0;
    double time_ = 0;
};

} // namespace

Builder chaosGameBuilder() {
    return builderOf<ChaosGame>();
}

double pointWidth(const Scene& scene, const View& view, Purpose purpose, int64_t points) {
    if (scene.look.plain || purpose.counting)
        return 1;
    const double side = std::min(view.size.width, view.size.height);
    const double crowd = std::pow(static_cast<double>(std::max<int64_t>(points, 100)) / 100, 0.27);
    return scene.look.pointSize.value_or(std::max(1.0, std::max(side / 90, 4.0) / crowd));
}

double softnessFor(const Scene& scene, Purpose purpose) {
    constexpr double smoothing = 0.8; // enough to hide the grid of pixels, and too little to blur
    return scene.look.plain || purpose.counting ? 0 : smoothing;
}

} // namespace gasket
