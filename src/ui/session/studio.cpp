#include "ui/session/studio.h"

#include "base/error.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"

namespace gasket {

void startFilming(Session& session, double clock) {
    LiveRecorder& recorder = session.recorder;
    recorder.start(datedName(".mp4"),
                   recorder.withOverlay ? session.window.geometry().pixels : session.editor.canvasSize,
                   clock);
}

void Studio::open(Use use, size_t slide) {
    if ((listener_ && use_ != Use::Trial) || takes_.isBusy())
        refuse("the microphone is recording already");
    listener_.reset();
    // A microphone that has gone is named once, and then the system chooses.
    const std::string name = std::exchange(microphoneName, "");
    listener_ = std::make_unique<Listener>(name, session_.window.now());
    microphoneName = name;
    use_ = use;
    slide_ = slide;
    if (isRecordingTalk())
        session_.editor.halt(); // or the microphone might hear the talk being played
}

void Studio::begin() {
    if (use_ == Use::Window)
        startFilming(session_, 0);
    if (!isRecordingTalk())
        return;
    // Undo does not outlive a crash, so the takes that are about to be replaced get a copy of their own.
    if (Document& document = session_.editor.document; hasVoice(document.whole()) && document.isModified()) {
        session_.files.remember();
        document.origin().recentCopy.clear();
    }
    Talk& talk = session_.talk;
    startPresenting(session_, true);
    talk.leadInto(slide_);
    talk.recordsUpTo = use_ == Use::Slide ? slide_ : session_.editor.document.slides().size();
    takes_.start();
}

void Studio::close() {
    if (!listener_)
        return;
    const double clock = filmClock();
    const bool wasInTalk = isRecordingTalk() && listener_->hasBegun();
    listener_.reset();
    if (use_ == Use::Window && session_.recorder.isRecording())
        session_.recorder.stop(clock);
    if (wasInTalk)
        commandWithId("present.stop").action(session_);
    if (takes_.isRecording())
        takes_.stop();
}

void Studio::closeOnFault(const std::function<void()>& work) try { work(); } catch (const std::exception&) {
    if (listener_ && !listener_->hasBegun())
        microphoneName.clear();
    close();
    throw;
}

void Studio::reportTakes() {
    const std::vector<Cue>& cues = takes_.recordedCues();
    if (cues.empty() || session_.messages.isError())
        return;
    if (takes_.isSilent())
        return session_.messages.say("Nothing was heard in that recording. Undo takes it back, and Sound "
                                     "check in the Film panel tries the microphone.",
                                     true);
    const size_t first = cues.front().slide + 1;
    const size_t last = cues.back().slide + 1;
    session_.messages.say(
        first == last
            ? fmt::format("Slide {} is recorded. Hear it in the Slide panel, or undo it.", first)
            : fmt::format("Slides {} to {} are recorded. Play gives the talk, and Export makes its film.",
                          first, last));
}

void Studio::listen() {
    closeOnFault([&] {
        const bool wasBusy = takes_.isBusy();
        takes_.poll();
        if (wasBusy && !takes_.isBusy())
            reportTakes();
        if (!listener_)
            return;
        const bool hadBegun = listener_->hasBegun();
        const Samples samples = listener_->hear(session_.window.now());
        if (!hadBegun && listener_->hasBegun())
            begin();
        if (takes_.isRecording())
            takes_.add(samples);
        if (use_ == Use::Window)
            session_.recorder.addSound(samples);
    });
}

void Studio::observe() {
    const Talk& talk = session_.talk;
    if (!listener_ || !listener_->hasBegun() || use_ == Use::Trial)
        return;
    const bool isOver = use_ == Use::Window
                            ? !session_.recorder.isRecording()
                            : !talk.isUnderWay() || talk.hasRunOut || session_.files.isAskingAboutChanges();
    if (isOver)
        close();
    else if (takes_.isRecording())
        closeOnFault([&] { takes_.observe(*listener_); });
}

double Studio::filmClock() const {
    const double now = session_.window.now();
    return isOpenFor(Use::Window) ? listener_->clockAt(now) : now;
}

} // namespace gasket
