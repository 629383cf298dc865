#pragma once
// Writes animated GIFs with giflib.

#include "math/camera.h"
#include "os/files.h"

#include <glm/gtc/type_precision.hpp>

#include <span>
#include <vector>

struct GifFileType;

namespace gasket {

/// Writes a GIF that loops for ever.
class GifWriter {
public:
    /// The one index that is not a colour.
    static constexpr uint8_t clear = 255;

    GifWriter(PendingFile& file, Size size, std::span<const glm::u8vec3> colours, bool transparent);
    GifWriter(GifWriter&&) = delete; // giflib holds the address of a member

    /// Adds a frame of palette indices, from the top row down, which shows for so many hundredths of a
    /// second.
    void add(std::vector<uint8_t> frame, int hundredths);
    void finish();

private:
    /// Throws if giflib has failed, and passes on to the file what it has made so far.
    void check(int result);

    PendingFile& file_;
    Size size_;
    bool transparent_;
    std::string bytes_;
    std::vector<uint8_t> lastFrame_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_;
};

} // namespace gasket
