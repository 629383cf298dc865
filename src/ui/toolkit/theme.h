#pragma once

#include "math/affine.h"
#include "scene/colour.h"

#include <imgui.h>

namespace gasket {

enum class Typeface { Body, Small, Heading, Title };
/// Each glyph is drawn when its font is loaded, and those of English are a sixth of them.
enum class GlyphSet { English, All };

void loadFonts(double scale, GlyphSet letters);
void applyTheme(double scale, bool light);

ImFont* fontOf(Typeface typeface);
/// A length in the overlay's own units, which follow its scale.
float units(double length);
ImVec4 errorColour();

inline ImVec2 vec(Point p) {
    return {static_cast<float>(p.x), static_cast<float>(p.y)};
}
inline Point pointOf(ImVec2 v) {
    return {v.x, v.y};
}
inline ImU32 packed(Colour colour, float alpha = 1) {
    return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, alpha});
}

} // namespace gasket
