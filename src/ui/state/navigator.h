#pragma once
// Moves the camera: the wheel's smooth zoom, and the automatic dive. Places are offsets, as in Camera.

#include "compose/survey.h"
#include "figures/figure.h"

namespace gasket {

class Navigator {
public:
    Survey survey;
    bool steers = true;
    bool reducesMotion = false; ///< a zoom takes as few frames as it can
    double diveRate = 0.8;      ///< doublings a second

    void scroll(double notches, Point at);
    void toggleDive();
    /// A dive outwards, for a figure that goes on that way.
    void toggleRise();
    void stop();
    bool isDiving() const { return diving_; }
    bool isRising() const { return diving_ && isRising_; }
    bool isMoving() const { return diving_ || pendingDoublings_ != 0; }

    /// The camera after `seconds` more. `picture` is the latest one drawn with this view.
    Camera advance(double seconds, const View& view, const Scene& scene, Figure& figure,
                   const Picture& picture);

private:
    Point3 pivotFor(const View& view, const Scene& scene, Figure& figure, const Picture& picture) const;
    Camera dive(double seconds, const Camera& camera, const Scene& scene, Figure& figure);

    double pendingDoublings_ = 0;
    Point cursor_{0};
    bool diving_ = false;
    bool isRising_ = false;   ///< the dive is outwards
    Point3 goal_{0}, aim_{0}; ///< the camera follows the aim, and the aim follows the goal, so nothing jerks

    double doublingsToNextGoal_ = 0;
    Random random_{1};
};

} // namespace gasket
