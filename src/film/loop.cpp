// A seamless loop: one period of a zoom about a point where the figure repeats.

#include "film/motions.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"
#include "film/flight.h"

namespace gasket {
namespace {

/// Two cameras on one point that see the same picture.
struct Period {
    Camera from, to;
};

/// The scene with whatever would stop it repeating taken out: a fixed depth, and corner markers.
Scene loopable(Scene scene) {
    scene.look.markers = false;
    return without(Trait::StopsZoom, std::move(scene));
}

/// Looks for a point near the centre about which the figure repeats. Throws InputError if there is none.
/// A film of few frames is given a short period where there is one, so that it does not rush.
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
    SelfSimilar* copies = figure.copies();
    for (const Repeat& repeat : copies == nullptr ? std::vector<Repeat>() : copies->repeatsIn(view, wishes))
        // A piece always repeats within itself, but the picture does only once its neighbours are out of
        // view.
        for (const double closer : {1, 2, 4, 8, 16, 64}) {
            const Camera from =
                view.camera.moved(repeat.offset).zoomed(repeat.closer, {0, 0}).zoomed(closer, {0, 0});
            Camera to = from.zoomed(1 / repeat.scale, {0, 0});
            to.turn += repeat.turn;
            if (!to.atDeepest() && alike(seenBy(from), seenBy(to)))
                return {from, to};
        }
    throw InputError("there is no point near the centre about which this figure repeats, so it cannot loop; "
                     "move the centre, or record a dive",
                     "--to-zoom makes one");
}

} // namespace

Animation loop(const Scene& scene, long frames, const Likeness& alike, std::string& note) {
    if (const auto cycle = constructionOf(scene).cycle)
        return [=](double t) { return Shot{cycle(scene, t)}; };
    const Period period = findPeriod(scene, frames, alike);
    note = fmt::format("one period zooms in {:.4g} times", (period.from.span / period.to.span).toDouble());
    if (const double turn = period.to.turn - period.from.turn; std::abs(turn) > 1e-6)
        note += fmt::format(" and turns by {:.4g} degrees", turn);
    // Single points do not repeat, though the figure does. They dissolve into those of a period earlier.
    FigureCache figures;
    const Picture picture = figures.figureFor(scene).draw(loopable(scene), {period.from, scene.size}, {});
    const bool dissolves =
        !scene.panes.empty() || (picture.countsPoints && !std::holds_alternative<Measure>(picture.body));
    // Nor do colours and labels that go by depth. They would be ghosts if they took as long, so they change
    // at the end.
    constexpr double changeStart = 0.8;
    const bool changes = without(Trait::ByDepth, scene) != scene;
    return [=, base = loopable(scene)](double t) {
        const auto at = [&](double time) {
            Scene moved = base;
            moved.view = framingOf(diveBetween(period.from, period.to, time));
            return moved;
        };
        if (!dissolves && !changes)
            return Shot{.scene = at(t), .moving = 1};
        const double mix = dissolves ? t : glm::smoothstep(changeStart, 1.0, t);
        return Shot{.scene = at(t + 1), .next = at(t), .mix = static_cast<float>(mix), .moving = 1};
    };
}

} // namespace gasket
