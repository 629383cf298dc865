#pragma once
// Embeds fonts in a PDF.

#include "formats/pdf/pdf_file.h"
#include "text/block.h"

#include <map>

namespace gasket {

/// The glyphs that a PDF uses, gathered into Type 3 fonts. Such a font is only outlines, so it can be made
/// from a font of any format.
class PdfFonts {
public:
    struct Code {
        size_t font = 0, glyph = 0;
    };

    Code codeOf(const PlacedGlyph& glyph);
    /// Writes the fonts, and returns the entries that name them, for `PdfFile::finish`.
    std::string addTo(PdfFile& file) const;

private:
    struct Subset {
        const Font* font;
        std::vector<std::pair<unsigned, std::string>> glyphs; ///< each with its meaning
    };

    static size_t addFont(const Subset& subset, PdfFile& file);

    std::vector<Subset> subsets_;
    std::map<std::tuple<const Font*, unsigned, std::string>, Code> codes_;
};

/// The operators that trace a glyph's outline, placed by `map`.
std::string pdfPathOf(const Font& font, unsigned glyph, const Affine& map);

} // namespace gasket
