#include "bench/bench.h"

#include "base/clock.h"
#include "bench/parts.h"
#include "gpu/device/context.h"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

namespace gasket {
namespace {

struct Part {
    const char* name;
    void (*run)();
};

/// Child processes come first: each inherits our own peak memory as the floor of its figure.
const std::vector<Part> all{{"points", benchPoints}, {"noise", benchNoise},       {"memory", benchMemory},
                            {"film", benchFilm},     {"strings", benchStrings},   {"flames", benchFlames},
                            {"solids", benchSolids}, {"exports", benchExports},   {"backends", benchBackends},
                            {"files", benchFiles},   {"overlaps", benchOverlaps}, {"gpu", benchGpu},
                            {"start", benchStart},   {"dives", benchDives},       {"space", benchSpace},
                            {"drag", benchDrag},     {"curved", benchCurved},     {"marks", benchMarks},
                            {"idle", benchIdle}};

std::string rendererName() {
    const HeadlessContext context;
    return currentDriver().renderer + ", OpenGL " + currentDriver().version;
}

} // namespace

void report(std::string_view what, std::string_view result) {
    fmt::print("  {:<52} {}\n", what, result);
    std::fflush(stdout);
}

double secondsFor(const std::function<void()>& work) {
    const double start = clockSeconds();
    work();
    return clockSeconds() - start;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

std::vector<std::string> benchParts() {
    std::vector<std::string> names(all.size());
    std::ranges::transform(all, names.begin(), &Part::name);
    return names;
}

int runBench(const std::vector<std::string>& parts) {
    fmt::print("Gasket on {} cores, with {}\n", std::thread::hardware_concurrency(), rendererName());
    int status = 0;
    for (const Part& part : all) {
        if (!parts.empty() && std::ranges::count(parts, part.name) == 0)
            continue;
        fmt::print("\n{}\n", part.name);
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
