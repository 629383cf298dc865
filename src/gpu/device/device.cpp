#include "gpu/device/device.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace gasket {
namespace {

Device currentDevice;

bool mentions(std::string_view text, std::initializer_list<const char*> words) {
    return std::ranges::any_of(words, [&](const char* word) { return contains(lowered(text), word); });
}

/// Before version 24, Mesa's software renderer runs both sides of every branch.
bool isBranchlessMesa(std::string_view version) {
    constexpr std::string_view name = "Mesa ";
    constexpr int firstThatSkips = 24;
    int major = firstThatSkips;
    if (const size_t start = version.find(name); start != std::string_view::npos)
        std::from_chars(version.data() + start + name.size(), version.data() + version.size(), major);
    return major < firstThatSkips;
}

const char* yesOrNo(bool holds) {
    return holds ? "yes" : "no";
}

} // namespace

DeviceKind kindOf(std::string_view renderer) {
    if (mentions(renderer, {"llvmpipe", "softpipe", "swiftshader", "software", "basic render"}))
        return DeviceKind::Software;
    if (mentions(renderer, {"nvidia", "geforce", "quadro", "tesla", "radeon rx", "radeon pro", "arc(tm) a",
                            "arc(tm) b"}))
        return DeviceKind::Discrete;
    return DeviceKind::Integrated;
}

Tuning tuningFor(std::string_view renderer, std::string_view version) {
    const DeviceKind kind = kindOf(renderer);
    if (kind == DeviceKind::Discrete) // up to 170 multiprocessors, of 1,536 threads each
        return {.busyWalkers = 1 << 18};
    if (kind == DeviceKind::Integrated) // a tenth of that, or less
        return {.busyWalkers = 1 << 15};
    return {.skipsBranches = !isBranchlessMesa(version),
            .hasSharedMemory = false,
            .busyWalkers = 1 << 12, // a work group for each of sixteen cores
            .heldVectors = 48,      // past which selecting is slower than fetching
            .isFillBound = true,
            .outrunsProcessor = false,
            .flameBandCells = 125'000}; // whose light fits a processor's cache
}

const Device& device() {
    return currentDevice;
}

void setDevice(const Device& device) {
    currentDevice = device;
}

std::string abilitiesText(const Device& device) {
    return fmt::format("compute {}, draws floats {}, blends floats {}, timer {}, textures of {} px, "
                       "buffers of {} MiB, counters of {} bits",
                       yesOrNo(device.hasCompute), yesOrNo(device.drawsFloats), yesOrNo(device.blendsFloats),
                       yesOrNo(device.hasTimer), device.largestTextureSide, device.largestBufferBytes >> 20,
                       device.counterBits);
}

std::string tuningText(const Tuning& tuning) {
    return fmt::format("skips branches {}, shared memory {}, busy with {} walkers, holds {} vectors, "
                       "fill bound {}, outruns the processor {}, flame bands of {} cells",
                       yesOrNo(tuning.skipsBranches), yesOrNo(tuning.hasSharedMemory), tuning.busyWalkers,
                       tuning.heldVectors, yesOrNo(tuning.isFillBound), yesOrNo(tuning.outrunsProcessor),
                       tuning.flameBandCells);
}

} // namespace gasket
