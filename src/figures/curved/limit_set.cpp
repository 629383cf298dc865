#include "figures/curved/limit_set.h"

#include "base/error.h"
#include "figures/curved/beads.h"
#include "figures/curved/chart.h"
#include "figures/curved/dimension.h"
#include "figures/curved/grains.h"
#include "figures/figure.h"

namespace gasket {
namespace {

/// A rough dimension this near 2 leaves no gaps to see.
constexpr double fillingDimension = 1.95;

/// Of the figure, unless that reaches so far past its bulk that the bulk would be lost in the first view.
Box extentOf(const LimitSet& limit, const Box& bulk) {
    const Box far = bulk.grown(8 * bulk.radius());
    const Levelled whole{limit.chart.normalised()};
    Box box;
    bool isWithin = true;
    const double precision = 2e-4 * bulk.radius();
    // Only what could widen the box is looked into.
    forEachBead(limit, whole, 1, {Point(-CurvedShape::endless), Point(CurvedShape::endless)},
                [&](const SeenBead& bead) {
                    const Point point = bead.point();
                    isWithin = isWithin && far.contains(point);
                    box.add(point);
                    const Box own =
                        Box{pointOf(bead.image.centre), pointOf(bead.image.centre)}.grown(bead.image.radius);
                    const bool sticksOut =
                        bead.image.radius < 0 || !box.contains(own.low) || !box.contains(own.high);
                    return isWithin && sticksOut && std::abs(bead.image.radius) > precision;
                });
    return isWithin ? box : bulk;
}

/// One point for each of the first few choices. The later choices are fixed too, so the points follow the
/// maps.
std::vector<Complex> samplesOf(const LimitSet& limit, int start) {
    constexpr size_t fewest = 16;
    constexpr size_t length = 24; // after which it hardly matters which point of the figure the word is given
    const size_t letters = limit.letterCount;
    size_t count = letters;
    while (count < fewest)
        count *= letters;
    std::vector<Complex> samples;
    for (size_t index = 0; index < count; ++index) {
        Mobius word;
        int state = start - 1;
        for (size_t step = 0, place = count; step < length; ++step) {
            place /= letters;
            size_t letter = (place > 0 ? index / place : splitMix(index, step)) % letters;
            const std::vector<int>& next = limit.acceptor.next[state];
            while (next[letter] == WordAcceptor::none)
                letter = (letter + 1) % letters;
            word = word * limit.graph.maps[letter].mobius;
            state = next[letter];
            if (word.c.norm() + word.d.norm() > 1e20) // it is a point by now, and would soon overflow
                break;
        }
        samples.push_back(word(limit.necklaceOf(1 + state).whole.centre));
    }
    return samples;
}

void addSamples(LimitSet& limit) {
    const double wholeSpread = spreadOf(limit.chart, samplesOf(limit, 1));
    const double radiusPerSpread = std::clamp(limit.bound.radius() / wholeSpread, 1.0, mostApparentRatio);
    for (int state = 1; state < std::ssize(limit.graph.states); ++state) {
        const int original = limit.originals[state];
        if (original == 0 || limit.graph.states[state].branches.empty())
            continue;
        CurvedBound& bound = limit.graph.states[state].bound;
        bound.samples =
            original == state ? samplesOf(limit, state) : limit.graph.states[original].bound.samples;
        bound.radiusPerSpread = radiusPerSpread;
    }
}

} // namespace

LimitSet::LimitSet(const ExactMaps& letters, const Chart& chart)
    : LimitGraph(letters, chart.toWorld), chart(chart.toWorld),
      necklaces(std::make_shared<std::vector<Necklace>>(threadNecklaces(*this))),
      dimension(criticalExponent(*this, *necklaces, Accuracy::Rough)) {
    if (!(dimension < fillingDimension))
        refuse("the maps' copies overlap so much that they fill the plane");
    for (CurvedGraph::State& state : graph.states)
        state.bound.necklaces = necklaces;
    bound = extentOf(*this, chart.bulk);
    graph.states[0].bound.reach = bound.radius();
    addSamples(*this);
}

Levelled LimitSet::mapOf(const CurvedPiece& piece) const {
    return piece.state == 0 ? piece.map * Levelled{chart.normalised()} : piece.map;
}

Point LimitSet::pointIn(const CurvedPiece& piece) const {
    return pointOf(mapOf(piece).mobius(necklaceOf(stateOf(piece)).whole.centre));
}

Address LimitSet::addressOf(const std::vector<int>& path) const {
    constexpr int longestRun = 12; // as a level
    Address address;
    int level = 0;
    for (const int map : path) {
        const int before = level;
        level += graph.maps[map].level;
        const int doublings = std::min(before, level);
        const Spelling& word = meanings[map].word;
        for (int repeat = 0; !word.empty() && repeat < 1 << std::min(doublings, longestRun); ++repeat)
            address.insert(address.end(), word.begin(), word.end());
        if (!word.empty() && doublings > longestRun)
            break;
    }
    return address;
}

CurvedGraph LimitSet::graphOfLetters() const {
    CurvedGraph letters = graph;
    letters.states.resize(1 + acceptor.next.size());
    for (size_t state = 1; state < letters.states.size(); ++state) {
        letters.states[state].branches.clear();
        for (int letter = 0; letter < static_cast<int>(letterCount); ++letter)
            if (const int next = acceptor.next[state - 1][letter]; next != WordAcceptor::none)
                letters.states[state].branches.push_back({letter, 1 + next, 1});
    }
    return letters;
}

Tinting LimitSet::tintingFor(const std::vector<Colour>& colours, Size size) const {
    // At the fitting view the largest copy has just settled on its own colour, unless it is most of the
    // figure.
    constexpr double largestShare = 0.62;
    double largest = 0;
    for (const Branch& branch : graph.states[0].branches) {
        const CurvedPiece copy{
            .map = graph.maps[branch.map], .radius = CurvedShape::endless, .state = branch.next};
        largest = std::max(largest, apparentRadiusOf(graph, copy));
    }
    Tinting tinting{.scale = radiusWhenFitted(std::min(largest, largestShare * bound.radius()), bound, size)};
    for (const Meaning& meaning : meanings)
        tinting.colours.push_back(colours[meaning.colour]);
    return tinting;
}

double LimitSet::fineDimension() const {
    if (!fineDimension_)
        fineDimension_ = criticalExponent(*this, *necklaces, Accuracy::Fine);
    return *fineDimension_;
}

} // namespace gasket
