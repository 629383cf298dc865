#include "output/live_recorder.h"

namespace gasket {
namespace {

constexpr int framesPerSecond = 30;

/// The desktop draws the real cursor, so it is not in the framebuffer. This one is a ring, easy to follow.
Ring cursorAt(Point centre, Size size) {
    const double radius = size.height / 70.0;
    return {.centre = centre,
            .radius = radius,
            .width = 0.3 * radius,
            .paint = {Colour(1)},
            .halo = {.width = 0.15 * radius, .paint = {Colour(0)}}};
}

} // namespace

void LiveRecorder::start(const Path& path, Size size, double now) {
    size_ = {std::max(2, size.width / 2 * 2), std::max(2, size.height / 2 * 2)};
    writer_ = std::make_unique<FilmWriter>(
        encoderFor(path, {.size = size_, .fps = {framesPerSecond, 1}, .live = true}));
    start_ = now;
    voicePath_ = freeName(Path(path).replace_extension(".opus"));
    voice_ = withMicrophone ? startVoiceFile(voicePath_) : nullptr;
    written_ = 0;
    held_.reset();
}

FilmFrame LiveRecorder::release(double now) {
    const long due = std::max(written_ + 1, std::lround((now - start_) * framesPerSecond));
    const long first = written_;
    written_ = due;
    return {.pixels = held_.value().collect(), .number = first, .repeats = due - first};
}

void LiveRecorder::capture(const Box& part, Point cursor, double now) try {
    if (held_) {
        // When the encoder is behind, frames are dropped, and the one held lasts longer to make up for it.
        if (std::lround((now - start_) * framesPerSecond) <= written_ || writer_->isBusy())
            return;
        writer_->add(release(now));
    }
    // Scaled to fit, unless it is only the odd pixel that an MP4 cannot have.
    const Point room = size_.box().size();
    const double fit = std::min(room.x / part.size().x, room.y / part.size().y);
    const double scale = glm::all(glm::lessThan(glm::abs(part.size() - room), Point(2))) ? 1 : fit;
    const glm::ivec2 low = glm::max((room - part.size() * scale) / 2.0, 0.0),
                     high = Point(low) + part.size() * scale;
    Overlay over;
    if (withCursor && part.contains(cursor))
        over.add(cursorAt(Point(low) + (cursor - part.low) * scale, size_));
    (held_ ? *held_ : held_.emplace(size_, writer_->takesNv12())).begin(part, {low, high}, over);
} catch (...) {
    writer_.reset();
    throw;
}

void LiveRecorder::addSound(std::span<const int16_t> samples) {
    if (voice_)
        voice_->add(samples);
}

void LiveRecorder::stop(double now) {
    if (!held_) // a film needs one frame, so it gets a black one
        held_.emplace(size_, writer_->takesNv12()).begin(Size().box(), Size().box(), {});
    if (voice_)
        voice_->close();
    closing_ = std::async(std::launch::async, [writer = std::move(writer_), last = release(now),
                                               voice = std::move(voice_), voicePath = voicePath_]() mutable {
        writer->add(std::move(last));
        Path film = writer->finish(true);
        if (voice) {
            voice->finish();
            addSoundTo(film, voicePath);
            std::filesystem::remove(voicePath);
        }
        return film;
    });
}

std::optional<Path> LiveRecorder::finished() {
    if (!closing_.valid() || closing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return std::nullopt;
    return closing_.get();
}

} // namespace gasket
