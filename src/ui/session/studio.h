#pragma once
// Opens and closes the microphone, and passes its sound to whatever is being recorded.

#include "ui/state/listener.h"
#include "ui/state/talk_recorder.h"

namespace gasket {

struct Session;

/// Any method may throw. The microphone is then closed, and what was recorded is kept.
class Studio {
public:
    enum class Use { Trial, Talk, Slide, Window };

    Studio(Session& session, Editor& editor, const Talk& talk) : session_(session), takes_(editor, talk) {}

    std::string microphoneName; ///< empty for the system's choice

    /// Recording starts when the first sound comes. A talk starts at this slide.
    void open(Use use, size_t slide = 0);
    void close();
    /// Call this before a frame's events, so that a click is placed at the moment that it came.
    void listen();
    /// Call this after them.
    void observe();

    /// Null unless the microphone is open.
    const Listener* listener() const { return listener_.get(); }
    bool isOpenFor(Use use) const { return listener_ && use_ == use; }
    bool isRecordingTalk() const { return isOpenFor(Use::Talk) || isOpenFor(Use::Slide); }
    /// Whether takes are still on their way into the document.
    bool isFinishing() const { return takes_.isBusy(); }
    bool isBusy() const { return listener_ || takes_.isBusy(); }
    /// The time by which the window is filmed.
    double filmClock() const;

private:
    void begin();
    void closeOnFault(const std::function<void()>& work);
    void reportTakes();

    Session& session_;
    TalkRecorder takes_;
    std::unique_ptr<Listener> listener_;
    Use use_ = Use::Trial;
    size_t slide_ = 0;
};

/// Starts to film the window, as F9 does.
void startFilming(Session& session, double clock);

} // namespace gasket
