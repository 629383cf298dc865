#include "gpu/painting/painter.h"

#include "figures/picture/arcs.h"
#include "figures/picture/inks.h"
#include "gpu/device/context.h"
#include "gpu/painting/shape_records.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace gasket {
namespace {

/// The faintest part of a ramp fades into the background.
constexpr float fadedShare = 0.25;
/// Enough texels for the ramp's fade to go one level at a time, with no filtering.
constexpr int rampLength = 1024;
/// The tone curve is straight up to about this share of a typical lit pixel, and a logarithm beyond.
constexpr double toe = 1 / 3.0;

/// As in tone.glsl.
double roughLog2(double x) {
    const int whole = std::ilogb(x);
    return whole + std::ldexp(x, -whole) - 1;
}

double fromRoughLog2(double stops) {
    const auto whole = static_cast<int>(stops);
    return std::ldexp(1 + stops - whole, whole);
}

/// The next record's place is the stroke's other end.
template <class Record>
Attribute endOf() {
    Attribute end = attributeOf(&Record::at);
    end.offset += sizeof(Record);
    return end;
}

/// Lights the tiles under a drawing's straight shapes.
void lightTilesUnder(const Drawing& drawing, const Box& window, LitTiles& tiles) {
    const auto light = [&](std::span<const glm::vec2> points, double margin) {
        Box bound;
        for (const Point point : points)
            bound.add(point - window.low);
        tiles.add(bound.grown(margin + 1).corners()); // an edge is smoothed over one pixel
    };
    for (const Polygon& polygon : drawing.polygons)
        light(std::span(drawing.corners).subspan(polygon.first, polygon.count), 0);
    for (const Stroke& stroke : drawing.strokes)
        light(std::array{stroke.from, stroke.to}, stroke.width / 2);
}

/// A dozen blocks across a disc keep it round, at a cost that does not grow with it.
int blockFor(double width) {
    return static_cast<int>(std::ceil(width / 12));
}

} // namespace

glm::vec4 backdropOf(const Look& look) {
    return look.transparent ? glm::vec4(0) : glm::vec4(backgroundOf(look), 1);
}

Painter::Painter(Programs& programs)
    : programs_(programs), triangles_("triangles", &TriangleRecord::a, &TriangleRecord::b,
                                      &TriangleRecord::ink, &TriangleRecord::c),
      evenStrokes_("strokes of one width", sizeof(Joint),
                   {attributeOf(&Joint::at), endOf<Joint>(), attributeOf(&Joint::ink)}),
      strokes_("strokes", sizeof(WideJoint),
               {attributeOf(&WideJoint::at), endOf<WideJoint>(), attributeOf(&WideJoint::ink),
                attributeOf(&WideJoint::width)}),
      ramp_(makeTexture("ramp", GL_RGBA8, {rampLength, 1}, GL_NEAREST)) {}

void Painter::strokes(const std::vector<Stroke>& all, Blend blend,
                      const std::function<const Program&(const std::string&)>& use) {
    const auto draw = [&](auto& quads, const auto& joints) {
        upload(quads.buffer(), std::span(joints));
        quads.draw(joints.size() - 1, blend);
    };
    if (const std::optional<float> width = soleWidthOf(all)) {
        use("STROKES ONE_WIDTH").set("width", double{*width});
        draw(evenStrokes_, jointsOf<Joint>(all));
    } else {
        use("STROKES");
        draw(strokes_, jointsOf<WideJoint>(all));
    }
}

void Painter::shapes(const Drawing& drawing, const Box& window, bool plain, Blend blend, Point corner,
                     LitTiles* drawn) {
    if (!drawing.arcPolygons.empty() || !drawing.circles.empty())
        shapes(straightenedCurves(drawing, window.grown(8), plain), window, plain, blend, corner, drawn);
    // Laid over a picture, two halves of a shape would each cover their shared edge by half, and leave a
    // seam.
    const bool isWhole = blend == Blend::Over;
    const auto use = [&](const std::string& defines) -> const Program& {
        const Program& program = programs_.use("shape.vert shape.frag", defines + (plain ? " PLAIN" : ""));
        program.set("origin", window.low);
        program.set("targetSize", window.size());
        program.set("toTarget", corner - window.low);
        return program;
    };
    if (!drawing.polygons.empty()) {
        use(isWhole ? "PARALLELOGRAMS" : "");
        triangles_.draw(trianglesOf(drawing, isWhole), blend);
    }
    if (!drawing.strokes.empty())
        strokes(drawing.strokes, blend, use);
    if (drawn != nullptr)
        lightTilesUnder(drawing, window, *drawn);
}

Box Painter::windowToSpread(const Box& window, double width) {
    // Blocks lie on one grid for the whole picture, so that its tiles agree.
    const double block = blockFor(width);
    const Box wide = window.grown(width / 2 + 1);
    return {glm::floor(wide.low / block) * block, glm::ceil(wide.high / block) * block};
}

void Painter::spread(const Target& points, const Target& sums, const Box& window, double width,
                     double dimension) {
    const int block = blockFor(width);
    if (block > 1) {
        blocks_.resize({points.size().width / block, points.size().height / block});
        programs_.copy(points.texture(), Blend::Replace, {0, 0}, 1, block);
    }
    const Program& program = programs_.usePass("spread.frag");
    program.set("shift", window.low - windowToSpread(window, width).low);
    program.set("block", static_cast<double>(block));
    // A disc gathers more points the wider it is, and more so the fuller the figure. A lone point stays as
    // bright as it was.
    program.set("width", width);
    program.set("gain", std::pow(width, -std::min(1.0, dimension)));
    sums.bind();
    programs_.drawPass(block > 1 ? blocks_.texture() : points.texture());
}

