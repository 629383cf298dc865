#include "film/loop.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <set>

namespace gasket {

Scene loopable(Scene scene) {
    scene.look.markers = false;
    return without(Trait::StopsZoom, std::move(scene));
}

Period findPeriod(const Scene& scene, long frames, const Likeness& alike) {
    Scene probe = without(Trait::Sampling | Trait::Slide | Trait::ByDepth, loopable(scene));
    probe.replay = scene.replay;
    probe.panes.clear();
    FigureCache figures, ownFigures;
    Figure& figure = figures.figureFor(probe);
    const View view = sharedView(scene, scene.size, ownFigures);
    probe.size = view.size;
    const auto seenBy = [&](const Camera& camera) {
        probe.view = framingOf(camera);
        return probe;
    };
    constexpr double framesPerDoubling = 30; // any fewer, and the zoom rushes
    RepeatWishes wishes{.centreIsGiven = scene.view.centre.has_value(),
                        .doublings = static_cast<double>(frames) / framesPerDoubling};
    Random random(0);
    if (!wishes.centreIsGiven && view.camera.space) // a solid's own centre is hidden
        wishes.goal = steer(figure, probe, view.camera, random).value_or(Point3(0));
    std::vector<Period> candidates;
    const auto propose = [&](const Camera& camera, double scale, double turn) {
        // A piece always repeats within itself, but the picture does only once its neighbours are out of
        // view.
        for (const double closer : {1, 2, 4, 8, 16, 64}) {
            const Camera from = camera.zoomed(closer, {0, 0});
            candidates.push_back({from, from.zoomed(1 / scale, {0, 0})});
            candidates.back().to.turn += turn;
        }
    };
    if (SelfSimilar* copies = figure.copies())
        for (const Repeat& repeat : copies->repeatsIn(view, wishes))
            propose(view.camera.moved(repeat.offset).zoomed(repeat.closer, {0, 0}), repeat.scale,
                    repeat.turn);
    for (const Period& period : candidates)
        if (!period.to.atDeepest() && alike(seenBy(period.from), seenBy(period.to)))
            return period;
    throw InputError("there is no point near the centre about which this figure repeats, so it cannot loop; "
                     "move the centre, or record a dive",
                     "--to-zoom makes one");
}

} // namespace gasket
