#pragma once
// Reads sound files. Only a desktop can, since ffmpeg does the work.

#include "os/files.h"

namespace gasket {

/// Decoded sound is kept on disk, so that an hour of it takes no more memory than a minute. It is 16-bit, at
/// this rate.
constexpr int soundRate = 48'000;

struct DecodedSound {
    Path samples;
    double seconds = 0;
    double gain = 1; ///< that brings it to the usual loudness, without clipping
};

/// Throws InputError, naming `name`, if the file is no sound or is damaged.
DecodedSound decodeSound(const Path& file, const std::string& name, int channels, const Path& samples);

} // namespace gasket
