#pragma once
// Records a talk as it is given: a voice and a take for each click.
// Each click's files grow in the store of recent work, and the document names them from the first second on.
// So the copy that is kept against a crash holds the take too.

#include "output/loudness.h"
#include "output/sound_codec.h"
#include "ui/state/file_store.h"
#include "ui/state/gesture_log.h"
#include "ui/state/listener.h"
#include "ui/state/preferences.h"
#include "ui/state/talk.h"

#include <deque>

namespace gasket {

/// Any method may throw, and what was recorded until then is kept.
class TalkRecorder {
public:
    TalkRecorder(Editor& editor, const Talk& talk) : editor_(editor), talk_(talk) {}

    /// From the talk's present cue, and the microphone's first sample.
    void start();
    void add(std::span<const int16_t> samples);
    /// Notes any click or gesture. Call it in each frame.
    void observe(const Listener& listener);
    /// Ends with the last sample that was added.
    void stop();
    /// Puts the clicks whose files are finished into the document.
    void poll();

    bool isRecording() const { return isBusy() && !clicks_.back().isClosed; }
    /// It stays busy for a moment after it has stopped.
    bool isBusy() const { return !clicks_.empty(); }
    // These are of the present or the last recording.
    bool isSilent() const { return meter_.gain() == 0; }
    const std::vector<Cue>& recordedCues() const { return recorded_; }

private:
    struct Click {
        Cue cue;
        Scene slide;
        int64_t start = 0;
        std::optional<int64_t> end; ///< in samples, once the next click has come
        bool isClosed = false;
        double travel = 0;
        uint64_t voiceId = 0, gesturesId = 0; ///< the digests that its files have while they grow
        std::unique_ptr<VoiceWriter> voice;
        GestureLog gestures;
    };

    void begin(Cue cue, int64_t start);
    void close(Click& click);
    /// Puts as much as there is of it into the document.
    void keep(const Click& click);
    void shareGain();

    Editor& editor_;
    const Talk& talk_;
    FileStore store_{ownStateFolder()};
    std::deque<Click> clicks_; ///< that are not finished yet
    std::vector<Cue> recorded_;
    LoudnessMeter meter_;
    int64_t count_ = 0, keptAt_ = 0; ///< in samples
};

} // namespace gasket
