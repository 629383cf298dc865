#include "constructions/lsystem/limit_curve.h"

#include <algorithm>
#include <bit>

namespace gasket {
namespace {

/// A mover is a symbol that moves the turtle. The recurrence has a row for each, and squaring its matrix at
/// full precision costs the cube of their number.
constexpr size_t mostMovers = 32;
/// An address holds each map in 16 bits.
constexpr int mostMaps = 65'536;
/// The probed orders are near the limit but not at it, so their discs are widened by this.
constexpr double discMargin = 1.02;
/// A symbol smaller than this, in rulers, does not keep pace: in the limit it is a point.
constexpr double leastRadius = 1e-4;
/// Every piece must have shrunk this far after this many levels, or a descent would never end.
constexpr double soundShrink = 1e-3;
constexpr int soundLevels = 64;
/// The longest period that the probed orders can show twice over, with room to settle.
constexpr int longestPeriod = 12;

using Vector = std::vector<ExactComplex>;
using Matrix = std::vector<Vector>; // of columns

Vector times(const Matrix& matrix, const Vector& vector) {
    Vector product(vector.size());
    for (size_t column = 0; column < vector.size(); ++column)
        if (vector[column].re != 0 || vector[column].im != 0)
            for (size_t row = 0; row < vector.size(); ++row)
                product[row] = product[row] + matrix[column][row] * vector[column];
    return product;
}

/// The effects at `period` + 1 orders in a row, all so high that only the fastest growth is left in them.
/// Once the turns repeat, the symbols' moves obey a linear recurrence, whose matrix is raised by squaring.
std::vector<Effects> steadyEffects(Turtle& turtle, const std::vector<size_t>& movers, int order, int period) {
    Effects effects = turtle.firstEffects();
    for (int i = 0; i < order; ++i)
        effects = turtle.rewritten(effects);
    const auto movesIn = [&](const Effects& source) {
        return mapped(movers, [&](size_t mover) { return source[mover].travel[0]; });
    };
    const auto periodFrom = [&](const Vector& moves) {
        std::vector<Effects> orders{effects};
        for (size_t i = 0; i < movers.size(); ++i)
            orders[0][movers[i]].travel[0] = moves[i];
        while (std::ssize(orders) <= period)
            orders.push_back(turtle.rewritten(orders.back()));
        return orders;
    };
    Matrix matrix;
    for (size_t column = 0; column < movers.size(); ++column) {
        Vector unit(movers.size());
        unit[column].re = Real(1, turtle.bits());
        matrix.push_back(movesIn(periodFrom(unit).back()));
    }
    for (size_t i = 0; i < size_t(std::bit_width(static_cast<size_t>(turtle.bits()))) + 2; ++i) {
        const Matrix before = matrix;
        for (Vector& column : matrix)
            column = times(before, column);
    }
    return periodFrom(times(matrix, movesIn(effects)));
}

ExactAffine similarity(const ExactComplex& factor, const ExactComplex& offset) {
    return {factor.re, -factor.im, factor.im, factor.re, offset.re, offset.im};
}

/// Everything that decides the graph's shape, so that its maps can be worked out again at any precision.
struct Plan {
    Grammar grammar;
    Number angle;
    Word ruler;
    std::function<ExactComplex(Bits)> placement;
    int order = 0; ///< a probed order of the wanted phase
    int period = 0;
    std::vector<size_t> movers;
    std::vector<size_t> effects{0}; ///< of each state
    std::vector<int> lags{0};       ///< of each state: how many orders it is past `order`, 1 to period
    std::map<std::pair<size_t, int>, int> states; ///< by effect and lag

