#pragma once
// When each of a talk's voices is heard.

#include "film/timeline.h"

namespace gasket {

struct Utterance {
    Cue cue;
    Attachment sound;
    std::optional<double> gain; ///< in decibels, if it was recorded
    double start = 0;
    double end = 0; ///< where the next one starts, or the talk ends; the sound may end sooner
};

std::vector<Utterance> utterancesOf(const Timeline& timeline);
bool hasVoice(const Scene& talk);

} // namespace gasket
