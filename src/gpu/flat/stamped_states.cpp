#include "gpu/flat/stamped_states.h"

#include <map>
#include <set>
#include <tuple>

namespace gasket {

std::vector<int> firstLikeEach(const Game& game) {
    constexpr double shareStep = 0x1p-20; // far above the error of a settled chain, and far below any noise
    // All start alike, and each round tells apart those whose branches the last round did.
    std::vector<int> firstLike(game.states.size(), 0);
    for (std::vector<int> before; before != firstLike;) {
        before = firstLike;
        std::map<std::multiset<std::tuple<int, int, int64_t>>, int> firstWith;
        for (int state = 0; state < std::ssize(game.states); ++state) {
            std::multiset<std::tuple<int, int, int64_t>> branches;
            for (const Branch& branch : game.states[state])
                branches.emplace(branch.map, before[branch.next], std::llround(branch.logShare / shareStep));
            firstLike[state] = firstWith.try_emplace(branches, state).first->second;
        }
    }
    return firstLike;
}

std::vector<int> statesToStamp(const Measure& measure, const std::vector<int>& firstLike) {
    std::set<int> found;
    std::vector<int> open = mapped(measure.patches, &Patch::state);
    while (!open.empty()) {
        const int state = firstLike[open.back()];
        open.pop_back();
        if (found.insert(state).second)
            for (const Branch& branch : measure.game.states[state])
                open.push_back(branch.next);
    }
    return {found.begin(), found.end()};
}

} // namespace gasket
