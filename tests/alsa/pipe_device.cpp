// An ALSA device whose microphone reads one named pipe, and whose loudspeaker writes another. A test thus
// sets its pace, sample for sample, and needs no sound server.

#include <alsa/asoundlib.h>
#include <alsa/pcm_external.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <memory>

namespace {

constexpr unsigned sampleBytes = 2, periodSamples = 480, periods = 4;

snd_pcm_sframes_t position(snd_pcm_ioplug_t* device) {
    int bytes = 0;
    ioctl(device->poll_fd, FIONREAD, &bytes);
    const snd_pcm_uframes_t piped = bytes / sampleBytes;
    const snd_pcm_uframes_t most = device->buffer_size - device->period_size; // or it would seem not to move
    const snd_pcm_uframes_t reached =
        device->stream == SND_PCM_STREAM_CAPTURE
            ? device->appl_ptr + std::min(piped, most)
            : std::min(device->appl_ptr - std::min(piped, +device->appl_ptr), device->hw_ptr + most);
    return static_cast<snd_pcm_sframes_t>(std::max(reached, +device->hw_ptr) % device->buffer_size);
}

snd_pcm_sframes_t transfer(snd_pcm_ioplug_t* device, const snd_pcm_channel_area_t* areas,
                           snd_pcm_uframes_t offset, snd_pcm_uframes_t count) {
    char* start = static_cast<char*>(areas->addr) + offset * sampleBytes;
    const ssize_t bytes = device->stream == SND_PCM_STREAM_CAPTURE
                              ? read(device->poll_fd, start, count * sampleBytes)
                              : write(device->poll_fd, start, count * sampleBytes);
    return std::max<ssize_t>(bytes, 0) / sampleBytes;
}

int doNothing(snd_pcm_ioplug_t* /*device*/) {
    return 0;
}

int closeDevice(snd_pcm_ioplug_t* device) {
    const std::unique_ptr<snd_pcm_ioplug_t> owned(device);
    return close(device->poll_fd);
}

int openDevice(snd_pcm_t** opened, const char* name, snd_config_t* settings, snd_pcm_stream_t stream,
               int mode) {
    static const snd_pcm_ioplug_callback_t calls{.start = doNothing,
                                                 .stop = doNothing,
                                                 .pointer = position,
                                                 .transfer = transfer,
                                                 .close = closeDevice};
    const bool captures = stream == SND_PCM_STREAM_CAPTURE;
    snd_config_t* setting = nullptr;
    const char* path = nullptr;
    if (snd_config_search(settings, captures ? "microphone" : "loudspeaker", &setting) < 0 ||
        snd_config_get_string(setting, &path) < 0)
        return -ENOENT;
    auto* device = new snd_pcm_ioplug_t{.version = SND_PCM_IOPLUG_VERSION,
                                        .name = "pipe",
                                        .poll_fd = open(path, O_RDWR | O_NONBLOCK | O_CLOEXEC),
                                        .poll_events = static_cast<unsigned>(captures ? POLLIN : POLLOUT),
                                        .callback = &calls};
    snd_pcm_ioplug_create(device, name, stream, mode);
    for (const auto& [parameter, value] :
         {std::pair<int, unsigned>(SND_PCM_IOPLUG_HW_ACCESS, SND_PCM_ACCESS_RW_INTERLEAVED),
          {SND_PCM_IOPLUG_HW_FORMAT, SND_PCM_FORMAT_S16_LE},
          {SND_PCM_IOPLUG_HW_CHANNELS, 1},
          {SND_PCM_IOPLUG_HW_RATE, 48'000},
          {SND_PCM_IOPLUG_HW_PERIOD_BYTES, periodSamples * sampleBytes},
          {SND_PCM_IOPLUG_HW_PERIODS, periods}})
        snd_pcm_ioplug_set_param_list(device, parameter, 1, &value);
    *opened = device->pcm;
    return 0;
}

} // namespace

extern "C" {
SND_PCM_PLUGIN_DEFINE_FUNC(pipe) {
    static_cast<void>(root);
    return openDevice(pcmp, name, conf, stream, mode);
}
SND_PCM_PLUGIN_SYMBOL(pipe)
}
