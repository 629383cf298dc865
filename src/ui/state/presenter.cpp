#include "ui/state/presenter.h"

namespace gasket {

void Presenter::goTo(size_t slide, Document& document, Size canvas) {
    const Scene from = shot_ ? shot_->nearest() : document.canvas();
    const std::optional<size_t> before = document.selected();
    stop();
    document.select(slide, false);
    // The way back is the way forward in reverse, but nobody wants to wait long for it.
    constexpr double longestJump = 1.5;
    const Keyframe& passage = *document.slides()[before == slide + 1 ? slide + 1 : slide];
    travel_ = passage.easing == Easing::Hold ? 0
              : before == slide - 1          ? passage.travel
                                             : std::min(passage.travel, longestJump);
    travelled_ = 0;
    transition_.emplace(from, document.canvas(), passage.easing, canvas);
    time_ = Timeline(document.whole().keyframes, canvas).arrivalAt(slide);
}

void Presenter::scrub(double seconds, Document& document, Size canvas) {
    if (document.slides().empty())
        return;
    transition_.reset();
    if (!timeline_)
        timeline_.emplace(document.whole().keyframes, canvas);
    time_ = std::clamp(seconds, 0.0, timeline_->seconds());
    shot_ = timeline_->at(time_);
    size_t slide = 0;
    while (slide + 1 < document.slides().size() && timeline_->arrivalAt(slide + 1) <= time_)
        ++slide;
    document.select(slide, false);
}

void Presenter::togglePlay(Document& document, Size canvas) {
    playing_ = !playing_ && !document.slides().empty();
    if (playing_)
        scrub(time_ < Timeline(document.whole().keyframes, canvas).seconds() ? time_ : 0, document, canvas);
}

void Presenter::stop() {
    shot_.reset();
    transition_.reset();
    timeline_.reset();
    playing_ = false;
}

void Presenter::advance(double seconds, Document& document) {
    if (transition_) {
        travelled_ += seconds;
        if (travelled_ >= travel_)
            return stop();
        shot_ = transition_->at(travelled_ / travel_);
    } else if (playing_ && timeline_) {
        const double end = timeline_->seconds();
        scrub(time_ + seconds, document, {});
        if (time_ >= end)
            stop();
    }
}

} // namespace gasket
