#include "bench/bench.h"

#include "base/clock.h"
#include "base/error.h"
#include "base/text.h"
#include "bench/cost.h"
#include "bench/parts.h"
#include "gpu/device/context.h"
#include "os/process.h"
#include "os/system.h"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

namespace gasket {
namespace {

/// Whole processes can be timed from outside, whichever Gasket they are. The rest it must time for itself. A
/// part that is side by side runs the other Gasket too.
enum class Vantage { Outside, Inside, SideBySide };

struct Part {
    const char* name;
    Vantage vantage;
    std::function<void()> run;
};

/// Child processes come first: each inherits our own peak memory as the floor of its figure.
std::vector<Part> partsFor(const BenchOptions& options) {
    using enum Vantage;
    return {{"points", Outside, benchPoints},
            {"noise", Outside, benchNoise},
            {"memory", Outside, benchMemory},
            {"film", SideBySide, [other = options.against] { benchFilm(other); }},
            {"strings", Outside, benchStrings},
            {"flames", Outside, [files = options.flames] { benchFlames(files); }},
            {"solids", Outside, benchSolids},
            {"exports", Outside, benchExports},
            {"stills", Outside, benchDeepStills},
            {"backends", Inside, benchBackends},
            {"files", Inside, benchFiles},
            {"overlaps", Inside, benchOverlaps},
            {"gpu", Inside, benchGpu},
            {"frames", Inside, [files = options.flames] { benchFrames(files); }},
            {"start", Inside, benchStart},
            {"dives", Inside, benchDives},
            {"presets", Inside, benchPresets},
            {"space", Inside, benchSpace},
            {"drag", Inside, benchDrag},
            {"curved", Inside, benchCurved},
            {"marks", Inside, benchMarks},
            {"idle", Inside, benchIdle}};
}

void runByPeer(const Part& part, const Path& peer) {
    if (part.vantage == Vantage::SideBySide)
        return takePeerRows([] {});
    if (part.vantage == Vantage::Outside) {
        measuredProgram() = peer;
        takePeerRows(part.run);
        measuredProgram() = ownProgram();
        return;
    }
    takePeerRows([&] {
        Process process({peer.string(), "bench", part.name,
                         "--backend=" + backendNames()[static_cast<size_t>(gpuChoice().backend)]});
        if (process.wait() != 0)
            fail("{}", trimmed(process.errors()));
        reportRowsOf(process.output());
    });
}

std::string rendererName() {
    const HeadlessContext context;
    return currentDriver().renderer + ", OpenGL " + currentDriver().version;
}

} // namespace

double secondsFor(const std::function<void()>& work) {
    const double start = clockSeconds();
    work();
    return clockSeconds() - start;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values.at((values.size() - 1) / 2) + values.at(values.size() / 2)) / 2;
}

std::vector<std::string> benchParts() {
    const std::vector<Part> all = partsFor({});
    std::vector<std::string> names(all.size());
    std::ranges::transform(all, names.begin(), &Part::name);
    return names;
}

int runBench(BenchOptions options) {
    std::vector<std::string>& parts = options.parts;
    if (!options.flames.empty() &&
        std::ranges::count(parts, "flames") + std::ranges::count(parts, "frames") == 0)
        parts.emplace_back("flames");
    fmt::print("Gasket on {} cores, with {}\n", std::thread::hardware_concurrency(), rendererName());
    int status = 0;
    for (const Part& part : partsFor(options)) {
        if (!parts.empty() && std::ranges::count(parts, part.name) == 0)
            continue;
        fmt::print("\n{}\n", part.name);
        if (options.against)
            runByPeer(part, std::filesystem::absolute(*options.against));
        try {
            part.run();
        } catch (const std::exception& error) {
            report("failed", error.what());
            status = 1;
        }
    }
    return status;
}

} // namespace gasket
