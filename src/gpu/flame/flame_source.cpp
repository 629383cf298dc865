#include "gpu/flame/flame_source.h"

#include <fmt/format.h>

namespace gasket {

void FlameRecipe::add(const FlameMap& map) {
    for (const Variation* variation : variationsOf(map))
        used_.insert(variation);
}

std::vector<float> FlameRecipe::numbersOf(const FlameMap& map) const {
    std::vector<float> numbers;
    for (const Variation* variation : used_) {
        numbers.push_back(static_cast<float>(map.numberOr(variation->name)));
        for (const auto& [name, usual] : variation->parameters)
            numbers.push_back(static_cast<float>(map.numberOr(name, usual)));
    }
    return numbers;
}

size_t FlameRecipe::columns() const {
    return (numbersOf({}).size() + 3) / 4;
}

std::string FlameRecipe::functionNamed(const std::string& name) const {
    std::array<std::string, 3> stages;
    size_t next = 0;
    const auto number = [&] {
        const size_t index = next++;
        return fmt::format("n{}.{}", index / 4, "xyzw"[index % 4]);
    };
    for (const Variation* variation : used_) {
        const std::string weight = number();
        std::string arguments = weight;
        for (size_t i = 0; i < variation->parameters.size(); ++i)
            arguments += ", " + number();
        const auto stage = static_cast<size_t>(variation->stage);
        const char* input = variation->stage == Variation::Stage::After ? "sum" : "p";
        const char* output = variation->stage == Variation::Stage::Before ? "p" : "sum";
        const bool adds = variation->stage == Variation::Stage::Sum || variation->isShift;
        stages[stage] += fmt::format("    v = v_{}({}, {});\n", variation->function, input, arguments);
        stages[stage] += adds ? fmt::format("    {} += {} != 0.0 ? v : vec2(0);\n", output, weight)
                              : fmt::format("    {0} = {1} != 0.0 ? v : {0};\n", output, weight);
    }
    std::string text = fmt::format("vec2 {}(vec2 p, int map) {{\n    vec2 v, sum = vec2(0);\n", name);
    for (size_t column = 0; column < columns(); ++column)
        text += fmt::format("    vec4 n{} = entry(map, {});\n", column, firstNumberColumn + column);
    return text + stages[0] + stages[1] + stages[2] + "    return sum;\n}\n";
}

std::string FlameRecipe::definitions() const {
    std::string text(variationHelpers());
    std::set<std::string> defined;
    for (const Variation* variation : used_)
        if (defined.insert(variation->function).second)
            text += variation->source;
    return text;
}

} // namespace gasket
