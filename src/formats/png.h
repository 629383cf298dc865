#pragma once
// Writes PNGs with libpng, and reads back the scene that each carries in a text chunk.

#include "base/attachment.h"
#include "math/camera.h"
#include "os/files.h"

#include <cstdint>
#include <span>

namespace gasket {

struct CarriedScene {
    std::string text;
    std::vector<Attachment> files;
};

/// Writes a PNG a row at a time, with its scene inside it.
class PngWriter {
public:
    PngWriter(PendingFile& file, Size size, bool transparent, const CarriedScene& scene);
    ~PngWriter();

    /// Rows come from the top, as RGBA with premultiplied alpha.
    void writeRow(std::span<const uint8_t> pixels);
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Throws InputError if the file is not a whole PNG. The text is empty if it has no scene in it.
CarriedScene sceneInPng(const Path& path);

/// Whether the file passes all its checksums, and has this scene in it.
bool isIntactPng(const Path& path, const std::string& sceneText);

} // namespace gasket
