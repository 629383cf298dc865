#include "formats/pdf/pdf_fonts.h"

#include "base/encoding.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr double glyphUnits = 1000;
/// A code is one byte, and code 0 is taken by a blank glyph.
constexpr size_t mostGlyphs = 255;

/// The ToUnicode map that lets a font's text be searched and copied, as section 9.10.3 of ISO 32000 has it.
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

size_t PdfFonts::addFont(const Subset& subset, PdfFile& file) {
    const Font& font = *subset.font;
    // A Type 3 font has no em. Readers guess it from the width of the glyph named m, which is 0.6 of one.
    std::string names = "/m";
    std::string widths = "600";
    std::string drawings = fmt::format("/m {} 0 R\n", file.addStream("600 0 0 0 0 0 d1\n"));
    std::string meanings;
    Box bounds;
    for (size_t code = 1; code <= subset.glyphs.size(); ++code) {
        const auto& [index, meaning] = subset.glyphs[code - 1];
        const Point low = glm::floor(glyphUnits * font.inkOf(index).low);
        const Point high = glm::ceil(glyphUnits * font.inkOf(index).high);
        const double advance = std::round(glyphUnits * font.advanceOf(index));
        const std::string drawing =
            fmt::format("{} 0 {} {} {} {} d1\n{}", advance, low.x, low.y, high.x, high.y,
                        pdfPathOf(font, index, {glyphUnits, 0, 0, glyphUnits, 0, 0}));
        bounds.add(low);
        bounds.add(high);
        names += fmt::format(" /glyph{}", code);
        widths += fmt::format(" {}", advance);
        drawings += fmt::format("/glyph{} {} 0 R\n", code, file.addStream(drawing));
        meanings +=
            fmt::format("1 beginbfchar\n<{:02X}> {}\nendbfchar\n", code, pdfStringOf(charactersOf(meaning)));
    }
    return file.addObject(fmt::format(
        "<< /Type /Font /Subtype /Type3 /FontBBox [{} {} {} {}] /FontMatrix [0.001 0 0 0.001 0 0]\n"
        "/FirstChar 0 /LastChar {} /Widths [{}]\n/Encoding << /Differences [0 {}] >>\n"
        "/CharProcs <<\n{}>> /ToUnicode {} 0 R >>",
        bounds.low.x, bounds.low.y, bounds.high.x, bounds.high.y, subset.glyphs.size(), widths, names,
        drawings, file.addStream(unicodeMapOf(meanings))));
}

std::string PdfFonts::addTo(PdfFile& file) const {
    std::string entries;
    for (size_t i = 0; i < subsets_.size(); ++i)
        entries += fmt::format("/F{} {} 0 R\n", i, addFont(subsets_[i], file));
    return entries;
}

} // namespace gasket
