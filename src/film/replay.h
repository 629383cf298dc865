#pragma once
// Plays a speaker's gestures again, smoothly, however few frames the window showed of them.

#include "compose/figure_cache.h"
#include "formats/gestures.h"
#include "scene/shot.h"

namespace gasket {

/// Times are seconds since the click. All of it throws InputError.
class Replay {
public:
    /// Gives the scene that the speaker took over at this time.
    using TakenScene = std::function<Scene(double)>;

    Replay(const Attachment& file, Size size, const TakenScene& taken);

    /// None until the speaker first zooms or drags.
    std::optional<Shot> shotAt(double seconds);
    Pointing pointingAt(double seconds) const;

private:
    Scene changedBy(const Gesture& gesture, Scene scene);
    /// From 0 at either end of a spell of zooming, to 1 well inside it.
    float steadinessAt(double seconds, size_t next) const;
    std::optional<Point> laserAt(double seconds) const;

    std::string name_;
    Size size_;
    std::vector<Gesture> changes_, lasers_, drawings_;
    Scene taken_, scene_;
    size_t applied_ = 0; ///< how many of the changes `scene_` has had
    FigureCache figures_;
};

} // namespace gasket
