#include "formats/spool.h"

#include "base/error.h"

#include <array>
#include <zlib.h>

namespace gasket {

Spool::Spool(const Path& beside) : file_(beside), zlib_(std::make_unique<z_stream>()) {
    constexpr int level = 4; // searching harder gains little on a figure's flat background
    if (deflateInit(zlib_.get(), level) != Z_OK)
        throw std::bad_alloc();
}

Spool::~Spool() {
    deflateEnd(zlib_.get());
}

void Spool::compress(std::string_view bytes, int flush) {
    zlib_->next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
    zlib_->avail_in = bytes.size();
    std::array<char, 1U << 14U> packed{};
    do {
        zlib_->next_out = reinterpret_cast<Bytef*>(packed.data());
        zlib_->avail_out = packed.size();
        deflate(zlib_.get(), flush);
        const size_t made = packed.size() - zlib_->avail_out;
        file_.write({packed.data(), made});
        length_ += made;
    } while (zlib_->avail_out == 0);
}

void Spool::add(std::string_view bytes) {
    compress(bytes, Z_NO_FLUSH);
}

Spool::Stretch Spool::endStream() {
    compress({}, Z_FINISH);
    deflateReset(zlib_.get());
    const Stretch stretch{start_, length_};
    start_ += length_;
    length_ = 0;
    return stretch;
}

std::string Spool::read(Stretch stretch) {
    file_.flush();
    const File file = openForReading(file_.temporary());
    std::string bytes(stretch.length, 0);
    if (std::fseek(file.get(), static_cast<long>(stretch.start), SEEK_SET) != 0 ||
        std::fread(bytes.data(), 1, bytes.size(), file.get()) != bytes.size())
        fail("a page that was set aside could not be read back");
    return bytes;
}

} // namespace gasket
