#pragma once

#include "bench/bench.h"
#include "os/files.h"
#include "scene/scene.h"

#include <fmt/format.h>

#include <functional>

// What the parts of the benchmark share. docs/performance.md says what each part measures.

namespace gasket {

/// How `--against` gets the other Gasket's figures for a part.
enum class Comparison {
    TimedHere,  ///< the part times whole processes, so it is run again on the other program
    TimedThere, ///< the part times code in its own process, so the other program is asked to run it
    WithinPart, ///< the part runs both programs by turns
};

struct Part {
    const char* name;
    Comparison comparison;
    std::function<void()> run;
};

std::vector<Part> processParts(const BenchOptions& options);
std::vector<Part> rendererParts(const BenchOptions& options);
std::vector<Part> talkParts();
/// It opens a window, so it follows all others that measure a child's memory.
Part backendsPart();
std::vector<Part> windowParts();
std::vector<Part> editingParts();

/// The Gasket whose processes are timed: this one, except while the other's rows are collected.
Path measuredProgram();

/// Prints a row of the table, and under it the other Gasket's row of that name, if there is one.
void addRow(std::string_view name, std::string_view result);

/// Formats the result, and prints the row.
template <class First, class... Rest>
void addRow(std::string_view name, fmt::format_string<const First&, const Rest&...> result,
            const First& first, const Rest&... rest) {
    addRow(name, fmt::format(result, first, rest...));
}

double secondsFor(const std::function<void()>& work);
double median(std::vector<double> values);
/// The median of the measurements numbered from 0 to `count` - 1.
double medianOf(int count, const std::function<double(int)>& measure);

struct FlameTrial {
    std::string name;
    Scene scene;
};

/// The flames in these files, or with none some that are as heavy as those which people share.
std::vector<FlameTrial> flameTrials(const std::vector<std::string>& files);
/// Two systems whose copies pile up: six halves, and four turned maps. Each is on a point inside it.
Scene overlappingSystem(bool turned);
/// The median seconds for a frame of a dive into the triangle.
double triangleDiveSeconds();

/// The point that the triangle's three maps, taken in turn, hold still. Every view of it is well filled.
constexpr const char* deepPoint = "5/14,sqrt(3)/14";

} // namespace gasket
