#include "formats/fractint.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"
#include "scene/codec.h"
#include "scene/limits.h"

namespace gasket {

Palette paletteFromMap(std::string_view text, std::string_view file) {
    Palette palette;
    int number = 0;
    const std::string plain = keyboardForm(text);
    for (const std::string_view line : linesOf(plain)) {
        ++number;
        const std::vector<std::string_view> words =
            wordsOf(line.substr(0, line.find_first_of(";#")), " \t\v\f,");
        if (words.empty())
            continue;
        at(fmt::format("{}:{}", file, number), [&] {
            if (words.size() < 3)
                refuse("a colour is three whole numbers from 0 to 255, not {}", quote(trimmed(line)));
            std::array<int, 3> channels{};
            for (size_t i = 0; i < channels.size(); ++i) {
                // The comment may touch the third number.
                const size_t length =
                    i == 2 && isDigit(words[i][0]) ? decimalLength(words[i]) : words[i].size();
                decode(Value::ofText(std::string(words[i].substr(0, length))), {0, 255}, channels[i]);
            }
            palette.ramp.push_back(colourOfBytes(channels[0], channels[1], channels[2]));
        });
        if (palette.ramp.size() == limits::paletteColours)
            break;
    }
    if (palette.ramp.size() < 2)
        refuse("{}: a palette needs at least 2 colours, one a line", file);
    return palette;
}

} // namespace gasket
