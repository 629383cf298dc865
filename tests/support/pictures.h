#pragma once

#include "check/checks.h"
#include "gpu/renderer.h"
#include "support/scenes.h"

namespace gasket {

/// The real shaders, in a debug context.
Renderer& renderer();
void dropRenderer();

/// RGBA, from the bottom row up.
struct Image {
    Size size;
    std::vector<uint8_t> bytes;

    glm::ivec4 at(Point pixel) const;
    /// The mean of red, green and blue over the whole image, from 0 to 255.
    double brightness() const;
    /// The greatest of red, green and blue in each pixel.
    Raster raster() const;
    bool operator==(const Image&) const = default;
};

Image rendered(const Scene& scene);
Image readPng(const Path& path);
/// From rows that start at the top.
Image flipped(Size size, std::string_view bytes);
/// In levels, over red, green and blue.
double meanDifference(const Image& first, const Image& second);
int litPixels(const Raster& raster);
void PrintTo(const Image& image, std::ostream* out);

} // namespace gasket
