#include "figures/curved/dimension.h"

#include <algorithm>

namespace gasket {
namespace {

/// Each state's measure is kept as the mass and the centre of mass in each cell of a grid, so the error is of
/// the second order.
class TransferOperator {
public:
    TransferOperator(const LimitGraph& limit, const std::vector<Necklace>& necklaces, int side)
        : limit_(limit), necklaces_(necklaces), side_(side), cells_(static_cast<size_t>(side) * side),
          measures_(necklaces.size()) {
        for (size_t state = 1; state < necklaces.size(); ++state)
            if (limit.graph.states[state].bound.necklace == static_cast<int>(state))
                for (const Bead& bead : necklaces[state].beads)
                    measures_[state].push_back(
                        {bead.disc.centre, bead.disc.radius / necklaces[state].whole.radius + 1e-9});
    }

    /// The logarithm of the factor by which the last of so many sweeps grows the measure.
    double pressure(double exponent, int sweeps) {
        double growth = 1;
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            const double before = total();
            // The acceptor's states come last, since they lead to all the others.
            for (size_t state = limit_.acceptor.next.size() + 1; state < measures_.size(); ++state)
                update(state, exponent);
            for (size_t state = limit_.acceptor.next.size(); state > 0; --state)
                update(state, exponent);
            growth = total() / before;
        }
        return std::log(growth);
    }

private:
    struct Mass {
        Complex at;
        double amount = 0;
    };

    double total() const {
        double sum = 0;
        for (const Mass& mass : measures_[1])
            sum += mass.amount;
        return sum;
    }

    void update(size_t state, double exponent) {
        if (measures_[state].empty())
            return;
        const Disc& whole = necklaces_[state].whole;
        const Point corner = pointOf(whole.centre) - whole.radius;
        const double perCell = side_ / (2 * whole.radius + 1e-300);
        std::ranges::fill(cells_, Mass());
        for (const Branch& branch : limit_.graph.states[state].branches) {
            const auto& [map, levels] = limit_.graph.maps[branch.map];
            // A level has twice as many copies, each half as large. So measures at different levels can stand
            // for each other.
            const double forLevel = std::exp2((1 - exponent) * levels);
            for (const Mass& mass : measures_[limit_.graph.states[branch.next].bound.necklace]) {
                const Complex at = map(mass.at);
                const double amount =
                    mass.amount * forLevel * std::pow(map.denominatorAt(mass.at).norm(), -exponent);
                const glm::ivec2 place = glm::clamp((pointOf(at) - corner) * perCell, 0.0, side_ - 1.0);
                Mass& cell = cells_[static_cast<size_t>(place.y) * side_ + place.x];
                cell = {cell.at + at * amount, cell.amount + amount};
            }
        }
        measures_[state].clear();
        for (const Mass& cell : cells_)
            if (cell.amount > 0)
                measures_[state].push_back({cell.at / cell.amount, cell.amount});
    }

    const LimitGraph& limit_;
    const std::vector<Necklace>& necklaces_;
    int side_;
    std::vector<Mass> cells_;
    std::vector<std::vector<Mass>> measures_;
};

struct Effort {
    int side, sweeps, rounds;
    double tolerance; ///< of the pressure
};

double rootOfPressure(const LimitGraph& limit, const std::vector<Necklace>& necklaces, const Effort& effort) {
    const auto [side, sweeps, rounds, tolerance] = effort;
    TransferOperator transfer(limit, necklaces, side);
    // With a cusp, the sum over a run has no end below a half.
    const double least = limit.cusps.empty() ? 0.01 : 0.51;

    // The secant method. The measure is kept from round to round, so it settles as the exponent does.
    double exponent = 1.2;
    double slope = -2;
    double pressure = transfer.pressure(exponent, 2 * sweeps);
    for (int round = 0; round < rounds && std::abs(pressure) > tolerance; ++round) {
        const double step = std::clamp(exponent - pressure / slope, least, 2.5) - exponent;
        const double next = transfer.pressure(exponent + step, sweeps);
        if (std::abs(step) > 1e-3) // a smaller one would measure only the grid's noise
            slope = std::min(-0.1, (next - pressure) / step);
        exponent += step;
        pressure = next;
    }
    return exponent;
}

} // namespace

double criticalExponent(const LimitGraph& limit, const std::vector<Necklace>& necklaces, Accuracy accuracy) {
    if (accuracy == Accuracy::Rough)
        return rootOfPressure(limit, necklaces, {.side = 10, .sweeps = 3, .rounds = 6, .tolerance = 3e-3});
    // Richardson's extrapolation takes away the error of the second order.
    const double coarse =
        rootOfPressure(limit, necklaces, {.side = 128, .sweeps = 5, .rounds = 10, .tolerance = 1e-5});
    const double fine =
        rootOfPressure(limit, necklaces, {.side = 256, .sweeps = 5, .rounds = 10, .tolerance = 1e-5});
    return fine + (fine - coarse) / 3;
}

} // namespace gasket
