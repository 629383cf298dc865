#pragma once
// The microphone and the loudspeaker: PortAudio's on a desktop, and the browser's in the page.

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace gasket {

/// All sound in Gasket is 16-bit, at this rate.
constexpr int soundRate = 48'000;
using Samples = std::vector<int16_t>;

/// It is open, with one channel, for as long as this exists.
class Microphone {
public:
    /// With no name, it is the system's choice. Throws, naming the cause.
    explicit Microphone(const std::string& name);
    ~Microphone();

    /// What has come since the last call. A browser gives nothing until its user agrees. Throws if the
    /// microphone was refused, or has gone.
    Samples take();
    /// How many more samples have been caught, but are still on their way.
    size_t late() const;
    /// Of all the microphones that there are.
    std::vector<std::string> names() const;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

/// Plays one channel, and is silent whenever it runs dry.
class Loudspeaker {
public:
    /// Throws, naming the cause.
    Loudspeaker();
    ~Loudspeaker();

    void add(std::span<const int16_t> samples);
    /// How many of those samples have not been played yet.
    size_t waiting() const;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

} // namespace gasket
