#pragma once

#include "os/files.h"

#include <memory>

struct z_stream_s;

namespace gasket {

/// Compresses one stream after another into a file, and gives each back when it is wanted.
class Spool {
public:
    struct Stretch {
        size_t start = 0, length = 0;
    };

    /// It lies beside that file, and never gets a name.
    explicit Spool(const Path& beside);
    Spool(const Spool&) = delete;
    Spool& operator=(const Spool&) = delete;
    ~Spool();

    void add(std::string_view bytes);
    /// Of all that has been added since the last.
    Stretch endStream();
    std::string read(Stretch stretch);

private:
    void compress(std::string_view bytes, int flush);

    PendingFile file_;
    std::unique_ptr<z_stream_s> zlib_;
    size_t start_ = 0, length_ = 0;
};

} // namespace gasket
