#include "gpu/painting/glyph_atlas.h"

#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-function"
#include <imstb_truetype.h>
#pragma GCC diagnostic pop

namespace gasket {
namespace {

/// The most that WebGL 2 promises.
constexpr int atlasSide = 2048;
/// A glyph of more pixels across is magnified from one of this size.
constexpr double largestGlyph = 1000;

/// The rasteriser takes 16-bit coordinates, which at this scale reach 8 ems.
constexpr double unitsToTheEm = 4096;

stbtt_vertex vertexOf(const OutlineStep& step) {
    const auto units = [](double ems) {
        return static_cast<short>(std::clamp(std::round(ems * unitsToTheEm), -32767.0, 32767.0));
    };
    constexpr std::array<unsigned char, 3> kinds{STBTT_vmove, STBTT_vline, STBTT_vcubic};
    return {.x = units(step.to.x),
            .y = units(step.to.y),
            .cx = units(step.firstControl.x),
            .cy = units(step.firstControl.y),
            .cx1 = units(step.secondControl.x),
            .cy1 = units(step.secondControl.y),
            .type = kinds[static_cast<size_t>(step.kind)]};
}

/// How much of each pixel of the box the outline covers, from the bottom row up.
std::vector<uint8_t> coverageOf(const std::vector<OutlineStep>& outline, double em, glm::ivec2 low,
                                glm::ivec2 size) {
    std::vector<stbtt_vertex> vertices = mapped(outline, vertexOf);
    std::vector<uint8_t> pixels(static_cast<size_t>(size.x) * size.y);
    stbtt__bitmap bitmap{.w = size.x, .h = size.y, .stride = size.x, .pixels = pixels.data()};
    constexpr float flatness = 0.2F; // pixels by which a curve's chords may miss it
    const auto scale = static_cast<float>(em / unitsToTheEm);
    if (!vertices.empty())
        stbtt_Rasterize(&bitmap, flatness, vertices.data(), static_cast<int>(vertices.size()), scale, scale,
                        0, 0, low.x, low.y, 0, nullptr);
    return pixels;
}

} // namespace

GlyphAtlas::GlyphAtlas() : texture_(makeTexture("glyphs", GL_R8, {atlasSide, atlasSide}, GL_LINEAR)) {}

void GlyphAtlas::clear() {
    entries_.clear();
    cursor_ = {0, 0};
    shelfHeight_ = 0;
}

std::optional<glm::ivec2> GlyphAtlas::reserve(glm::ivec2 size) {
    if (cursor_.x + size.x > atlasSide) {
        cursor_ = {0, cursor_.y + shelfHeight_};
        shelfHeight_ = 0;
    }
    if (cursor_.y + size.y > atlasSide)
        return std::nullopt;
    const glm::ivec2 corner = cursor_;
    cursor_.x += size.x;
    shelfHeight_ = std::max(shelfHeight_, size.y);
    return corner;
}

std::optional<GlyphAtlas::Entry> GlyphAtlas::find(const Font& font, unsigned glyph, double em) {
    const std::tuple key(&font, glyph, static_cast<float>(em));
    if (const auto known = entries_.find(key); known != entries_.end())
        return known->second;

    const Box ink = font.inkOf(glyph);
    const double drawnEm = std::min(em, largestGlyph / std::max({ink.size().x, ink.size().y, 0.1}));
    // A blank pixel all round lets it stand between pixels, and a second keeps its neighbours out of the
    // filter.
    const Box pixels = Box{glm::floor(drawnEm * ink.low), glm::ceil(drawnEm * ink.high)}.grown(2);
    const glm::ivec2 size = pixels.size();
    const std::optional<glm::ivec2> corner = reserve(size);
    if (!corner)
        return std::nullopt;
    bindTexture(0, texture_);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, corner->x, corner->y, size.x, size.y, GL_RED, GL_UNSIGNED_BYTE,
                    coverageOf(font.outlineOf(glyph), drawnEm, pixels.low, size).data());

    const Box used = pixels.grown(-1), source = Box{*corner, *corner + size}.grown(-1);
    const Entry entry{.place = {used.low * (em / drawnEm), used.high * (em / drawnEm)},
                      .source = {source.low / double(atlasSide), source.high / double(atlasSide)}};
    return entries_.emplace(key, entry).first->second;
}

} // namespace gasket
