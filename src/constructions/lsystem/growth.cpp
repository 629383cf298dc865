#include "constructions/lsystem/growth.h"

#include "base/error.h"

#include <algorithm>

namespace gasket {

/// Enough for lines that shrink by as little as 0.85 an order to settle within `settledChange`.
constexpr int ordersProbed = 60;
/// Orders this far apart are in step for all the usual periods.
constexpr int cycle = 12;
/// A figure has a limit if its disc moves by less than this share of its radius in one period...
constexpr double settledChange = 2e-4;
/// ...and its lines shrink at each order: not so slowly that it is noise, nor so fast that they vanish.
constexpr double slowestShrink = 0.95, fastestShrink = 1e-6;
/// A ruler is of use if it is within this factor of the figure's size, and has grown by half in a cycle.
constexpr double rulerLatitude = 1e6, leastRulerGrowth = 1.5;
/// A move shorter than this share of the figure is a closed curve's rounding error.
constexpr double noTravel = 1e-9;

Growth::Growth(const Grammar& grammar, Expansions& probe) : probedOrder(probe.reach(ordersProbed)) {
    chooseGoodOrder(grammar, probe);
    chooseRuler(grammar, probe);
    if (probedOrder >= 2 * cycle)
        findLimit(grammar, probe);
}

void Growth::chooseGoodOrder(const Grammar& grammar, Expansions& probe) {
    constexpr double mostLines = 40'000;      // quick to draw in any window
    constexpr double shortestLine = 1.0 / 80; // of the figure's radius
    constexpr double plentyOfLines = 4000;
    constexpr int highest = 30; // for a system that hardly grows
    // In radii. Lines as long as this in all would ink a third of a disc that fills a window.
    constexpr double mostLength = 240;
    firstOrder = -1;
    for (int order = 0; order <= probedOrder; ++order) {
        const Expansion whole = probe.of(grammar.axiom, order);
        if (whole.length == 0)
            continue;
        const bool tooFine = whole.length / whole.lines < shortestLine * whole.radius * whole.unit;
        // A plant's few thin lines leave room for more, and a first order that is a lone stroke is no figure.
        const bool enough = whole.lines > mostLines || (tooFine && whole.lines > plentyOfLines) ||
                            whole.length > mostLength * whole.radius * whole.unit || order > highest;
        if (firstOrder >= 0 && enough)
            break;
        firstOrder = firstOrder < 0 ? order : firstOrder;
        goodOrder = order;
    }
    if (firstOrder < 0)
        refuse("the system draws nothing: no symbol that draws appears in its first {} orders", probedOrder);
}

void Growth::chooseRuler(const Grammar& grammar, Expansions& probe) {
    const auto travelOf = [&](const Word& word, int order) { return lengthOf(probe.of(word, order).travel); };
    const int earlier = std::max(0, probedOrder - cycle);
    const Real size = probe.of(grammar.axiom, probedOrder).unit;
    const auto keepsPace = [&](const Word& word) {
        const Real travel = travelOf(word, probedOrder);
        return travel * rulerLatitude > size && travel < rulerLatitude * size &&
               travel > leastRulerGrowth * travelOf(word, earlier);
    };
    rulerIsGiven = keepsPace(grammar.ruler);
    if (rulerIsGiven) {
        ruler = grammar.ruler;
        return;
    }
    // The axiom itself, unless it is a closed curve; then the first symbol that will do.
    std::vector<Word> candidates{grammar.axiom};
    for (size_t i = 0; i < grammar.symbols.size(); ++i)
        if (grammar.symbols[i].rule >= 0)
            candidates.push_back({static_cast<int>(i)});
    for (const Word& word : candidates) {
        const ExactComplex travel = probe.of(word, goodOrder).travel;
        if (keepsPace(word) && lengthOf(travel) > noTravel) {
            ruler = word;
            bearing = travel * (1 / lengthOf(travel));
            return;
        }
    }
}

void Growth::findLimit(const Grammar& grammar, Expansions& probe) {
    struct Outline {
        Complex centre;
        double radius, log2Line;
    };
    period = 1; // so that firstStep does not scale each order to fit
    const auto outlineAt = [&](int order) {
        const Expansion whole = probe.of(grammar.axiom, order);
        const ExactComplex step = firstStep(probe, whole, order, true);
        const Complex unit = approximate(step * whole.unit);
        return Outline{unit * (whole.centre[0] + whole.centre[1]), lengthOf(unit) * whole.radius,
                       log2Of(lengthOf(step) * whole.length / whole.lines)};
    };
    const Outline last = outlineAt(probedOrder);
    shrink = std::exp2((last.log2Line - outlineAt(probedOrder - cycle).log2Line) / cycle);
    for (const int candidate : {1, 2, 3, 4, 6}) {
        const Outline before = outlineAt(probedOrder - candidate);
        const double change = lengthOf(last.centre - before.centre) + std::abs(last.radius - before.radius);
        if (shrink > fastestShrink && shrink < slowestShrink && change < settledChange * last.radius) {
            period = candidate;
            return;
        }
    }
    period = 0;
}

ExactComplex Growth::firstStep(Expansions& expansions, const Expansion& whole, int order, bool pinned) const {
    const Real zero(0, expansions.bits());
    const ExactComplex travel = expansions.of(ruler, order).travel;
    const bool measurable = lengthOf(travel) > noTravel * whole.unit;
    if (measurable && (rulerIsGiven || (pinned && period > 0)))
        return bearing * reciprocal(travel);
    if (measurable)
        return {zero + 1 / lengthOf(travel), zero};
    return {zero + (period > 0 && ruler.empty() ? Real(1) : 1 / whole.unit), zero};
}

} // namespace gasket
