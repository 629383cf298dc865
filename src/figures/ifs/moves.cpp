#include "figures/ifs/moves.h"

#include "base/error.h"
#include "figures/ifs/sets.h"
#include "scene/limits.h"

#include <numeric>

namespace gasket {
namespace {

/// Enough for a chain whose rarest move has a chance of a hundredth.
constexpr int settlingRounds = 1200;
constexpr double never = 1e-30;

/// Whether the system's restrictions, which apply only to corners, let `next` follow these two.
bool obeys(const System& system, size_t before, size_t last, size_t next) {
    // Round the polygon, each midpoint comes after its corner. The centre is next to nothing.
    const auto corners = static_cast<size_t>(system.cornerCount());
    const size_t ring = system.midpoints ? 2 * corners : corners;
    const auto placeOf = [&](size_t target) {
        return !system.midpoints ? target : target < corners ? 2 * target : 2 * (target - corners) + 1;
    };
    const size_t ahead = last < ring && next < ring ? (placeOf(next) + ring - placeOf(last)) % ring : 0;
    const bool isNeighbour = ahead == 1 || ahead == ring - 1;
    // With an odd count, two are equally far.
    const bool isOpposite = ahead == ring / 2 || ahead == (ring + 1) / 2;
    const auto breaks = [&](unsigned rule, bool isSo) { return (system.restriction & rule) != 0 && isSo; };
    return !system.hasCorners() ||
           !(breaks(Restriction::NotSame, next == last) || breaks(Restriction::NotNeighbour, isNeighbour) ||
             breaks(Restriction::NotNext, ahead == 1) || breaks(Restriction::NotOpposite, isOpposite) ||
             breaks(Restriction::NotTwoBack, next == before) ||
             breaks(Restriction::NotNeighbourOfRepeat, before == last && isNeighbour));
}

} // namespace

Moves::Moves(const System& system) : count_(system.targetCount()) {
    const unsigned restriction = system.hasCorners() ? system.restriction : 0;
    const std::vector<std::vector<int>>& table = system.allowed;
    if ((restriction == 0 && table.empty()) || hasSeveralSets(system))
        return;
    if (!table.empty() && ((table.size() != count_ && table.size() != count_ * count_) ||
                           std::ranges::any_of(table, [&](const auto& row) { return row.size() != count_; })))
        refuse("system.allowed: for {0} targets it needs {0} rows, or {1} to look back two picks, of {0} "
               "numbers each",
               count_, count_ * count_);
    looksBackTwo_ = table.size() > count_ ||
                    (restriction & (Restriction::NotTwoBack | Restriction::NotNeighbourOfRepeat)) != 0;
    if (const size_t most = looksBackTwo_ ? limits::lookBackCorners : limits::restrictedCorners;
        count_ > most)
        refuse("system.restriction: the limit for a restricted game{} is {} corners",
               looksBackTwo_ ? " that looks back two picks" : "", most);
    for (size_t row = 0; row < (looksBackTwo_ ? count_ * count_ : count_); ++row) {
        allowed_.emplace_back(count_);
        for (size_t next = 0; next < count_; ++next)
            allowed_[row][next] = static_cast<int>(obeys(system, row / count_, row % count_, next) &&
                                                   (table.empty() || table[row % table.size()][next] != 0));
    }
}

bool Moves::allows(const History& history, size_t next) const {
    if (!isRestricted() || !history.last)
        return true;
    if (!looksBackTwo_ || history.before)
        return allowed_[(looksBackTwo_ ? history.before.value_or(0) * count_ : 0) + *history.last][next] != 0;
    for (size_t before = 0; before < count_; ++before)
        if (allowed_[before * count_ + *history.last][next] != 0)
            return true;
    return false;
}

std::vector<std::vector<Branch>> Moves::statesFor(const std::vector<double>& chances) const {
    // The chain's own states are the rows of the table.
    const size_t rows = allowed_.size();
    const auto rowAfter = [&](size_t row, size_t next) { return (row * count_ + next) % rows; };
    std::vector<double> steady(rows);
    std::vector<std::vector<double>> forward(rows, std::vector<double>(count_));
    for (size_t row = 0; row < rows; ++row) {
        for (size_t next = 0; next < count_; ++next)
            forward[row][next] = allowed_[row][next] * chances[next];
        const double total = std::accumulate(forward[row].begin(), forward[row].end(), 0.0);
        const bool canStart = !looksBackTwo_ || allows({row / count_, {}}, row % count_);
        steady[row] = canStart ? chances[row % count_] * (looksBackTwo_ ? chances[row / count_] : 1) : 0;
        if (total == 0 && steady[row] > 0)
            refuse("system.restriction: no corner is left that may follow corner {}", row % count_ + 1);
        for (double& chance : forward[row])
            chance = total == 0 ? 0 : chance / total;
    }
    for (int round = 0; round < settlingRounds; ++round) {
        const std::vector<double> before = steady;
        for (double& share : steady)
            share /= 2; // half stays put, so that a periodic chain settles too
        for (size_t row = 0; row < rows; ++row)
            for (size_t next = 0; next < count_; ++next)
                steady[rowAfter(row, next)] += before[row] * forward[row][next] / 2;
    }

    // After the whole figure come the states for one choice, and then those for two.
    const size_t firstPair = looksBackTwo_ ? 1 + count_ : 1;
    std::vector<std::vector<Branch>> states(firstPair + rows);
    const auto add = [&](size_t state, size_t map, size_t next, double share) {
        if (share > 0)
            states[state].push_back({static_cast<int>(map), static_cast<int>(next), share});
    };
    std::vector<double> ending(count_);
    for (size_t row = 0; row < rows; ++row) {
        if (steady[row] < never)
            steady[row] = 0;
        ending[row % count_] += steady[row];
    }
    const double total = std::accumulate(ending.begin(), ending.end(), 0.0);
    if (total == 0)
        refuse("system.restriction: no corner is left that may be chosen");
    for (size_t last = 0; last < count_; ++last)
        add(0, last, 1 + last, ending[last] / total);
    for (size_t row = 0; row < rows; ++row) {
        const size_t earliest = looksBackTwo_ ? row / count_ : row;
        if (looksBackTwo_ && steady[row] > 0)
            add(1 + row % count_, earliest, firstPair + row, steady[row] / ending[row % count_]);
        for (size_t next = 0; next < count_; ++next)
            if (const size_t after = rowAfter(row, next); steady[after] > 0)
                add(firstPair + after, earliest, firstPair + row,
                    steady[row] * forward[row][next] / steady[after]);
    }
    return states;
}

} // namespace gasket
