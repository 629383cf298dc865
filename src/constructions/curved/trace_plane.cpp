#include "constructions/curved/trace_plane.h"

#include <numbers>
#include <vector>

namespace gasket {

bool areGoodTraces(Complex ta, Complex tb) {
    // Nearer the rim there are more words to look at, and the figure takes too long to bound.
    constexpr int mostWords = 120;
    constexpr double large = 100; // as a norm: beside a cusp, traces that have grown so far go on growing
    const auto isSmall = [](Complex trace) {
        return trace.norm() < 1 || (std::abs(trace.im) < 1e-9 && trace.norm() < 4 - 1e-9);
    };
    if (isSmall(ta) || isSmall(tb))
        return false;
    // Neighbours on the Farey tree: with x and y, a word of trace z has one of trace xy - z opposite it.
    struct Edge {
        Complex x, y, behind;
    };
    const Complex product = ta * tb;
    const Complex tab = (product - (product * product - (ta * ta + tb * tb) * 4.0).squareRoot()) / 2.0;
    std::vector<Edge> edges{{ta, tb, tab}, {ta, tb, product - tab}};
    for (int words = 0; words < mostWords && !edges.empty(); ++words) {
        const auto [x, y, behind] = edges.back();
        edges.pop_back();
        const Complex z = x * y - behind;
        if (isSmall(z))
            return false;
        const bool grows = z.norm() > std::max({x.norm(), y.norm(), behind.norm()});
        if (grows && (std::min(x.norm(), y.norm()) > 4 + 1e-9 || z.norm() > large))
            continue;
        edges.push_back({x, z, y});
        edges.push_back({y, z, x});
    }
    return edges.empty();
}

std::optional<Complex> nearestGoodTrace(Complex wanted, Complex other) {
    constexpr double step = 0.001, farthest = 2.5, widening = 1.15;
    constexpr int ways = 24;
    constexpr Complex margin{0.025, 0}; // on the very rim, a figure takes seconds to find
    double reach = 0;
    while (reach < farthest) {
        for (int way = 0; way < ways; ++way) {
            const Point near = pointOf(wanted) + turnBy(2 * std::numbers::pi * way / ways)(Point(reach, 0));
            if (const Complex trace = complexOf(glm::round(near / step) * step + 0.0);
                areGoodTraces(trace, other) && areGoodTraces(trace - margin, other))
                return trace;
        }
        reach = reach * widening + step;
    }
    return std::nullopt;
}

Complex rimAt(double imaginary, Complex other) {
    constexpr Complex step{0.002, 0};
    Complex trace{2.5, imaginary};
    while (trace.re > 0 && areGoodTraces(trace - step, other))
        trace = trace - step;
    return trace;
}

void moveTrace(System& system, size_t trace, Complex wanted) {
    std::vector<ComplexNumber>& traces = system.curves.traces;
    // With a third trace the commutator is not parabolic, and the test does not hold.
    const std::optional<Complex> good =
        traces.size() > 2 ? wanted : nearestGoodTrace(wanted, traces[1 - trace].value());
    if (good)
        traces[trace] = ComplexNumber(*good, 6);
}

} // namespace gasket
