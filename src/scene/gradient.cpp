#include "scene/gradient.h"

#include "base/error.h"
#include "base/text.h"
#include "math/number.h"
#include "scene/limits.h"
#include "scene/oklab.h"

#include <glm/common.hpp>

#include <algorithm>

namespace gasket {
namespace {

Colour blendAt(const std::vector<Stop>& stops, double place) {
    const auto next = std::ranges::lower_bound(stops, place, {}, &Stop::place);
    const Stop below =
        next == stops.begin() ? Stop{stops.back().colour, stops.back().place - 1} : *(next - 1);
    const Stop above = next == stops.end() ? Stop{stops.front().colour, stops.front().place + 1} : *next;
    if (above.place == place)
        return above.colour;
    const double share = (place - below.place) / (above.place - below.place);
    return colourOf(glm::mix(oklabOf(below.colour), oklabOf(above.colour), share));
}

} // namespace

Palette gradientOf(std::vector<Stop> stops) {
    for (Stop& stop : stops) // as a file holds it
        stop = {colourFrom(hexOf(stop.colour)), std::round(1000 * stop.place) / 1000};
    std::ranges::stable_sort(stops, {}, &Stop::place);
    Palette palette;
    for (size_t i = 0; i < limits::paletteColours; ++i)
        palette.ramp.push_back(blendAt(stops, static_cast<double>(i) / (limits::paletteColours - 1)));
    palette.stops = std::move(stops);
    return palette;
}

std::vector<Stop> stopsOf(const Palette& palette) {
    constexpr size_t most = 12; // that can be told apart on the editor's bar
    std::vector<Stop> stops = palette.stops;
    const size_t count = std::min(palette.ramp.size(), most);
    for (size_t i = 0; palette.stops.empty() && i < count; ++i) {
        const double place = static_cast<double>(i) / static_cast<double>(count - 1);
        stops.push_back({palette.along(static_cast<float>(place)), place});
    }
    return stops;
}

Palette turned(const Palette& palette, double share) {
    std::vector<Stop> stops = stopsOf(palette);
    if (palette.stops.empty() && stops.size() < palette.ramp.size()) { // a few stops would lose its detail
        std::vector<Colour> ramp = palette.ramp;
        std::rotate(ramp.begin(), ramp.end() - std::lround(share * static_cast<double>(ramp.size())),
                    ramp.end());
        return {.ramp = ramp};
    }
    // Their order is kept, so that the two ends meet in a seam with each colour on its own side.
    const auto past = std::ranges::find_if(stops, [&](const Stop& stop) { return stop.place + share > 1; });
    std::rotate(stops.begin(), past, stops.end());
    for (Stop& stop : stops)
        stop.place += stop.place + share > 1 ? share - 1 : share;
    return gradientOf(stops);
}

Palette reversed(const Palette& palette) {
    if (palette.stops.empty())
        return {.ramp = {palette.ramp.rbegin(), palette.ramp.rend()}};
    std::vector<Stop> stops(palette.stops.rbegin(), palette.stops.rend());
    for (Stop& stop : stops)
        stop.place = 1 - stop.place;
    return gradientOf(stops);
}

Stop stopFrom(std::string_view text) {
    const std::vector<std::string_view> words = wordsOf(text);
    if (words.size() != 2 || !words[1].ends_with('%'))
        refuse("{} is not a stop; if one colour has a place, all need one, as in \"#ff8800 35%\"",
               quote(text));
    const double percent = Number(words[1].substr(0, words[1].size() - 1)).value();
    if (!(percent >= 0 && percent <= 100))
        refuse("a stop lies from 0% to 100%, and not at {}", quote(words[1]));
    return {colourFrom(words[0]), percent / 100};
}

std::string textOf(const Stop& stop) {
    return fmt::format("{} {:g}%", hexOf(stop.colour), 100 * stop.place);
}

} // namespace gasket
