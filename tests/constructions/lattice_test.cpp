#include "constructions/lattice/binomials.h"
#include "constructions/lattice/cell_rows.h"
#include "support/pictures.h"
#include "support/property.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// The plain picture of a scene, read at world points.
class Chart {
public:
    explicit Chart(Scene scene) : toPixels_(viewOf(scene).toPixels()) {
        scene.look.plain = true;
        image_ = rendered(scene);
    }
    bool isLit(const Real& x, const Real& y) const {
        return image_.at(approximate(toPixels_(ExactPoint{x, y}))).r > 0;
    }
    bool squareCell(long rows, long row, long cell) const {
        return isLit(Real(cell) / rows, 1 - Real(row + 0.5) / rows);
    }

private:
    ExactAffine toPixels_;
    Image image_;
};

Scene squareCells(int rule, const char* start) {
    return sceneOf("rule30", {fmt::format("automaton.rule={}", rule), start, "rows=32", "view.center=0,0.5",
                              "view.span=1", "size=288x96"});
}

bool childOf(int rule, bool left, bool middle, bool right) {
    return (rule >> (4 * int{left} + 2 * int{middle} + int{right}) & 1) != 0;
}

TEST(Automaton, AllRulesEqualACellByCellRun) {
    for (int rule = 0; rule < 256; ++rule) {
        const Chart chart(squareCells(rule, "automaton.start=single"));
        std::vector<bool> cells(201); // a ring, so that the background changes as it should
        cells[100] = true;
        for (int row = 0; row < 32; ++row) {
            for (int cell = -47; cell <= 47; ++cell)
                ASSERT_EQ(chart.squareCell(32, row, cell), cells[100 + cell])
                    << "rule " << rule << " at " << row << ", " << cell;
            const std::vector<bool> above = cells;
            for (size_t i = 0; i < 201; ++i)
                cells[i] = childOf(rule, above[(i + 200) % 201], above[i], above[(i + 1) % 201]);
        }
    }
}

TEST(Automaton, ObeysItsRuleFromARandomRow) {
    for (const int rule : {30, 73, 90, 110}) {
        const Chart chart(squareCells(rule, "automaton.start=random"));
        int alive = 0;
        for (int cell = -31; cell <= 31; ++cell) {
            alive += chart.squareCell(32, 0, cell) ? 1 : 0;
            for (int row = 0; row < 31; ++row)
                ASSERT_EQ(chart.squareCell(32, row + 1, cell),
                          childOf(rule, chart.squareCell(32, row, cell - 1), chart.squareCell(32, row, cell),
                                  chart.squareCell(32, row, cell + 1)));
        }
        EXPECT_NEAR(alive, 32, 14);
    }
}

TEST(Automaton, ReachesItsLastRow) {
    const long rows = 65'536;
    const Chart chart(sceneOf("rule30", {"rows=65536", "view.center=0,0", "view.span=64/65536"}));
    Integer cells = 1; // the rightmost cell is the lowest bit
    for (long row = 1; row < rows; ++row)
        cells = (cells << 2) ^ ((cells << 1) | cells);
    for (long cell = -30; cell <= 30; ++cell)
        EXPECT_EQ(chart.squareCell(rows, rows - 1, cell), mpz_tstbit(cells.get_mpz_t(), rows - 1 + cell) != 0)
            << cell;
}

RC_GTEST_PROP(Automaton, Rule60FollowsLucasInAnyRow, ()) {
    gmp_randclass chance(gmp_randinit_default);
    chance.seed(anyWhole(0, 1 << 30));
    const Integer row = chance.get_z_bits(1000), first = row & chance.get_z_bits(1000);
    const CellRow cells = additiveRow(60, row, first, 200);
    for (size_t i = 0; i < 200; ++i)
        RC_ASSERT(cells.at(i) == (((first + i) & ~row) == 0));
}

RC_GTEST_PROP(Pascal, ShowsTrueBinomialsInAnyView, ()) {
    const int modulus = anyWhole(0, 1) == 0 ? anyWhole(2, 12) : anyWhole(2, 1000), rows = anyWhole(20, 2000);
    const int middleRow = anyWhole(0, rows - 1), middleEntry = anyWhole(0, middleRow);
    const auto centreOf = [&](int row, int entry) {
        return Point(0.5 + (entry - row / 2.0) / rows, std::sqrt(0.75) * (1 - (row + 0.5) / rows));
    };
    Scene scene;
    scene.mode = "pascal";
    scene.size = {128, 128};
    scene.rows = Number(rows);
    apply(scene, {"pascal.modulus", encode(modulus)});
    scene.view = {.centre = placeOf(centreOf(middleRow, middleEntry), 17),
                  .span = Number(anyReal(20, 30) / rows)};
    const Chart chart(scene);
    for (int row = std::max(0, middleRow - 5); row < std::min(rows, middleRow + 6); ++row)
        for (int entry = middleEntry - 5; entry <= middleEntry + 5; ++entry) {
            Integer binomial = 0;
            if (entry >= 0)
                mpz_bin_uiui(binomial.get_mpz_t(), row, entry);
            RC_ASSERT(chart.isLit(centreOf(row, entry).x, centreOf(row, entry).y) ==
                      (binomial % modulus != 0));
        }
}

RC_GTEST_PROP(Pascal, HasTrueRemaindersInAnyRow, ()) {
    const int prime = anyOf(std::array{2, 3, 5, 7, 31, 997});
    const Integer row = (Integer(anyWhole(1, 1000)) << 1000) - anyWhole(0, 100);
    Lucas lucas(prime);
    lucas.centreOn(row, 20, 100);
    const int down = anyWhole(0, 99), across = anyWhole(0, 99);
    Integer binomial;
    mpz_bin_ui(binomial.get_mpz_t(), Integer(row + down).get_mpz_t(), 20 + across);
    RC_ASSERT(lucas.at(down, across) == Integer(binomial % prime).get_si());
}

TEST(Pascal, WritesTheNumbersWhenTheyFit) {
    std::vector<std::string> numbers;
    for (const Label& label : pictureOf(sceneOf("pascal", {"rows=5"})).labels)
        numbers.push_back(label.text);
    EXPECT_THAT(numbers, testing::ElementsAre("1", "1", "1", "1", "2", "1", "1", "3", "3", "1", "1", "4", "6",
                                              "4", "1"));
    EXPECT_THAT(pictureOf(sceneOf("pascal", {"rows=100"})).labels, testing::IsEmpty());
}

TEST(Automaton, RunsATypedRowRoundARing) {
    std::string row = "0000110100100000"; // the typed cells, about the middle of sixteen
    const Raster cells =
        measured(sceneOf("rule30", {"automaton.start=typed", "automaton.row=11010010", "automaton.wrap=16",
                                    "rows=32", "size=16x32", "view.span=1"}),
                 renderer());
    for (int y = 31; y >= 0; --y) {
        const std::string above = row;
        for (int x = 0; x < 16; ++x) {
            ASSERT_EQ(cells.at(x, y) > 0.5, above[x] == '1') << x << ", " << y;
            row[x] =
                (above[(x + 15) % 16] == '1') != (above[x] == '1' || above[(x + 1) % 16] == '1') ? '1' : '0';
        }
    }
}

} // namespace
} // namespace gasket
