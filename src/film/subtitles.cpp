#include "film/subtitles.h"

#include "base/encoding.h"
#include "base/text.h"
#include "slide/description.h"
#include "text/tex/speech.h"

namespace gasket {
namespace {

constexpr size_t lineLetters = 42; ///< as broadcasters have it, on two lines at most

std::vector<std::string> paragraphsOf(std::string_view notes) {
    std::vector<std::string> paragraphs(1);
    for (const std::string_view line : linesOf(notes))
        if (!trimmed(line).empty())
            paragraphs.back() += std::string(line) + '\n';
        else if (!paragraphs.back().empty())
            paragraphs.emplace_back();
    std::erase(paragraphs, "");
    return paragraphs;
}

/// A subtitle ends with its sentence, or when its second line is full.
std::vector<std::string> screenfulsOf(std::string_view words) {
    std::vector<std::string> screens;
    size_t column = 0;
    bool isEnded = true;
    for (const std::string_view word : wordsOf(words)) {
        const size_t letters = charactersOf(word).size();
        const bool overflows = column + 1 + letters > lineLetters;
        if (!screens.empty() && hasOnly(word, ".,;:?!")) { // it follows a formula
            screens.back() += word;
        } else if (isEnded || (overflows && contains(screens.back(), '\n'))) {
            screens.emplace_back(word);
            column = letters;
        } else {
            screens.back() += (overflows ? "\n" : " ") + std::string(word);
            column = overflows ? letters : column + 1 + letters;
        }
        isEnded = contains(".?!", word.back()) && screens.back().size() > lineLetters / 3;
    }
    return screens;
}

/// Each gets time by its length.
void spread(std::string_view notes, double start, double end, std::vector<TimedText>& subtitles) {
    const std::vector<std::string> screens = screenfulsOf(spoken(std::string(notes)));
    const auto lengthOf = [](const std::string& text) {
        return static_cast<double>(charactersOf(text).size());
    };
    const double pace = (end - start) / std::max(1.0, totalOf(screens, lengthOf));
    for (const std::string& screen : pace > 0 ? screens : std::vector<std::string>()) {
        subtitles.push_back({start, start + pace * lengthOf(screen), screen});
        start = subtitles.back().end;
    }
}

} // namespace

std::vector<TimedText> subtitlesOf(const Timeline& timeline) {
    std::vector<TimedText> subtitles;
    for (std::span rest = timeline.beats(); !rest.empty();) {
        const size_t slide = rest[0].cue.slide;
        const auto isOwn = [&](const Beat& beat) { return beat.cue.slide == slide; };
        const std::span beats = rest.first(std::ranges::find_if_not(rest, isOwn) - rest.begin());
        rest = rest.subspan(beats.size());
        const std::string& notes = timeline.keyframe(slide).scene.notes;
        if (slide > 0 && notes == timeline.keyframe(slide - 1).scene.notes)
            continue;
        const std::vector<std::string> paragraphs = paragraphsOf(notes);
        if (paragraphs.size() != beats.size())
            spread(notes, beats.front().start, beats.back().end, subtitles);
        else
            for (size_t click = 0; click < beats.size(); ++click)
                spread(paragraphs[click], beats[click].start, beats[click].end, subtitles);
    }
    return subtitles;
}

std::string subtitleAt(std::span<const TimedText> subtitles, double seconds) {
    const auto showing = std::ranges::upper_bound(subtitles, seconds, {}, &TimedText::end);
    return showing != subtitles.end() && showing->start <= seconds ? showing->text : "";
}

std::vector<TimedText> chaptersOf(const Timeline& timeline) {
    std::vector<TimedText> chapters;
    for (const Beat& beat : timeline.beats()) {
        const Scene& slide = timeline.keyframe(beat.cue.slide).scene;
        if (chapters.empty() || (!slide.headline.empty() && titleOf(slide) != chapters.back().text))
            chapters.push_back({beat.start, beat.end, titleOf(slide)});
        chapters.back().end = beat.end;
    }
    return chapters;
}

} // namespace gasket
