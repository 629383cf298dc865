#pragma once
// The fonts, colours and scale of the overlay, and conversions between our types and Dear ImGui's.

#include "math/affine.h"
#include "scene/colour.h"

#include <imgui.h>

namespace gasket {

enum class Typeface { Body, Small, Heading };
/// Loading a font rasterises all of its glyphs. English needs a sixth of them, and so loads sooner.
enum class GlyphSet { English, All };

void loadFonts(double scale, GlyphSet glyphs);
void applyTheme(double scale, bool light);

ImFont* fontOf(Typeface typeface);
/// A length in the overlay's own units, which follow its scale.
float units(double length);
/// Dear ImGui's theme has no colour for errors, so they take a slot that we have no other use for.
constexpr ImGuiCol errorColour = ImGuiCol_PlotLines;

inline ImVec2 vec(Point p) {
    return {static_cast<float>(p.x), static_cast<float>(p.y)};
}
inline Point pointOf(ImVec2 v) {
    return {v.x, v.y};
}
/// The place of the item just drawn.
inline Box itemBox() {
    return {pointOf(ImGui::GetItemRectMin()), pointOf(ImGui::GetItemRectMax())};
}
inline ImU32 packed(Colour colour, float alpha = 1) {
    return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, alpha});
}

} // namespace gasket
