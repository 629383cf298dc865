#include "output/film_writer.h"

namespace gasket {

constexpr size_t queuedFrames = 2;

FilmWriter::FilmWriter(std::unique_ptr<Encoder> encoder)
    : encoder_(std::move(encoder)), thread_([this] { work(); }) {}

FilmWriter::~FilmWriter() {
    stop();
}

void FilmWriter::work() try {
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [&] { return closed_ || !queue_.empty(); });
        if (queue_.empty())
            return;
        FilmFrame frame = std::move(queue_.front());
        queue_.pop_front();
        changed_.notify_all();
        lock.unlock();
        encoder_->encode(frame);
        lock.lock();
        spare_ = std::move(frame.pixels);
    }
} catch (...) {
    const std::lock_guard lock(mutex_);
    fault_ = std::current_exception();
    changed_.notify_all();
}

bool FilmWriter::isBusy() {
    const std::lock_guard lock(mutex_);
    return !fault_ && queue_.size() >= queuedFrames;
}

std::vector<uint8_t> FilmWriter::add(FilmFrame frame) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return fault_ || queue_.size() < queuedFrames; });
    if (fault_)
        std::rethrow_exception(fault_);
    queue_.push_back(std::move(frame));
    changed_.notify_all();
    return std::move(spare_);
}

void FilmWriter::stop() {
    {
        const std::lock_guard lock(mutex_);
        closed_ = true;
    }
    changed_.notify_all();
    if (thread_.joinable())
        thread_.join();
}

Path FilmWriter::finish(bool complete) {
    stop();
    if (fault_)
        std::rethrow_exception(fault_);
    return encoder_->finish(complete);
}

} // namespace gasket
