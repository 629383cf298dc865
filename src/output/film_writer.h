#pragma once
// A queue of frames in front of an encoder.

#include "math/camera.h"
#include "os/files.h"
#include "output/encoder.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <vector>

namespace gasket {

/// Encodes frames on a thread of its own, so that the next one can be drawn meanwhile.
class FilmWriter {
public:
    explicit FilmWriter(std::unique_ptr<Encoder> encoder);
    /// Without `finish`, leaves no film behind.
    ~FilmWriter();

    bool takesNv12() const { return encoder_->takesNv12(); }
    /// Whether `add` would have to wait.
    bool isBusy();
    /// Throws if encoding has failed. Returns the memory of a frame that is done with, if there is one.
    std::vector<uint8_t> add(FilmFrame frame);
    /// Returns the name that the film got. One that is not complete never replaces another file.
    Path finish(bool complete);

private:
    void work();
    void stop();

    std::unique_ptr<Encoder> encoder_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<FilmFrame> queue_;
    std::vector<uint8_t> spare_;
    bool closed_ = false;
    std::exception_ptr fault_;
    std::thread thread_;
};

} // namespace gasket
