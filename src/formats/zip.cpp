#include "formats/zip.h"

#include "base/error.h"
#include "os/native_files.h"

#include <array>
#include <cerrno>
#include <cstring>
#include <minizip/zip.h>
#include <utility>

namespace gasket {

ZipFile::ZipFile(const Path& path) : path_(path), file_(path) {
    // The library's own way to open a file knows nothing of Unicode on Windows.
    zlib_filefunc_def calls{};
    fill_fopen_filefunc(&calls);
    calls.opaque = &file_;
    calls.zopen_file = [](voidpf pending, const char* /*name*/, int /*mode*/) -> voidpf {
        return openNatively(static_cast<PendingFile*>(pending)->temporary(), Access::Write).release();
    };
    archive_ = zipOpen2("", APPEND_STATUS_CREATE, nullptr, &calls);
    check(archive_ == nullptr ? ZIP_ERRNO : ZIP_OK);
}

ZipFile::~ZipFile() {
    if (archive_ != nullptr)
        zipClose(archive_, nullptr);
}

void ZipFile::check(int status) const {
    if (status != ZIP_OK)
        fail("cannot write {}: {}", path_.string(),
             status == ZIP_ERRNO ? std::strerror(errno) : "the archive is too large");
}

void ZipFile::open(const std::string& name, bool compresses) {
    zip_fileinfo facts{};
    facts.tmz_date.tm_year = 1980; // the format's first day, so that the same talk gives the same bytes
    facts.tmz_date.tm_mday = 1;
    constexpr uLong nameIsUtf8 = 1U << 11U;
    check(zipOpenNewFileInZip4(archive_, name.c_str(), &facts, nullptr, 0, nullptr, 0, nullptr,
                               compresses ? Z_DEFLATED : 0, Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS,
                               DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY, nullptr, 0, 0, nameIsUtf8));
}

void ZipFile::add(const std::string& name, std::string_view bytes, bool compresses) {
    open(name, compresses);
    check(zipWriteInFileInZip(archive_, bytes.data(), bytes.size()));
    check(zipCloseFileInZip(archive_));
}

void ZipFile::addText(const std::string& name, std::string_view text) {
    add(name, text, true);
}

void ZipFile::addBytes(const std::string& name, std::string_view bytes) {
    add(name, bytes, false);
}

void ZipFile::addFile(const std::string& name, const Path& source) {
    const File file = openForReading(source);
    open(name, false);
    std::array<char, 1U << 16U> bytes{};
    while (const size_t count = std::fread(bytes.data(), 1, bytes.size(), file.get()))
        check(zipWriteInFileInZip(archive_, bytes.data(), count));
    check(std::ferror(file.get()) == 0 ? zipCloseFileInZip(archive_) : ZIP_ERRNO);
}

void ZipFile::finish() {
    check(zipClose(std::exchange(archive_, nullptr), nullptr));
    file_.commit();
}

} // namespace gasket
