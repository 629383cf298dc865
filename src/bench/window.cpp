// The parts of the benchmark that open the window, and dive in it.

#include "base/clock.h"
#include "bench/frame_times.h"
#include "compose/keys.h"
#include "compose/locate.h"
#include "formats/catalogue.h"
#include "gpu/device/context.h"
#include "os/system.h"
#include "output/headless.h"
#include "ui/application.h"

#include <algorithm>

namespace gasket {
namespace {

/// The second dive's frame rate against the first's. They take short turns in one window, at the same views,
/// since a machine's speed drifts by more than a small cost.
double rateAgainst(const std::array<Script, 2>& dives) {
    constexpr int turnFrames = 12, rounds = 100;
    constexpr int unsettledFrames = 3; // after a change of scene
    const auto sceneAt = [&](int frame) {
        const int timed = std::max(0, frame - warmFrames);
        const int turn = timed / turnFrames;
        const int inDive = (turn / 2 * turnFrames + timed % turnFrames) % timedFrames;
        return dives[turn % 2].sceneAt(inDive);
    };
    const std::vector<double> times =
        frameTimes({.sceneAt = sceneAt, .diving = true}, [](const std::vector<double>& soFar) {
            return std::ssize(soFar) == ptrdiff_t{2} * rounds * turnFrames;
        });
    const auto secondsIn = [&](ptrdiff_t turn) {
        const auto first = times.begin() + turn * turnFrames;
        return median(std::vector(first + unsettledFrames, first + turnFrames));
    };
    return medianOf(rounds, [&](ptrdiff_t round) { return secondsIn(2 * round) / secondsIn(2 * round + 1); });
}

/// Eight times closer over the timed frames, which brings the same picture round again.
Script diveFrom(Scene start, const char* span) {
    const auto sceneAt = [scene = std::move(start), span](int frame) mutable {
        scene.view.span = spanNumber(Number(span).real(64) / std::exp2(3.0 * frame / timedFrames));
        return scene;
    };
    return {.sceneAt = sceneAt, .diving = true};
}

/// A dive at the point that steering from the whole figure would come to.
Script aimedDive(Scene start, const char* span) {
    start.depth.reset();
    start.view.span = Number(Number(span).value() / 8);
    FigureCache figures;
    Figure& figure = figures.figureFor(start);
    const View whole{fitting(figure.bound(start), 1), windowSize};
    start.view =
        framingOf(aimAtFigure(figure, start, whole, start.view.span->real(64)).value_or(whole.camera));
    return diveFrom(start, span);
}

Script diveOf(const std::string& name, const char* span) {
    Scene start = name == "overlapping" ? overlappingSystem(false)
                  : name == "turned"    ? overlappingSystem(true)
                                        : preset(name);
    if (name == "fern" || name == "carpet" || hasNeed(start, Need::Curved))
        return aimedDive(start, span);
    start.depth.reset();
    if (!start.view.centre)
        keys::centre.set(start, Value::ofText(deepPoint));
    return diveFrom(start, span);
}

double geometrySeconds(const Script& script) {
    Composer composer(nullptr);
    std::vector<double> times;
    while (!hasEnough(times))
        times.push_back(secondsFor([&, scene = script.sceneAt(static_cast<int>(times.size()))] {
            composer.draw(scene, windowSize, windowSize.box(), {.moving = 1, .interactive = true});
        }));
    return median(times);
}

/// How many times longer a deep frame takes than a near one. Frames are drawn at final quality, since the
/// window would hide a slow one by drawing it more coarsely.
double deepAgainstNear(const Scene& solid) {
    // Whole periods apart, so that both show the same.
    const char* deep = solid.system.vertices.size() == 4 ? "1e-3/2^988" : "1e-3/3^623";
    Headless renderer;
    const auto secondsAt = [&](const char* span, int frame) {
        const Shot shot{diveFrom(solid, span).sceneAt(frame)};
        renderer().start(shot, {windowSize}); // the way down is found once, as in a dive
        return secondsFor([&] {
            renderer().render(shot, {.size = windowSize, .samples = filmSamples});
            waitForGpu();
        });
    };
    return medianOf(9, [&](int frame) { return secondsAt(deep, frame) / secondsAt("1e-3", frame); });
}

void benchStart() {
    if (!hasDisplay())
        return addRow("first frame", "skipped: there is no display and no Xvfb");
    const double start = clockSeconds();
    const std::unique_ptr<Window> window = makeWindow(windowSize);
    Application application(*window, {preset("sierpinski")});
    application.step();
    addRow("from opening the window to its first frame", "{:.2f} s", clockSeconds() - start);
}

void benchDives() {
    noteIfHeadless();
    addRow("at 1280x720, medians", "fps at 1e-3 with the overlay; deep frame against that; geometry");
    for (const std::string name : {"sierpinski", "carpet", "fern", "overlapping", "turned", "removal",
                                   "duplication", "outline", "arrowhead", "borders", "rule90", "pascal"}) {
        const char* depth = name == "sierpinski" ? "1e-1000" : name == "turned" ? "1e-20" : "1e-300";
        const auto near = diveOf(name, "1e-3"), deep = diveOf(name, depth);
        const double seconds = frameSeconds(near);
        addRow(name, "{:.0f} fps; {:.2f} times at {}; {:.1f} and {:.1f} ms", 1 / seconds,
               frameSeconds(deep) / seconds, depth, 1000 * geometrySeconds(near),
               1000 * geometrySeconds(deep));
    }
}

void benchPresets() {
    noteIfHeadless();
    const Catalogue presets = Catalogue::presets();
    double slowest = 0;
    for (size_t i = 0; i < presets.size(); ++i) {
        const Scene scene = presets.scene(i);
        const bool isOneFigure = scene.keyframes.empty() && scene.panes.empty();
        if (!isOneFigure || hasNeed(scene, Need::Space | Need::Flame | Need::Curved))
            continue;
        const double seconds = frameSeconds(aimedDive(scene, "1e-3"));
        addRow(presets.name(i), "{:.0f} fps", 1 / seconds);
        slowest = std::max(slowest, seconds);
    }
    addRow("the slowest flat preset's dive", "{:.1f} fps", 1 / slowest);
}

void benchSpace() {
    noteIfHeadless();
    for (const auto& [name, inside] :
         {std::pair("tetrahedron", "7/15,sqrt(2/3)*8/15,-sqrt(3)*2/9"), std::pair("menger", "1/3,1/3,1")}) {
        const auto orbit = [scene = preset(name)](int frame) mutable {
            scene.view.orbit.x = Number(24 + frame);
            return scene;
        };
        Scene start = preset(name);
        keys::centre.set(start, Value::ofText(inside));
        addRow(fmt::format("{} at 1280x720", name),
               "orbit {:.0f} fps; dive {:.0f} fps; {:.2f} times as long at 1e-300", 1 / frameSeconds({orbit}),
               1 / frameSeconds(diveFrom(start, "1e-3")), deepAgainstNear(start));
    }
}

void benchTiles() {
    noteIfHeadless();
    for (const char* name : {"penrose", "rauzy"}) {
        const auto from = [start = preset(name)](const char* span) { return diveFrom(start, span); };
        const auto against = [&](const Script& dive, const Script& other) {
            constexpr int pairs = 3;
            return medianOf(pairs, [&](int) { return frameSeconds(other) / frameSeconds(dive); });
        };
        const Script near = from("4");
        const Script outwards{.sceneAt = [&](int frame) { return near.sceneAt(timedFrames - frame); },
                              .diving = true};
        const Script triangle = diveOf("sierpinski", "1e-3");
        addRow(fmt::format("a dive into {} at 1280x720", name),
               "{:.2f} of the triangle's frame rate; outwards {:.2f}", against(near, triangle),
               against(outwards, triangle));
        addRow(fmt::format("a frame of {} at 1e300 and 1e-300", name),
               "{:.2f} and {:.2f} times as long as one near 1", 1 / against(from("1e300"), near),
               1 / against(from("1e-300"), near));
    }
}

void benchCurved() {
    noteIfHeadless();
    const double triangle = triangleDiveSeconds();
    const auto rateOf = [&](double seconds) {
        return fmt::format("{:.0f} fps, {:.2f} of the triangle's dive", 1 / seconds, triangle / seconds);
    };
    for (const char* name : {"apollonian", "spirals"}) {
        const double near = frameSeconds(diveOf(name, "1e-3"));
        const double deep = frameSeconds(diveOf(name, "1e-300"));
        addRow(fmt::format("a dive into {} at 1280x720", name), "{}; {:.2f} times as long at 1e-300",
               rateOf(near), deep / near);
    }
    const auto bent = [scene = preset("bent")](int frame) mutable {
        scene.system.curves.bend = Number(1 - 0.9 * frame / (timedFrames + warmFrames));
        return scene;
    };
    addRow("dragging the bend", rateOf(frameSeconds({bent})));
}

void benchMarks() {
    noteIfHeadless();
    Scene bare = preset("sierpinski");
    keys::centre.set(bare, Value::ofText(deepPoint));
    Scene marked = bare;
    marked.caption = R"(The dimension is $\frac{\log 3}{\log 2} \approx 1.585$)";
    // All within the dive's last view, so that every frame draws all of them.
    for (int i = 0; i < 50; ++i) {
        const auto placeAt = [&](double reach) {
            const Point point =
                Point(5.0 / 14, std::sqrt(3.0) / 14) + reach * Point(std::cos(i), std::sin(i));
            return Place{Number(point.x), Number(point.y)};
        };
        constexpr std::array kinds{Mark::Kind::Text, Mark::Kind::Ring, Mark::Kind::Arrow};
        Mark mark{.kind = kinds[i % kinds.size()]};
        mark.at = placeAt(1e-6 * i);
        mark.to = placeAt(1.1e-6 * i);
        mark.text = fmt::format("$P_{{{}}}$", i);
        marked.marks.push_back(mark);
    }
    const double rate = rateAgainst({diveFrom(bare, "1e-3"), diveFrom(marked, "1e-3")});
    addRow("a dive with 50 marks and a formula", "{:.2f} of the frame rate", rate);
}

void benchIdle() {
    if (!hasDisplay())
        return addRow("an idle window", "skipped: there is no display and no Xvfb");
    const std::unique_ptr<Window> window = makeWindow(windowSize);
    Application application(*window, {preset("sierpinski")});
    while (!application.isSettled())
        application.step();
    constexpr double watched = 5;
    const double start = clockSeconds(), used = processorSeconds();
    while (clockSeconds() < start + watched)
        application.step();
    const double share = (processorSeconds() - used) / (clockSeconds() - start);
    addRow("an idle window", "{:.2f}% of a core", 100 * share);
}

} // namespace

double triangleDiveSeconds() {
    return frameSeconds(diveOf("sierpinski", "1e-3"));
}

std::vector<Part> windowParts() {
    using enum Comparison;
    return {{"start", TimedThere, benchStart},     {"dives", TimedThere, benchDives},
            {"presets", TimedThere, benchPresets}, {"space", TimedThere, benchSpace},

            {"tiles", TimedThere, benchTiles},     {"curved", TimedThere, benchCurved},
            {"marks", TimedThere, benchMarks},     {"idle", TimedThere, benchIdle}};
}

} // namespace gasket
