#include "output/timed_text.h"

#include "base/text.h"

#include <fmt/format.h>

#include <regex>

namespace gasket {
namespace {

std::string clockOf(double seconds, char point) {
    const int64_t all = std::llround(1000 * seconds);
    return fmt::format("{:02}:{:02}:{:02}{}{:03}", all / 3'600'000, all / 60'000 % 60, all / 1000 % 60, point,
                       all % 1000);
}

std::string timesOf(const TimedText& subtitle, char point) {
    return fmt::format("{} --> {}", clockOf(subtitle.start, point), clockOf(subtitle.end, point));
}

} // namespace

std::string webVttOf(std::span<const TimedText> subtitles) {
    std::string text = "WEBVTT\n";
    for (const TimedText& subtitle : subtitles)
        text +=
            fmt::format("\n{}\n{}\n", timesOf(subtitle, '.'),
                        replaced(replaced(replaced(subtitle.text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;"));
    return text;
}

std::string subRipOf(std::span<const TimedText> subtitles) {
    // SubRip has no escapes. An unseen word joiner breaks up whatever would be read as a tag or as a time.
    static const std::regex markup(R"(<(?=[/A-Za-z])|\{(?=\\)|[0-9] *-(?=->))");
    std::string text;
    for (size_t i = 0; i < subtitles.size(); ++i)
        text += fmt::format("{}\n{}\n{}\n\n", i + 1, timesOf(subtitles[i], ','),
                            std::regex_replace(subtitles[i].text, markup, "$&\u2060"));
    return text;
}

std::string chapterListOf(std::span<const TimedText> chapters) {
    static const std::regex special(R"([=;#\\])");
    std::string text = ";FFMETADATA1\n";
    for (const TimedText& chapter : chapters)
        text += fmt::format("[CHAPTER]\nTIMEBASE=1/1000\nSTART={}\nEND={}\ntitle={}\n",
                            std::llround(1000 * chapter.start), std::llround(1000 * chapter.end),
                            std::regex_replace(replaced(chapter.text, "\n", " "), special, "\\$&"));
    return text;
}

} // namespace gasket
