#pragma once
// Hit the piece: the pupil picks corners, to bring the walker into a lit piece in as few moves as it can.

#include "scene/scene.h"

namespace gasket {

struct Shooting {
    bool isIn = false;
    size_t moves = 0;
    std::optional<bool> wouldFewerDo; ///< from the same start; none if that is not known
};

/// The scene's game must be played by hand. None if no piece has the target's address.
std::optional<Shooting> shootingOf(const Scene& scene);
/// What the pupil is told.
std::string targetReportOf(const Scene& scene);

} // namespace gasket
