#include "film/film.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"
#include "film/subtitles.h"
#include "film/timeline.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr double usualSeconds = 10, usualLoopSeconds = 4;

constexpr const char* aimingNote = "the middle of the figure is empty, so the view is on a point near it";

bool mayNeedAiming(const Scene& scene) {
    return !scene.view.centre && (scene.view.span || scene.view.zoom.value() > 1);
}

/// Returns a note that names the slides whose views were empty, or nothing.
std::string aimSlides(std::vector<Keyframe>& slides, const Survey& survey) {
    std::vector<std::string> numbers;
    // Slides often differ only in their words, and aiming takes a while.
    std::optional<Scene> latest;
    std::optional<Place> centre;
    for (size_t i = 0; i < slides.size(); ++i) {
        Scene& slide = slides[i].scene;
        if (!mayNeedAiming(slide))
            continue;
        if (Scene bare = without(Trait::Slide, slide); bare != latest) {
            latest = std::move(bare);
            aimIfEmpty(slide, survey);
            centre = slide.view.centre;
        }
        slide.view.centre = centre;
        if (centre)
            numbers.push_back(std::to_string(i + 1));
    }
    if (numbers.empty())
        return "";
    return fmt::format("{} {}: {}; view.center chooses another", numbers.size() == 1 ? "slide" : "slides",
                       joined(numbers, ", "), aimingNote);
}

Animation played(const std::shared_ptr<Timeline>& timeline, bool drawsSubtitles) {
    return
        [timeline, subtitles = drawsSubtitles ? subtitlesOf(*timeline) : std::vector<TimedText>()](double t) {
            Shot shot = timeline->at(t * timeline->seconds());
            shot.subtitle = subtitleAt(subtitles, t * timeline->seconds());
            return shot;
        };
}

} // namespace

bool aimIfEmpty(Scene& scene, const Survey& survey) {
    if (!mayNeedAiming(scene))
        return false;
    FigureCache figures;
    const View view = sharedView(scene, scene.size, figures);
    const Scene first = panesOf(scene).front();
    Figure& figure = figures.figureFor(first);
    if (showsFigure(figure, first, view, survey))
        return false;
    const std::optional<Camera> aimed =
        aimAtFigure(figure, first, {figure.fit(first, 1), view.size}, view.camera.span, survey);
    if (aimed)
        scene.view.centre = framingOf(*aimed).centre;
    return aimed.has_value();
}

bool mayHaveEmptyViews(const Scene& talk) {
    return mayNeedAiming(talk) || std::ranges::any_of(talk.keyframes, mayNeedAiming, &Keyframe::scene);
}

std::string aimEmptyViews(Scene& talk, const Survey& survey) {
    const bool isAimed = aimIfEmpty(talk, survey);
    const std::string ofSlides = aimSlides(talk.keyframes, survey);
    return isAimed && ofSlides.empty() ? fmt::format("{}; --center chooses another", aimingNote) : ofSlides;
}

Film planFilm(const Scene& scene, const FilmOptions& options, const Likeness& alike, const Survey& survey) {
    const bool dives = options.toSpan || options.toZoom;
    if (options.loop && (dives || options.grow))
        refuse("--loop chooses its own motion, so it cannot be combined with --to-span, --to-zoom or --grow");
    if (options.turntable && (dives || options.loop))
        refuse("--turntable chooses its own motion, so it cannot be combined with --to-span, --to-zoom or "
               "--loop");
    if (options.turntable && !isInSpace(scene))
        refuse("a turntable is for a figure in space, and this one is flat");
    const bool plays = !scene.keyframes.empty() && options.playsSlides();
    if (options.drawsSubtitles && !plays)
        refuse("--draw-subtitles: they come from the notes of a talk's slides, and this film plays none");
    const bool isDive = dives || (!plays && !options.isSeamless() && !options.grow);
    Scene still = withoutKeyframes(scene);
    std::vector<Keyframe> slides = plays ? scene.keyframes : std::vector<Keyframe>();
    // A dive aims itself, since a centre that it was given would bind it all the way down.
    const std::string aiming = plays ? aimSlides(slides, survey) : isDive ? "" : aimEmptyViews(still, survey);
    const auto timeline = plays ? std::make_shared<Timeline>(std::move(slides), scene.size,
                                                             RenderQueries{alike, survey}, options.voices)
                                : nullptr;
    const double usual = options.loop ? usualLoopSeconds : usualSeconds;
    const double seconds = options.seconds.value_or(plays ? timeline->seconds() : usual);
    const double frames = std::round(seconds * static_cast<double>(options.fps.numerator) /
                                     static_cast<double>(options.fps.denominator));
    if (frames < 1 || frames > limits::frames)
        refuse("the film would have {:g} frames; it must have from 1 to {}", frames, grouped(limits::frames));

    Film film{.frames = static_cast<long>(frames), .timeline = timeline, .note = aiming};
    Animation motion = [still](double) { return Shot{still}; };
    if (plays)
        motion = played(timeline, options.drawsSubtitles);
    else if (options.turntable)
        motion = turntable(still);
    else if (options.loop)
        motion = loop(still, film.frames, alike, film.note);
    else if (isDive)
        motion = dive(still, {options.toSpan, options.toZoom}, seconds, survey, film.note);
    if (options.grow)
        motion = [motion, figures = std::make_shared<FigureCache>()](double t) {
            return grown(motion(t), t, *figures);
        };

    // A film ends on its goal. A loop stops a frame short, since its goal is its start.
    const double steps = options.isSeamless() ? frames : frames - 1;
    // But one with a voice keeps true time.
    const double rate =
        static_cast<double>(options.fps.numerator) / static_cast<double>(options.fps.denominator);
    const double span = plays && !options.voices.empty() ? seconds * rate : steps;
    film.moment = [=](double frame) { return motion(span == 0 ? 0 : std::min(1.0, frame / span)); };
    film.shot = [moment = film.moment](long frame) { return moment(static_cast<double>(frame)); };
    return film;
}

} // namespace gasket
