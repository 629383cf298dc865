#pragma once
// A font's glyphs, metrics and outlines, read with HarfBuzz.

#include "math/affine.h"

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct hb_blob_t;
struct hb_font_t;

namespace gasket {

/// One segment of a glyph's outline. Every curve is given as a cubic.
struct OutlineStep {
    enum class Kind { Move, Line, Curve };
    Kind kind;
    Point to, firstControl{0}, secondControl{0};
};

/// A typeface. All of its measures are in ems, with y up.
class Font {
public:
    /// Takes over the blob.
    explicit Font(hb_blob_t* blob);

    /// The character's glyph, or 0 if the font has none.
    unsigned glyphOf(char32_t character) const;
    double advanceOf(unsigned glyph) const;
    Box inkOf(unsigned glyph) const;
    std::vector<OutlineStep> outlineOf(unsigned glyph) const;

    hb_font_t* handle() const { return font_.get(); }
    /// Converts from font units, which HarfBuzz gives.
    double ems(double units) const { return units / unitsPerEm_; }

private:
    std::shared_ptr<hb_font_t> font_;
    double unitsPerEm_;
};

/// The fonts that are built into the program, so that slides look the same everywhere.
enum class Cut { Regular, Bold, Maths };

std::string_view fontBytes(Cut cut);
const Font& fontOf(Cut cut);

} // namespace gasket
