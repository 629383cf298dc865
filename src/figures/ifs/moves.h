#pragma once
// Restricted chaos games: which target may follow which, and the graph that this makes.

#include "figures/ifs/piece.h"
#include "scene/scene.h"

namespace gasket {

/// The choices that a walker has made lately.
struct History {
    std::optional<size_t> last, before;
};

/// Which choices a game allows.
class Moves {
public:
    /// Throws InputError if the system's table does not fit it.
    explicit Moves(const System& system);

    bool isRestricted() const { return !allowed_.empty(); }
    /// As System::allowed has it, with every restriction in it.
    const std::vector<std::vector<int>>& table() const { return allowed_; }
    bool allows(const History& history, size_t next) const;

    /// For a restricted game. A piece's state is its innermost choice, or two. Its branches are the choices
    /// made just before, which is the game's Markov chain run backwards. Throws InputError if a walker can
    /// get stuck.
    std::vector<std::vector<Branch>> statesFor(const std::vector<double>& chances) const;

private:
    size_t count_;
    bool looksBackTwo_ = false;
    std::vector<std::vector<int>> allowed_; ///< as in System
};

} // namespace gasket
