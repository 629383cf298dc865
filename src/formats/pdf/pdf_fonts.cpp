#include "formats/pdf/pdf_fonts.h"

#include "base/encoding.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr double glyphUnits = 1000;
/// A code is one byte, and the first is the gauge's.
constexpr size_t mostGlyphs = 255;

/// A Type 3 font has no em. Readers guess it from the width of the glyph named m, which is 0.6 of one.
const PdfGlyph gauge{.name = "m", .drawing = "600 0 0 0 0 0 d1\n", .advance = 600};

std::string hexadecimalOf(std::string_view bytes) {
    std::string digits;
    for (const unsigned char byte : bytes)
        digits += fmt::format("{:02X}", byte);
    return digits;
}

/// As section 9.10.3 of ISO 32000 has it.
std::string unicodeMapOf(const std::string& entries) {
    return "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CIDSystemInfo << /Registry "
           "(Adobe) /Ordering (UCS) /Supplement 0 >> def\n/CMapName /Adobe-Identity-UCS def\n/CMapType 2 "
           "def\n1 begincodespacerange\n<00> <FF>\nendcodespacerange\n" +
           entries + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
}

} // namespace

std::string pdfPathOf(const Font& font, unsigned glyph, const Affine& map) {
    const auto at = [&](Point ems) { return fmt::format("{:.2f} {:.2f} ", map(ems).x, map(ems).y); };
    std::string path;
    for (const OutlineStep& step : font.outlineOf(glyph)) {
        if (step.kind == OutlineStep::Kind::Curve)
            path += at(step.firstControl) + at(step.secondControl) + at(step.to) + "c\n";
        else
            path += at(step.to) + (step.kind == OutlineStep::Kind::Move ? "m\n" : "l\n");
    }
    return path.empty() ? path : path + "f\n";
}

PdfFonts::Code PdfFonts::codeOf(const PlacedGlyph& glyph) {
    const auto [known, isNew] = codes_.try_emplace({glyph.font, glyph.index, glyph.meaning});
    if (!isNew)
        return known->second;
    auto subset = std::ranges::find_if(subsets_, [&](const Subset& each) {
        return each.font == glyph.font && each.glyphs.size() < mostGlyphs;
    });
    if (subset == subsets_.end())
        subset = subsets_.insert(subset, {glyph.font});
    subset->glyphs.emplace_back(glyph.index, glyph.meaning);
    known->second = {.font = static_cast<size_t>(subset - subsets_.begin()), .glyph = subset->glyphs.size()};
    return known->second;
}

PdfFont PdfFonts::fontOf(const Subset& subset) {
    const Font& source = *subset.font;
    PdfFont font{.glyphs = {gauge}};
    std::string meanings;
    for (const auto& [index, meaning] : subset.glyphs) {
        const size_t code = font.glyphs.size();
        const Box ink{glm::floor(glyphUnits * source.inkOf(index).low),
                      glm::ceil(glyphUnits * source.inkOf(index).high)};
        const double advance = std::round(glyphUnits * source.advanceOf(index));
        font.ink.add(ink.low);
        font.ink.add(ink.high);
        font.glyphs.push_back(
            {.name = fmt::format("glyph{}", code),
             .drawing =
                 fmt::format("{} 0 {} {} {} {} d1\n{}", advance, ink.low.x, ink.low.y, ink.high.x, ink.high.y,
                             pdfPathOf(source, index, {glyphUnits, 0, 0, glyphUnits, 0, 0})),
             .advance = advance});
        meanings += fmt::format("1 beginbfchar\n<{:02X}> <{}>\nendbfchar\n", code,
                                hexadecimalOf(bigEndianUtf16Of(charactersOf(meaning))));
    }
    font.unicodeMap = unicodeMapOf(meanings);
    return font;
}

std::vector<PdfFont> PdfFonts::fonts() const {
    std::vector<PdfFont> all;
    std::ranges::transform(subsets_, std::back_inserter(all), fontOf);
    return all;
}

} // namespace gasket
