#pragma once
// Animates the slides: the transitions between them, their playback as a film, and during a talk their clicks
// and motions.

#include "film/subtitles.h"
#include "ui/state/voice_player.h"

namespace gasket {

/// The document goes to a slide before the animation starts, so stopping loses nothing.
class Presenter {
public:
    Presenter(Document& document, const Size& canvas) : document_(document), canvas_(canvas) {}

    RenderQueries queries;
    bool reducesMotion = false;  ///< slides follow each other at once, and stay still
    bool showsSubtitles = false; ///< while the slides play as a film

    /// Throws InputError if the slide cannot move as it is asked to, and then shows it still.
    void goTo(Cue cue, bool glides = true);
    /// A short glide to the canvas. Between figures that have nothing in common, there is none.
    void glideFrom(const Scene& before);
    void scrub(double seconds);
    void togglePlay();
    /// Plays the film from a cue, to its end or only to that of the slide.
    void playFrom(Cue cue, bool onlySlide = false);
    void stop();
    void advance(double seconds);

    /// The document must have slides.
    Timeline& timeline();
    /// What to show in place of the canvas, if anything.
    const std::optional<Shot>& shot() const { return shot_; }
    bool isPlaying() const { return playing_; }
    bool isMoving() const { return playing_ || transition_ || isShowing_; }
    double time() const { return time_; }
    /// The click that the selected slide has reached, during a talk.
    size_t click() const { return click_; }
    /// Seconds that the present move takes in all; 0 if there is none.
    double travel() const { return transition_ ? travel_ : 0; }
    /// During a talk, what the canvas shows unless the speaker has changed it.
    const Scene& planned() const { return lastShown_; }

private:
    void glide(const Scene& from, const Scene& to, const Timing& passage, bool isNext);
    void show();
    void showFilmAt(double seconds);
    void playOn(double seconds);

    Document& document_;
    const Size& canvas_;
    std::optional<Timeline> timeline_;
    std::vector<Document::Slide> timedSlides_;
    Size timedCanvas_;
    size_t timedVoices_ = 0;
    std::optional<std::vector<TimedText>> subtitles_;

    std::optional<Transition> transition_;
    double travelled_ = 0, travel_ = 1;
    double time_ = 0;
    bool playing_ = false;
    VoicePlayer voices_;
    std::optional<Cue> playsFrom_; ///< until the voices are measured, and its time is known
    std::optional<size_t> playsOnly_;

    std::optional<Showing> showing_;
    bool isShowing_ = false; ///< false once it is at rest, or the speaker has taken over
    size_t click_ = 0;
    double shownFor_ = 0, sinceClick_ = 0;
    Scene lastShown_;

    std::optional<Shot> shot_;
};

} // namespace gasket
