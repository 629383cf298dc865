#pragma once
// A talk as it is being given: its slide and click, the blank screen, the laser and the pen.

#include "ui/state/editor.h"

namespace gasket {

class Talk {
public:
    enum class Pointer { Arrow, Laser, Pen };

    explicit Talk(Editor& editor) : editor_(editor) {}

    // These may throw InputError, if a slide cannot move as it is asked to.
    void begin(size_t slide, double now);
    /// The talk goes on by itself, with its voice.
    void play();
    void goOn();
    /// As `goOn`, but a talk that plays by itself pauses, or plays on.
    void goOnOrPause();
    void goBack();
    /// Goes to the slide whose number has been typed, or else goes on.
    void enter();

    /// Shows a cue at once, laid out afresh for the canvas.
    void jumpTo(Cue cue) { goTo(cue, false); }
    /// Comes to a slide as the talk does, from the end of the one before.
    void leadInto(size_t slide);

    void end();
    bool isUnderWay() const { return editor_.document.isInTalk(); }
    Cue cue() const { return {editor_.document.selected().value_or(0), editor_.presenter.click()}; }
    /// None at the end of the talk.
    std::optional<Cue> nextCue() const { return cueAfter(cue()); }
    std::optional<Cue> cueAfter(Cue given) const;
    bool playsByItself() const { return playsByItself_; }
    double secondsAt(double now) const { return now - begunAt_; }
    void togglePointer(Pointer wanted) { pointer = pointer == wanted ? Pointer::Arrow : wanted; }

    Pointer pointer = Pointer::Arrow;
    Pointing pointing;
    std::string typedNumber;
    /// While it is recorded, the talk only goes on, and no further than this slide.
    std::optional<size_t> recordsUpTo;
    bool hasRunOut = false; ///< the speaker has gone on from there

private:
    void goTo(Cue wanted, bool glides = true);
    /// True if the screen was blank, in which case the key should do no more than bring the slide back.
    bool unblank();
    void refuseIfRecorded() const;
    size_t lastClickOfSlide(size_t slide) const;

    Editor& editor_;
    double begunAt_ = 0;
    bool playsByItself_ = false;
};

} // namespace gasket
