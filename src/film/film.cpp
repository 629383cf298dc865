#include "film/film.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"
#include "compose/validate.h"
#include "film/flight.h"
#include "film/timeline.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr double usualSeconds = 10;

} // namespace

bool aimIfEmpty(Scene& scene, const Survey& survey) {
    if (scene.view.centre || (!scene.view.span && scene.view.zoom.value() <= 1))
        return false;
    FigureCache figures;
    Figure& figure = figures.figureFor(scene);
    const View view = viewOf(scene, figures);
    if (showsFigure(figure, scene, view, survey))
        return false;
    const std::optional<Camera> aimed =
        aimAtFigure(figure, scene, {figure.fit(scene, 1), view.size}, view.camera.span, survey);
    if (aimed)
        scene.view.centre = framingOf(*aimed).centre;
    return aimed.has_value();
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
    Scene still = scene;
    still.keyframes.clear();
    const bool plays = !scene.keyframes.empty() && !dives && !options.isSeamless() && !options.grow;
    const auto timeline =
        plays ? std::make_shared<Timeline>(scene.keyframes, scene.size, Eyes{alike, survey}) : nullptr;
    const double seconds = options.seconds.value_or(plays          ? timeline->seconds()
                                                    : options.loop ? 4
                                                                   : usualSeconds);
    const double frames = std::round(seconds * static_cast<double>(options.fps.numerator) /
                                     static_cast<double>(options.fps.denominator));
    if (frames < 1 || frames > limits::frames)
        refuse("the film would have {:g} frames; it must have from 1 to {}", frames, grouped(limits::frames));

    Film film{static_cast<long>(frames), {}, {}};
    Animation motion = [still](double) { return Shot{still}; };
    if (plays)
        motion = [timeline](double t) { return timeline->at(t * timeline->seconds()); };
    else if (options.turntable)
        motion = turntable(still);
    else if (options.loop)
        motion = loop(still, film.frames, alike, film.note);
    else if (dives || !options.grow)
        motion = dive(still, {options.toSpan, options.toZoom}, seconds, survey, film.note);
    if (options.grow)
        motion = [motion, figures = std::make_shared<FigureCache>()](double t) {
            return grown(motion(t), t, *figures);
        };

    // A film ends on its goal. A loop stops a frame short, since its goal is its start.
    const double steps = options.isSeamless() ? frames : frames - 1;
    film.shot = [=](long frame) { return motion(steps == 0 ? 0 : static_cast<double>(frame) / steps); };
    return film;
}

} // namespace gasket
