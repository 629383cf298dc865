// Reads a zip archive.

#include "base/error.h"
#include "base/text.h"
#include "formats/zip.h"

#include <minizip/unzip.h>

#include <array>
#include <cstring>

namespace gasket {

constexpr const char* damagedZip = "the archive is cut off or damaged";

/// The calls by which minizip reads a file, here of bytes in memory.
struct ZipReader::Stream {
    std::string bytes;
    size_t place = 0;

    static uLong read(voidpf /*opaque*/, voidpf self, void* into, uLong length) {
        auto& stream = *static_cast<Stream*>(self);
        const size_t count = stream.bytes.copy(static_cast<char*>(into), length, stream.place);
        stream.place += count;
        return count;
    }

    static long seek(voidpf /*opaque*/, voidpf self, uLong offset, int origin) {
        auto& stream = *static_cast<Stream*>(self);
        const size_t start = origin == ZLIB_FILEFUNC_SEEK_END   ? stream.bytes.size()
                             : origin == ZLIB_FILEFUNC_SEEK_CUR ? stream.place
                                                                : 0;
        if (offset > stream.bytes.size() - start)
            return -1;
        stream.place = start + offset;
        return 0;
    }
};

ZipReader::ZipReader(std::string bytes) : stream_(new Stream{std::move(bytes)}) {
    zlib_filefunc_def calls{
        .zopen_file = [](voidpf stream, const char*, int) { return stream; },
        .zread_file = Stream::read,
        .ztell_file = [](voidpf,
                         voidpf stream) { return static_cast<long>(static_cast<Stream*>(stream)->place); },
        .zseek_file = Stream::seek,
        .zclose_file = [](voidpf, voidpf) { return 0; },
        .zerror_file = [](voidpf, voidpf) { return 0; },
        .opaque = stream_.get()};
    archive_ = unzOpen2("", &calls);
    if (archive_ == nullptr)
        refuse(damagedZip);
}

ZipReader::~ZipReader() {
    unzClose(archive_);
}

std::vector<std::string> ZipReader::names() {
    constexpr size_t mostEntries = 10'000;
    std::vector<std::string> names;
    for (int status = unzGoToFirstFile(archive_); status == UNZ_OK; status = unzGoToNextFile(archive_)) {
        std::array<char, 1024> name{};
        unz_file_info facts{};
        unzGetCurrentFileInfo(archive_, &facts, name.data(), name.size() - 1, nullptr, 0, nullptr, 0);
        names.emplace_back(name.data());
        if (names.size() > mostEntries)
            refuse("the archive has more than the limit of {} files", grouped(mostEntries));
    }
    return names;
}

std::string ZipReader::read(const std::string& name, size_t limit) {
    constexpr int caseSensitive = 1;
    unz_file_info facts{};
    if (unzGoToFirstFile(archive_) != UNZ_OK ||
        unzLocateFile(archive_, name.c_str(), caseSensitive) != UNZ_OK)
        refuse("{} is not in the archive", quote(name));
    if (unzGetCurrentFileInfo(archive_, &facts, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
        refuse(damagedZip);
    if (facts.uncompressed_size > limit)
        refuse("{} is larger than the limit of {} MiB", quote(name), limit >> 20U);
    if ((facts.flag & 1U) != 0)
        refuse("{} is locked with a password", quote(name));
    if (unzOpenCurrentFile(archive_) != UNZ_OK)
        refuse(damagedZip);
    std::string bytes(facts.uncompressed_size, 0);
    const int count = unzReadCurrentFile(archive_, bytes.data(), bytes.size());
    const int checksumStatus = unzCloseCurrentFile(archive_);
    if (count != std::ssize(bytes) || checksumStatus != UNZ_OK)
        refuse(damagedZip);
    return bytes;
}

} // namespace gasket
