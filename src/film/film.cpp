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

/// A shot for each moment from 0 to 1.
using Motion = std::function<Shot(double)>;

constexpr double usualSeconds = 10;
constexpr double usualDoublingsPerSecond = 1;
/// Any closer, and too few of a flame's points would fall in the view.
constexpr double scatteredDoublings = 4;

View viewOf(const Scene& scene, FigureCache& figures) {
    return sharedView(scene, scene.size, figures.figureFor(scene));
}

Motion dive(const Scene& scene, const FilmOptions& options, double seconds, const Survey& survey,
            std::string& note) {
    FigureCache figures;
    const Camera from = viewOf(scene, figures).camera;
    Scene end = scene;
    end.view.span = options.toSpan;
    end.view.zoom = options.toZoom.value_or(Number(1));
    const double mostDoublings = needsSurvey(figures.figureFor(scene), scene) ? scatteredDoublings : 1000;
    if (!options.toZoom && !options.toSpan)
        end.view.span = spanNumber(
            from.zoomed(std::exp2(std::min(usualDoublingsPerSecond * seconds, mostDoublings)), {0, 0}).span);
    at(options.toSpan ? "--to-span" : "--to-zoom", [&] { checkDrawable(end, figures); });
    Camera to = viewOf(end, figures).camera;
    if (!scene.view.centre && to.span < from.span)
        if (const std::optional<Camera> aimed =
                aimAtFigure(figures.figureFor(scene), scene, {from, scene.size}, to.span, survey)) {
            end.view.centre = framingOf(*aimed).centre;
            to = viewOf(end, figures).camera;
            note = "the dive chooses its own way through the figure; --center names another";
        }
    return [=](double t) {
        if (t <= 0 || t >= 1)
            return Shot{t <= 0 ? scene : end};
        // Depths fade into each other on the way, but it starts and ends on one alone, as a still does.
        constexpr double easeSeconds = 0.5;
        Shot shot{.scene = scene,
                  .moving =
                      static_cast<float>(glm::smoothstep(0.0, easeSeconds, seconds * std::min(t, 1 - t)))};
        const Camera camera = diveBetween(from, to, t);
        if (scene.view.centre) // it stays as the user wrote it
            shot.scene.view = {.centre = scene.view.centre,
                               .span = spanNumber(camera.span),
                               .turn = scene.view.turn,
                               .orbit = scene.view.orbit};
        else
            shot.scene.view = framingOf(camera);
        return shot;
    };
}

Motion loop(const Scene& scene, long frames, const Likeness& alike, std::string& note) {
    const Period period = findPeriod(scene, frames, alike);
    note = fmt::format("one period zooms in {:.4g} times", (period.from.span / period.to.span).toDouble());
    if (const double turn = period.to.turn - period.from.turn; std::abs(turn) > 1e-6)
        note += fmt::format(" and turns by {:.4g} degrees", turn);
    // Single points do not repeat, though the figure does. They dissolve into those of a period earlier.
    FigureCache figures;
    const Picture picture = figures.figureFor(scene).draw(loopable(scene), {period.from, scene.size}, {});
    const bool dissolves =
        !scene.panes.empty() || (picture.countsPoints && !std::holds_alternative<Measure>(picture.body));
    return [=, base = loopable(scene)](double t) {
        const auto at = [&](double time) {
            Scene moved = base;
            moved.view = framingOf(diveBetween(period.from, period.to, time));
            return moved;
        };
        return dissolves ? Shot{.scene = at(t + 1), .next = at(t), .mix = static_cast<float>(t), .moving = 1}
                         : Shot{.scene = at(t), .moving = 1};
    };
}

Scene turned(Scene scene, double t) {
    scene.view.orbit.x = Number(scene.view.orbit.x.value() + 360 * t);
    return scene;
}

Shot growing(Shot shot, double t, FigureCache& figures) {
    if (t >= 1)
        return shot;
    const View view = viewOf(shot.scene, figures);
    Figure& figure = figures.figureFor(shot.scene);
    const Growing grow = constructionOf(shot.scene).grow;
    return grow(std::move(shot), t, figure, view);
}

Shot grown(Shot shot, double t, FigureCache& figures) {
    if (shot.scene.panes.empty())
        return growing(std::move(shot), t, figures);
    const std::vector<Scene> panes = panesOf(shot.scene);
    for (size_t i = 0; i < panes.size(); ++i) {
        const Shot pane = growing({panes[i]}, t, figures);
        const Settings changes = difference(panes[i], pane.nearest());
        Settings& own = shot.scene.panes[i];
        std::erase_if(
            own, [&](const Setting& old) { return std::ranges::count(changes, old.key, &Setting::key) > 0; });
        own.insert(own.end(), changes.begin(), changes.end());
    }
    return shot;
}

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
    const auto timeline = plays ? std::make_shared<Timeline>(scene.keyframes, scene.size) : nullptr;
    const double seconds = options.seconds.value_or(plays          ? timeline->seconds()
                                                    : options.loop ? 4
                                                                   : usualSeconds);
    const double frames = std::round(seconds * static_cast<double>(options.fps.numerator) /
                                     static_cast<double>(options.fps.denominator));
    if (frames < 1 || frames > limits::frames)
        refuse("the film would have {:g} frames; it must have from 1 to {}", frames, grouped(limits::frames));

    Film film{static_cast<long>(frames), {}, {}};
    Motion motion = [still](double) { return Shot{still}; };
    if (plays)
        motion = [timeline](double t) { return timeline->at(t * timeline->seconds()); };
    else if (const auto cycle = options.turntable ? turned : constructionOf(still).cycle;
             options.isSeamless() && cycle != nullptr)
        motion = [=](double t) { return Shot{cycle(still, t)}; };
    else if (options.loop)
        motion = loop(still, film.frames, alike, film.note);
    else if (dives || !options.grow)
        motion = dive(still, options, seconds, survey, film.note);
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
