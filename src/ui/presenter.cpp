#include "ui/presenter.h"

#include <algorithm>

namespace gasket {

Scene withoutKeyframes(Scene scene) {
    scene.keyframes.clear();
    return scene;
}

int Presenter::slide(const Scene& scene) const {
    const int last = static_cast<int>(scene.keyframes.size()) - 1;
    if (slide_ || last < 0)
        return std::min(slide_.value_or(-1), last);
    return withoutKeyframes(scene) == scene.keyframes[0].scene ? 0 : -1;
}

void Presenter::goTo(int slide, Document& document, Size canvas) {
    const int from = this->slide(document.scene());
    if (slide < 0 || slide >= std::ssize(document.scene().keyframes))
        return;
    letGo(document);
    const std::vector<Keyframe>& keyframes = document.scene().keyframes;
    // The way back is the way forward in reverse, but nobody wants to wait long for it.
    const Keyframe& passage = keyframes[slide == from - 1 ? from : slide];
    travel_ = slide == from + 1 ? passage.travel : std::min(passage.travel, 1.5);
    travelled_ = 0;
    transition_.emplace(withoutKeyframes(document.scene()), keyframes[slide].scene, passage.easing, canvas);
    if (passage.easing == Easing::Hold)
        travel_ = 0;
    slide_ = slide;
    time_ = Timeline(keyframes, canvas).arrivalAt(slide);
}

void Presenter::scrub(double seconds, const Document& document, Size canvas) {
    const std::vector<Keyframe>& keyframes = document.scene().keyframes;
    if (keyframes.empty())
        return;
    transition_.reset();
    if (!timeline_)
        timeline_.emplace(keyframes, canvas);
    time_ = std::clamp(seconds, 0.0, timeline_->seconds());
    shot_ = timeline_->at(time_);
    for (size_t i = 0; i < keyframes.size() && timeline_->arrivalAt(i) <= time_; ++i)
        slide_ = static_cast<int>(i);
}

void Presenter::togglePlay(const Document& document, Size canvas) {
    playing_ = !playing_ && !document.scene().keyframes.empty();
    if (playing_)
        scrub(time_ < Timeline(document.scene().keyframes, canvas).seconds() ? time_ : 0, document, canvas);
}

void Presenter::letGo(Document& document) {
    if (shot_) {
        Scene shown = shot_->next && shot_->mix > 0.5F ? *shot_->next : shot_->scene;
        shown.keyframes = document.scene().keyframes;
        shown.size = document.scene().size;
        document.edit(std::move(shown));
    }
    shot_.reset();
    transition_.reset();
    timeline_.reset();
    playing_ = false;
}

void Presenter::advance(double seconds, Document& document) {
    bool arrived = false;
    if (transition_) {
        travelled_ += seconds;
        arrived = travelled_ >= travel_;
        shot_ = transition_->at(arrived ? 1 : travelled_ / travel_);
    } else if (playing_ && timeline_) {
        scrub(time_ + seconds, document, {});
        arrived = time_ >= timeline_->seconds();
    }
    if (arrived)
        letGo(document);
}

} // namespace gasket
