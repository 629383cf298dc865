#define GLM_ENABLE_EXPERIMENTAL

#include "formats/palettes.h"

#include "base/error.h"
#include "base/text.h"
#include "math/syntax.h"
#include "scene/codec.h"
#include "scene/limits.h"

#include <glm/gtx/color_space.hpp>

#include <map>
#include <numbers>
#include <set>

namespace gasket {
namespace {

/// A gradient becomes this many colours.
constexpr int samples = 64;

template <class T>
T numberFrom(std::string_view word, const Range& range) {
    T number{};
    decode(Value::ofText(std::string(word)), range, number);
    return number;
}

Colour colourOfWords(std::span<const std::string_view> words) {
    Colour colour;
    for (int channel = 0; channel < 3; ++channel)
        colour[channel] = static_cast<float>(numberFrom<int>(words[channel], {0, 255}));
    return colour / 255.0F;
}

template <class Read>
void forEachDataLine(std::string_view text, const Read& read) {
    int number = 0;
    for (const std::string_view line : linesOf(text))
        if (++number; !trimmed(line).empty() && (isDigit(trimmed(line)[0]) || trimmed(line)[0] == '-'))
            at(fmt::format("line {}", number), [&] { read(wordsOf(line)); });
}

std::vector<Colour> sampled(const std::function<Colour(float)>& colourAt) {
    std::vector<Colour> colours(samples);
    for (int i = 0; i < samples; ++i)
        colours[i] = colourFrom(hexOf(colourAt(static_cast<float>(i) / (samples - 1))));
    return colours;
}

std::vector<Colour> gimpPalette(std::string_view text) {
    std::vector<Colour> colours;
    forEachDataLine(text, [&](const std::vector<std::string_view>& words) {
        if (words.size() < 3)
            refuse("a colour is three whole numbers from 0 to 255");
        colours.push_back(colourOfWords(words));
    });
    return colours;
}

/// A segment of a GIMP gradient: its start, middle and end, two RGBA colours, a kind of blend, and a way
/// round the hues.
using GradientSegment = std::array<float, 13>;

Colour colourIn(const GradientSegment& segment, float place) {
    const float length = std::max(segment[2] - segment[0], 1e-6F),
                middle = std::clamp((segment[1] - segment[0]) / length, 1e-4F, 1 - 1e-4F);
    const float along = std::clamp((place - segment[0]) / length, 0.0F, 1.0F);
    const float even = along < middle ? along / middle / 2 : 0.5F + (along - middle) / (1 - middle) / 2;
    const std::array blends{even,
                            std::pow(along, std::log(0.5F) / std::log(middle)),
                            (1 - std::cos(std::numbers::pi_v<float> * even)) / 2,
                            std::sqrt(1 - (even - 1) * (even - 1)),
                            1 - std::sqrt(1 - even * even),
                            std::floor(std::min(2 * even, 1.0F))};
    const float share = blends[static_cast<size_t>(segment[11])];
    const Colour from(segment[3], segment[4], segment[5]), to(segment[7], segment[8], segment[9]);
    if (segment[12] == 0)
        return glm::mix(from, to, share);
    glm::vec3 first = glm::hsvColor(from), last = glm::hsvColor(to);
    for (glm::vec3* end : {&first, &last})
        end->x = std::isfinite(end->x) ? end->x : 0; // grey has no hue
    last.x += segment[12] == 1 ? (last.x > first.x ? 0 : 360) : (last.x < first.x ? 0 : -360);
    glm::vec3 mixed = glm::mix(first, last, share);
    mixed.x = glm::mod(mixed.x, 360.0F);
    return glm::rgbColor(mixed);
}

std::vector<Colour> gimpGradient(std::string_view text) {
    std::vector<GradientSegment> segments;
    size_t promised = 0;
    forEachDataLine(text, [&](const std::vector<std::string_view>& words) {
        if (words.size() == 1 && promised == 0) {
            promised = numberFrom<int>(words[0], {1, 1e5});
            return;
        }
        if (words.size() < GradientSegment().size())
            refuse("a segment of a gradient has at least 13 numbers");
        GradientSegment& segment = segments.emplace_back();
        constexpr GradientSegment largest{1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 2};
        for (size_t i = 0; i < segment.size(); ++i)
            segment[i] = static_cast<float>(numberFrom<double>(words[i], {0, largest[i]}));
    });
    if (segments.empty() || segments.size() != promised)
        refuse("the gradient has {} of its {} segments; it may be cut off", segments.size(), promised);
    return sampled([&](float place) {
        return colourIn(*std::find_if(segments.begin(), segments.end() - 1,
                                      [&](const GradientSegment& segment) { return place <= segment[2]; }),
                        place);
    });
}

/// Reads a pack's first gradient. Its stops lie round a ring of 400 places, and a colour is red + 256 green +
/// 65536 blue.
std::vector<Colour> ultraFractalGradient(std::string_view text) {
    constexpr int ring = 400;
    text = text.substr(text.find("gradient:"));
    if (!contains(text, '}'))
        refuse("the gradient has no closing '}}'; it may be cut off");
    std::map<int, Colour> stops;
    int place = 0;
    for (const std::string_view word :
         wordsOf(text.substr(0, std::min(text.find('}'), text.find("opacity:")))))
        if (word.starts_with("index=")) {
            place = (numberFrom<int>(word.substr(6), {-ring, 2 * ring}) + ring) % ring;
        } else if (word.starts_with("color=")) {
            const int packed = numberFrom<int>(word.substr(6), {0, 0xFFFFFF});
            for (const int lap : {-ring, 0, ring})
                stops[place + lap] = colourOfBytes(packed & 255, packed >> 8 & 255, packed >> 16);
        }
    if (stops.empty())
        return {};
    return sampled([&](float share) {
        const float at = share * (ring - 1);
        const auto after = stops.upper_bound(static_cast<int>(at)), before = std::prev(after);
        return glm::mix(before->second, after->second,
                        (at - float(before->first)) / float(after->first - before->first));
    });
}

/// The variables of a style sheet, such as --sand: #f2e8cf or $sand: rgb(242, 232, 207).
std::optional<std::vector<Colour>> styleVariables(std::string_view text) {
    std::vector<Colour> colours;
    std::set<std::string_view> names; // Coolors lists each again in other notations
    for (const std::string_view part : wordsOf(text, ";{}\n")) {
        const std::string_view statement = trimmed(part);
        const size_t colon = statement.find(':');
        const std::string value =
            lowered(trimmed(statement.substr(std::min(colon, statement.size() - 1) + 1)));
        const bool isVariable =
            statement.starts_with("--") || statement.starts_with('$') || statement.starts_with('@');
        const bool isColour = value.starts_with('#') || value.starts_with("rgb") || value.starts_with("hsl");
        if (!isVariable || colon == std::string_view::npos || !isColour)
            continue;
        const size_t start = statement.find_first_not_of("-$@");
        if (!names.insert(statement.substr(start, colon - start)).second)
            continue;
        const std::vector<std::string_view> words = wordsOf(value, " (),/%");
        const auto number = [&](size_t index, double most) {
            return static_cast<float>(
                numberFrom<double>(index < words.size() ? words[index] : "", {0, most}));
        };
        if (value.starts_with('#')) {
            colours.push_back(colourFrom(words[0].substr(0, 7))); // any more digits are its opacity
        } else if (value.starts_with("rgb")) {
            colours.push_back(Colour(number(1, 255), number(2, 255), number(3, 255)) /
                              (value.find('%') < value.find_first_of(",/") ? 100.0F : 255.0F));
        } else {
            const float light = number(3, 100) / 100;
            const float chroma = number(2, 100) / 100 * (1 - std::abs(2 * light - 1));
            colours.push_back(
                light + chroma * (glm::rgbColor(glm::vec3(std::fmod(number(1, 360), 360.0F), 1, 1)) - 0.5F));
        }
    }
    return colours.empty() ? std::nullopt : std::optional(colours);
}

/// Each entry's name, and its text from there on.
std::vector<std::pair<std::string, std::string_view>> gradientsIn(std::string_view pack) {
    std::vector<std::pair<std::string, std::string_view>> entries;
    for (const std::string_view line : linesOf(pack))
        if (trimmed(line).ends_with('{'))
            entries.emplace_back(trimmed(line.substr(0, line.rfind('{'))),
                                 pack.substr(line.data() - pack.data()));
    return entries;
}

std::optional<std::vector<Colour>> hexList(std::string_view text) {
    // An address at Coolors ends in its colours.
    if (contains(text, "coolors.co/") && wordsOf(text).size() == 1) {
        text = trimmed(text.substr(0, text.find('?')));
        text.remove_suffix(text.ends_with('/') ? 1 : 0);
        text.remove_prefix(text.rfind('/') + 1);
    }
    const auto isHex = [](std::string_view word) { return hasOnly(word, "0123456789abcdefABCDEF"); };
    const size_t list = text.find_first_of("[(");
    const std::vector<std::string_view> words =
        wordsOf(text.substr(list == std::string_view::npos ? 0 : list), " \t\n,;\"'[]()-");
    const auto isColour = [&](std::string_view word) {
        return word.starts_with('#') ? word.size() > 1 && isHex(word.substr(1))
                                     : word.size() == 6 && isHex(word);
    };
    if (words.empty() || !std::ranges::all_of(words, isColour) || !hasAnyOf(text, "#abcdefABCDEF"))
        return std::nullopt;
    return mapped(words, [](std::string_view word) {
        return colourFrom((word.starts_with('#') ? "" : "#") + std::string(word));
    });
}

} // namespace

std::optional<Palette> paletteFrom(std::string_view text) {
    const std::optional<std::vector<Colour>> colours =
        trimmed(text).starts_with("GIMP Palette")                 ? gimpPalette(text)
        : trimmed(text).starts_with("GIMP Gradient")              ? gimpGradient(text)
        : contains(text, "gradient:") && contains(text, "color=") ? ultraFractalGradient(text)
        : styleVariables(text)                                    ? styleVariables(text)
                                                                  : hexList(text);
    if (!colours)
        return std::nullopt;
    if (colours->size() < 2 || colours->size() > limits::paletteColours)
        refuse("a palette has from 2 to {} colours, and this has {}", limits::paletteColours,
               colours->size());
    return Palette{.ramp = *colours};
}

Palette paletteFromMap(std::string_view text, std::string_view file) {
    Palette palette;
    const std::string plain = keyboardForm(text);
    const std::vector<std::string_view> lines = linesOf(plain);
    for (size_t i = 0; i < lines.size() && palette.ramp.size() < limits::paletteColours; ++i) {
        std::vector<std::string_view> words =
            wordsOf(lines[i].substr(0, lines[i].find_first_of(";#")), " \t\v\f,");
        if (words.empty())
            continue;
        const std::string place = fmt::format("{}:{}", file, i + 1);
        if (words.size() < 3)
            refuse("{}: a colour is three whole numbers from 0 to 255, not {}", place,
                   quote(trimmed(lines[i])));
        if (isDigit(words[2][0])) // a comment may touch the third number
            words[2] = words[2].substr(0, decimalLength(words[2]));
        palette.ramp.push_back(at(place, [&] { return colourOfWords(words); }));
    }
    if (palette.ramp.size() < 2)
        refuse("{}: a palette needs at least 2 colours, one a line", file);
    return palette;
}

std::vector<std::string> gradientNames(std::string_view pack) {
    return mapped(gradientsIn(pack), [](const auto& gradient) { return gradient.first; });
}

Palette gradientNamed(std::string_view pack, const std::string& name) {
    for (const auto& [own, text] : gradientsIn(pack))
        if (lowered(own) == lowered(name))
            if (const std::optional<Palette> palette = paletteFrom(text))
                return *palette;
    const std::vector<std::string> names = gradientNames(pack);
    refuse("it has no gradient {}{}", quote(name),
           names.empty() ? "" : "; the nearest is " + quote(nearestWord(name, names)));
}

} // namespace gasket
