#include "constructions/chaos/game_cover.h"

#include "figures/ifs/quick_sample.h"
#include "figures/picture/stamping.h"

#include <algorithm>

namespace gasket {
namespace {

/// How many times over the pieces' tiles may fill the window: each costs a pass over its pixels.
/// More is allowed while splitting still saves points from missing the window.
constexpr double mostLayers = 4, mostLayersOfWidePieces = 64;
/// Through more, one frame's walkers leave a slow device's picture dark, so a draft is a haze instead.
constexpr double mostLayersInDraft = 2 * mostLayers;
/// Large pieces may plot this many points for each that lands in view.
constexpr double mostWaste = 30;
constexpr size_t sampleBudget = 1500;
/// With this many pieces, they lie some hundreds deep, where little texture is left. A still and a film's
/// frame have the same, so that they look alike. A draft's are stamped in one batch.
constexpr size_t pileBudget = 20'000, draftPileBudget = 2000;

bool meetsGoal(const Cover& cover, const Goal& goal) {
    return std::ranges::all_of(cover.pieces, [&](const Piece& piece) { return piece.radius <= goal.radius; });
}

bool isInside(const Cover& cover, const Graph& graph, const Box& window) {
    return std::ranges::none_of(cover.pieces,
                                [&](const Piece& piece) { return overhangs(graph, piece, window); });
}

double layersOf(const Cover& cover, const Graph& graph, const Box& window) {
    return totalOf(cover.pieces, [&](const Piece& piece) {
        return shapeOf(graph, piece).bound().intersection(window).area() / window.area();
    });
}

/// Each piece keeps the share of its weight that is in the window. A pile fills the window's edge, so whole
/// pieces would make the light meter swing with their size.
Cover partsWithin(Cover cover, const Graph& graph, const Box& window) {
    constexpr double leastShare = 1e-6; // of one that only touches it
    for (Piece& piece : cover.pieces) {
        const Box bound = shapeOf(graph, piece).bound().grown(0.5);
        piece.logWeight += std::log(std::max(leastShare, bound.intersection(window).area() / bound.area()));
    }
    return cover;
}

/// The points plotted for each that lands in view, estimated as if each piece were evenly lit.
double wasteByArea(const Cover& cover, const Graph& graph, const Box& window) {
    const double logTotal = cover.logWeight();
    double inView = 0;
    for (const Piece& piece : cover.pieces) {
        const Parallelogram shape = shapeOf(graph, piece);
        const double area = 4 * std::abs(cross(shape.u, shape.v));
        inView += std::exp(piece.logWeight - logTotal) / std::max(1.0, area / window.area());
    }
    return 1 / inView;
}

/// Whether the figure's pieces come in many sizes: one map shrinks so little that a piece is split many times
/// over, and another sheds a far smaller piece each time.
bool hasPiecesOfManySizes(const Graph& graph) {
    constexpr double slowScale = 0.8; // three splits or more to halve a piece
    const auto scaleOf = [](const Affine& map) { return largestScale(map); };
    const auto [smallest, largest] = std::ranges::minmax(mapped(graph.maps, scaleOf));
    return largest > slowScale && smallest < largest / 2;
}

/// A piece's margins and corners cost as much as its middle, so the largest that stay sharp are the quickest.
/// They are a little noisier than a still's. `cover` is refined as far as both kinds of cover agree.
Cover forStamps(Cover& cover, const Graph& graph, const Goal& goal, bool isCrisp) {
    const double largest = isCrisp ? stamp::largestCrispPiece : stamp::largestSmoothPiece;
    Goal wider = goal;
    wider.radius *= isCrisp ? 4 : 2;
    refine(cover, graph, wider);
    const Affine frame = stamp::frameOf(graph.states[0].bound);
    Cover large = cover;
    refineWhere<FlatAffine>(large, graph, wider, [&](const Piece& piece) {
        const bool isSharp = largestScale(piece.map * frame) <= largest;
        return piece.radius > goal.radius && !(isSharp && piece.tint.isSettled());
    });
    return large;
}

/// Whether a piece's children have more area than it has.
bool mustOverlap(const Graph& graph) {
    return graph.areaOfChildren() > 1.05;
}

} // namespace

GameCover::GameCover(Cover start, const Graph& graph, const Goal& goal, const Use& use)
    : plotted_(std::move(start)) {
    if (mustOverlap(graph) && !meetsGoal(plotted_, goal))
        coverPile(graph, goal, use);
    else if (use.isStamped && (use.purpose.interactive || use.purpose.allowsNoise) && !mustOverlap(graph) &&
             graph.states.size() <= stamp::mostStates)
        coverWithLargeStamps(graph, goal, use);
    else
        finish(graph, goal, use.trimsEdges);
}

void GameCover::finish(const Graph& graph, const Goal& goal, bool trimsEdges) {
    refine(plotted_, graph, goal);
    if (trimsEdges)
        trimEdges(plotted_, graph, goal);
    logInView_ = plotted_.logWeight();
}

void GameCover::coverWithLargeStamps(const Graph& graph, const Goal& goal, const Use& use) {
    const bool mayBeCrisp = use.purpose.moving > 0 && graph.states.size() == 1;
    allowsCoarseBlur_ = mayBeCrisp && hasPiecesOfManySizes(graph);
    // Any other figure's film would lose a decibel by crisp pieces, and be no quicker.
    const bool isCrisp = allowsCoarseBlur_ || (mayBeCrisp && use.purpose.interactive);
    Cover large = forStamps(plotted_, graph, goal, isCrisp);
    // Large pieces would meter the light unsteadily, and may reach into a view that small ones show is empty.
    finish(graph, goal, use.trimsEdges);
    if (plotted_.pieces.empty())
        return;
    sample_ = std::move(plotted_);
    plotted_ = std::move(large);
    isDraft_ = use.purpose.moving == 0;
}

void GameCover::coverPile(const Graph& graph, const Goal& goal, const Use& use) {
    const bool isInteractive = use.purpose.interactive;
    const Cover start = plotted_;
    const bool canStamp = graph.states.size() <= stamp::mostStates;
    if (!(use.isStamped && canStamp) && stopEarly(graph, goal, isInteractive))
        return;
    plotted_ = start;
    if (!canStamp)
        return finish(graph, goal, use.trimsEdges);

    Goal step = goal;
    step.budget = isInteractive ? draftPileBudget : std::max(goal.budget, pileBudget);
    step.wideBudget = step.budget / 4; // many of the last pieces come from each that holds the window
    const double widest = std::max(goal.radius, goal.tinting->scale); // of pieces that have their colours
    step.radius = widest;
    refine(plotted_, graph, step);
    if (plotted_.thinned && use.isStamped) {
        // Walkers may still do, where the maps shrink so slowly that the pile is in the figure's first few
        // levels.
        const Cover deep = std::exchange(plotted_, start);
        if (stopEarly(graph, goal, isInteractive) &&
            (!isInteractive || layersOf(plotted_, graph, goal.window) <= mostLayersInDraft)) {
            isDraft_ = isInteractive;
            return;
        }
        plotted_ = deep;
    }

    Cover finer = plotted_;
    while (step.radius > goal.radius) {
        const double radiusBefore = std::exchange(step.radius, std::max(goal.radius, step.radius / 2));
        constexpr double pileGrowth = 1.6; // a halving about triples a pile's pieces
        const double expected =
            static_cast<double>(finer.pieces.size()) * std::pow(radiusBefore / step.radius, pileGrowth);
        // Past the budget, only the light meter reads a stamped pile's pieces.
        if (isInteractive && use.isStamped &&
            (finer.thinned || expected > static_cast<double>(step.budget))) {
            step.radius = goal.radius;
            finer = quickSampleOf(finer, graph, step);
            break;
        }
        refine(finer, graph, step);
        if (!finer.thinned)
            plotted_ = finer;
    }
    if (finer.pieces.empty()) {
        plotted_ = finer;
        logInView_ = finer.logWeight();
        isDraft_ = isInteractive && finer.thinned; // a larger sample may find something
        return;
    }
    // A piece that is larger than was asked has stopped shrinking, and weighs nothing.
    if (finer.thinned)
        hazeRadius_ = std::min(widest, std::ranges::max(plotted_.pieces, {}, &Piece::radius).radius);
    sample_ = partsWithin(std::move(finer), graph, goal.window);
    logInView_ = sample_->logWeight();
    isDraft_ = isInteractive && hazeRadius_;
}

/// Splits by halves until the pieces pile up. False if they never do, or do while still far too large.
bool GameCover::stopEarly(const Graph& graph, const Goal& goal, bool isInteractive) {
    Goal step = goal;
    step.radius = std::ldexp(goal.radius, std::ilogb(16 * goal.window.radius() / goal.radius));
    refine(plotted_, graph, step);
    if (plotted_.thinned)
        return false;
    for (step.radius /= 2;; step.radius /= 2) {
        if (step.radius < goal.radius || plotted_.pieces.empty())
            return false;
        Cover finer = plotted_;
        refine(finer, graph, step);
        const bool savesPoints =
            step.radius > goal.window.radius() / 4 && !isInside(plotted_, graph, goal.window);
        const double allowed = savesPoints ? mostLayersOfWidePieces : mostLayers;
        const bool hasColours = !plotted_.pieces[0].isWhole;
        if (!hasColours && finer.thinned) { // the maps shrink so slowly that not even one halving can be had
            refine(plotted_, graph, {goal.window, goal.radius, goal.budget, 1, goal.tinting});
            logInView_ = plotted_.logWeight();
            refine(sample_.emplace(plotted_), graph, {goal.window, goal.radius, sampleBudget});
            if (sample_->pieces.empty())
                sample_.reset();
            return true;
        }
        if (hasColours && (finer.thinned || layersOf(finer, graph, goal.window) > allowed))
            break;
        plotted_ = std::move(finer);
    }

    if (isInteractive && wasteByArea(plotted_, graph, goal.window) > mostWaste)
        return false;
    Cover sample = plotted_;
    refine(sample, graph, {.window = goal.window, .radius = goal.radius, .budget = sampleBudget});

    logInView_ = isInside(plotted_, graph, goal.window) ? plotted_.logWeight()
                                                        : std::min(plotted_.logWeight(), sample.logWeight());
    if (!(plotted_.logWeight() - logInView_ < std::log(mostWaste)))
        return false;
    sample_ = std::move(sample);
    return true;
}

} // namespace gasket
