#pragma once
// Writes and reads zip archives with minizip.

#include "os/files.h"

namespace gasket {

/// A zip archive, written as its entries come. Until `finish`, it leaves no file.
class ZipFile {
public:
    explicit ZipFile(const Path& path);
    ~ZipFile();

    void addText(const std::string& name, std::string_view text);
    /// For pictures and films, which are stored as they are.
    void addFile(const std::string& name, const Path& source);
    void addBytes(const std::string& name, std::string_view bytes);
    void finish();

private:
    void open(const std::string& name, bool compresses);
    void add(const std::string& name, std::string_view bytes, bool compresses);
    void check(int status) const;

    Path path_;
    PendingFile file_;
    void* archive_ = nullptr;
};

/// A zip archive in memory. Nothing of it is ever put on disk. All of it throws InputError.
class ZipReader {
public:
    explicit ZipReader(std::string bytes);
    ZipReader(const ZipReader&) = delete;
    ZipReader& operator=(const ZipReader&) = delete;
    ~ZipReader();

    std::vector<std::string> names();
    std::string read(const std::string& name, size_t limit);

private:
    struct Stream;

    std::unique_ptr<Stream> stream_;
    void* archive_ = nullptr;
};

} // namespace gasket
