#include "text/font.h"

#include "base/embedded.h"

#include <hb.h>

namespace gasket {

std::span<const EmbeddedFile> fontFiles();

namespace {

struct Pen {
    const Font& font;
    std::vector<OutlineStep> steps;

    Point at(float x, float y) const { return {font.ems(x), font.ems(y)}; }
};

template <OutlineStep::Kind kind>
void penTo(hb_draw_funcs_t*, void* data, hb_draw_state_t*, float x, float y, void*) {
    Pen& pen = *static_cast<Pen*>(data);
    pen.steps.push_back({kind, pen.at(x, y)});
}

void curveTo(hb_draw_funcs_t*, void* data, hb_draw_state_t*, float x1, float y1, float x2, float y2, float x,
             float y, void*) {
    Pen& pen = *static_cast<Pen*>(data);
    pen.steps.push_back({OutlineStep::Kind::Curve, pen.at(x, y), pen.at(x1, y1), pen.at(x2, y2)});
}

/// HarfBuzz raises a quadratic curve to a cubic when it is given no function for one.
hb_draw_funcs_t* makePenFunctions() {
    hb_draw_funcs_t* functions = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(functions, penTo<OutlineStep::Kind::Move>, nullptr, nullptr);
    hb_draw_funcs_set_line_to_func(functions, penTo<OutlineStep::Kind::Line>, nullptr, nullptr);
    hb_draw_funcs_set_cubic_to_func(functions, curveTo, nullptr, nullptr);
    return functions;
}

Font builtIn(Cut cut) {
    const std::string_view bytes = fontBytes(cut);
    return Font(hb_blob_create(bytes.data(), bytes.size(), HB_MEMORY_MODE_READONLY, nullptr, nullptr));
}

} // namespace

Font::Font(hb_blob_t* blob) {
    hb_face_t* face = hb_face_create(blob, 0);
    font_ = {hb_font_create(face), hb_font_destroy};
    unitsPerEm_ = hb_face_get_upem(face);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
}

unsigned Font::glyphOf(char32_t character) const {
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(handle(), character, &glyph) != 0 ? glyph : 0;
}

double Font::advanceOf(unsigned glyph) const {
    return ems(hb_font_get_glyph_h_advance(handle(), glyph));
}

Box Font::inkOf(unsigned glyph) const {
    hb_glyph_extents_t ink{};
    hb_font_get_glyph_extents(handle(), glyph, &ink);
    return {{ems(ink.x_bearing), ems(ink.y_bearing + ink.height)},
            {ems(ink.x_bearing + ink.width), ems(ink.y_bearing)}};
}

std::vector<OutlineStep> Font::outlineOf(unsigned glyph) const {
    static hb_draw_funcs_t* const functions = makePenFunctions();
    Pen pen{*this};
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(handle(), glyph, functions, &pen);
#else
    hb_font_get_glyph_shape(handle(), glyph, functions, &pen);
#endif
    return std::move(pen.steps);
}

std::string_view fontBytes(Cut cut) {
    constexpr std::array<std::string_view, 3> names{"Inter-Regular.otf", "Inter-SemiBold.otf",
                                                    "latinmodern-math.otf"};
    return std::ranges::find(fontFiles(), names[static_cast<size_t>(cut)], &EmbeddedFile::name)->text;
}

const Font& fontOf(Cut cut) {
    static const std::array fonts{builtIn(Cut::Regular), builtIn(Cut::Bold), builtIn(Cut::Maths)};
    return fonts[static_cast<size_t>(cut)];
}

} // namespace gasket
