#pragma once

#include "film/timeline.h"
#include "ui/document.h"

namespace gasket {

/// Plays a scene's keyframes in the window: as slides, or along the timeline. When it lets go, the
/// document holds what was last shown, so the scene stays live.
class Presenter {
public:
    /// The keyframe last gone to; -1 before the first.
    int slide(const Scene& scene) const;
    void select(int slide) { slide_ = slide; }
    void goTo(int slide, Document& document, Size canvas);
    void scrub(double seconds, const Document& document, Size canvas);
    void togglePlay(const Document& document, Size canvas);
    /// Stops where it is.
    void letGo(Document& document);
    void forget() { *this = {}; }

    void advance(double seconds, Document& document);
    /// What to show in place of the document's scene, if anything.
    const std::optional<Shot>& shot() const { return shot_; }
    bool isPlaying() const { return playing_; }
    bool isMoving() const { return playing_ || transition_; }
    double time() const { return time_; }

private:
    std::optional<int> slide_;
    std::optional<Transition> transition_;
    double travelled_ = 0, travel_ = 1;
    std::optional<Timeline> timeline_;
    double time_ = 0;
    bool playing_ = false;
    std::optional<Shot> shot_;
};

/// The scene as a keyframe holds it.
Scene withoutKeyframes(Scene scene);

} // namespace gasket
