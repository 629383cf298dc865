#include "figures/picture/inks.h"

namespace gasket {
namespace {

bool onPaper(const Look& look) {
    return lightness(backgroundOf(look)) > 0.5F;
}

} // namespace

Colour backgroundOf(const Look& look) {
    if (look.plain)
        return Colour(0);
    return look.background.value_or(look.theme == Theme::Dark ? colourOfBytes(10, 12, 18)
                                                              : colourOfBytes(250, 249, 245));
}

Colour inkOf(const Look& look) {
    if (look.plain)
        return Colour(1);
    return look.ink.value_or(onPaper(look) ? colourOfBytes(24, 44, 104) : colourOfBytes(150, 216, 255));
}

Colour textColourOf(const Look& look) {
    return onPaper(look) ? colourOfBytes(24, 26, 32) : colourOfBytes(236, 239, 245);
}

Colour rampColour(const Look& look, float share) {
    const bool reversed = onPaper(look) && !look.palette.name.empty(); // on paper, more means darker
    return look.palette.along(reversed ? 0.8F * (1 - share) : share);
}

Colour seriesColour(const Look& look, size_t index, size_t count) {
    const std::vector<Colour>& series = look.palette.series;
    if (!series.empty() && (count <= series.size() || look.colouring == Colouring::Corner))
        return series[index % series.size()] * (onPaper(look) ? 0.78F : 1.0F);
    const float share = count < 2 ? 0.6F : static_cast<float>(index % count) / static_cast<float>(count - 1);
    return rampColour(look, 0.35F + 0.55F * share);
}

Colour generationColour(const Look& look, int depth) {
    constexpr size_t generations = 6; // then the colours come round again
    return seriesColour(look, (depth - 1) % generations, generations);
}

std::vector<Colour> partColours(const Look& look, size_t count) {
    std::vector<Colour> colours(count, inkOf(look));
    if (look.plain || look.colouring == Colouring::Ink)
        return colours;
    if (look.colouring == Colouring::Corner && look.palette.name.empty() && look.palette.ramp.size() == count)
        return look.palette.ramp; // the user has given each its own
    if (look.colouring == Colouring::Corner &&
        !look.palette.stops.empty()) { // as the gradient editor shows them
        for (size_t i = 0; i < count; ++i)
            colours[i] =
                look.palette.along(static_cast<float>(i) / std::max(1.0F, static_cast<float>(count) - 1));
        return colours;
    }
    Look source = look;
    if (look.colouring == Colouring::Density)
        source.palette.series.clear();
    for (size_t i = 0; i < count; ++i)
        colours[i] = seriesColour(source, i, count);
    return colours;
}

} // namespace gasket
