// Elementary cellular automata: each cell of a row depends on the three cells above it.
#include "base/error.h"
#include "constructions/lattice/cell_rows.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr int defaultRows = 256;

const Parameter ruleKey =
    declare({"automaton.rule", "Rule", "Wolfram's number: its bits are the eight cases."},
            GASKET_OWN(Automaton, rule), {.range = {0, 255}, .sliding = Sliding::None});
const Parameter firstRowKey =
    declareChoice({"automaton.start", "First row", "One live cell, a random row, or one that you type."},
                  GASKET_OWN(Automaton, firstRow), {"single", "random", "typed"});
const Parameter layoutKey =
    declareChoice({"automaton.layout", "Cells", "Narrow cells that fill the triangle, or square ones."},
                  GASKET_OWN(Automaton, layout), {"triangle", "square"});

const Parameter rowKey = declare(
    {"automaton.row", "Row", "The typed row, in ones and noughts, about the middle."},
    GASKET_OWN(Automaton, row), {.idle = [](const Scene& scene, unsigned) {
        return scene.of<Automaton>().firstRow == FirstRow::Typed ? nullptr : "automaton.start is not typed";
    }});
const Parameter wrapKey =
    declare({"automaton.wrap", "Wrap", "Join the edges into a ring of this many cells; auto has no edges."},
            GASKET_OWN(Automaton, wrap), {.range = {1, limits::automatonRows, 8, 512}});

RowRules rowRulesOf(const Automaton& automaton) {
    constexpr std::array additive{0, 60, 90, 102, 150, 170, 204, 240};
    if (automaton.isFromOneCell() && std::ranges::count(additive, automaton.rule) > 0)
        return {};
    return {2, limits::automatonRows, "; only additive rules from one cell (60, 90, 102, 150) go further"};
}

class CellularAutomaton : public Lattice {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.of<Automaton>(), scene.seed); }

    CellularAutomaton(const Automaton& automaton, int64_t seed)
        : Lattice({automaton.layout, 0.5, defaultRows}, rowRulesOf(automaton)), automaton_(automaton),
          seed_(seed) {
        const int rule = automaton_.rule;
        if (automaton_.isFromOneCell() && (rule == 60 || rule == 90 || rule == 102))
            repeatsAs({.vertices = limitCorners()});
    }

    Box bound(const Scene& scene) override {
        // Rules 60 and 102 grow to one side only.
        double left = automaton_.isFromOneCell() && automaton_.rule == 60 ? 0 : -1;
        double right = automaton_.isFromOneCell() && automaton_.rule == 102 ? 0 : 1;
        if (automaton_.wrap || automaton_.firstRow == FirstRow::Typed) {
            const long rows = rowRules().fixedBy(scene).value_or(defaultRows).get_si();
            left = (static_cast<double>(automaton_.reach(rows).first) - 0.5) / static_cast<double>(rows);
            right = (static_cast<double>(automaton_.reach(rows).second) + 0.5) / static_cast<double>(rows);
        }
        if (automaton_.layout == CellLayout::Square)
            return {{left, 0}, {right, 1}};
        return {{(1 + left) / 2, 0}, {(1 + right) / 2, std::sqrt(0.75)}};
    }

    std::optional<double> dimension() override {
        if (automaton_.isFromOneCell() && automaton_.rule == 150) // as Willson found it
            return std::log2(1 + std::sqrt(5.0));
        return Lattice::dimension();
    }

