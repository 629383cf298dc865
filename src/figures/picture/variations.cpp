#include "figures/picture/variations.h"

#include "base/embedded.h"
#include "base/text.h"
#include "math/number.h"

#include <algorithm>
#include <map>
#include <set>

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

/// The same function under another name.
Variation formOf(const Variation& base, std::string_view prefix, std::string_view suffix, size_t place) {
    // These take no notice of the point.
    static const std::set<std::string_view> blurs{
        "blur", "pre_blur", "gaussian_blur", "radial_blur", "sineblur", "noise", "pie", "arch", "square"};
    Variation form = base;
    form.place = place;
    form.name = std::string(prefix) + base.name + std::string(suffix);
    for (Variation::Parameter& parameter : form.parameters)
        parameter.name = form.name + parameter.name.substr(base.name.size());
    if (form.name.starts_with("pre_") || form.name.starts_with("post_"))
        form.stage = form.name.starts_with("pre_") ? Variation::Stage::Before : Variation::Stage::After;
    form.isShift = blurs.contains(base.name);
    return form;
}

std::vector<Variation> allForms() {
    std::vector<Variation> forms;
    for (const std::string_view suffix : {"", "__2", "__3", "__4"})
        for (const std::string_view prefix : {"", "pre_", "post_"})
            for (const Variation& base : variations())
                // flam3 has a pre_blur of its own.
                if (prefix.empty() ||
                    !(base.name.starts_with("pre_") || (prefix == "pre_" && base.name == "blur")))
                    forms.push_back(formOf(base, prefix, suffix, forms.size()));
    return forms;
}

} // namespace

std::span<const Variation> variations() {
    static const std::vector<Variation> all = readVariations();
    return all;
}

const Variation* variationOf(std::string_view name) {
    static const std::vector<Variation> forms = allForms();
    static const auto byName = [] {
        std::map<std::string_view, const Variation*> names;
        for (const Variation& variation : forms) {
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
