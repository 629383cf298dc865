#include "output/sound.h"

#include "base/error.h"
#include "base/text.h"
#include "output/loudness.h"

#include <fstream>

namespace gasket {

void refuseAsNoSound(const std::string& name) {
    refuse("{} is damaged, or is no sound; Gasket reads WAV, MP3, M4A, Ogg, Opus, FLAC, AIFF and the like",
           quote(name));
}

Sound::Sound(const Attachment& file, std::optional<double> gain, const Path& place)
    : given_(Path(place) += ".given"), samples_(place), gain_(gain) {
    if (file.bytes().empty())
        refuse("{} is missing or damaged", quote(file.name()));
    writeQuickly(given_, file.bytes());
    decoding_ = startDecoding(given_, file.name(), 1, samples_);
}

void Sound::await() {
    if (!decoding_)
        return;
    decoding_->finish();
    decoding_.reset();
    count_ = static_cast<int64_t>(std::filesystem::file_size(samples_) / sizeof(int16_t));
}

double Sound::seconds() {
    await();
    return secondsOfSamples(count_);
}

Samples Sound::readAsDecoded(int64_t first, size_t count) const {
    Samples samples(count);
    std::ifstream file(samples_, std::ios::binary);
    file.seekg(first * static_cast<int64_t>(sizeof(int16_t)));
    file.read(reinterpret_cast<char*>(samples.data()), static_cast<std::streamsize>(count * sizeof(int16_t)));
    return samples;
}

Samples Sound::read(int64_t first, size_t count) {
    await();
    if (!gain_) {
        LoudnessMeter meter;
        for (int64_t start = 0; start < count_; start += soundRate)
            meter.add(readAsDecoded(start, soundRate));
        gain_ = meter.gain();
    }
    Samples samples = readAsDecoded(first, count);
    amplify(samples, gain_.value_or(0));
    return samples;
}

} // namespace gasket
