#include "gpu/painting/lettering.h"

#include "base/embedded.h"
#include "base/text.h"

#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#include <imstb_truetype.h>
#include <utf8.h>

#include <algorithm>
#include <iterator>

namespace gasket {
namespace {

constexpr int atlasSide = 2048;
/// Larger text is magnified from letters of this size.
constexpr int largestLetter = 200;
/// The atlas starts with a filled square of this side, for plates.
constexpr int plateSide = 4;

} // namespace

std::span<const EmbeddedFile> fontFiles();

std::string_view fontBytes(bool bold) {
    return fontFiles()[bold ? 1 : 0].text;
}

struct Lettering::Font {

    stbtt_fontinfo info{};

    Font() { stbtt_InitFont(&info, reinterpret_cast<const unsigned char*>(fontBytes(false).data()), 0); }

    /// How far the pen moves past letter i, at a size of 1.
    double advance(const std::u32string& line, size_t i) const {
        int width = 0;
        stbtt_GetCodepointHMetrics(&info, static_cast<int>(line[i]), &width, nullptr);
        return static_cast<double>(width) * stbtt_ScaleForPixelHeight(&info, 1);
    }
    double widthOf(const std::u32string& line) const {
        double width = 0;
        for (size_t i = 0; i < line.size(); ++i)
            width += advance(line, i);
        return width;
    }
};

Lettering::Lettering()
    : font_(std::make_unique<Font>()),
      atlas_(makeTexture("letters", GL_R8, {atlasSide, atlasSide}, GL_LINEAR)) {

    clear();
}

Lettering::~Lettering() = default;

void Lettering::clear() {
    std::vector<uint8_t> blank(static_cast<size_t>(atlasSide) * atlasSide);
    for (size_t row = 0; row < plateSide; ++row)
        std::fill_n(&blank[row * atlasSide], plateSide, 255);
    bindTexture(0, atlas_);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, atlasSide, atlasSide, GL_RED, GL_UNSIGNED_BYTE, blank.data());
    glyphs_.clear();
    cursor_ = {plateSide + 2, 1};
    shelfHeight_ = plateSide;
    overflowed_ = false;
}

const Lettering::Glyph& Lettering::glyph(char32_t letter, int size) {
    const auto [known, isNew] = glyphs_.try_emplace({letter, size}, Glyph{});
    Glyph& glyph = known->second;
    if (!isNew)
        return glyph;
    const float scale = stbtt_ScaleForPixelHeight(&font_->info, static_cast<float>(size));
    const std::unique_ptr<unsigned char, void (*)(unsigned char*)> bitmap(
        stbtt_GetCodepointBitmap(&font_->info, scale, scale, static_cast<int>(letter), &glyph.size.x,
                                 &glyph.size.y, &glyph.offset.x, &glyph.offset.y),
        [](unsigned char* pixels) { stbtt_FreeBitmap(pixels, nullptr); });
    if (cursor_.x + glyph.size.x >= atlasSide) {
        cursor_ = {1, cursor_.y + shelfHeight_ + 2};
        shelfHeight_ = 0;
    }
    overflowed_ = overflowed_ || cursor_.y + glyph.size.y >= atlasSide;
    if (!bitmap || overflowed_)
        return glyph = {};
    glyph.at = cursor_;
    bindTexture(0, atlas_);
    glTexSubImage2D(GL_TEXTURE_2D, 0, cursor_.x, cursor_.y, glyph.size.x, glyph.size.y, GL_RED,
                    GL_UNSIGNED_BYTE, bitmap.get());
    cursor_.x += glyph.size.x + 2;
    shelfHeight_ = std::max(shelfHeight_, glyph.size.y);
    return glyph;
}

void Lettering::set(const Label& label, Colour plate, float opacity, std::vector<Sprite>& sprites) {
    std::vector<std::u32string> lines;
    double widest = 1e-9;
    for (const std::string_view line : linesOf(label.text)) {
        lines.push_back(utf8::is_valid(line.begin(), line.end()) ? utf8::utf8to32(std::string(line))
                                                                 : std::u32string(line.begin(), line.end()));
        widest = std::max(widest, font_->widthOf(lines.back()));
    }
    const double size = std::floor(std::min(label.height, label.widest / widest));
    if (size < 4)
        return;
    const double leading = 1.3 * size;
    const double extra = leading * static_cast<double>(lines.size() - 1) / 2;
    if (label.backed) {
        const Point half(widest * size / 2 + 0.6 * size, extra + 0.85 * size);
        sprites.push_back({{glm::round(label.centre - half), glm::round(label.centre + half)},
                           glm::vec4(plateSide / 2.0F / atlasSide),
                           {plate, 0.82F * opacity}});
    }

    const int drawnSize = std::min(static_cast<int>(size), largestLetter);
    const double magnification = size / drawnSize;
    double baseline = label.centre.y + extra - 0.3 * size;
    for (const std::u32string& line : lines) {
        double pen = label.centre.x - font_->widthOf(line) * size / 2;
        for (size_t i = 0; i < line.size(); pen += font_->advance(line, i++) * size) {
            // With a pixel of margin, so that a letter between pixels is not clipped. Its rows run downwards.
            const Glyph& letter = glyph(line[i], drawnSize);
            const Point low = Point(letter.offset.x - 1, -letter.offset.y - letter.size.y) * magnification +
                              Point(pen, std::round(baseline));
            const glm::vec4 source(letter.at.x - 1, letter.at.y + letter.size.y,
                                   letter.at.x + letter.size.x + 1, letter.at.y);
            sprites.push_back({{low, low + Point(letter.size.x + 2, letter.size.y) * magnification},
                               source / float(atlasSide),
                               {label.colour, opacity}});
        }
        baseline -= leading;
    }
}

std::vector<Sprite> Lettering::set(std::span<const Label> labels, Colour plate, float opacity) {
    std::vector<Sprite> sprites;
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (overflowed_)
            clear();
        sprites.clear();
        for (const Label& label : labels)
            set(label, plate, opacity, sprites);
        if (!overflowed_)
            break;
    }
    return sprites;
}

} // namespace gasket
