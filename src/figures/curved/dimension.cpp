#include "figures/curved/dimension.h"

#include <algorithm>
#include <utility>

namespace gasket {
namespace {

/// Each state's measure is kept as the mass and the centre of mass in each of some cells, so the error is of
/// the second order.
class TransferOperator {
public:
    TransferOperator(const LimitGraph& limit, const std::vector<DiscCover>& discCovers)
        : limit_(limit), discCovers_(discCovers), measures_(discCovers.size()) {
        for (size_t state = 1; state < discCovers.size(); ++state)
            if (limit.graph.states[state].bound.discCover == static_cast<int>(state))
                for (const BoundingDisc& part : discCovers[state].discs)
                    measures_[state].push_back(
                        {part.disc.centre,
                         part.disc.radius / (discCovers[state].whole.radius + 1e-300) + 1e-9});
    }
    virtual ~TransferOperator() = default;

    /// The logarithm of the factor by which a sweep grows the measure, once that has settled.
    double pressure(double exponent, int fewestSweeps, double tolerance) {
        constexpr int patience = 4;       // times the fewest
        constexpr double roughness = 0.1; // a pressure far from 0 need only point the way
        double latest = 0;
        for (int count = 1; count <= patience * fewestSweeps; ++count) {
            const double before = std::exchange(latest, sweep(exponent));
            if (count >= fewestSweeps && std::abs(latest - before) < tolerance + roughness * std::abs(latest))
                break;
        }
        return latest;
    }

protected:
    struct Mass {
        Complex at;
        double amount = 0;
    };

    /// A level has twice as many copies, each half as large. So measures at different levels can stand for
    /// each other.
    static double factorFor(int levels, double exponent) { return std::exp2((1 - exponent) * levels); }

    const LimitGraph& limit_;
    const std::vector<DiscCover>& discCovers_;
    std::vector<std::vector<Mass>> measures_;

private:
    virtual void update(size_t state, double exponent) = 0;

    double total() const {
        double sum = 0;
        for (size_t state = 1; state <= limit_.acceptor.next.size(); ++state)
            for (const Mass& mass : measures_[state])
                sum += mass.amount;
        return sum;
    }

    /// Returns the logarithm of the growth.
    double sweep(double exponent) {
        const double before = total();
        // The acceptor's states come last, since they lead to all the others.
        for (size_t state = limit_.acceptor.next.size() + 1; state < measures_.size(); ++state)
            if (!measures_[state].empty())
                update(state, exponent);
        for (size_t state = limit_.acceptor.next.size(); state > 0; --state)
            if (!measures_[state].empty())
                update(state, exponent);
        return std::log(total() / before);
    }
};

/// The cells are the discs. They are few, but small wherever a pole is near, which a coarse grid's are not.
/// As in Barnes and Hut's method, a cluster of discs that is far from the pole counts as one mass.
class OperatorOnDiscs : public TransferOperator {
public:
    OperatorOnDiscs(const LimitGraph& limit, const std::vector<DiscCover>& discCovers)
        : TransferOperator(limit, discCovers), clusterMasses_(discCovers.size()) {
        for (size_t state = 1; state < discCovers.size(); ++state)
            if (!measures_[state].empty())
                gather(state);
    }

private:
    static Mass sumOf(const Mass& first, const Mass& second) {
        const double amount = first.amount + second.amount;
        return {amount > 0 ? first.at + (second.at - first.at) * (second.amount / amount) : first.at, amount};
    }

    void gather(size_t state) {
        const std::vector<DiscCluster>& clusters = discCovers_[state].clusters;
        std::vector<Mass>& masses = clusterMasses_[state];
        masses.resize(clusters.size());
        for (size_t i = clusters.size(); i-- > 0;)
            masses[i] = clusters[i].isOneDisc() ? measures_[state][clusters[i].part]
                                                : sumOf(masses[i + 1], masses[clusters[i].secondHalf]);
    }

    Mass imageOf(int state, size_t index, const Mobius& map, double exponent) const {
        // Distances to the pole, in radii. From the first, the error is a few hundredths. Only a rough disc
        // is within the second.
        constexpr double distant = 4, nearest = 0.4;
        const DiscCluster& cluster = discCovers_[state].clusters[index];
        const Mass& mass = clusterMasses_[state][index];
        const double shrinking = map.denominatorAt(mass.at).norm();
        const double atOneRadius = map.c.norm() * cluster.disc.radius * cluster.disc.radius;
        if (!cluster.isOneDisc() && shrinking < distant * distant * atOneRadius)
            return sumOf(imageOf(state, index + 1, map, exponent),
                         imageOf(state, cluster.secondHalf, map, exponent));
        return {map(mass.at),
                mass.amount * std::pow(std::max(shrinking, nearest * nearest * atOneRadius), -exponent)};
    }

