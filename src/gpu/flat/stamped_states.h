#pragma once
// Which of a game's states need a stamp. A restricted game has many that look alike, or that a close view
// never meets.

#include "figures/picture/picture.h"

#include <vector>

namespace gasket {

/// For each state, the first that has the same figure: the same maps, with the same shares, of like states.
std::vector<int> firstLikeEach(const Game& game);

/// The states of the measure's patches, and all that zooming into those may come to, in order. Each stands
/// as its entry in `firstLike`.
std::vector<int> statesToStamp(const Measure& measure, const std::vector<int>& firstLike);

} // namespace gasket
