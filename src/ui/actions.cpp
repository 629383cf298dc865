#include "ui/actions.h"

#include "compose/locate.h"
#include "figures/ifs/surprise.h"
#include "scene/limits.h"

#include <algorithm>
#include <random>

namespace gasket {
namespace {

void takeOver(Workbench& bench) {
    bench.presenter.letGo(bench.document);
    bench.navigator.stop();
}

bool isZoomedIn(Workbench& bench) {
    const View view = bench.view();
    return view.camera.span * 3 <
           fitting(bench.figure().bound(bench.document.scene()), view.size.aspect()).span;
}

/// For edits that have no field beside which to show a fault.
void editOrExplain(Workbench& bench, const std::function<void(Scene&)>& change) {
    const Scene before = bench.document.draft();
    const bool wasSound = bench.document.fault().empty();
    bench.edit(change);
    if (wasSound && !bench.document.fault().empty()) {
        bench.say(bench.document.fault(), true);
        bench.document.edit(before);
    }
}

} // namespace

void switchMode(Workbench& bench, Mode mode) {
    bench.presenter.letGo(bench.document);
    bench.stepper = {};
    bench.tab = bench.tab == Tab::Gallery ? Tab::Figure : bench.tab;
    const bool zoomedIn = isZoomedIn(bench);
    const Camera camera = bench.view().camera;
    bench.edit([&](Scene& scene) {
        if (scene.mode == mode)
            return;
        scene.mode = mode;
        scene.title.clear();
        scene.replay = 1;
        if (zoomedIn && !scene.view.centre) // the middle of one figure is not quite that of the next
            scene.view = framingOf(camera);
        // A depth chosen for another mode may be too shallow for this view, or past this mode's limit.
        if (zoomedIn || scene.depth > 12) {
            scene.depth.reset();
            scene.rows.reset();
        }
    });
}

void changeDepth(Workbench& bench, int by) {
    const Pane* shown = bench.shownPane();
    const int drawn = shown == nullptr ? 0 : shown->picture.depth;
    editOrExplain(bench, [&](Scene& scene) {
        if (scene.mode == Mode::Chaos) { // where the like of depth is the number of points
            const double points =
                static_cast<double>(scene.chaos.points.value_or(1'000'000)) * std::pow(10.0, by);
            scene.chaos.points = static_cast<int64_t>(std::clamp(points, 1.0, limits::points));
            return;
        }
        scene.depth = std::clamp((scene.rows ? drawn : scene.depth.value_or(drawn)) + by, 0, limits::depth);
        scene.rows.reset();
    });
}

void followZoom(Workbench& bench) {
    if (bench.subject().mode == Mode::Chaos)
        return plotPoints(bench, std::nullopt);
    bench.edit([](Scene& scene) {
        scene.depth.reset();
        scene.rows.reset();
    });
}

void surprise(Workbench& bench) {
    takeOver(bench);
    std::random_device chance;
    bench.edit(
        [&](Scene& scene) {
            scene.mode = scene.mode == Mode::Duplication ? scene.mode : Mode::Chaos;
            scene.title = "A surprise";
            scene.view = {};
            scene.system = {.maps = surprisingMaps(chance())};
            scene.look.colouring = Colouring::Density;
            scene.look.palette = builtInPalettes()[chance() % 5];
        },
        false);
}

void undo(Workbench& bench) {
    takeOver(bench);
    bench.stepper.playing = false;
    bench.document.undo();
}

void redo(Workbench& bench) {
    takeOver(bench);
    bench.document.redo();
}

void fitView(Workbench& bench) {
    takeOver(bench);
    bench.document.setView({});
}

void returnToFigure(Workbench& bench) {
    takeOver(bench);
    bench.document.setView(framingOf(backToFigure(bench.figure(), bench.document.scene(), bench.view())));
}

void toggleDive(Workbench& bench) {
    bench.presenter.letGo(bench.document);
    bench.navigator.toggleDive();
}

void addKeyframe(Workbench& bench) {
    takeOver(bench);
    const int place = bench.presenter.slide(bench.document.scene()) + 1;
    if (bench.document.scene().keyframes.size() >= limits::keyframes)
        return bench.say("The timeline is full.", true);
    bench.editScene([&](Scene& scene) {
        scene.keyframes.insert(scene.keyframes.begin() + place,
                               {.scene = withoutKeyframes(bench.document.scene())});
    });
    bench.presenter.select(place);
    bench.say("Added keyframe " + std::to_string(place + 1));
}

void changeSlide(Workbench& bench, int by) {
    bench.navigator.stop();
    bench.stepper = {};
    bench.presenter.goTo(bench.presenter.slide(bench.document.scene()) + by, bench.document,
                         bench.canvasSize());
}

void startPresenting(Workbench& bench) {
    bench.showsOverlay = false;
    bench.window.setFullScreen(true, bench.monitor);
}

void stepGame(Workbench& bench, int64_t points) {
    const bool continues = bench.stepper.active && bench.subject().chaos.walkers == 1;
    bench.stepper.active = true;
    bench.edit([&](Scene& scene) {
        scene.mode = Mode::Chaos;
        scene.chaos.walkers = 1;
        scene.chaos.points = continues ? scene.chaos.points.value_or(0) + points : 1;
        if (!continues)
            scene.view = {};
    });
}

void togglePlayingGame(Workbench& bench) {
    if (!bench.stepper.active)
        stepGame(bench, 0);
    bench.stepper.playing = !bench.stepper.playing;
}

void advanceGame(Workbench& bench, double seconds) {
    Stepper& stepper = bench.stepper;
    if (!stepper.playing)
        return;
    stepper.owed += seconds * stepper.pointsPerSecond;
    const auto due = static_cast<int64_t>(stepper.owed);
    stepper.owed -= static_cast<double>(due);
    if (bench.subject().chaos.points.value_or(0) + due > limits::sparsePoints)
        plotPoints(bench, std::nullopt); // too many to follow, so all the walkers take over at full rate
    else if (due > 0)
        stepGame(bench, due);
}

void plotPoints(Workbench& bench, std::optional<int64_t> points) {
    const bool wasStepping = std::exchange(bench.stepper.active, false);
    bench.stepper.playing = false;
    bench.edit([&](Scene& scene) {
        scene.mode = Mode::Chaos;
        scene.chaos.points = points;
        if (wasStepping && !points)
            scene.chaos.walkers = Chaos{}.walkers;
    });
}

} // namespace gasket
