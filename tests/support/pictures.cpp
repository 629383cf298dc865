#include "support/pictures.h"

#include "base/error.h"
#include "output/headless.h"

#include <png.h>

namespace gasket {
namespace {
std::optional<Headless> headless;
}

Renderer& renderer() {
    return (headless ? *headless : headless.emplace())();
}

void dropRenderer() {
    headless.reset();
}

glm::ivec4 Image::at(Point pixel) const {
    const uint8_t* first =
        &bytes.at(4 * (static_cast<size_t>(pixel.y) * size.width + static_cast<size_t>(pixel.x)));
    return {first[0], first[1], first[2], first[3]};
}

double Image::brightness() const {
    return meanDifference(*this, {size, std::vector<uint8_t>(bytes.size())});
}

Raster Image::raster() const {
    Raster result{size, {}};
    for (size_t i = 0; i < bytes.size(); i += 4)
        result.values.push_back(std::max({bytes[i], bytes[i + 1], bytes[i + 2]}));
    return result;
}

Image rendered(const Scene& scene) {
    renderer().render({scene}, {scene.size});
    return {scene.size, readPixels(scene.size)};
}

Image readPng(const Path& path) {
    png_image png{.version = PNG_IMAGE_VERSION};
    std::string bytes;
    if (png_image_begin_read_from_file(&png, path.c_str()) != 0) {
        png.format = PNG_FORMAT_RGBA;
        bytes.resize(PNG_IMAGE_SIZE(png));
        png_image_finish_read(&png, nullptr, bytes.data(), 0, nullptr);
    }
    if (PNG_IMAGE_FAILED(png))
        fail("{}: {}", path.string(), png.message);
    return flipped({static_cast<int>(png.width), static_cast<int>(png.height)}, bytes);
}

Image flipped(Size size, std::string_view bytes) {
    Image image{size, {}};
    const size_t stride = size_t{4} * size.width;
    for (size_t row = size.height; row-- > 0;) {
        const std::string_view line = bytes.substr(row * stride, stride);
        image.bytes.insert(image.bytes.end(), line.begin(), line.end());
    }
    return image;
}

double meanDifference(const Image& first, const Image& second) {
    double sum = 0;
    for (size_t i = 0; i < first.bytes.size(); ++i)
        sum += i % 4 == 3 ? 0 : std::abs(first.bytes[i] - second.bytes.at(i));
    return sum / 3 / static_cast<double>(first.size.area());
}

int litPixels(const Raster& raster) {
    return static_cast<int>(std::ranges::count_if(raster.values, [](float value) { return value > 0; }));
}

void PrintTo(const Image& image, std::ostream* out) {
    *out << image.size.width << 'x' << image.size.height << " of brightness " << image.brightness();
}

} // namespace gasket
