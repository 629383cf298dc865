#pragma once
// Plays one slide, in the window or in a film.

#include "film/motions.h"

namespace gasket {

/// One slide for as long as it is shown: its motion, and its clicks.
class Showing {
public:
    /// The time that a click's marks take to appear.
    static constexpr double fadeSeconds = 0.3;
    /// The least time that a turn, a loop or growth takes, however short the slide's hold.
    static constexpr double shortestPeriod = 0.5;

    /// Throws InputError if the slide cannot move as it is asked to.
    Showing(const Keyframe& slide, Size size, RenderQueries queries);

    Shot at(double seconds, size_t click, double sinceClick);
    bool isMovingAt(double seconds);

private:
    Shot movedTo(double seconds);
    Shot divedTo(double seconds);
    void extendDive();

    Scene scene_;
    Size ownSize_; ///< the scene's, which is not that of the picture in a window
    Motion motion_;
    double period_;
    RenderQueries queries_;
    FigureCache figures_;
    Animation cycle_;
    std::vector<Camera> waypoints_; ///< of a dive, one for each period
    bool hasReachedBottom_ = false;
};

} // namespace gasket
