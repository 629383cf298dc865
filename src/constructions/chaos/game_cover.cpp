#include "constructions/chaos/game_cover.h"

#include "figures/picture/stamping.h"

#include <algorithm>

namespace gasket {
namespace {

/// How many times over the pieces' tiles may fill the window: each costs a pass over its pixels.
/// More is allowed while splitting still saves points from missing the window.
constexpr double mostLayers = 4, mostLayersOfWidePieces = 64;
/// Large pieces may plot this many points for each that lands in view.
constexpr double mostWaste = 30;
constexpr size_t sampleBudget = 1500;

bool meetsGoal(const Cover& cover, const Goal& goal) {
    return std::ranges::all_of(cover.pieces, [&](const Piece& piece) { return piece.radius <= goal.radius; });
}

bool isInside(const Cover& cover, const Graph& graph, const Box& window) {
    return std::ranges::none_of(cover.pieces,
                                [&](const Piece& piece) { return overhangs(graph, piece, window); });
}

double layersOf(const Cover& cover, const Graph& graph, const Box& window) {
    double layers = 0;
    for (const Piece& piece : cover.pieces) {
        const Box bound = shapeOf(graph, piece).bound();
        const Point part =
            (glm::min(bound.high, window.high) - glm::max(bound.low, window.low)) / window.size();
        layers += part.x * part.y;
    }
    return layers;
}

/// As if each piece were evenly lit, which is far quicker to find than the truth.
double wasteByArea(const Cover& cover, const Graph& graph, const Box& window) {
    const double logTotal = cover.logWeight();
    double inView = 0;
    for (const Piece& piece : cover.pieces) {
        const Parallelogram shape = shapeOf(graph, piece);
        const double area = 4 * std::abs(cross(shape.u, shape.v));
        inView +=
            std::exp(piece.logWeight - logTotal) / std::max(1.0, area / window.size().x / window.size().y);
    }
    return 1 / inView;
}

/// A frame of video that is at rest must match the still of its slide.
bool hidesGrain(const Purpose& purpose) {
    return purpose.fleeting || (purpose.compressed && purpose.moving > 0);
}

/// A piece's margins and corners cost as much as its middle, so the largest that stay sharp are the quickest.
/// They are a little grainier than a still's. `cover` is taken as far as the two have in common.
Cover forStamps(Cover& cover, const Graph& graph, const Goal& goal, const Purpose& purpose) {
    const bool isCrisp = purpose.fleeting && purpose.moving > 0 && graph.states.size() == 1;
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

} // namespace

bool mustOverlap(const Graph& graph) {
    double area = 0;
    for (const Branch& branch : graph.typicalBranches())
        area += std::abs(graph.maps[branch.map].determinant());
    return area > 1.05;
}

GameCover::GameCover(Cover start, const Graph& graph, const Goal& goal, const Use& use)
    : plotted_(std::move(start)) {
    if (mustOverlap(graph) && !meetsGoal(plotted_, goal))
        coverPile(graph, goal, use);
    else if (use.isStamped && hidesGrain(use.purpose) && !mustOverlap(graph) &&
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
    Cover large = forStamps(plotted_, graph, goal, use.purpose);
    // Large pieces would meter the light unsteadily, and may reach into a view that small ones show is empty.
    finish(graph, goal, use.trimsEdges);
    if (plotted_.pieces.empty())
        return;
    sample_ = std::move(plotted_);
    plotted_ = std::move(large);
    isDraft_ = use.purpose.moving == 0;
}

void GameCover::coverPile(const Graph& graph, Goal goal, const Use& use) {
    const bool isFleeting = use.purpose.fleeting;
    if (use.isStamped && !isFleeting && splitWhole(graph, goal))
        return;
    const Cover first = plotted_;
    if (stopEarly(graph, goal, isFleeting) || (isFleeting && draft(graph, goal))) {
        isDraft_ = isDraft_ || (use.isStamped && isFleeting);
        return;
    }
    // An even sample would flicker in motion. At rest, it keeps one side from drifting brighter than another.
    goal.thinsEvenly = use.purpose.moving == 0 && !isFleeting;
    if (!use.purpose.unhurried || splitWhole(graph, goal))
        return finish(graph, goal, use.trimsEdges);

    // A sample's error goes as one over the root of its size, and this many keep it under 3%.
    constexpr size_t largeSample = 200'000, largeWideSample = 50'000;
    goal.budget = std::max(goal.budget, largeSample);
    goal.wideBudget = largeWideSample;
    goal.thinsEvenly = true;
    plotted_ = first;
    finish(graph, goal, false);
}

/// False if the small pieces are too many to keep them all.
bool GameCover::splitWhole(const Graph& graph, const Goal& goal) {
    if (plotted_.thinned)
        return false;
    Cover small = plotted_;
    refine(small, graph, goal);
    if (small.thinned)
        return false;
    plotted_ = std::move(small);
    logInView_ = plotted_.logWeight();
    return true;
}

/// What evens out a sample is how deep its pieces lie on each other, and larger ones get as deep with far
/// fewer. False if no sample is needed.
bool GameCover::draft(const Graph& graph, Goal goal) {
    constexpr size_t larger = 4;
    goal.radius *= larger;
    goal.budget /= larger * larger;
    Cover rough = plotted_;
    refine(rough, graph, goal);
    if (!rough.thinned)
        return false;
    plotted_ = std::move(rough);
    logInView_ = plotted_.logWeight();
    isDraft_ = true;
    return true;
}

/// Splits by halves until the pieces pile up. False if they never do, or do while still far too large.
bool GameCover::stopEarly(const Graph& graph, const Goal& goal, bool isFleeting) {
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
        const bool hasColours = plotted_.pieces[0].depth > 0;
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

    isDraft_ = isFleeting && wasteByArea(plotted_, graph, goal.window) > mostWaste;
    if (isDraft_)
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
