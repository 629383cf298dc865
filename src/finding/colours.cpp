#include "finding/colours.h"

#include "figures/ifs/system.h"
#include "figures/picture/inks.h"
#include "scene/gradient.h"
#include "scene/oklab.h"

namespace gasket {
namespace {

/// A way round the hues, in turns. A yellow that is not light is olive, so ramps rise towards yellow or cyan.
struct Hues {
    double dark, light;
};

Hues randomHues(Dice& dice) {
    const Hues usual = dice.among<Hues>({{0.82, 1.24},
                                         {0.95, 1.26},
                                         {0.78, 0.48},
                                         {0.74, 0.36},
                                         {0.88, 0.55},
                                         {0.6, 0.3},
                                         {0.72, 1.12},
                                         {0.66, 1.02},
                                         {1.06, 0.58}});
    return {usual.dark + dice.within(0.04), usual.light + dice.within(0.03)};
}

/// The lightness at which a hue is at its most colourful, roughly: highest for yellow and cyan.
double ownLightness(double hue) {
    return 0.755 + 0.105 * std::cos(wholeTurn * (hue - 0.34));
}

Palette rampThrough(Hues hues, Theme theme, double darkest) {
    constexpr int count = 5;
    constexpr std::array chromas{0.13, 0.18, 0.19, 0.17, 0.11};
    std::vector<Stop> stops;
    for (int i = 0; i < count; ++i) {
        const double share = i / (count - 1.0);
        const double lightness = glm::mix(darkest, theme == Theme::Dark ? 0.92 : 0.8, share);
        stops.push_back(
            {colourOf(oklabOf(lightness, chromas[i], glm::mix(hues.dark, hues.light, share))), share});
    }
    return theme == Theme::Dark ? gradientOf(stops)
                                : reversed(gradientOf(stops)); // on paper, more means darker
}

Colour withHueTurned(Colour colour, const Affine& turn) {
    const Oklab lab = oklabOf(colour);
    return colourOf({lab.x, turn(Point(lab.y, lab.z))});
}

} // namespace

Palette randomRamp(Dice& dice, Theme theme) {
    return rampThrough(randomHues(dice), theme, 0.36);
}

Palette randomFoliage(Dice& dice, Theme theme) {
    return rampThrough(
        dice.among<Hues>({{0.52, 0.33}, {0.5, 0.3}, {0.0, 0.26}, {0.86, 1.02}, {0.74, 0.48}, {0.08, 0.38}}),
        theme, 0.42);
}

Palette randomSeries(size_t count, Dice& dice, Theme theme) {
    const Hues hues = randomHues(dice);
    Palette palette;
    for (size_t i = 0; i < std::max<size_t>(count, 2); ++i) {
        const double hue = glm::mix(hues.dark, hues.light,
                                    static_cast<double>(i) / std::max(1.0, static_cast<double>(count) - 1));
        // Among many, neighbours are near in hue, and lightness tells them apart.
        const double beat = count > 4 && i % 2 == 1 ? 0.05 : -0.01;
        const double lightness = ownLightness(hue) + beat - (theme == Theme::Dark ? 0 : 0.14);
        palette.ramp.push_back(colourOf(oklabOf(lightness, 0.165, hue)));
    }
    return palette;
}

Palette randomBands(Dice& dice) {
    constexpr int count = 7;
    const double warm = dice.between(-0.08, 0.22);
    const double cool = dice.between(0.5, 0.84);
    const bool startsWarm = dice.chance(0.5);
    std::vector<Stop> stops;
    for (int i = 0; i < count; ++i) {
        const bool isWarm = (2 * i < count) == startsWarm;
        const double hue = (isWarm ? warm : cool) + dice.within(0.07);
        const double lightness = ownLightness(hue) + (i % 2 == 0 ? 0.06 : -0.12);
        stops.push_back({colourOf(oklabOf(lightness, 0.2, hue)), i / (count - 1.0)});
    }
    return gradientOf(stops);
}

void varyColours(Scene& scene, double amount, Dice& dice) {
    const Affine turn = turnBy(amount * dice.sized(0.15, 0.5) * wholeTurn);
    Look& look = scene.look;
    if (look.colouring == Colouring::Ink) {
        look.ink = withHueTurned(inkOf(look), turn);
        return;
    }
    if (!look.palette.stops.empty()) {
        std::vector<Stop> stops = look.palette.stops;
        for (Stop& stop : stops)
            stop.colour = withHueTurned(stop.colour, turn);
        look.palette = gradientOf(stops);
        return;
    }
    std::vector<Colour> colours = look.palette.ramp;
    if (look.colouring == Colouring::Corner && !look.palette.series.empty())
        colours =
            partColours(look, std::clamp<size_t>(scene.system.targetCount(), 2, look.palette.series.size()));
    look.palette = {.ramp = mapped(colours, [&](Colour colour) { return withHueTurned(colour, turn); })};
}

} // namespace gasket