void Painter::drawParts(const std::vector<Box>& parts, Size whole, Blend blend) {
    const Point size = whole.box().high;
    const auto rectangleOf = [&](const Box& part) { return glm::vec4(part.low / size, part.high / size); };
    parts_.draw(mapped(parts, rectangleOf), blend);
}

void Painter::uploadRamp(const Look& look, double whiteOverToe) {
    bindTexture(1, ramp_);
    if (rampLook_ == look && rampWhite_ == whiteOverToe)
        return;
    rampLook_ = look;
    rampWhite_ = whiteOverToe;
    std::vector<glm::u8vec4> colours(rampLength);
    for (size_t i = 0; i < colours.size(); ++i) {
        // The shader comes to this texel by a rough logarithm, so it holds the colour of the true one.
        const double roughShare = std::pow(static_cast<double>(i) / (rampLength - 1), look.gamma);
        const double stops = std::log2(fromRoughLog2(roughShare * roughLog2(1 + whiteOverToe)));
        const auto value = static_cast<float>(std::pow(stops / std::log2(1 + whiteOverToe), 1 / look.gamma));
        const glm::vec4 full(rampColour(look, value), 1);
        colours[i] = 255.0F * glm::mix(backdropOf(look), full, std::min(value / fadedShare, 1.0F)) + 0.5F;
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, rampLength, 1, GL_RGBA, GL_UNSIGNED_BYTE, colours.data());
}

void Painter::toneWith(const std::string& shaders, const std::string& defines, const Target& sums,
                       const Look& look, const Tone& tone, const LitTiles* lit) {
    const Size shown{sums.size().width - 2 * tone.apron, sums.size().height - 2 * tone.apron};
    if (lit != nullptr) {
        programs_.use(shaders, defines + " EMPTY").set("background", backdropOf(look));
        drawParts(lit->spans(false), shown, Blend::Replace);
    }
    const bool ramped = tone.density && look.colouring == Colouring::Density;
    const char* curve = look.plain ? " PLAIN" : ramped ? " DENSITY RAMP" : tone.density ? " DENSITY" : "";
    const char* gamma = look.gamma != 1 ? " GAMMA" : "";
    const char* channels = sums.hasOneChannel() ? " WEIGHTS" : "";
    const char* edges = tone.smoothing > 0 ? " EDGES" : "";
    const Program& program = programs_.use(shaders, defines + curve + gamma + channels + edges);
    // A ramp needs room above the typical pixel. One ink has only brightness, so it gives up the highlights.
    const double white = ramped ? 2.5 * tone.contrast : 0.3 + std::pow(tone.contrast, 0.6);
    if (ramped) {
        uploadRamp(look, white / toe);
        program.set("ramp", 1);
    }
    bindTexture(0, sums.texture());
    const double gain = tone.gain * std::exp2(look.exposure) / toe;
    program.set("shownSize", shown.box().high);
    program.set("apron", tone.apron);
    program.set("background", backdropOf(look));
    program.set("gain", gain);
    program.set("perStop", 1 / (ramped ? roughLog2(1 + white / toe) : std::log2(1 + white / toe)));
    program.set("brightening", 1 / look.gamma);
    program.set("whiteWeight", white / toe / gain);
    program.set("smoothingPerWeight", gain / std::sqrt(white / toe)); // so it sets in about halfway to white
    program.set("mostSmoothing", tone.smoothing);
    drawParts(lit != nullptr ? lit->spans(true) : std::vector{shown.box()}, shown, Blend::Replace);
}

void Painter::tone(const Target& sums, const Look& look, const Tone& tone,
                   const std::optional<LitTiles>& lit) {
    constexpr double mostLitShare = 0.6; // past this, the spans' edges cost more than their gaps save
    toneWith("part.vert tone.frag", "", sums, look, tone,
             lit && lit->litShare() < mostLitShare ? &*lit : nullptr);
}

void Painter::toneAsVideo(const Target& sums, const Look& look, const Tone& tone,
                          const std::optional<LitTiles>& lit) {
    constexpr double mostLitShare = 0.9; // a fragment is eight pixels, so a gap is far cheaper to fill
    const bool gathers = tone.smoothing > 0 && backendInUse() == Backend::Compute;
    toneWith(gathers ? "part.vert video_edges.frag" : "part.vert video_tone.frag", "TOP_DOWN", sums, look,
             tone, lit && lit->litShare() < mostLitShare ? &*lit : nullptr);
}

void Painter::layOverVideo(const Target& layer, const LitTiles& drawn) {
    const std::vector<Box> spans = drawn.spans(true);
    const auto pass = [&](const char* defines, Blend blend) {
        programs_.use("part.vert video_layer.frag", defines).set("shownSize", layer.size().box().high);
        drawParts(spans, layer.size(), blend);
    };
    // The bytes of one texel belong to different pixels, so its alpha cannot speak for them all.
    bindTexture(0, layer.texture());
    pass("TOP_DOWN OPACITY", Blend::Hide);
    pass("TOP_DOWN", Blend::Add);
}

void Painter::resample(const Target& picture, const Box& part, const Destination& destination, Size size,
                       const Look& look) {
    const Point whole = picture.size().box().high, scale = part.size() / size.box().high / whole;
    const Program& program = programs_.usePass("resample.frag");
    program.set("scale", scale);
    program.set("shift", part.low / whole - scale * Point(destination.corner));
    program.set("background", backdropOf(look));
    destination.bind(size);
    programs_.drawPass(picture.texture());
}

void Painter::dissolve(const Target& picture, const Destination& destination, float share) {
    glBlendColor(0, 0, 0, share);
    destination.bind(picture.size());
    programs_.copy(picture.texture(), Blend::Dissolve, -destination.corner);
}

} // namespace gasket
