#include "ui/state/presenter.h"

#include "compose/layout.h"
#include "scene/parameter.h"

namespace gasket {
namespace {

/// A span is a height, so a screen taller than the slide would cut off its sides. This zooms out far enough
/// to keep the square in its middle, and the marks that are pinned in it.
Scene zoomedOutFor(Scene slide, Size screen) {
    if (!slide.view.span || !slide.panes.empty() || !isTall(screen) || isTall(slide.size))
        return slide;
    FigureCache figures;
    const View view = sharedView(slide, slide.size, figures);
    const Projector projector = projectorOf(slide, view);
    double width = 1; // in heights of the slide
    const auto keep = [&](const Place& place) {
        constexpr double margin = 0.05;
        if (const std::optional<Point> pixel = projector.pixelOf(place);
            pixel && view.size.box().contains(*pixel))
            width = std::max(width, 2 * (std::abs(view.offsetOf(*pixel).x) + margin));
    };
    for (const Mark& mark : slide.marks) {
        if (const auto* place = std::get_if<Place>(&mark.at);
            place != nullptr && mark.kind != Mark::Kind::Piece)
            keep(*place);
        if (mark.kind == Mark::Kind::Arrow)
            keep(mark.to);
    }
    slide.view.span = spanNumber(view.camera.zoomed(screen.aspect() / width, {0, 0}).span);
    return slide;
}

} // namespace

Timeline& Presenter::timeline() {
    if (!timeline_ || timedSlides_ != document_.slides() || canvas_ != timedCanvas_ ||
        timedVoices_ != voices_.lengths().size()) {
        timedSlides_ = document_.slides();
        timedCanvas_ = canvas_;
        timeline_.emplace(document_.whole().keyframes, canvas_, queries, voices_.lengths());
        timedVoices_ = voices_.lengths().size();
        subtitles_.reset();
    }
    return *timeline_;
}

void Presenter::glide(const Scene& from, const Scene& to, const Timing& passage, bool isNext) {
    const Transition& transition = transition_.emplace(from, to, passage.easing, canvas_);
    // The way back is the way forward in reverse, but nobody wants to wait long for it.
    constexpr double longestJump = 1.5;
    const double usual = passage.travel.value_or(usualTravel(transition.doublings()));
    travel_ = passage.easing == Easing::Hold || reducesMotion ? 0
              : isNext                                        ? usual
                                                              : std::min(usual, longestJump);
    travelled_ = 0;
}

void Presenter::glideFrom(const Scene& before) {
    constexpr double seconds = 0.7;
    if (before.title == document_.canvas().title)
        glide(before, document_.canvas(), {.travel = seconds}, true);
}

void Presenter::goTo(Cue cue, bool glides) {
    const Scene from = shot_ ? shot_->nearest() : document_.canvas();
    const std::optional<size_t> before = document_.selected();
    const bool staysOnSlide = glides && document_.isInTalk() && showing_ && before == cue.slide;
    const bool isUndisturbed = staysOnSlide && !transition_ && document_.canvas() == lastShown_;
    stop();
    document_.select(cue.slide, false);
    if (!document_.isInTalk()) // a recording changes the timeline at each click, and it is slow to lay out
        time_ = timeline().arrivalAt(cue.slide);
    sinceClick_ = isUndisturbed && cue.click > click_ ? 0 : endless;
    click_ = cue.click;
    if (document_.isInTalk()) {
        if (!staysOnSlide) {
            showing_.reset();
            shownFor_ = 0;
            Keyframe slide = *document_.slides()[cue.slide];
            slide.scene = zoomedOutFor(slide.scene, canvas_);
            if (reducesMotion)
                slide.timing.motion = Motion::None;
            showing_.emplace(slide, canvas_, queries);
        }
        isShowing_ = true;
        show();
    }
    if (glides && !isUndisturbed)
        glide(from, document_.canvas(),
              document_.slides()[before == cue.slide + 1 ? cue.slide + 1 : cue.slide]->timing,
              before == cue.slide - 1);
}

void Presenter::show() {
    if (!showing_)
        return;
    shot_ = showing_->at(shownFor_, click_, sinceClick_);
    // The canvas keeps up, so that the speaker can take over from wherever the slide has got to.
    lastShown_ = showing_->at(shownFor_, click_, endless).nearest();
    document_.showMoment(lastShown_);
}

void Presenter::showFilmAt(double seconds) {
    transition_.reset();
    time_ = std::clamp(seconds, 0.0, timeline().seconds());
    Shot shot = timeline().at(time_);
    if (showsSubtitles)
        shot.subtitle =
            subtitleAt(subtitles_ ? *subtitles_ : subtitles_.emplace(subtitlesOf(timeline())), time_);
    shot_ = std::move(shot);
    const auto [slide, click] = timeline().beatAt(time_).cue;
    const bool isOnTheWay = time_ < timeline().arrivalAt(slide) && !document_.isInTalk() && !playsOnly_;
    document_.select(isOnTheWay ? slide - 1 : slide, false);
    click_ = click;
}

void Presenter::scrub(double seconds) {
    if (document_.slides().empty())
        return;
    voices_.stop();
    playsOnly_.reset();
    showFilmAt(seconds);
}

void Presenter::togglePlay() {
    playing_ = !playing_ && !document_.slides().empty();
    voices_.stop();
    if (playing_)
        scrub(time_ < timeline().seconds() ? time_ : 0);
}

void Presenter::playFrom(Cue cue, bool onlySlide) {
    voices_.stop();
    transition_.reset();
    isShowing_ = false;
    playing_ = true;
    playsFrom_ = cue;
    playsOnly_ = onlySlide ? std::optional(cue.slide) : std::nullopt;
}

void Presenter::playOn(double seconds) {
    if (!voices_.hasMeasured(document_.slides()))
        return;
    double end = timeline().seconds();
    for (const Beat& beat : timeline().beats()) {
        if (beat.cue == playsFrom_)
            time_ = beat.start;
        if (beat.cue.slide == playsOnly_)
            end = beat.end;
    }
    playsFrom_.reset();
    if (const double time = voices_.advance(timeline(), time_, seconds, end); time < end)
        return showFilmAt(time);
    time_ = end;
    document_.select(playsOnly_.value_or(document_.slides().size() - 1), false);
    stop();
}

void Presenter::stop() {
    shot_.reset();
    transition_.reset();
    voices_.stop();
    playsFrom_.reset();
    playing_ = isShowing_ = false;
}

void Presenter::advance(double seconds) {
    if (transition_) {
        travelled_ += seconds;
        if (travelled_ < travel_) {
            shot_ = transition_->at(travelled_ / travel_, travel_);
            return;
        }
        transition_.reset();
        shot_.reset();
        seconds = 0;
    }
    if (isShowing_ && showing_) {
        shownFor_ += seconds;
        sinceClick_ += seconds;
        const bool goesOn = sinceClick_ < Showing::fadeSeconds || showing_->isMovingAt(shownFor_);
        show();
        if (!goesOn)
            stop();
    } else if (playing_) {
        playOn(seconds);
    }
}

} // namespace gasket
