#pragma once

#include "os/files.h"

#include <memory>
#include <span>

struct z_stream_s;

namespace gasket {

/// Compresses one stream after another into a file, and gives each back when it is wanted.
class Spool {
public:
    struct Stretch {
        uint64_t start = 0;
        size_t length = 0;
    };

    /// It lies beside that file, and never gets a name. The level is zlib's, from 1 for the quickest to 9.
    Spool(const Path& beside, int level);
    ~Spool();

    void add(std::string_view bytes);
    /// Of all that has been added since the last.
    Stretch endStream();
    /// Still compressed.
    std::string read(Stretch stretch);
    /// Into `bytes`, which must have the length of what was added.
    void unpack(Stretch stretch, std::span<uint8_t> bytes);

private:
    void compress(std::string_view bytes, int flush);

    PendingFile file_;
    std::unique_ptr<z_stream_s> zlib_;
    uint64_t start_ = 0;
    size_t length_ = 0;
};

} // namespace gasket
