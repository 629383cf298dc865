#pragma once
// A talk's notes as timed subtitles, and its headlines as chapters.

#include "film/timeline.h"

namespace gasket {

struct TimedText {
    double start = 0, end = 0;
    std::string text;
};

/// If a slide's notes have a paragraph for each click, each goes with its click; if not, they are spread over
/// the slide. Notes that are only carried over from the slide before are not said again.
std::vector<TimedText> subtitlesOf(const Timeline& timeline);
/// Empty if none is showing then.
std::string subtitleAt(std::span<const TimedText> subtitles, double seconds);
/// Each new headline starts one.
std::vector<TimedText> chaptersOf(const Timeline& timeline);

} // namespace gasket
