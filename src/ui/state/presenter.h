#pragma once

#include "film/timeline.h"
#include "ui/state/document.h"

namespace gasket {

/// Shows the way between slides. The document is always on a slide already, so stopping loses nothing.
class Presenter {
public:
    void goTo(size_t slide, Document& document, Size canvas);
    void scrub(double seconds, Document& document, Size canvas);
    void togglePlay(Document& document, Size canvas);
    void stop();
    void advance(double seconds, Document& document);

    /// What to show in place of the canvas, if anything.
    const std::optional<Shot>& shot() const { return shot_; }
    bool isPlaying() const { return playing_; }
    bool isMoving() const { return playing_ || transition_; }
    double time() const { return time_; }

private:
    std::optional<Transition> transition_;
    double travelled_ = 0, travel_ = 1;
    std::optional<Timeline> timeline_;
    double time_ = 0;
    bool playing_ = false;
    std::optional<Shot> shot_;
};

} // namespace gasket
