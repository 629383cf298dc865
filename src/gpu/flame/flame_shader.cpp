#include "gpu/flame/flame_shader.h"

#include "gpu/flat/word_table.h"

#include <fmt/format.h>
#include <set>

namespace gasket {
namespace {

// As in step.glsl.
constexpr size_t paletteLength = 1024;
constexpr size_t mostProgramsKept = 24;
/// With any more maps or numbers, selecting is slower than fetching, or a GPU runs out of registers.
constexpr int fewMaps = 8, mostHeldVectors = 48;

/// In runs, each lane keeps a waiting walker for each map, in registers, and the numbers are in a uniform
/// block of 16 kB.
constexpr size_t mostMapsInRuns = 32, mostRunVectors = 1024;

int compilationCount = 0;

/// flam3's y points down.
constexpr Affine mirror{1, 0, 0, -1, 0, 0};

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

/// At the row's end, and from there backwards.
void fillTotals(std::span<glm::vec4> row, const std::vector<double>& chances) {
    double total = 0;
    for (size_t next = 0; next + 1 < chances.size(); ++next) {
        total += chances[next];
        row[row.size() - 1 - next / 4][static_cast<int>(next % 4)] = static_cast<float>(total);
    }
}

FlameMap finalOf(const FlameGame& flame) {
    return flame.final.value_or(FlameMap{.numbers = {}});
}

} // namespace

void FlameShader::loadRuns(const FlameGame& flame) {
    std::vector<FlameMap> maps = flame.maps;
    maps.push_back(finalOf(flame));
    std::vector<Recipe> recipes(maps.size());
    Recipe all;
    size_t numberColumns = 0;
    for (size_t map = 0; map < maps.size(); ++map) {
        recipes[map].add(maps[map]);
        all.add(maps[map]);
        numberColumns = std::max(numberColumns, recipes[map].columns());
    }
    const size_t count = flame.maps.size();
    runColumns_ = firstNumberColumn + numberColumns + (count + 2) / 4;
    generatedForRuns_.clear();
    if (count > mostMapsInRuns || maps.size() * runColumns_ > mostRunVectors)
        return;

    generatedForRuns_ = all.definitions() + recipes[count].functionNamed("finallyVaried");
    std::string each = "#define EACH_MAP(DO)";
    std::vector<glm::vec4> rows(maps.size() * runColumns_);
    for (size_t map = 0; map < maps.size(); ++map) {
        const std::span row = std::span(rows).subspan(map * runColumns_, runColumns_);
        fillRow(row, maps[map], recipes[map]);
        if (map == count)
            break;
        fillTotals(row, flame.chances[map]);
        generatedForRuns_ += recipes[map].functionNamed(fmt::format("varied{}", map));
        each += fmt::format(" DO({0}, varied{0})", map);
    }
    generatedForRuns_ += each + '\n';
    runRows_ = Buffer("a flame's maps");
    upload(runRows_, std::span<const glm::vec4>(rows));
}

void FlameShader::load(const FlameGame& flame) {
    const FlameMap final = finalOf(flame);
    Recipe usual, last;
    for (const FlameMap& map : flame.maps)
        usual.add(map);
    last.add(final);
    Recipe all = usual;
    all.add(final);
    generated_ = all.definitions() + usual.functionNamed("varied") + last.functionNamed("finallyVaried");
    loadRuns(flame);

    defines_ = fmt::format("{} {}", flame.final ? "FINAL" : "", flame.pieces[0].innermost ? "PIECES" : "");
    finalShare_ = final.opacity;

    const size_t count = flame.maps.size();
    const size_t choices = firstNumberColumn + std::max(usual.columns(), last.columns()) + (count + 2) / 4;
    mapCount_ = static_cast<int>(count);
    choiceColumn_ = static_cast<int>(choices);
    const Size size{static_cast<int>(std::max(paletteLength, choices + count)), mapCount_ + 2};
    std::vector<glm::vec4> texels(size.area());
    const auto rowAt = [&](size_t row) { return std::span(texels).subspan(row * size.width); };
    for (size_t map = 0; map < count; ++map) {
        fillRow(rowAt(map), flame.maps[map], usual);
        const std::vector<Alias> aliases = aliasesOf(flame.chances[map]);
        fillTotals(rowAt(map).first(choices), flame.chances[map]);
        for (size_t next = 0; next < count; ++next)
            rowAt(map)[choices + next] = {aliases[next].keep, aliases[next].other, flame.chances[map][next],
                                          0};
    }
    fillRow(rowAt(count), final, last);
    inks_.resize(paletteLength);
    for (size_t i = 0; i < paletteLength; ++i) {
        const float along = flame.tone.blendsPalette ? (static_cast<float>(i % 4) + 0.5F) / 4 : 0;
        inks_[i] = glm::mix(flame.palette[i / 4],
                            flame.palette[std::min(i / 4 + 1, flame.palette.size() - 1)], along);
        rowAt(count + 1)[i] = {inks_[i], 1};
    }
    table_ = makeTexture("a flame's numbers", GL_RGBA32F, size, GL_NEAREST);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, GL_RGBA, GL_FLOAT, texels.data());
}

const Program& FlameShader::use(const std::string& files, const FlameGame::Piece& piece,
                                const Affine& pixelsToCells, Choosing choosing) {
    if (programs_.size() > mostProgramsKept)
        programs_.clear();
    const bool runs = choosing == Choosing::InRuns && !generatedForRuns_.empty();
    const bool holds =
        choosing != Choosing::Fetched && mapCount_ <= fewMaps && mapCount_ * choiceColumn_ <= mostHeldVectors;
    std::string defines = defines_;
    if (runs || holds)
        defines += fmt::format(" MAPS={} COLUMNS={}{}", mapCount_, runs ? runColumns_ : choiceColumn_,
                               runs ? " RUNS" : "");
    const std::string& generated = runs ? generatedForRuns_ : generated_;
    const auto [entry, isNew] = programs_.try_emplace(files + defines + generated, files, defines, generated);
    if (runs)
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, runRows_.id());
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
