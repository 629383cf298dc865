// The parts of the benchmark that drive the renderer with no display. The GPU is timed by its own clock.

#include "bench/parts.h"
#include "check/checks.h"
#include "compose/figure_cache.h"
#include "constructions/chaos/chaos.h"
#include "formats/catalogue.h"
#include "gpu/device/timer.h"
#include "gpu/device/traffic.h"
#include "output/headless.h"

namespace gasket {
namespace {

struct Times {
    double processorSeconds, gpuSeconds;
    double wholeSeconds; ///< until the GPU was seen to be done
};

Times timesOf(const std::function<void()>& work) {
    GpuTimer timer;
    timer.time([&] {
        work();
        return 1;
    });
    waitForGpu();
    const GpuTimer::Reading reading = timer.take().value_or(GpuTimer::Reading{});
    return {reading.callSeconds, reading.seconds.value_or(0), reading.callSeconds + reading.latency};
}

/// Times one moving frame at full quality, where the window would fit its work to the device's speed.
Times timesOfFrame(Renderer& renderer, const Scene& scene, Size size) {
    constexpr int flamePointsPerPixel = 4; // the fewest at which a moving flame is not drawn coarsely
    constexpr int64_t allThatIsLeft = int64_t{1} << 40;
    const double composing = secondsFor([&] {
        renderer.start({.scene = scene, .moving = 1}, {.size = size, .purpose = {.interactive = true}});
    });
    const bool isFlame = std::holds_alternative<FlameGame>(renderer.layout().panes.at(0).picture.body);
    const Times times = timesOf([&] {
        renderer.advance(isFlame ? flamePointsPerPixel * static_cast<int64_t>(size.area()) : allThatIsLeft);
        renderer.toneMap();
        renderer.hasLostFigure(0); // as the window asks at every frame
    });
    return {composing + times.processorSeconds, times.gpuSeconds, composing + times.wholeSeconds};
}

void reportFrames(Renderer& renderer, const std::string& name, Scene scene, Size size) {
    // The frames zoom by a factor of 3, which takes each figure through all the sizes that its pieces can
    // have.
    constexpr int mostFrames = 23;
    constexpr double zoomEach = 1.05;
    constexpr double enoughSeconds = 0.4; // so that a software renderer too ends within five minutes
    const Real whole = FigureCache().figureFor(scene).viewOf(scene, size).camera.span;
    timesOfFrame(renderer, scene, size); // compiles the shaders, and fills the stamps
    Traffic first;
    const int64_t fragments =
        fragmentsOf([&] { first = trafficOf([&] { timesOfFrame(renderer, scene, size); }); });
    std::vector<Times> frames;
    int64_t mostBytes = 0;
    int readbacks = 0;
    while (totalOf(frames, &Times::wholeSeconds) < enoughSeconds && std::ssize(frames) < mostFrames) {
        scene.view.span = spanNumber(whole / std::pow(zoomEach, frames.size() + 1));
        const Traffic traffic = trafficOf([&] { frames.push_back(timesOfFrame(renderer, scene, size)); });
        mostBytes = std::max(mostBytes, traffic.uploadedBytes);
        readbacks += traffic.readbacks;
    }
    addRow(fmt::format("{} at {}x{}", name, size.width, size.height),
           "{:7.2f} {:7.2f} {:6} {:10} {:9} {:9} {:10} {:7}",
           1000 * median(mapped(frames, &Times::processorSeconds)),
           1000 * median(mapped(frames, &Times::gpuSeconds)), first.passes(), mostBytes, readbacks,
           first.vertices, fragments, first.workGroups);
}

void reportPointRate(Renderer& renderer, const std::string& name, Scene scene, Size size) {
    constexpr double enoughSeconds = 0.5;
    constexpr int64_t fewest = 1 << 20, most = int64_t{1} << 36; // a driver that draws nothing must end too
    // Four times as many each time, until start-up is far behind and there is enough to time.
    for (int64_t points = fewest;; points *= 4) {
        scene.of<Chaos>().points = points;
        renderer.start({scene}, {size});
        const Times times = timesOf([&] {
            while (renderer.progress() < 1)
                renderer.advance(points);
        });
        if (points == most || (points > fewest && times.wholeSeconds > enoughSeconds))
            return addRow(name, "{:.0f} million points a second; {} in {:.2f} s by the GPU's own clock",
                          static_cast<double>(points) / times.wholeSeconds / 1e6, grouped(points),
                          times.gpuSeconds);
    }
}

void reportTriangleRate(Renderer& renderer) {
    reportPointRate(renderer, "the triangle at 1024x1024", preset("sierpinski"), {1024, 1024});
}

void benchOverlaps() {
    Headless renderer;
    for (const bool turned : {false, true})
        for (const char* span : {"1e-6", "1e-20"}) {
            Scene scene = overlappingSystem(turned);
            scene.size = {256, 256};
            scene.view.span = Number(span);
            Raster first;
            const double seconds = secondsFor([&] { first = measured(scene, renderer()); });
            scene.seed = 2;
            addRow(fmt::format("{} at {}, 256x256", turned ? "four turned maps" : "six halves", span),
                   "two seeds differ by {:.1f}%; {:.1f} s each",
                   100 * misplacedShare(first, measured(scene, renderer()), 16), seconds);
            if (scene.view.span->value() < 1e-6)
                continue; // its pieces are too many to count
            const Raster exact = playedMeasure(KnownSystem::of(scene.system), scene.view, scene.size);
            addRow("  against the true measure", "{:.1f}%", 100 * misplacedShare(first, exact, 16));
        }
}

void benchGpu() {
    Headless renderer;
    reportTriangleRate(renderer());
}

void benchFrames(const std::vector<std::string>& flameFiles) {
    constexpr Size fullHd{1920, 1080}, fourK{3840, 2160};
    Headless renderer;
    reportTriangleRate(renderer());
    for (const auto& [name, scene] : flameTrials(flameFiles))
        reportPointRate(renderer(), "a flame at 1920x1080: " + name, scene, fullHd);
    addRow("a frame of a zoom", " CPU ms  GPU ms passes   bytes up readbacks  vertices  fragments  groups");
    const Catalogue presets = Catalogue::presets();
    for (const Size size : {fullHd, fourK})
        for (size_t i = 0; i < presets.size(); ++i)
            reportFrames(renderer(), presets.name(i), presets.scene(i), size);
}

} // namespace

std::vector<Part> rendererParts(const BenchOptions& options) {
    return {{"overlaps", Comparison::TimedThere, benchOverlaps},
            {"gpu", Comparison::TimedThere, benchGpu},
            {"frames", Comparison::TimedThere, [files = options.flames] { benchFrames(files); }}};
}

} // namespace gasket
