#include "gpu/flame/flame_shader.h"

#include "gpu/device/device.h"
#include "gpu/flat/word_table.h"

#include <fmt/format.h>

namespace gasket {
namespace {

// As in step.glsl.
constexpr size_t paletteLength = 1024;
constexpr size_t mostProgramsKept = 24;
/// With any more maps, selecting is slower than fetching.
constexpr int fewMaps = 8;

/// Seated walkers have code for each map, which takes time to compile, and a uniform block of 16 kB.
constexpr size_t mostSeatedMaps = 32, mostSeatedVectors = 1024;

/// flam3's y points down.
constexpr Affine mirror{1, 0, 0, -1, 0, 0};

void fillRow(std::span<glm::vec4> row, const FlameMap& map, const FlameRecipe& recipe) {
    const Affine pre = mirror * map.pre * mirror, post = mirror * map.post * mirror;
    row[0] = columnsOf(pre);
    row[1] = {pre.e, pre.f, map.colour, map.speed};
    row[2] = columnsOf(post);
    row[3] = {post.e, post.f, map.visibility(), 0};
    const std::vector<float> numbers = recipe.numbersOf(map);
    for (size_t i = 0; i < numbers.size(); ++i)
        row[firstNumberColumn + i / 4][static_cast<int>(i % 4)] = numbers[i];
}

/// Writes the cumulative chances into a row, from its end backwards.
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

void FlameShader::loadPieces(const std::vector<FlameGame::Piece>& pieces) {
    const std::vector<Alias> aliases = aliasesOf(mapped(pieces, &FlameGame::Piece::share));
    std::vector<glm::vec4> texels;
    for (size_t i = 0; i < pieces.size(); ++i) {
        const Affine map = pieces[i].toPixels * mirror;
        texels.emplace_back(aliases[i].keep, aliases[i].other, pieces[i].innermost.value_or(0),
                            pieces[i].admission);
        texels.push_back(columnsOf(map));
        texels.emplace_back(Point(map.e, map.f), pieces[i].recolouring);
        const Affine divisor = pieces[i].divisor * mirror;
        texels.push_back(columnsOf(divisor));
        texels.emplace_back(divisor.e, divisor.f, 0, 0);
    }
    pieces_ = makeTable("a flame's pieces", 5, texels);
}

void FlameShader::loadSeated(const FlameGame& flame, const std::string& definitions) {
    std::vector<FlameMap> maps = flame.maps;
    maps.push_back(finalOf(flame));
    std::vector<FlameRecipe> recipes(maps.size());
    size_t numberColumns = 0;
    for (size_t map = 0; map < maps.size(); ++map) {
        recipes[map].add(maps[map]);
        numberColumns = std::max(numberColumns, recipes[map].columns());
    }
    const size_t count = flame.maps.size();
    seatedColumns_ = firstNumberColumn + numberColumns + (count + 2) / 4;
    generatedSeated_.clear();
    // Where all the maps have the same variations, no lane waits for another's.
    const bool areAlike =
        std::ranges::all_of(std::span(recipes).first(count), [&](const FlameRecipe& recipe) {
            return recipe.functionNamed("") == recipes[0].functionNamed("");
        });
    if (areAlike || count > mostSeatedMaps || maps.size() * seatedColumns_ > mostSeatedVectors)
        return;

    generatedSeated_ = definitions + recipes[count].functionNamed("finallyVaried");
    std::string each = "#define EACH_MAP(DO)";
    std::vector<glm::vec4> rows(maps.size() * seatedColumns_);
    for (size_t map = 0; map < maps.size(); ++map) {
        const std::span row = std::span(rows).subspan(map * seatedColumns_, seatedColumns_);
        fillRow(row, maps[map], recipes[map]);
        if (map == count)
            break;
        fillTotals(row, flame.chances[map]);
        generatedSeated_ += recipes[map].functionNamed(fmt::format("varied{}", map));
        each += fmt::format(" DO({0}, varied{0})", map);
    }
    generatedSeated_ += each + '\n';
    upload(seatedRows_, std::span<const glm::vec4>(rows));
}

void FlameShader::load(const FlameGame& flame) {
    const FlameMap final = finalOf(flame);
    FlameRecipe usual, last;
    for (const FlameMap& map : flame.maps)
        usual.add(map);
    last.add(final);
    FlameRecipe all = usual;
    all.add(final);
    generated_ = all.definitions() + usual.functionNamed("varied") + last.functionNamed("finallyVaried");
    loadSeated(flame, all.definitions());

    const bool hasPieces = flame.pieces[0].innermost.has_value();
    if (hasPieces)
        loadPieces(flame.pieces);
    toPixels_ = hasPieces ? Affine() : flame.pieces[0].toPixels * mirror;
    defines_ = fmt::format("{} {}", flame.final ? "FINAL" : "", hasPieces ? "PIECES" : "");
    finalShare_ = final.opacity;

    const size_t count = flame.maps.size();
    const size_t choices = firstNumberColumn + std::max(usual.columns(), last.columns()) + (count + 2) / 4;
    mapCount_ = static_cast<int>(count);
    choiceColumn_ = static_cast<int>(choices);
    const Size size{static_cast<int>(choices + count), mapCount_ + 1};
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
    }
    table_ = makeTable("a flame's numbers", size.width, texels);
}

const Program& FlameShader::use(const Kernel& kernel, const FlameGrid& grid) {
    if (programs_.size() > mostProgramsKept)
        programs_.clear();
    const bool seats = kernel.isSeated;
    const bool holds =
        !seats && mapCount_ <= fewMaps && mapCount_ * choiceColumn_ <= device().tuning.heldVectors;
    std::string defines = defines_ + ' ' + kernel.defines;
    if (seats || holds)
        defines += fmt::format(" MAPS={} COLUMNS={}{}", mapCount_, seats ? seatedColumns_ : choiceColumn_,
                               seats ? " SEATED" : "");
    const std::string& generated = seats ? generatedSeated_ : generated_;
    const auto [entry, isNew] = programs_.try_emplace(kernel.files + defines + generated, kernel.files,
                                                      defines, generated, kernel.captured);
    if (seats)
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, seatedRows_.id());
    compilations += isNew ? 1 : 0;
    const Program& program = entry->second;
    program.use();
    const Affine toCells = grid.fromPixels * toPixels_;
    program.set("cellsLinear", columnsOf(toCells));
    program.set("cellsOffset", Point(toCells.e, toCells.f));
    program.set("targetSize", glm::ivec2(grid.cells.width, grid.cells.height));
    program.set("mapCount", mapCount_);
    program.set("choiceColumn", choiceColumn_);
    program.set("finalShare", finalShare_);
    program.set("pieces", 1);
    bindTexture(1, pieces_);
    bindTexture(0, table_);
    return program;
}

} // namespace gasket
