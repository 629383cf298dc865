// Runs the parts of the benchmark, and prints their rows beside those of another Gasket.

#include "bench/bench.h"

#include "base/clock.h"
#include "base/error.h"
#include "base/text.h"
#include "bench/parts.h"
#include "gpu/device/context.h"
#include "os/process.h"
#include "os/system.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <thread>

namespace gasket {
namespace {

/// The layout of the table. It is the same in every release, so that each can read another's.
constexpr size_t nameIndent = 2, nameWidth = 52, resultColumn = nameIndent + nameWidth + 1;

/// The other Gasket, for as long as rows are collected into `peerRows` and not printed.
std::optional<Path> peerBeingTimed;
std::map<std::string, std::string, std::less<>> peerRows;

void printRow(std::string_view what, std::string_view result) {
    fmt::print("{:{}}{:<{}} {}\n", "", nameIndent, what, nameWidth, result);
    std::fflush(stdout);
}

/// Child processes come first: each inherits our own peak memory as the floor of its figure.
std::vector<Part> partsFor(const BenchOptions& options) {
    std::vector<Part> parts = processParts(options);
    std::ranges::copy(talkParts(), std::back_inserter(parts));
    parts.push_back(backendsPart());
    std::ranges::copy(rendererParts(options), std::back_inserter(parts));
    std::ranges::copy(windowParts(), std::back_inserter(parts));
    std::ranges::copy(editingParts(), std::back_inserter(parts));
    return parts;
}

void askPeerToRun(const Part& part) {
    Process process({measuredProgram().string(), "bench", part.name, backendOption()});
    if (process.wait() != 0)
        fail("{}", trimmed(process.errors()));
    const std::string table = process.output();
    for (const std::string_view line : linesOf(table))
        if (line.starts_with(' ') && line.size() > resultColumn)
            addRow(trimmed(line.substr(0, resultColumn)), trimmed(line.substr(resultColumn)));
}

void collectPeerRows(const Part& part, const Path& peer) {
    peerRows.clear();
    peerBeingTimed = std::filesystem::absolute(peer);
    try {
        if (part.comparison == Comparison::TimedHere)
            part.run();
        else if (part.comparison == Comparison::TimedThere)
            askPeerToRun(part);
    } catch (const std::exception& error) {
        printRow("the other failed", error.what());
    }
    peerBeingTimed.reset();
}

std::string rendererName() {
    const HeadlessContext context;
    return currentDriver().renderer + ", OpenGL " + currentDriver().version;
}

} // namespace

Path measuredProgram() {
    return peerBeingTimed.value_or(ownProgram());
}

void addRow(std::string_view name, std::string_view result) {
    if (peerBeingTimed) {
        peerRows[std::string(name)] = result;
        return;
    }
    printRow(name, result);
    const auto peer = peerRows.find(name);
    if (peer == peerRows.end())
        return;
    // The numbers that the results start with, or else zeros.
    const double own = std::strtod(std::string(result).c_str(), nullptr);
    const double other = std::strtod(peer->second.c_str(), nullptr);
    if (own > 0 && other > 0)
        printRow(fmt::format("    {:.2f} times the other's", own / other), peer->second);
    else if (result != peer->second)
        printRow("    the other's", peer->second);
}

double secondsFor(const std::function<void()>& work) {
    const double start = clockSeconds();
    work();
    return clockSeconds() - start;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values.at((values.size() - 1) / 2) + values.at(values.size() / 2)) / 2;
}

double medianOf(int count, const std::function<double(int)>& measure) {
    std::vector<double> values(count);
    for (int i = 0; i < count; ++i)
        values[i] = measure(i);
    return median(values);
}

std::vector<std::string> benchParts() {
    return mapped(partsFor({}), [](const Part& part) { return std::string(part.name); });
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
            collectPeerRows(part, *options.against);
        try {
            part.run();
        } catch (const std::exception& error) {
            addRow("failed", error.what());
            status = 1;
        }
    }
    return status;
}

} // namespace gasket
