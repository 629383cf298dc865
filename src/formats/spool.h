#pragma once
// A temporary file of compressed streams, for data that would be too large to keep in memory.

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

    /// The temporary file is in the folder of `beside`. The level is zlib's, from 1 for the quickest to 9.
    Spool(const Path& beside, int level);
    ~Spool();

    void add(std::string_view bytes);
    /// Ends the stream of all that has been added since the last call, and says where it lies in the file.
    Stretch endStream();
    /// A stream's bytes, still compressed.
    std::string read(Stretch stretch);
    /// Decompresses a stream into `bytes`, which must have the length of what was added.
    void unpack(Stretch stretch, std::span<uint8_t> bytes);

private:
    void compress(std::string_view bytes, int flush);

    PendingFile file_;
    std::unique_ptr<z_stream_s> zlib_;
    Stretch current_; ///< of the stream that is being added to
};

} // namespace gasket
