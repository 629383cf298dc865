#include "formats/spool.h"

#include "base/error.h"

#include <array>
#include <fstream>
#include <utility>
#include <zlib.h>

namespace gasket {

constexpr const char* unreadable = "a picture that was set aside could not be read back";

Spool::Spool(const Path& beside, int level) : file_(beside), zlib_(std::make_unique<z_stream>()) {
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
        current_.length += made;
    } while (zlib_->avail_out == 0);
}

void Spool::add(std::string_view bytes) {
    compress(bytes, Z_NO_FLUSH);
}

Spool::Stretch Spool::endStream() {
    compress({}, Z_FINISH);
    deflateReset(zlib_.get());
    return std::exchange(current_, Stretch{.start = current_.start + current_.length});
}

std::string Spool::read(Stretch stretch) {
    file_.flush();
    std::ifstream file(file_.temporary(), std::ios::binary);
    std::string bytes(stretch.length, 0);
    file.seekg(static_cast<std::streamoff>(stretch.start));
    file.read(bytes.data(), std::ssize(bytes));
    if (!file)
        fail(unreadable);
    return bytes;
}

void Spool::unpack(Stretch stretch, std::span<uint8_t> bytes) {
    const std::string packed = read(stretch);
    uLongf room = bytes.size();
    if (uncompress(bytes.data(), &room, reinterpret_cast<const Bytef*>(packed.data()), packed.size()) != Z_OK)
        fail(unreadable);
}

} // namespace gasket
