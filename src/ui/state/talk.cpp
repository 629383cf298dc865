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
    editor_.document.beginTalk();
    goTo({slide}, false);
}

void Talk::end() {
    editor_.halt();
    editor_.document.endTalk();
    pointer = Pointer::Arrow;
    isBlank = false;
    typedNumber.clear();
    strokes.clear();
}

void Talk::goTo(Cue wanted, bool glides) {
    if (wanted.slide != cue().slide)
        strokes.clear();
    if (wanted != cue())
        isBlank = false;
    editor_.navigator.stop();
    editor_.stepper.playing = false;
    editor_.presenter.goTo(wanted, glides);
}

std::optional<Cue> Talk::nextCue() const {
    const auto [slide, click] = cue();
    if (click < lastClickOfSlide(slide))
        return Cue{slide, click + 1};
    return slide + 1 < editor_.document.slides().size() ? std::optional(Cue{slide + 1}) : std::nullopt;
}

bool Talk::unblank() {
    typedNumber.clear();
    return std::exchange(isBlank, false);
}

void Talk::goOn() {
    const std::optional<Cue> next = nextCue();
    if (!unblank() && next)
        goTo(*next);
}

void Talk::goBack() {
    const auto [slide, click] = cue();
    if (unblank())
        return;
    if (click > 0)
        goTo({slide, click - 1});
    else if (slide > 0)
        goTo({slide - 1, lastClickOfSlide(slide - 1)});
}

void Talk::enter() {
    if (typedNumber.empty())
        return goOn();
    const std::string typed = std::exchange(typedNumber, "");
    const double number = Number(typed).value();
    const size_t count = editor_.document.slides().size();
    if (number < 1 || number > static_cast<double>(count))
        refuse("there is no slide {}; the talk has {}", typed, count);
    goTo({static_cast<size_t>(number) - 1});
}

} // namespace gasket