    /// The maps in a fixed order, each announced with the states that it joins.
    std::vector<ExactAffine> maps(Bits bits, const std::function<void(int, int)>& announce) const {
        Turtle turtle(grammar, angle, bits + 64);
        const std::vector<Effects> steady = steadyEffects(turtle, movers, order, period);
        const auto rulerAt = [&](int lag) { return turtle.follow(ruler, false, steady[lag]).travel[0]; };
        std::vector<ExactAffine> result;
        for (size_t state = 0; state < effects.size(); ++state) {
            const bool isAxiom = state == 0;
            const int below = isAxiom ? 0 : lags[state] - 1;
            const ExactComplex frame =
                isAxiom ? placement(bits) * reciprocal(rulerAt(0)) : reciprocal(rulerAt(lags[state]));
            const ExactComplex partUnit = rulerAt(below);
            const Word& word =
                isAxiom ? grammar.axiom : grammar.rules[grammar.symbols[effects[state] / 2].rule];
            turtle.follow(word, effects[state] % 2 == 1, steady[below],
                          [&](size_t effect, const TurtlePose& pose) {
                              const auto part = states.find({effect, below == 0 ? period : below});
                              if (part == states.end())
                                  return;
                              result.push_back(similarity(frame * turtle.stride(pose, 0) * partUnit,
                                                          frame * pose.travel[0]));
                              if (announce)
                                  announce(static_cast<int>(state), part->second);
                          });
        }
        return result;
    }
};

Box discOf(const Expansion& drawing, const ExactComplex& step) {
    const Complex unit = approximate(step * drawing.unit);
    return Box::around(pointOf(unit * drawing.centre[0]), discMargin * lengthOf(unit) * drawing.radius);
}

/// Whether the limit is where the probed orders were heading, and every piece of it goes on shrinking.
bool isSound(const Graph& graph) {
    std::vector<double> scales(graph.states.size(), 1);
    for (int level = 0; level < soundLevels; ++level) {
        const std::vector<double> before = scales;
        for (size_t i = 0; i < scales.size(); ++i) {
            scales[i] = 0;
            for (const Branch& branch : graph.states[i].branches) {
                const Affine& map = graph.maps[branch.map];
                if (!graph.states[i].bound.contains(map(graph.states[branch.next].bound.centre())))
                    return false;
                scales[i] = std::max(scales[i], meanScale(map) * before[branch.next]);
            }
        }
    }
    return !graph.states[0].branches.empty() && scales[0] < soundShrink;
}

} // namespace

int turningPeriod(const Growth& growth, const Expansions& probe) {
    const auto alike = [](const TurtlePose& p, const TurtlePose& q) {
        return p.turn[0] == q.turn[0] && p.swapped == q.swapped &&
               log2Of(p.step - q.step) <= log2Of(p.step) - 100;
    };
    for (int period = growth.period; period > 0 && period <= longestPeriod; period += growth.period)
        if (std::ranges::equal(probe.effects(growth.probedOrder - 2 * period),
                               probe.effects(growth.probedOrder - period), alike))
            return period;
    return 0;
}

std::optional<LimitCurve> limitCurve(const Grammar& grammar, const Number& angle, const Growth& growth,
                                     Expansions& probe, int phase,
                                     const std::function<ExactComplex(Bits)>& placement) {
    Plan plan{grammar, angle, growth.ruler, placement};
    plan.period = turningPeriod(growth, probe);
    if (plan.period == 0 || growth.ruler.empty() || plan.grammar.uses(Command::DrawSecond) ||
        plan.grammar.uses(Command::MoveSecond))
        return std::nullopt;
    plan.order = growth.probedOrder - plan.period;
    plan.order -= (plan.order - phase) % plan.period;

    const auto stepAt = [&](int order) { return reciprocal(probe.of(growth.ruler, order).travel); };
    LimitCurve curve;
    curve.graph.states.push_back(
        {discOf(probe.of(plan.grammar.axiom, plan.order), placement(64) * stepAt(plan.order)), {}});
    const size_t stride = plan.grammar.uses(Command::Swap) ? 1 : 2;
    for (size_t effect = 0; effect < 2 * plan.grammar.symbols.size(); effect += stride) {
        const Symbol& symbol = plan.grammar.symbols[effect / 2];
        if (symbol.rule >= 0 || symbol.command == Command::Draw || symbol.command == Command::Move)
            plan.movers.push_back(effect);
        for (int lag = 1; lag <= plan.period && symbol.rule >= 0; ++lag) {
            const Expansion* drawing = probe.ofSymbol(effect, plan.order + lag);
            const Box disc = drawing == nullptr ? Box{} : discOf(*drawing, stepAt(plan.order + lag));
            if (disc.empty() || disc.radius() < leastRadius)
                continue;
            plan.states[{effect, lag}] = static_cast<int>(plan.effects.size());
            plan.effects.push_back(effect);
            plan.lags.push_back(lag);
            curve.graph.states.push_back({disc, {}});
        }
    }
    if (plan.movers.size() > mostMovers)
        return std::nullopt;

    int count = 0;
    for (const ExactAffine& map : plan.maps(192, [&](int from, int to) {
             curve.graph.states[from].branches.push_back({count++, to, 0.5});
         }))
        curve.graph.maps.push_back(approximate(map));
    curve.effects = plan.effects;
    curve.graph.exactMaps = [plan](Bits bits) { return plan.maps(bits, nullptr); };
    return count < mostMaps && isSound(curve.graph) ? std::optional(curve) : std::nullopt;
}

} // namespace gasket
