#include "output/live_recorder.h"

#include "gpu/device/screen.h"

namespace gasket {
namespace {

constexpr int framesPerSecond = 30;

/// The desktop draws the real cursor, so it is not in the framebuffer. This one is a ring, easy to follow.
void drawCursor(std::vector<uint8_t>& pixels, Size size, Point centre) {
    const double radius = size.height / 70.0;
    const glm::ivec2 low = glm::max(centre - 2 * radius, Point(0));
    const glm::ivec2 high = glm::min(centre + 2 * radius, size.box().high);
    for (int y = low.y; y < high.y; ++y)
        for (int x = low.x; x < high.x; ++x) {
            const double off = std::abs(glm::distance(Point(x, y) + 0.5, centre) - radius);
            const double outline = glm::clamp(0.3 * radius + 0.5 - off, 0.0, 1.0);
            const double ring = glm::clamp(0.15 * radius + 0.5 - off, 0.0, 1.0);
            for (uint8_t& channel :
                 std::span(pixels).subspan(4 * (static_cast<size_t>(y) * size.width + x), 3))
                channel = static_cast<uint8_t>(glm::mix(channel * (1 - outline), 255.0, ring));
        }
}

} // namespace

void LiveRecorder::start(const Path& path, Size size, double now) {
    size_ = {std::max(2, size.width / 2 * 2), std::max(2, size.height / 2 * 2)};
    writer_ = std::make_unique<FilmWriter>(
        path, FilmFormat{.size = size_, .fps = {framesPerSecond, 1}, .live = true});
    start_ = now;
    written_ = 0;
    held_.reset();
}

FilmFrame LiveRecorder::release(double now) {
    const long due = std::max(written_ + 1, std::lround((now - start_) * framesPerSecond));
    const long first = written_;
    written_ = due;
    std::vector<uint8_t> pixels = held_ ? held_->collect() : std::vector<uint8_t>(4 * size_.area());
    if (held_ && cursor_)
        drawCursor(pixels, size_, *cursor_);
    return {.pixels = std::move(pixels), .number = first, .repeats = due - first};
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
    (held_ ? *held_ : held_.emplace()).begin(part, size_, {low, high});
    cursor_ = withCursor && part.contains(cursor) ? std::optional(Point(low) + (cursor - part.low) * scale)
                                                  : std::nullopt;
} catch (...) {
    writer_.reset();
    throw;
}

void LiveRecorder::stop(double now) {
    closing_ = std::async(std::launch::async, [writer = std::move(writer_), last = release(now)]() mutable {
        writer->add(std::move(last));
        return writer->finish(true);
    });
}

std::optional<Path> LiveRecorder::finished() {
    if (!closing_.valid() || closing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return std::nullopt;
    return closing_.get();
}

} // namespace gasket
