#include "gpu/flame/flame_shader.h"

#include "gpu/flat/word_table.h"

#include <fmt/format.h>
#include <set>

namespace gasket {
namespace {

// As in step.glsl.
constexpr size_t firstNumberColumn = 4, paletteLength = 1024;
constexpr size_t mostProgramsKept = 24;
/// With any more maps or numbers, selecting is slower than fetching, or a GPU runs out of registers.
constexpr int fewMaps = 8, mostHeldVectors = 48;

int compilationCount = 0;

/// flam3's y points down.
constexpr Affine mirror{1, 0, 0, -1, 0, 0};

/// Some variations, with each one's weight and parameters in a row.
struct Recipe {
    std::set<const Variation*> used;

    std::vector<float> numbersOf(const FlameMap& map) const {
        std::vector<float> numbers;
        for (const Variation* variation : used) {
            numbers.push_back(static_cast<float>(map.numberOr(variation->name)));
            for (const auto& [name, usual] : variation->parameters)
                numbers.push_back(static_cast<float>(map.numberOr(name, usual)));
        }
        return numbers;
    }

    /// Every walker works out every variation, and keeps those of its map, so that none of them waits on a
    /// branch.
    std::string functionNamed(const char* name) const {
        std::string before, sums;
        size_t next = 0;
        const auto number = [&] {
            const size_t index = next++;
            return fmt::format("n{}.{}", index / 4, "xyzw"[index % 4]);
        };
        for (const Variation* variation : used) {
            const std::string weight = number();
            std::string arguments = weight;
            for (size_t i = 0; i < variation->parameters.size(); ++i)
                arguments += ", " + number();
            const bool movesPoint = variation->name.starts_with("pre_");
            (movesPoint ? before : sums) +=
                fmt::format("    v = v_{}(p, {});\n    {} += {} != 0.0 ? v : vec2(0);\n", variation->name,
                            arguments, movesPoint ? "p" : "sum", weight);
        }
        std::string text = fmt::format("vec2 {}(vec2 p, int map) {{\n    vec2 v, sum = vec2(0);\n", name);
        for (size_t texel = 0; 4 * texel < next; ++texel)
            text += fmt::format("    vec4 n{} = entry(map, {});\n", texel, firstNumberColumn + texel);
        return text + before + sums + "    return sum;\n}\n";
    }
};

void fillRow(std::span<glm::vec4> row, const FlameMap& map, const Recipe& recipe) {
    const Affine pre = mirror * map.pre * mirror, post = mirror * map.post * mirror;
    row[0] = columnsOf(pre);
    row[1] = {pre.e, pre.f, map.colour, map.speed};
    row[2] = columnsOf(post);
    row[3] = {post.e, post.f, map.visibility(), 0};
    const std::vector<float> numbers = recipe.numbersOf(map);
    for (size_t i = 0; i < numbers.size(); ++i)
        row[firstNumberColumn + i / 4][static_cast<int>(i % 4)] = numbers[i];
}

} // namespace

void FlameShader::load(const FlameGame& flame) {
    Recipe usual, last;
    const FlameMap final = flame.final.value_or(FlameMap{.numbers = {}});
    for (const FlameMap& map : flame.maps)
        std::ranges::copy(variationsOf(map), std::inserter(usual.used, usual.used.end()));
    std::ranges::copy(variationsOf(final), std::inserter(last.used, last.used.end()));
    generated_ = variationHelpers();
    for (const Variation& variation : variations())
        if (usual.used.contains(&variation) || last.used.contains(&variation))
            generated_ += variation.source;
    generated_ += usual.functionNamed("varied") + last.functionNamed("finallyVaried");

    defines_ = fmt::format("{} {}", flame.final ? "FINAL" : "", flame.pieces[0].innermost ? "PIECES" : "");
    finalShare_ = final.opacity;

    const size_t count = flame.maps.size();
    const size_t choices = firstNumberColumn +
                           (std::max(usual.numbersOf(final).size(), last.numbersOf(final).size()) + 3) / 4 +
                           (count + 2) / 4;
    mapCount_ = static_cast<int>(count);
    choiceColumn_ = static_cast<int>(choices);
    const Size size{static_cast<int>(std::max(paletteLength, choices + count)), mapCount_ + 2};
    std::vector<glm::vec4> texels(size.area());
    const auto rowAt = [&](size_t row) { return std::span(texels).subspan(row * size.width); };
    for (size_t map = 0; map < count; ++map) {
        fillRow(rowAt(map), flame.maps[map], usual);
        const std::vector<Alias> aliases = aliasesOf(flame.chances[map]);
        double total = 0;
        for (size_t next = 0; next + 1 < count; ++next) {
            total += flame.chances[map][next];
            rowAt(map)[choices - 1 - next / 4][static_cast<int>(next % 4)] = static_cast<float>(total);
        }
        for (size_t next = 0; next < count; ++next)
            rowAt(map)[choices + next] = {aliases[next].keep, aliases[next].other, flame.chances[map][next],
                                          0};
    }
    fillRow(rowAt(count), final, last);
    for (size_t i = 0; i < paletteLength; ++i) {
        const float along = flame.tone.blendsPalette ? (static_cast<float>(i % 4) + 0.5F) / 4 : 0;
        rowAt(count + 1)[i] = {glm::mix(flame.palette[i / 4],
                                        flame.palette[std::min(i / 4 + 1, flame.palette.size() - 1)], along),
                               1};
    }
    table_ = makeTexture("a flame's numbers", GL_RGBA32F, size, GL_NEAREST);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, GL_RGBA, GL_FLOAT, texels.data());
}

const Program& FlameShader::use(const std::string& files, const FlameGame::Piece& piece,
                                const Affine& pixelsToCells, bool takesManySteps) {
    if (programs_.size() > mostProgramsKept)
        programs_.clear();
    const bool holds = takesManySteps && mapCount_ <= fewMaps && mapCount_ * choiceColumn_ <= mostHeldVectors;
    const std::string defines =
        holds ? fmt::format("{} MAPS={} COLUMNS={}", defines_, mapCount_, choiceColumn_) : defines_;
    const auto [entry, isNew] =
        programs_.try_emplace(files + defines + generated_, files, defines, generated_);
    compilationCount += isNew ? 1 : 0;
    const Program& program = entry->second;
    program.use();
    const Affine toCells = pixelsToCells * piece.toPixels * mirror;
    program.set("pieceLinear", columnsOf(toCells));
    program.set("pieceOffset", Point(toCells.e, toCells.f));
    program.set("recolouring", piece.recolouring);
    program.set("innermost", piece.innermost.value_or(-1));
    program.set("admission", piece.admission);
    program.set("mapCount", mapCount_);
    program.set("choiceColumn", choiceColumn_);
    program.set("finalShare", finalShare_);
    bindTexture(0, table_);
    return program;
}

int FlameShader::compilations() {
    return compilationCount;
}

} // namespace gasket
