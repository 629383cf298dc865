// The parts of the benchmark that time whole processes, from outside.

#include "base/parallel.h"
#include "base/text.h"
#include "bench/cost.h"
#include "constructions/flame/flame.h"
#include "formats/catalogue.h"
#include "formats/flame_file.h"
#include "formats/scene_folder.h"
#include "gpu/device/context.h"
#include "os/process.h"

#include <algorithm>
#include <map>

namespace gasket {
namespace {

constexpr Size square{1024, 1024};
constexpr const char* noFlam3 = "skipped: flam3-render is not installed";

/// The cost to flam3 of rendering this text of a flame file, on all cores.
Cost flam3Cost(const std::string& flame) {
    const TemporaryFolder folder;
    writeAtomically(folder / "peer.flam3", flame);
    return costOf({"flam3-render"}, {"in=" + folder / "peer.flam3", "out=" + folder / "peer.png", "verbose=0",
                                     fmt::format("nthreads={}", coreCount())});
}

double renderSeconds(const std::string& options) {
    return medianOf(
        3, [&](int) { return gasketCost("render --size 1024x1024 " + options, "picture.png").seconds; });
}

/// flam3's time for the triangle in colour, on all cores, with every filter that would slow it turned off.
double flam3Seconds(const Camera& camera, double points) {
    std::string flame = fmt::format(
        R"(<flame size="1024 1024" center="{} {}" scale="{}" quality="{}" oversample="1" filter="0" )"
        R"(estimator_radius="0" passes="1" temporal_samples="1" brightness="4" gamma="2" palette="15">)",
        camera.centre.x.toDouble(), camera.centre.y.toDouble(), square.height / camera.span.toDouble(),
        points / static_cast<double>(square.area()));
    double colour = 0;
    for (const Affine& map : Attractor(System{}).maps) {
        flame += fmt::format(R"(<xform weight="1" color="{}" linear="1" coefs="0.5 0 0 0.5 {} {}"/>)", colour,
                             map.e, map.f);
        colour += 0.5;
    }
    return flam3Cost(flame + "</flame>\n").seconds;
}

Camera wholeTriangle() {
    return fitting(Attractor(System{}).bound, 1);
}

void benchPoints() {
    constexpr double points = 1 << 29;
    const auto rate = [&](double seconds) {
        return fmt::format("{:.2f} s, {:.0f} million points a second", seconds, points / seconds / 1e6);
    };
    const double whole = renderSeconds("--points 2^29");
    addRow("2^29 points at 1024x1024, in colour", rate(whole));
    const double deep = renderSeconds(fmt::format("--points 2^29 --center {} --span 1e-300", deepPoint));
    addRow("the same at a span of 1e-300", "{:.2f} s, {:.2f} times as long", deep, deep / whole);
    if (!findProgram("flam3-render"))
        return addRow("flam3-render", noFlam3);
    const double peer = flam3Seconds(wholeTriangle(), points);
    addRow("flam3-render, all cores", rate(peer));
    addRow("Gasket against flam3-render", "{:.1f} times as fast", peer / whole);
}

void benchNoise() {
    // Noise depends on how many points land in the picture. flam3 must also draw all those that miss it.
    constexpr double pointsInView = 1 << 22;
    for (const int zoom : {1, 100}) {
        Camera camera = wholeTriangle().zoomed(zoom, {0, 0});
        if (zoom > 1)
            camera.centre = exact(Point(5.0 / 14, std::sqrt(3.0) / 14), 64);
        Descent descent(Attractor(System{}).graph, 0);
        Cover cover = descent.coverFor({camera, square});
        refine(cover, descent.graph(), {square.box(), 2, 1'000'000});
        const double own = renderSeconds(fmt::format("--points 2^22 --zoom {}{}", zoom,
                                                     zoom > 1 ? std::string(" --center ") + deepPoint : ""));
        const std::string what = fmt::format("2^22 points in view at {}x", zoom);
        if (!findProgram("flam3-render")) {
            addRow(what, "{:.2f} s; {}", own, noFlam3);
            continue;
        }
        const double peer = flam3Seconds(camera, pointsInView / std::exp(cover.logWeight()));
        addRow(what, "{:.2f} s; flam3-render {:.2f} s, {:.3g} times as long", own, peer, peer / own);
    }
}

void benchMemory() {
    const auto peak = [](const std::string& options) {
        return gasketCost("render " + options, "picture.png").mebibytes;
    };
    addRow("peak at 1920x1080", "{:.0f} MiB", peak("--size 1920x1080"));
    for (const char* name :
         {"sierpinski", "removal", "duplication", "outline", "arrowhead", "rule90", "pascal"}) {
        const auto at = [&](const char* span) {
            return peak(fmt::format("{} --set depth=auto --size 1280x720 --center {} --span {}", name,
                                    deepPoint, span));
        };
        addRow(fmt::format("{} at 1280x720, at 1e-3 and 1e-300", name), "{:.0f} and {:.0f} MiB", at("1e-3"),
               at("1e-300"));
    }
    addRow("apollonian at 1280x720, at 1e-300", "{:.0f} MiB",
           peak("apollonian --size 1280x720 --zoom 1e300"));
    for (const char* name : {"penrose", "rauzy"})
        addRow(fmt::format("{} at 1280x720, at 1e300 and 1e-300", name), "{:.0f} and {:.0f} MiB",
               peak(fmt::format("{} --size 1280x720 --span 1e300", name)),
               peak(fmt::format("{} --size 1280x720 --span 1e-300", name)));
    for (const char* size : {"1920x1080", "12288x6144"})
        addRow(fmt::format("peak for a flame at {}", size), "{:.0f} MiB",
               peak(fmt::format("ember --points 2e7 --size {}", size)));
    const Cost poster = gasketCost("render --size 16384x8192", "picture.png");
    addRow("a 16384x8192 PNG", "{:.0f} MiB, {:.1f} s", poster.mebibytes, poster.seconds);
    addRow("peak while a photograph's collage is dragged", "{:.0f} MiB",
           costOf({std::filesystem::absolute(measuredProgram()).string(), "bench", "hand"}).mebibytes);
}

/// This Gasket's films take turns with those of the other Gasket, since a machine's speed drifts.
void benchFilm(const std::optional<Path>& other) {
    if (!findProgram("ffmpeg"))
        return addRow("film", "skipped: ffmpeg is not installed");
    constexpr double seconds = 4;
    for (const char* name : {"sierpinski", "carpet", "fern"}) {
        const std::string command =
            fmt::format("record {} --size 1920x1080 --fps 30 --seconds {} --to-zoom 30", name, seconds);
        std::array<Cost, 5> runs;
        std::vector<double> ratios;
        for (Cost& run : runs) {
            run = gasketCost(command, "dive.mp4");
            if (other)
                ratios.push_back(run.seconds / gasketCost(command, "dive.mp4", "", *other).seconds);
        }
        std::ranges::sort(runs, {}, &Cost::seconds);
        const Cost& cost = runs[runs.size() / 2];
        addRow(fmt::format("4 s of 1080p30 dive to MP4, {}", name),
               "{:.2f} times its length; {:.1f} Mbit/s; the larger process {:.0f} MiB",
               cost.seconds / seconds, 8e-6 * static_cast<double>(cost.bytes) / seconds, cost.mebibytes);
        if (other)
            addRow(fmt::format("    {:.2f} times the other's", median(ratios)),
                   "in the median of five pairs");
    }
    const auto secondsAt720 = [](const std::string& name) {
        return gasketCost("record --size 1280x720 --fps 30 --seconds 4 --to-zoom 30 " + name, "dive.mp4")
            .seconds;
    };
    addRow("the fern's film at 1280x720", "{:.2f} times the triangle's, in the median of five pairs",
           medianOf(5, [&](int) { return secondsAt720("fern") / secondsAt720("sierpinski"); }));
    // With PNGs there is no ffmpeg, whose memory could hide our own.
    const auto peak = [](int frames) {
        return gasketCost(fmt::format("record --size 320x180 --seconds {}/30 --center {}", frames, deepPoint),
                          "%05d.png")
            .mebibytes;
    };
    addRow("our own peak over 60 and 600 small frames", "{:.0f} and {:.0f} MiB", peak(60), peak(600));
}

void benchStrings() {
    const Cost cost = gasketCost("show tree --depth 17", "tree.toml"),
               drawn = gasketCost("render tree --depth 17 --size 1280x720", "tree.png");
    addRow("a parametric L-system of 1.2 million symbols",
           "{:.2f} s and {:.0f} MiB to write out; {:.2f} s and {:.0f} MiB with its picture", cost.seconds,
           cost.mebibytes, drawn.seconds, drawn.mebibytes);
}

void benchFlames(const std::vector<std::string>& files) {
    // Enough that both programs spend most of their time on points, and not on starting or on filters.
    constexpr int pointsPerPixel = 500;
    addRow(fmt::format("at 640x360, with {} points a pixel", pointsPerPixel), "by processor time");
    const TemporaryFolder folder;
    std::vector<double> leads;
    for (auto& [name, scene] : flameTrials(files)) {
        scene.size = {640, 360};
        makeFlame(scene);
        scene.of<Flame>().tone.quality = pointsPerPixel;
        // One text for both programs, so that they draw the same view with the same points and filters.
        const std::string flame = flameFileOf(scene);
        writeAtomically(folder / "a.flame", flame);
        // A driver compiles a flame's shader once, and keeps it.
        gasketCost("render --points 1e5", "a.png", folder / "a.flame");
        const double own = gasketCost("render", "a.png", folder / "a.flame").processorSeconds;
        if (!findProgram("flam3-render")) {
            addRow(name, "{:.2f} s; {}", own, noFlam3);
            continue;
        }
        const double peer = flam3Cost(flame).processorSeconds;
        leads.push_back(peer / own);
        addRow(name, "{:.2f} s; flam3-render {:.1f} s; {:.1f} times as fast", own, peer, peer / own);
    }
    if (leads.size() > 1)
        addRow("Gasket against flam3-render", "{:.1f} times as fast, in the median; {:.1f} at the least",
               median(leads), std::ranges::min(leads));
}

void benchDeepStills() {
    const TemporaryFolder folder;
    for (const bool turned : {false, true}) {
        Scene scene = overlappingSystem(turned);
        scene.view.span = Number("1e-20");
        saveScene(scene, folder / "deep.toml");
        const Cost cost = gasketCost("render --size 1920x1080", "deep.png", folder / "deep.toml");
        addRow(fmt::format("{} at 1e-20, 1920x1080", turned ? "four turned maps" : "six halves"),
               "{:.2f} s; {:.0f} MiB", cost.seconds, cost.mebibytes);
    }
}

void benchSolids() {
    constexpr int frames = 30;
    for (const char* name : {"tetrahedron", "menger"}) {
        const Cost cost = gasketCost(
            fmt::format("record {} --size 1280x720 --to-span 1e-300 --seconds {}/30", name, frames),
            "%d.png");
        addRow(fmt::format("{} to 1e-300 at 1280x720, in full", name), "{:.2f} s a frame; {:.0f} MiB",
               cost.seconds / frames, cost.mebibytes);
    }
}

/// With Mesa's driver that draws nothing, all the time that is left is the processor's.
void benchProcessor() {
    constexpr int few = 2, many = 26;
    // Its pictures are whatever was in new memory, and some of that is slow to compress. So glibc zeroes it.
    const std::vector<std::string> environment{"GALLIUM_NOOP=1", "MALLOC_PERTURB_=255"};
    const auto frameSecondsOf = [&](const char* name) {
        const auto secondsOf = [&](int frames) {
            const std::string command =
                fmt::format("record {} --size 1920x1080 --to-zoom 3 --seconds {}/30", name, frames);
            return gasketCost(command, "%d.png", "", measuredProgram(), environment).processorSeconds;
        };
        return (secondsOf(many) - secondsOf(few)) / (many - few);
    };
    const double triangle = medianOf(3, [&](int) { return frameSecondsOf("sierpinski"); });
    addRow("a 1080p frame of the triangle, nearly all its PNG", "{:.1f} ms", 1000 * triangle);
    for (const char* name : {"curvatures", "mirrors", "spirals", "tetrahedron", "menger", "octahedron",
                             "fern3d", "hilbert3d", "bush"})
        addRow(fmt::format("{}, less that", name), "{:.1f} ms", 1000 * (frameSecondsOf(name) - triangle));
}

void benchBackends() {
    const Backend chosen = gpuChoice.backend;
    std::map<Backend, double> peaks; // all taken before a window raises our own, which a child inherits
    for (const Backend backend : {Backend::Raster, Backend::Auto}) {
        gpuChoice.backend = backend;
        peaks[backend] = gasketCost("record --size 1280x720 --seconds 0.2", "%d.png").mebibytes;
    }
    for (const Backend backend : {Backend::Raster, Backend::Auto}) {
        gpuChoice.backend = backend;
        addRow("a dive at 1280x720, " + replaced(backendOption(), "=", " "), "{:.0f} fps; {:.0f} MiB",
               1 / triangleDiveSeconds(), peaks[backend]);
    }
    gpuChoice.backend = chosen;
}

void benchFiles() {
    const TemporaryFolder folder;
    double before = 0;
    for (const int entries : {200, 2000, 20'000}) {
        std::string text;
        for (int i = 0; i < entries; ++i)
            text += fmt::format("Curve{} {{ ; a test\n  Angle 6\n  Axiom F--F--F\n  F=F+F--F+F\n}}\n\n", i);
        writeAtomically(folder / "many.l", text);
        const auto openLast = [&] {
            const Catalogue catalogue = Catalogue::open(folder / "many.l");
            catalogue.scene(catalogue.find(fmt::format("curve{}", entries - 1)));
        };
        const double seconds = medianOf(9, [&](int) { return secondsFor(openLast); });
        addRow(fmt::format("opening the last of {} entries, {} kB", grouped(entries), text.size() / 1000),
               "{:.1f} ms{}", 1000 * seconds,
               before > 0 ? fmt::format(", {:.1f} times the row above", seconds / before) : "");
        before = seconds;
    }
}

} // namespace

std::vector<Part> processParts(const BenchOptions& options) {
    using enum Comparison;
    return {{"points", TimedHere, benchPoints},
            {"noise", TimedHere, benchNoise},
            {"memory", TimedHere, benchMemory},
            {"film", WithinPart, [other = options.against] { benchFilm(other); }},
            {"strings", TimedHere, benchStrings},
            {"flames", TimedHere, [files = options.flames] { benchFlames(files); }},
            {"solids", TimedHere, benchSolids},
            {"processor", TimedHere, benchProcessor},
            {"stills", TimedHere, benchDeepStills},
            {"files", TimedThere, benchFiles}};
}

Part backendsPart() {
    return {"backends", Comparison::TimedThere, benchBackends};
}

} // namespace gasket
