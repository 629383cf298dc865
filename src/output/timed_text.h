#pragma once
// Writes subtitles and chapters, such that their words stay words.

#include "film/subtitles.h"

namespace gasket {

std::string webVttOf(std::span<const TimedText> subtitles);
std::string subRipOf(std::span<const TimedText> subtitles);
/// In ffmpeg's format for metadata.
std::string chapterListOf(std::span<const TimedText> chapters);

} // namespace gasket
