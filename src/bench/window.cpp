// The parts of the benchmark that time the window's frames, from inside.

#include "base/clock.h"
#include "bench/parts.h"
#include "bench/virtual_display.h"
#include "compose/keys.h"
#include "compose/locate.h"
#include "constructions/copies/duplication.h"
#include "figures/collage/collage.h"
#include "figures/editing/handles.h"
#include "figures/ifs/system.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"
#include "gpu/device/context.h"
#include "image/codecs.h"
#include "image/decoding.h"
#include "os/system.h"
#include "output/headless.h"
#include "ui/application.h"

#include <algorithm>
#include <numeric>

namespace gasket {
namespace {

constexpr Size windowSize{1280, 720};
constexpr int warmFrames = 6, timedFrames = 60;

/// Whether the real window can be opened: on the user's display, or else on one of our own.
bool hasDisplay() {
    static const TemporaryFolder state; // the user's own last scene must survive a benchmark
    static std::optional<VirtualDisplay> own;
    setEnvironmentVariable("GASKET_STATE", state.path().string());
    if (!hasDesktop() && findProgram("Xvfb"))
        setEnvironmentVariable("DISPLAY", own.emplace("1280x720").name());
    return hasDesktop();
}

/// The scene that the window is given at each frame.
struct Script {
    std::function<Scene(int)> sceneAt;
    bool diving = false;
};

/// A slow figure has fewer frames timed, so that the benchmark ends.
bool hasEnough(const std::vector<double>& times) {
    return times.size() >= timedFrames ||
           (times.size() >= 5 && std::accumulate(times.begin(), times.end(), 0.0) > 3);
}

/// The seconds that each frame takes after the warm ones, in the real window if there can be one.
std::vector<double> frameTimes(const Script& script,
                               const std::function<bool(const std::vector<double>&)>& areEnough) {
    std::vector<double> times;
    double last = clockSeconds();
    int frame = 0;
    const auto tick = [&] {
        const double now = clockSeconds();
        ++frame;
        if (frame > warmFrames)
            times.push_back(now - last);
        last = now;
    };
    if (hasDisplay()) {
        const std::unique_ptr<Window> window = makeWindow(windowSize);
        Application application(*window, {script.sceneAt(0)});
        Session& session = application.session();

        session.preferences.tab = Tab::Figure;
        session.messages.hint.clear();
        // The window's own dive is on, but the script sets the views, so that they are alike at each depth.
        session.editor.navigator.diveRate = 1e-9;
        if (script.diving)
            session.editor.navigator.toggleDive();
        for (; !areEnough(times); tick()) {
            session.editor.document.edit(script.sceneAt(frame));
            window->events.push_back({.kind = Event::Kind::Move, .at = {-1, -1}});
            application.step();
        }
        return times;
    }
    const HeadlessContext context;
    for (LiveView live; !areEnough(times); tick()) {
        live.update({.scene = script.sceneAt(frame), .moving = script.diving ? 1.0F : 0.0F}, windowSize);
        live.renderer().toneMap();
        waitForGpu();
    }
    return times;
}

double frameSeconds(const Script& script) {
    return median(frameTimes(script, hasEnough));
}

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

void noteIfHeadless() {
    if (!hasDisplay())
        addRow("there is no display and no Xvfb", "so these frames have no window or overlay");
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

/// Dragging one of the scene's handles round a small circle, counted from the last.
double dragSeconds(Scene start, size_t fromLast = 0) {
    const Box frame = FigureCache().figureFor(start).frame(start);
    start.view = framingOf(fitting(frame, windowSize.aspect()));
    const Handle handle =
        systemHandles(start, {frame, 0, true}).handles.rbegin()[static_cast<ptrdiff_t>(fromLast)];
    const auto dragged = [&](int step) {
        Scene scene = start;
        handle.moveTo(scene, handle.world +
                                 0.05 * frame.size().y * Point(std::cos(step / 5.0), std::sin(step / 5.0)));
        return scene;
    };
    return frameSeconds({dragged});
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

struct Filling {
    double seconds = 0, frameSeconds = 0;
};

/// How long a page of the Gallery takes to fill with pictures, once `open` has been called.
Filling fillingOf(const Scene& scene, bool dives, const std::function<void(Session&)>& open) {
    const std::unique_ptr<Window> window = makeWindow(windowSize);
    Application application(*window, {scene});
    Session& session = application.session();
    session.preferences.page = GalleryPage::Recent;
    session.editor.navigator.diveRate = 1e-9;
    if (dives)
        session.editor.navigator.toggleDive();
    const auto step = [&] {
        window->events.push_back({.kind = Event::Kind::Move, .at = {-1, -1}});
        application.step();
    };
    for (int frame = 0; frame < 3 * warmFrames; ++frame)
        step();
    while (!dives && !application.isSettled())
        application.step();
    int frames = 0;
    const double seconds = secondsFor([&] {
        open(session);
        for (; frames < warmFrames || session.thumbnails.isBusy(); ++frames)
            step();
    });
    return {seconds, seconds / frames};
}

void benchExplore() {
    if (!hasDisplay())
        return addRow("exploring", "needs a display, or Xvfb");
    const auto explore = [](Session& session) {
        session.explorer.seeds = Random(1);
        session.preferences.page = GalleryPage::Explore;
    };
    for (const char* name : {"sierpinski", "fern", "ember", "bloom"}) {
        const Filling diving = fillingOf(preset(name), true, explore);
        addRow(fmt::format("a grid of eight round {}", name),
               "{:.2f} s; in a dive {:.2f} s, at {:.2f} of its frame rate",
               fillingOf(preset(name), false, explore).seconds, diving.seconds,
               fillingOf(preset(name), true, [](Session&) {}).frameSeconds / diving.frameSeconds);
    }
    const auto openingOf = [](int count) {
        std::filesystem::create_directories(ownStateFolder() / "starred");
        for (int i = 0; i < count; ++i)
            writeQuickly(ownStateFolder() / "starred" / fmt::format("{:08}.toml", i), tomlOf(preset("fern")));
        return medianOf(3, [](int) {
            const std::unique_ptr<Window> window = makeWindow(windowSize);
            return secondsFor([&] {
                Application application(*window, {preset("koch")});
                application.session().preferences.page = GalleryPage::Starred;
                for (int frame = 0; frame <= 10; ++frame)
                    application.step();
            });
        });
    };
    const double few = openingOf(10);
    addRow("opening on 1,000 favourites, to the first ten pictures", "{:.2f} of the time for 10",
           openingOf(1000) / few);
}

void benchDrag() {
    noteIfHeadless();
    for (const char* name : {"fern", "ember", "bloom"})
        addRow(fmt::format("dragging a map of {} at 1280x720", name), "{:.0f} fps",
               1 / dragSeconds(preset(name)));
}

/// The lecture's leaf on paper, as large as a phone's photograph.
Attachment photograph() {
    const std::shared_ptr<const Bitmap> leaf = bitmapOf(preset("fern-lecture").picture.file);
    Bitmap photo{{3000, 4000}};
    for (int y = 0; y < photo.size.height; ++y)
        for (int x = 0; x < photo.size.width; ++x) {
            const glm::u8vec4 pixel =
                leaf->at(x * leaf->size.width / photo.size.width, y * leaf->size.height / photo.size.height);
            photo.at(x, y) = pixel + static_cast<uint8_t>(255 - pixel.a);
        }
    return {"photograph.png", encodePng(photo)};
}

void benchHand() {
    noteIfHeadless();
    const auto addAgainstFern = [](const char* name, const Scene& scene, size_t fromLast) {
        constexpr int pairs = 3;
        addRow(name, "{:.2f} of the frame rate of dragging the fern", medianOf(pairs, [&](int) {
                   return dragSeconds(preset("fern")) / dragSeconds(scene, fromLast);
               }));
    };
    Scene collage = preset("fern");
    collage.picture = {.file = photograph(), .box = preset("fern-lecture").picture.box};
    Scene copied = collage;
    copied.mode = "duplication";
    copied.of<Duplication>().shape = Shape::Picture;
    copied.depth = 2;
    collage.show.collage = true;
    addAgainstFern("a map of a 12-megapixel collage", collage, 0);
    addAgainstFern("a map of its copy machine", copied, 0);
    addAgainstFern("a point of koch-curve", preset("koch-curve"), 2);
    addAgainstFern("a point of branches", preset("branches"), 1);
    addRow("Improve", "{:.2f} s", secondsFor([&] {
               collageOf(collage.picture)->improved(approximate(mapsOf(collage.system, 64)));
           }));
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
            {"drag", TimedThere, benchDrag},       {"hand", TimedThere, benchHand},
            {"tiles", TimedThere, benchTiles},     {"curved", TimedThere, benchCurved},
            {"marks", TimedThere, benchMarks},     {"explore", TimedThere, benchExplore},
            {"idle", TimedThere, benchIdle}};
}

} // namespace gasket
