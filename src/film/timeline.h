#pragma once
// Lays a talk's slides and clicks out in time, and gives the shot at any moment.

#include "film/replay.h"
#include "film/showing.h"
#include "film/transition.h"

#include <map>

namespace gasket {

/// A moment of a talk, as the speaker counts them.
struct Cue {
    size_t slide = 0, click = 0;

    bool operator==(const Cue&) const = default;
};

/// What one click sets off in a film: the move to a slide, if it is the first of that slide, and a share of
/// its hold.
struct Beat {
    Cue cue;
    double start = 0, arrival = 0, end = 0;
};

/// The seconds that each sound lasts, by its digest.
using SoundLengths = std::map<uint64_t, double>;

/// A scene's keyframes, laid out in time. The film opens on the first, so that one's travel is not used.
class Timeline {
public:
    Timeline(std::vector<Keyframe> keyframes, Size size, RenderQueries queries = {},
             const SoundLengths& lengths = {});

    const std::vector<Beat>& beats() const { return beats_; }
    double seconds() const { return beats_.back().end; }
    double arrivalAt(size_t keyframe) const { return firstBeatOf(keyframe).arrival; }
    double travelTo(size_t keyframe) const { return arrivalAt(keyframe) - firstBeatOf(keyframe).start; }

    const Beat& beatAt(double seconds) const;
    /// The shot at this moment. Throws InputError if a slide cannot move as it is asked to.
    Shot at(double seconds) { return at(beatAt(seconds), seconds); }
    /// The shot at a moment of one beat, whose end may differ from the next beat's start.
    Shot at(const Beat& beat, double seconds);
    const Keyframe& keyframe(size_t index) const { return keyframes_[index]; }
    Showing& showingOf(size_t keyframe);

private:
    /// Without the speaker's gestures.
    Shot plannedShot(const Beat& beat, double seconds);
    /// Null if the beat has no gestures.
    Replay* replayOf(const Beat& beat);
    size_t indexOf(Cue cue) const;
    void addBeatsOf(size_t slide, const SoundLengths& lengths);
    double travelFor(size_t keyframe) const;
    const Beat& firstBeatOf(size_t keyframe) const { return beats_[indexOf({keyframe, 0})]; }

    std::vector<Keyframe> keyframes_;
    Size size_;
    RenderQueries queries_;
    std::vector<Beat> beats_;
    std::map<size_t, Showing> showings_; ///< of the slides near the latest moment
    std::map<size_t, Replay> replays_;   ///< of the beats near it
    Cue latest_;
    std::optional<Transition> transition_; ///< to `latest_`
};

} // namespace gasket
