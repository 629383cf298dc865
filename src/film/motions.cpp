#include "film/motions.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"
#include "compose/validate.h"
#include "film/film.h"
#include "film/flight.h"

#include <algorithm>

namespace gasket {

Animation dive(const Scene& scene, const DiveGoal& goal, double seconds, const Survey& survey,
               std::string& note) {
    Scene start = scene;
    aimIfEmpty(start, survey);
    FigureCache figures, firstFigure;
    const View opening = sharedView(start, start.size, figures);
    const Camera from = opening.camera;
    const Scene first = panesOf(scene).front();
    Figure& figure = firstFigure.figureFor(first);

    Scene end = start;
    end.view.span = goal.span;
    end.view.zoom = goal.zoom.value_or(Number(1));
    bool runsOut = false;
    if (!goal.zoom && !goal.span) {
        const double wanted = std::min(usualDoublingsPerSecond * seconds,
                                       needsSurvey(figure, first) ? scatteredDoublings : 1000);
        const double doublings = doublingsOfDetail(figure, first, opening, wanted);
        runsOut = doublings < wanted;
        end.view.span = spanNumber(from.zoomed(std::exp2(doublings), {0, 0}).span);
    }
    at(goal.span ? "--to-span" : "--to-zoom", [&] { checkDrawable(end, figures); });
    Camera to = sharedView(end, end.size, figures).camera;
    if (!scene.view.centre && to.span < from.span)
        if (const std::optional<Camera> aimed =
                aimAtFigure(figure, first, {from, scene.size}, to.span, survey)) {
            end.view.centre = framingOf(*aimed).centre;
            to = sharedView(end, end.size, figures).camera;
            note = "the dive chooses its own way through the figure; --center names another";
        }
    if (runsOut)
        note = "the depth is fixed, so the dive ends before the figure does; with --depth auto it goes on";
    return [=](double t) {
        if (t <= 0 || t >= 1)
            return Shot{t <= 0 ? start : end};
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

Animation turntable(const Scene& scene) {
    return [scene](double t) {
        Scene turned = scene;
        if (isInSpace(scene))
            turned.view.orbit.x = Number(scene.view.orbit.x.value() + 360 * t);
        else
            turned.view.turn += 360 * t;
        return Shot{turned};
    };
}

Shot grown(Shot shot, double t, FigureCache& figures) {
    if (t >= 1)
        return shot;
    if (shot.scene.panes.empty()) {
        const View view = sharedView(shot.scene, shot.scene.size, figures);
        Figure& figure = figures.figureFor(shot.scene);
        const Growing grow = constructionOf(shot.scene).grow;
        return grow(std::move(shot), t, figure, view);
    }
    const std::vector<Scene> panes = panesOf(shot.scene);
    for (size_t i = 0; i < panes.size(); ++i) {
        const Shot pane = grown({panes[i]}, t, figures);
        const Settings changes = difference(panes[i], pane.nearest());
        Settings& own = shot.scene.panes[i];
        std::erase_if(
            own, [&](const Setting& old) { return std::ranges::count(changes, old.key, &Setting::key) > 0; });
        own.insert(own.end(), changes.begin(), changes.end());
    }
    return shot;
}

} // namespace gasket
