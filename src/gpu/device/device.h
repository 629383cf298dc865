#pragma once
// All that differs between devices. The algorithms read this, and never a driver's name.

#include <cstdint>
#include <string>
#include <string_view>

namespace gasket {

/// From the slowest to the fastest.
enum class DeviceKind { Software, Integrated, Discrete };
DeviceKind kindOf(std::string_view renderer);

/// What suits a device. It decides how fast a picture comes, and changes nothing in it larger than a sample.
struct Tuning {
    /// Whether lanes that run together skip a branch which none of them takes.
    bool skipsBranches = true;
    /// Whether a work group's own memory is nearer than the rest, so that counting there is worth a trial,
    /// and a flame's walkers can be shuffled through it at every step. Without it, a flame's dispatches are
    /// kept short, for the processor's cache.
    bool hasSharedMemory = true;
    /// How many of a flame's walkers keep the device busy.
    int busyWalkers = 0;
    /// A flame's numbers are kept in variables if they fill no more vectors. With more, a GPU runs out of
    /// registers.
    int heldVectors = 16;
    /// Whether a pass over every pixel is a large part of a frame. Then a flat picture is toned in bands that
    /// fit the cache, only where it is lit, and straight into a frame of video.
    bool isFillBound = false;
    /// Whether shaders draw solids and curved figures, and add up a flame's points, sooner than the
    /// processor's own code does.
    bool outrunsProcessor = true;
    /// A flame is toned in bands of about this many cells, to save memory. A phone's or a Mac's GPU loads and
    /// stores the whole target for each band, so there a 1080p picture is one band.
    int flameBandCells = 1920 * 1080;
};
/// From the driver's GL_RENDERER and GL_VERSION.
Tuning tuningFor(std::string_view renderer, std::string_view version);

struct Device {
    bool isEs = false;
    bool hasCompute = false;
    /// Many phones can replace a pixel of full floats, but add only to one of half floats.
    bool drawsFloats = true, blendsFloats = true;
    /// Whether the device can say how long its work took. A browser's cannot.
    bool hasTimer = true;
    /// A point need be no wider than a pixel, though a splat is two.
    bool drawsWidePoints = true;
    int largestTextureSide = 0;
    int64_t largestBufferBytes = 0;
    /// The bits of a counter of points. A test makes them fewer, to fill one quickly.
    int counterBits = 32;
    Tuning tuning;
};

/// The device of the current context.
const Device& device();
/// Describes the device to whatever is made from now on. Loading OpenGL sets the true one, and a test may set
/// any lesser one.
void setDevice(const Device& device);

/// Sets another description for as long as it lives.
class ScopedDevice {
public:
    explicit ScopedDevice(const Device& pretended) { setDevice(pretended); }
    ScopedDevice(const ScopedDevice&) = delete;
    ScopedDevice& operator=(const ScopedDevice&) = delete;
    ~ScopedDevice() { setDevice(before_); }

private:
    Device before_ = device();
};

/// For the self-test's report.
std::string abilitiesText(const Device& device);
std::string tuningText(const Tuning& tuning);

} // namespace gasket