private:
    std::vector<Place> limitCorners() {
        const Box box = bound({});
        const bool square = automaton_.layout == CellLayout::Square;
        return {placeOf(box.low), placeOf({box.high.x, 0}),
                square ? placeOf({0, 1}) : Place{Number("1/2"), Number("sqrt(3)/2")}};
    }

    void fill(const Scene& scene, const Window& window, CellGrid& grid) override {
        if (!rowRules().limit && window.stride == 1)
            fillAdditive(scene, window, grid);
        else
            fillRowByRow(scene, window, grid);
    }

    void fillAdditive(const Scene& scene, const Window& window, CellGrid& grid) const {
        const glm::u8vec4 live = cellOf(liveColour(scene.look));
        const size_t margin = window.rows; // each step spoils a cell at either end
        CellRow cells = additiveRow(automaton_.rule, window.firstRow, window.firstColumn - window.rows,
                                    window.columns + 2 * margin);
        for (auto cell = grid.cells.begin(); cell != grid.cells.end(); cells.step(automaton_.rule))
            for (int column = 0; column < window.columns; ++column, ++cell)
                if (cells.at(margin + column))
                    *cell = live;
    }

    void fillRowByRow(const Scene& scene, const Window& window, CellGrid& grid) {
        const long rows = rowRules().fixedBy(scene).value_or(defaultRows).get_si();
        if (!computed_ || computed_->rows() != rows)
            computed_.emplace(automaton_, seed_, rows);
        // Far to the side, a single cell's background is the same as just beyond its reach.
        const long stride = window.stride;
        const long lowest = automaton_.reach(rows).first, highest = automaton_.reach(rows).second;
        const long farthest = 1 - lowest + window.columns * stride;
        const long firstCell = std::clamp<Integer>(window.firstColumn, -farthest, farthest).get_si();
        const long left = std::clamp(firstCell, lowest - 1, highest + 1);
        const long right = std::clamp(firstCell + window.columns * stride, lowest - 1, highest + 1);
        const bool goesOn = automaton_.firstRow != FirstRow::Random && !automaton_.wrap;
        const long firstRow = window.firstRow.get_si();
        const long endRow = std::min(rows, firstRow + window.rows * stride);

        // A block with any life in it shows, however little.
        std::array<glm::u8vec4, 256> shades{};
        for (size_t i = 1; i < shades.size(); ++i)
            shades[i] = cellOf(liveColour(scene.look), 0.2F + 0.8F * static_cast<float>(i) / 255);
        std::vector<long> live(window.columns);
        computed_->forEachRow(
            firstRow, endRow, left, right, [&](long row, const CellRow& cells, long origin) {
                const bool outside = goesOn && (left < lowest || right > highest) &&
                                     cells.at((left < lowest ? left : right) - origin);
                for (long column = 0; column < window.columns; ++column) {
                    const long from = std::max(firstCell + column * stride, lowest);
                    const long inside =
                        std::max(0L, std::min(firstCell + (column + 1) * stride, highest + 1) - from);
                    live[column] += (inside > 0 ? cells.count(from - origin, inside) : 0) +
                                    (outside ? stride - inside : 0);
                }
                if ((row + 1 - firstRow) % stride != 0 && row + 1 != endRow)
                    return;
                const double shadePerCell = 255.0 / static_cast<double>(stride * stride);
                for (long column = 0; column < window.columns; ++column) {
                    grid.cells[(row - firstRow) / stride * window.columns + column] =
                        shades[static_cast<size_t>(std::ceil(shadePerCell * double(live[column])))];
                    live[column] = 0;
                }
            });
    }

    Automaton automaton_;
    int64_t seed_;
    std::optional<AutomatonRows> computed_;
};

void validateRows(const Scene& scene) {
    const auto& automaton = scene.of<Automaton>();
    rowRulesOf(automaton).check(scene);
    if (automaton.firstRow != FirstRow::Typed)
        return;
    if (automaton.row.empty() || !hasOnly(automaton.row, "01"))
        refuse("automaton.row: {} is not a row of ones and noughts, such as 10011", quote(automaton.row));
    if (const int room = automaton.wrap.value_or(limits::automatonRows); std::ssize(automaton.row) > room)
        refuse("automaton.row: it has {} cells, and there is room for {}", grouped(std::ssize(automaton.row)),
               grouped(room));
}

void editRule(Controls& controls) {
    // Each tile is one case: three cells, and below them what they give.
    const auto isSet = [](int bits, int place) { return (bits >> place & 1) != 0; };
    std::vector<Controls::Tile> tiles;
    for (int above = 7; above >= 0; --above)
        tiles.push_back(
            {{{{isSet(above, 2), isSet(above, 1), isSet(above, 0)},
               {std::nullopt, isSet(controls.scene().of<Automaton>().rule, above), std::nullopt}}},
             [=](Scene& scene) { scene.of<Automaton>().rule ^= 1 << above; }});
    controls.tiles("Click to change what these three cells give.", tiles);
    controls.edit({&ruleKey, &firstRowKey, &rowKey, &wrapKey, &layoutKey, &keys::depth, &keys::rows,
                   &keys::replay, &keys::seed});
}

} // namespace

extern const Construction automatonConstruction{
    .title = "Cellular automaton",
    .explanation = "Each cell looks at the three above it, and the rule says whether it lives. "
                   "Under rule 90 it lives when just one of the outer two did, and the triangle appears.",
    .keys = {&ruleKey, &firstRowKey, &rowKey, &wrapKey, &layoutKey},
    .needs = [](const Scene& scene) -> unsigned {
        const bool isRandom = scene.of<Automaton>().firstRow == FirstRow::Random;
        return Need::Depth | Need::Rows | Need::Replay | Need::OneColour | (isRandom ? Need::Seed : 0U);
    },
    .builder = builderOf<CellularAutomaton>(),
    .validate = validateRows,
    .panel = editRule};

} // namespace gasket
