#pragma once
// Screen recording of the window.

#include "gpu/grabber.h"
#include "output/film_writer.h"
#include "output/sound_codec.h"

#include <future>

namespace gasket {

/// Records the window as it is used. The film keeps true time: a frame lasts until the next one came.
class LiveRecorder {
public:
    bool withOverlay = false, withCursor = true, withMicrophone = false;

    /// The window may change size meanwhile; the film does not. With the microphone, all times are on its
    /// clock, and the sound waits in a file beside the film.
    void start(const Path& path, Size size, double now);
    bool isRecording() const { return writer_ != nullptr; }
    double seconds(double now) const { return now - start_; }

    /// Takes a part of the framebuffer that is being drawn into. `cursor` is in its pixels.
    void capture(const Box& part, Point cursor, double now);
    void addSound(std::span<const int16_t> samples);
    /// Closes the film in the background. `finished` gives its name, or throws, once that is done.
    void stop(double now);
    bool isClosing() const { return closing_.valid(); }
    std::optional<Path> finished();

private:
    /// The frame held, lasting until now.
    FilmFrame release(double now);

    std::unique_ptr<FilmWriter> writer_;
    std::unique_ptr<VoiceWriter> voice_;
    Path voicePath_;
    std::future<Path> closing_;
    Size size_;
    double start_ = 0;
    long written_ = 0;
    std::optional<Grabber> held_; ///< the latest frame, on its way back
};

} // namespace gasket
