#pragma once

#include "math/camera.h"
#include "os/files.h"

#include <glm/gtc/type_precision.hpp>

#include <span>
#include <vector>

namespace gasket {

/// Writes a GIF that loops for ever.
class GifWriter {
public:
    /// The one index that is not a colour.
    static constexpr uint8_t clear = 255;

    GifWriter(PendingFile& file, Size size, std::span<const glm::u8vec3> colours, bool transparent);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    /// Indices, from the top row down.
    void add(std::vector<uint8_t> frame, int hundredths);
    void finish();

private:
    struct State;

    std::unique_ptr<State> state_;
};

} // namespace gasket