    void update(size_t state, double exponent) override {
        for (size_t i = 0; i < measures_[state].size(); ++i) {
            const BoundingDisc& part = discCovers_[state].discs[i];
            const int inner = limit_.graph.states[part.state].bound.discCover;
            measures_[state][i] = imageOf(inner, 0, part.map.mobius, exponent);
            measures_[state][i].amount *= factorFor(part.map.level, exponent);
        }
        gather(state);
    }

    std::vector<std::vector<Mass>> clusterMasses_;
};

/// The cells are those of a grid, which can be as fine as wanted.
class OperatorOnGrid : public TransferOperator {
public:
    OperatorOnGrid(const LimitGraph& limit, const std::vector<DiscCover>& discCovers, int side)
        : TransferOperator(limit, discCovers), side_(side), cells_(static_cast<size_t>(side) * side) {}

private:
    void update(size_t state, double exponent) override {
        const Disc& whole = discCovers_[state].whole;
        const Point corner = pointOf(whole.centre) - whole.radius;
        const double perCell = side_ / (2 * whole.radius + 1e-300);
        std::ranges::fill(cells_, Mass());
        for (const Branch& branch : limit_.graph.states[state].branches) {
            const auto& [map, levels] = limit_.graph.maps[branch.map];
            const double forLevel = factorFor(levels, exponent);
            for (const Mass& mass : measures_[limit_.graph.states[branch.next].bound.discCover]) {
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

    int side_;
    std::vector<Mass> cells_;
};

struct Effort {
    int sweeps, rounds;
    double tolerance; ///< of the pressure
};

double rootOfPressure(const LimitGraph& limit, TransferOperator&& transfer, const Effort& effort) {
    const auto [sweeps, rounds, tolerance] = effort;
    // With a cusp, the sum over a run has no end below a half.
    const double least = limit.cusps.empty() ? 0.01 : 0.51;

    // The secant method. The measure is kept from round to round, so it settles as the exponent does.
    constexpr double longestStep = 0.4; // or a slope that was judged too flat would throw it far off
    double exponent = 1.2;
    double slope = -2;
    double pressure = transfer.pressure(exponent, 2 * sweeps, tolerance);
    for (int round = 0; round < rounds && std::abs(pressure) > tolerance; ++round) {
        const double wanted = std::clamp(-pressure / slope, -longestStep, longestStep);
        const double step = std::clamp(exponent + wanted, least, 2.5) - exponent;
        const double next = transfer.pressure(exponent + step, sweeps, tolerance);
        if (std::abs(step) > 1e-3) // a smaller one would measure only the grid's noise
            slope = std::min(-0.1, (next - pressure) / step);
        exponent += step;
        pressure = next;
    }
    return exponent;
}

} // namespace

double roughExponent(const LimitGraph& limit, const std::vector<DiscCover>& discCovers) {
    return rootOfPressure(limit, OperatorOnDiscs(limit, discCovers),
                          {.sweeps = 2, .rounds = 8, .tolerance = 3e-3});
}

std::optional<double> fineExponent(const LimitGraph& limit, const std::vector<DiscCover>& discCovers) {
    constexpr size_t mostBranches = 1500; // more would take minutes
    constexpr double agreement = 3e-3;    // what is left after extrapolating is then below the third decimal
    const auto branchesOf = [](const CurvedGraph::State& state) { return double(state.branches.size()); };
    if (totalOf(limit.graph.states, branchesOf) > mostBranches)
        return std::nullopt;
    constexpr Effort effort{.sweeps = 5, .rounds = 10, .tolerance = 1e-5};
    // Richardson's extrapolation takes away the error of the second order.
    const double coarse = rootOfPressure(limit, OperatorOnGrid(limit, discCovers, 128), effort);
    const double fine = rootOfPressure(limit, OperatorOnGrid(limit, discCovers, 256), effort);
    return std::abs(fine - coarse) < agreement ? std::optional(fine + (fine - coarse) / 3) : std::nullopt;
}

} // namespace gasket
