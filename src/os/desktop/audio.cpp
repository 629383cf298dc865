#include "os/audio.h"

#include "base/error.h"

#include <portaudio.h>

#include <algorithm>
#include <deque>
#include <map>
#include <mutex>

namespace gasket {

/// PortAudio looks for devices when it starts, so it runs only while one is in use.
struct AudioLibrary {
    AudioLibrary() = default;
    AudioLibrary(const AudioLibrary&) = delete;
    AudioLibrary& operator=(const AudioLibrary&) = delete;
    ~AudioLibrary() {
        if (status == paNoError)
            Pa_Terminate();
    }

    PaError status = Pa_Initialize();
};

/// Samples on their way between a device's thread and ours.
class AudioStream {
public:
    enum class Way { In, Out };

    void open(PaDeviceIndex device, Way way) {
        // Short enough to place a click within a frame, and long enough to outlast a busy moment.
        constexpr unsigned long period = soundRate / 100;
        const PaStreamParameters wanted{.device = device,
                                        .channelCount = 1,
                                        .sampleFormat = paInt16,
                                        .suggestedLatency = 0.04,
                                        .hostApiSpecificStreamInfo = nullptr};
        PaStream* opened = nullptr;
        PaError status =
            Pa_OpenStream(&opened, way == Way::In ? &wanted : nullptr, way == Way::Out ? &wanted : nullptr,
                          soundRate, period, paNoFlag, exchange, this);
        stream_.reset(opened);
        if (status == paNoError)
            status = Pa_StartStream(opened);
        if (status != paNoError)
            fail("cannot open {} '{}': {}", way == Way::In ? "the microphone" : "the loudspeaker",
                 Pa_GetDeviceInfo(device)->name, Pa_GetErrorText(status));
    }

    bool isRunning() const { return Pa_IsStreamActive(stream_.get()) == 1; }

    size_t outputLatency() const {
        return static_cast<size_t>(Pa_GetStreamInfo(stream_.get())->outputLatency * soundRate);
    }

    std::mutex mutex;
    std::deque<int16_t> queue;

private:
    static int exchange(const void* input, void* output, unsigned long count,
                        const PaStreamCallbackTimeInfo* /*times*/, PaStreamCallbackFlags /*flags*/,
                        void* self) {
        auto& stream = *static_cast<AudioStream*>(self);
        const std::lock_guard lock(stream.mutex);
        std::deque<int16_t>& queue = stream.queue;
        if (const auto* heard = static_cast<const int16_t*>(input))
            queue.insert(queue.end(), heard, heard + count);
        if (auto* played = static_cast<int16_t*>(output)) {
            const auto end = queue.begin() + static_cast<ptrdiff_t>(std::min<size_t>(count, queue.size()));
            std::fill(std::copy(queue.begin(), end, played), played + count, 0);
            queue.erase(queue.begin(), end);
        }
        return paContinue;
    }

    AudioLibrary library_;
    std::unique_ptr<PaStream, PaError (*)(PaStream*)> stream_{nullptr, Pa_CloseStream};
};

namespace {

std::map<std::string, PaDeviceIndex> microphonesByName() {
    std::map<std::string, PaDeviceIndex> found;
    for (PaDeviceIndex device = 0; device < Pa_GetDeviceCount(); ++device)
        if (const PaDeviceInfo* about = Pa_GetDeviceInfo(device); about->maxInputChannels > 0)
            found.emplace(about->name, device);
    return found;
}

} // namespace

struct Microphone::Native : AudioStream {};

Microphone::Microphone(const std::string& name) : native_(std::make_unique<Native>()) {
    const std::map<std::string, PaDeviceIndex> all = microphonesByName();
    if (all.empty())
        fail("there is no microphone; plug one in, or close the program that is using it");
    if (!name.empty() && !all.contains(name))
        fail("the microphone '{}' is not there any more", name);
    const PaDeviceIndex wanted = name.empty() ? Pa_GetDefaultInputDevice() : all.at(name);
    native_->open(wanted == paNoDevice ? all.begin()->second : wanted, AudioStream::Way::In);
}

Microphone::~Microphone() = default;

Samples Microphone::take() {
    const bool isRunning = native_->isRunning();
    const std::lock_guard lock(native_->mutex);
    if (!isRunning && native_->queue.empty())
        fail("the microphone has stopped; it may have been unplugged");
    Samples samples(native_->queue.begin(), native_->queue.end());
    native_->queue.clear();
    return samples;
}

size_t Microphone::late() const {
    const std::lock_guard lock(native_->mutex);
    return native_->queue.size();
}

std::vector<std::string> Microphone::names() const { // NOLINT(*-to-static): the library runs only with one
    std::vector<std::string> all;
    for (const auto& [name, device] : microphonesByName())
        all.push_back(name);
    return all;
}

struct Loudspeaker::Native : AudioStream {};

Loudspeaker::Loudspeaker() : native_(std::make_unique<Native>()) {
    const PaDeviceIndex device = Pa_GetDefaultOutputDevice();
    if (device == paNoDevice)
        fail("there is no loudspeaker");
    native_->open(device, AudioStream::Way::Out);
}

Loudspeaker::~Loudspeaker() = default;

void Loudspeaker::add(std::span<const int16_t> samples) {
    const std::lock_guard lock(native_->mutex);
    native_->queue.insert(native_->queue.end(), samples.begin(), samples.end());
}

size_t Loudspeaker::waiting() const {
    if (!native_->isRunning())
        fail("the loudspeaker has stopped; it may have been unplugged");
    const size_t inDevice = native_->outputLatency();
    const std::lock_guard lock(native_->mutex);
    return native_->queue.empty() ? 0 : native_->queue.size() + inDevice;
}

} // namespace gasket
