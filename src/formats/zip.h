#pragma once
// Writes zip archives with minizip.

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
    void finish();

private:
    void open(const std::string& name, bool compresses);
    void check(int status) const;

    Path path_;
    PendingFile file_;
    void* archive_ = nullptr;
};

} // namespace gasket
