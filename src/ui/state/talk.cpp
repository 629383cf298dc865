#include "ui/state/talk.h"

#include "base/error.h"
#include "slide/steps.h"

#include <utility>

namespace gasket {

size_t Talk::lastClickOfSlide(size_t slide) const {
    return lastClickOf(editor_.document.slides().at(slide)->scene);
}

void Talk::begin(size_t slide, double now) {
    editor_.halt();
    editor_.mark.reset();
    editor_.tool.reset();
    if (!isUnderWay())
        begunAt_ = now;
    playsByItself_ = false;
    editor_.document.beginTalk();
    goTo({slide}, false);
}

void Talk::end() {
    editor_.halt();
    editor_.document.endTalk();
    pointer = Pointer::Arrow;
    pointing = {};
    typedNumber.clear();
    recordsUpTo.reset();
    hasRunOut = playsByItself_ = false;
}

void Talk::play() {
    playsByItself_ = true;
    goTo(cue());
}

void Talk::leadInto(size_t slide) {
    if (slide > 0)
        goTo({slide - 1, lastClickOfSlide(slide - 1)}, false);
    goTo({slide}, slide > 0);
}

void Talk::refuseIfRecorded() const {
    if (recordsUpTo)
        refuse(
            "a talk that is being recorded only goes on. Esc stops, and then any slide can be taken again");
}

void Talk::goTo(Cue wanted, bool glides) {
    if (wanted.slide != cue().slide)
        pointing.strokes.clear();
    if (wanted != cue())
        pointing.isBlank = false;
    editor_.navigator.stop();
    editor_.stepper.playing = false;
    if (playsByItself_)
        editor_.presenter.playFrom(wanted);
    else
        editor_.presenter.goTo(wanted, glides);
}

std::optional<Cue> Talk::cueAfter(Cue given) const {
    const auto [slide, click] = given;
    if (click < lastClickOfSlide(slide))
        return Cue{slide, click + 1};
    return slide + 1 < editor_.document.slides().size() ? std::optional(Cue{slide + 1}) : std::nullopt;
}

bool Talk::unblank() {
    typedNumber.clear();
    return std::exchange(pointing.isBlank, false);
}

void Talk::goOn() {
    const std::optional<Cue> next = nextCue();
    if (unblank())
        return;
    hasRunOut = recordsUpTo && (!next || next->slide > *recordsUpTo);
    if (next && !hasRunOut)
        goTo(*next);
}

void Talk::goOnOrPause() {
    if (playsByItself_)
        editor_.presenter.togglePlay();
    else
        goOn();
}

void Talk::goBack() {
    const auto [slide, click] = cue();
    if (unblank())
        return;
    refuseIfRecorded();
    if (click > 0)
        goTo({slide, click - 1});
    else if (slide > 0)
        goTo({slide - 1, lastClickOfSlide(slide - 1)});
}

void Talk::enter() {
    if (typedNumber.empty())
        return goOn();
    const std::string typed = std::exchange(typedNumber, "");
    refuseIfRecorded();
    const double number = Number(typed).value();
    const size_t count = editor_.document.slides().size();
    if (number < 1 || number > static_cast<double>(count))
        refuse("there is no slide {}; the talk has {}", typed, count);
    goTo({static_cast<size_t>(number) - 1});
}

} // namespace gasket
