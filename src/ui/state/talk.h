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
    void goOn();
    void goBack();
    /// Goes to the slide whose number has been typed, or else goes on.
    void enter();

    /// Shows a cue at once, laid out afresh for the canvas.
    void jumpTo(Cue cue) { goTo(cue, false); }

    void end();
    bool isUnderWay() const { return editor_.document.isInTalk(); }
    Cue cue() const { return {editor_.document.selected().value_or(0), editor_.presenter.click()}; }
    /// None at the end of the talk.
    std::optional<Cue> nextCue() const;
    double secondsAt(double now) const { return now - begunAt_; }
    void togglePointer(Pointer wanted) { pointer = pointer == wanted ? Pointer::Arrow : wanted; }

    Pointer pointer = Pointer::Arrow;
    bool isBlank = false;
    std::string typedNumber;
    std::vector<std::vector<Point>> strokes; ///< of the pen, in shares of the canvas

private:
    void goTo(Cue wanted, bool glides = true);
    /// True if the screen was blank, in which case the key should do no more than bring the slide back.
    bool unblank();
    size_t lastClickOfSlide(size_t slide) const;

    Editor& editor_;
    double begunAt_ = 0;
};

} // namespace gasket
