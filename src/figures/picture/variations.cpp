#include "figures/picture/variations.h"

#include "base/embedded.h"
#include "base/text.h"
#include "math/number.h"

#include <algorithm>
#include <map>

namespace gasket {

std::span<const EmbeddedFile> shaderFiles();

namespace {

constexpr std::string_view functionStart = "\nvec2 v_";

std::string_view variationsText() {
    return std::ranges::find(shaderFiles(), "variations.glsl", &EmbeddedFile::name)->text;
}

std::vector<Variation> readVariations() {
    std::vector<Variation> all;
    const std::string_view text = variationsText();
    for (size_t start = text.find(functionStart); start != std::string_view::npos;) {
        const size_t end = text.find(functionStart, start + 1);
        const std::string_view source = text.substr(start, end - start);
        // vec2 v_NAME vec2 p float w, and then float PARAMETER DEFAULT for each.
        const std::vector<std::string_view> words = wordsOf(source.substr(0, source.find('{')), " \r\n(),/*");
        Variation& variation =
            all.emplace_back(Variation{std::string(words[1].substr(2)), {}, std::string(source)});
        for (size_t i = 7; i + 1 < words.size(); i += 3)
            variation.parameters.push_back(
                {variation.name + '_' + std::string(words[i]), Number(words[i + 1]).value()});
        start = end;
    }
    return all;
}

} // namespace

std::span<const Variation> variations() {
    static const std::vector<Variation> all = readVariations();
    return all;
}

const Variation* variationOf(std::string_view name) {
    static const auto byName = [] {
        std::map<std::string_view, const Variation*> names;
        for (const Variation& variation : variations()) {
            names[variation.name] = &variation;
            for (const Variation::Parameter& parameter : variation.parameters)
                names[parameter.name] = &variation;
        }
        return names;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

std::string_view variationHelpers() {
    return variationsText().substr(0, variationsText().find(functionStart));
}

} // namespace gasket
