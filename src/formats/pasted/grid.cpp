#include "formats/pasted/grid.h"

#include "base/error.h"
#include "base/text.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/ifs/system.h"
#include "formats/fractint.h"
#include "formats/pasted/comments.h"
#include "formats/pasted/linear_form.h"
#include "scene/keys.h"

#include <map>
#include <numbers>

namespace gasket {
namespace {

constexpr std::string_view flatColumns = "abcdef", solidColumns = "ABCDEFGHIJKL";
/// Printed weights add up to 1 within their rounding.
constexpr double weightTolerance = 0.021;

std::vector<Number> columnOf(const Grid& grid, size_t index) {
    return mapped(grid.rows, [&](const Grid::Row& row) { return row.numbers[index]; });
}

bool addUpToOne(const std::vector<Number>& numbers) {
    const auto weightOf = [](const Number& number) { return number.value() > 0 ? number.value() : -1e9; };
    return std::abs(totalOf(numbers, weightOf) - 1) < weightTolerance;
}

/// Turns cumulative weights, which programs often list, into plain ones.
void undoTotals(std::vector<Number>& weights, std::vector<std::string>& notes) {
    const bool rises =
        std::ranges::adjacent_find(weights, std::greater_equal(), &Number::value) == weights.end();
    if (weights.size() < 3 || !rises || std::abs(weights.back().value() - 1) > 1e-9 || addUpToOne(weights))
        return;
    for (size_t i = weights.size() - 1; i > 0; --i)
        weights[i] = calculated(weights[i], '-', weights[i - 1]);
    notes.emplace_back("the weights rise to 1, so they were read as running totals");
}

/// 1.5708 means pi/2, since it is that to every digit given.
std::string exactRadians(const Number& angle) {
    constexpr size_t fewestDecimals = 3;
    const std::string& text = angle.text();
    const size_t decimals = isDecimal(text) && contains(text, '.') ? text.size() - text.find('.') - 1 : 0;
    const auto [numerator, denominator] = nearestFraction(Real(angle.value() / std::numbers::pi), 24);
    const double error = std::abs(angle.value() - std::numbers::pi * static_cast<double>(numerator) /
                                                      static_cast<double>(denominator));
    const bool isRounded = decimals >= fewestDecimals && error < 0.5 * std::pow(0.1, decimals);
    return isRounded ? fmt::format("{}*pi/{}", numerator, denominator) : angle.text();
}

Map mapIn(const Grid& grid, const Grid::Row& row) {
    const auto of = [&](std::string_view columns) {
        const size_t index = grid.columns.find_first_of(columns);
        return index == std::string::npos ? Number() : row.numbers[index];
    };
    Map map;
    if (!hasAnyOf(grid.columns, "rS")) {
        map.coefficients.clear();
        for (const char column : contains(grid.columns, 'A') ? solidColumns : flatColumns)
            map.coefficients.push_back(of({&column, 1}));
        return map;
    }
    const auto part = [&](const char* sign, const char* scale, const char* function, const char* angle) {
        const std::string radians = grid.inRadians == true
                                        ? exactRadians(of(angle))
                                        : fmt::format("({})*pi/180", degreesOf(of(angle)).text());
        return simplified(Number(fmt::format("{}({})*{}({})", sign, of(scale).text(), function, radians)));
    };
    map.coefficients = {part("", "rS", "cos", "tT"),
                        part("-", "sS", "sin", "hT"),
                        part("", "rS", "sin", "tT"),
                        part("", "sS", "cos", "hT"),
                        of("e"),
                        of("f")};
    return map;
}

/// How likely it is that these columns are the right ones: from 1 if every map is a similarity, to 0 if all
/// are singular, and 1 less if they do not shrink.
double plausibilityOf(const Grid& grid) {
    double roundness = 0;
    double logScale = 0;
    for (const Grid::Row& row : grid.rows) {
        const Map map = mapIn(grid, row);
        const int dimension = map.dimension();
        glm::dmat3 matrix(1);
        double squares = 1e-300;
        for (int i = 0; i < dimension * dimension; ++i) {
            matrix[i % dimension][i / dimension] = map.coefficients[i].value();
            squares += std::pow(map.coefficients[i].value(), 2) / dimension;
        }
        roundness += std::pow(std::abs(glm::determinant(matrix)), 2.0 / dimension) / squares;
        logScale += std::log(std::max(squares, 1e-2));
    }
    return roundness / static_cast<double>(grid.rows.size()) - (logScale < 0 ? 0 : 1);
}

std::string spelled(const std::string& columns) {
    static const std::map<char, std::string> names{
        {'t', "theta"}, {'h', "phi"}, {'S', "scale"}, {'T', "angle"}};
    std::vector<std::string> words;
    for (const char column : columns)
        words.push_back(names.contains(column) ? names.at(column) : lowered({&column, 1}));
    return joined(words, " ");
}

void checkWidths(const Grid& grid, size_t width) {
    for (size_t i = 0; i < grid.rows.size(); ++i)
        if (const auto& [line, numbers] = grid.rows[i]; numbers.size() != width)
            refuse("line {}: row {} has {}, and needs {}", line, i + 1,
                   counted(std::ssize(numbers), "number"), width);
}

/// Drops a first column that only numbers the rows. One that a header names is gone already.
void dropRowNumbers(Grid& grid) {
    const double first = grid.rows[0].numbers[0].value();
    const size_t width = grid.rows[0].numbers.size();
    const bool hasSpare =
        grid.columns.empty() ? (width > 6 && width < 9) || width > 12 : width > grid.columns.size();
    for (size_t i = 0; i < grid.rows.size(); ++i)
        if (!hasSpare || grid.rows[i].numbers[0].value() != first + double(i) || (first != 0 && first != 1))
            return;
    if (grid.rows.size() == 1 && (width == 7 || width == 13))
        return;
    for (Grid::Row& row : grid.rows)
        row.numbers.erase(row.numbers.begin());
    if (grid.columns.empty())
        grid.notes.emplace_back("the first column was read as the rows' numbers");
}

/// The usual order of columns wins unless another gives clearly likelier maps.
std::vector<Grid> withGuessedColumns(Grid grid) {
    const size_t height = grid.rows.size();
    if (const size_t width = grid.rows[0].numbers.size();
        width > 3 && width < 6 && (height == 6 || height == 7)) {
        grid = transposed(std::move(grid));
        grid.notes.emplace_back("each column was read as one map");
    }
    const size_t width = grid.rows[0].numbers.size();
    checkWidths(grid, width);
    const auto under = [&](const std::string& columns) {
        Grid named = grid;
        named.columns = columns;
        return named;
    };
    if (width == 3 && (height == 6 || height == 7))
        if (std::vector<Grid> asMaps = withGuessedColumns(transposed(grid)); plausibilityOf(asMaps[0]) > 0.8)
            return {under("xyz"), asMaps[0]};
    if (width == 2 || width == 3)
        return {under(std::string("xyz").substr(0, width))};
    if (width != 6 && width != 7 && width != 12 && width != 13)
        refuse("line {}: a row has {} numbers; a corner has 2 or 3, a map 6, or 12 in space, and perhaps a "
               "weight",
               grid.rows[0].line, width);

    const std::string shiftLast(width < 12 ? flatColumns : solidColumns);
    const std::string rowByRow = width < 12 ? "abecdf" : "ABCJDEFKGHIL";
    const std::string weight = width % 2 == 1 ? "p" : "";
    const bool mayLead =
        !weight.empty() && addUpToOne(columnOf(grid, 0)) && !addUpToOne(columnOf(grid, width - 1));
    std::vector<Grid> fits{under(shiftLast + weight)};
    const double usual = plausibilityOf(fits[0]);
    constexpr double clearLead = 0.12;
    if (Grid byRows = under(rowByRow + weight); plausibilityOf(byRows) > std::max(usual + clearLead, 0.0))
        fits.push_back(std::move(byRows));
    if (mayLead)
        fits.push_back(std::ranges::max(under("p" + shiftLast), under("p" + rowByRow), {}, plausibilityOf));
    return fits;
}

/// Small angles that are not whole could be in either unit.
bool hasDoubtfulAngles(const Grid& grid) {
    bool hasFraction = false;
    for (const Grid::Row& row : grid.rows)
        for (size_t i = 0; i < grid.columns.size(); ++i) {
            const Number& angle = row.numbers[i];
            if (!contains("thT", grid.columns[i]))
                continue;
            if (std::abs(angle.value()) > 2 * std::numbers::pi + 0.01)
                return false;
            hasFraction =
                hasFraction || (degreesOf(angle) == angle && angle.value() != std::round(angle.value()));
        }
    return hasFraction && !grid.inRadians;
}

void completeColumns(Grid& grid) {
    // One scale, or one angle, is for both axes.
    if (contains(grid.columns, 'r') != contains(grid.columns, 's'))
        grid.columns[grid.columns.find_first_of("rs")] = 'S';
    if (contains(grid.columns, 't') != contains(grid.columns, 'h'))
        grid.columns[grid.columns.find_first_of("th")] = 'T';
    const bool isPolar = hasAnyOf(grid.columns, "rS");
    if (isPolar || contains(grid.columns, 'a')) {
        std::ranges::replace(grid.columns, 'x', 'e');
        std::ranges::replace(grid.columns, 'y', 'f');
    }
    const std::string_view needed = contains(grid.columns, 'A')   ? solidColumns
                                    : isPolar                     ? "ef"
                                    : contains(grid.columns, 'x') ? "xy"
                                                                  : flatColumns;
    const std::string allowed = std::string(needed) + (isPolar ? "prsthST" : needed == "xy" ? "pz" : "p");
    const auto isOnce = [&](char column) { return std::ranges::count(grid.columns, column) == 1; };
    if (!std::ranges::all_of(needed, isOnce) || !std::ranges::all_of(grid.columns, isOnce) ||
        !hasOnly(grid.columns, allowed))
        refuse("line {}: the columns are {}; they must be a b c d e f, or r s \u03B8 \u03C6 e f, or x y, and "
               "perhaps a weight",
               grid.rows[0].line, spelled(grid.columns));
}

Reading readingOf(Grid grid) {
    Reading reading{.notes = grid.notes};
    reading.scene.title = grid.title;
    if (contains(grid.columns, 'p') && !grid.weights.empty())
        refuse("line {}: the weights are given twice", grid.weightsLine);
    if (contains(grid.columns, 'p'))
        grid.weights = columnOf(grid, grid.columns.find('p'));
    if (!grid.weights.empty() && grid.weights.size() != grid.rows.size())
        refuse("line {}: there are {} for {}", grid.weightsLine, counted(std::ssize(grid.weights), "weight"),
               counted(std::ssize(grid.rows), "row"));
    undoTotals(grid.weights, reading.notes);

    const bool isCorners = contains(grid.columns, 'x');
    const std::string count = counted(std::ssize(grid.rows), isCorners ? "corner" : "map");
    reading.notes.insert(reading.notes.begin(), count + ", columns " + spelled(grid.columns));
    if (isCorners) {
        if (grid.rows.size() < 2)
            refuse("line {}: a game needs at least two corners", grid.rows[0].line);
        std::vector<std::vector<Number>> corners(grid.rows.size());
        for (const char axis : std::string_view(contains(grid.columns, 'z') ? "xyz" : "xy"))
            for (size_t i = 0; i < corners.size(); ++i)
                corners[i].push_back(grid.rows[i].numbers[grid.columns.find(axis)]);
        keys::vertices.set(reading.scene, encode(corners));
        keys::weights.set(reading.scene, encode(grid.weights));
        return reading;
    }
    std::vector<Map> maps = mapped(grid.rows, [&](const Grid::Row& row) { return mapIn(grid, row); });
    for (size_t i = 0; i < grid.weights.size(); ++i)
        maps[i].weight = grid.weights[i];
    if (grid.weights.empty())
        weighByArea(maps);
    keys::maps.set(reading.scene, encode(maps));
    return reading;
}

char columnSpelled(std::string_view word) {
    static const std::map<char, std::string_view> spellings{
        {'a', "a a11 xx"},
        {'b', "b a12 xy"},
        {'c', "c a21 yx"},
        {'d', "d a22 yy"},
        {'e', "e b1 t1 a13 tx dx xoffset offsetx translatex shiftx"},
        {'f', "f b2 t2 a23 ty dy yoffset offsety translatey shifty"},
        {'p', "p pr w prob probability probabilitie proba weight wt chance freq frequency percent "
              "percentage odd cum cumulative"},
        {'r', "r sx scalex xscale"},
        {'s', "s sy scaley yscale"},
        {'S', "scale ratio"},
        {'t', "\u03B8 theta"},
        {'h', "\u03C6 \u03D5 \u03C8 phi psi"},
        {'T', "angle rotation rotate rot"},
        {'x', "x"},
        {'y', "y"},
        {'z', "z"}};
    for (const auto& [column, words] : spellings)
        if (isAmong(word, words))
            return column;
    return '\0';
}

/// A column's name in lower case, without punctuation, a unit or a subscript.
std::string plainName(std::string_view name) {
    std::string plain = lowered(name.substr(0, name.find_first_of("([")));
    std::erase_if(plain, [](char c) { return isBlank(c) || contains("*_$`:=.\\{}\"'-", c); });
    for (const std::string_view ending : {"\u1D62", "\u2096", "\u00B0", "radians", "rad", "degrees", "deg"})
        if (plain.ends_with(ending) && plain.size() > ending.size())
            plain.resize(plain.size() - ending.size());
    return plain;
}

} // namespace

char columnNamed(std::string_view name) {
    const std::string plain = plainName(name);
    const char column = columnSpelled(plain);
    const bool endsInIndex = plain.size() > 1 && contains("ijkns", plain.back()); // or is a plural
    return column == 0 && endsInIndex ? columnSpelled(plain.substr(0, plain.size() - 1)) : column;
}

Grid transposed(Grid grid) {
    checkWidths(grid, grid.rows[0].numbers.size());
    const Grid before = grid;
    grid.rows.clear();
    for (size_t index = 0; index < before.rows[0].numbers.size(); ++index)
        grid.rows.push_back({before.rows[0].line, columnOf(before, index)});
    return grid;
}

std::optional<bool> namesRadians(std::string_view name) {
    if (mentions(name, {"rad"}))
        return true;
    return mentions(name, {"deg", "\u00B0"}) ? std::optional(false) : std::nullopt;
}

bool namesWeight(std::string_view name) {
    std::string plain(name);
    std::erase_if(plain, isDigit);
    return columnNamed(plain) == 'p' && !lowered(plain).starts_with("w_") && lowered(plain) != "w";
}

Number degreesOf(const Number& angle) {
    const Number degrees = calculated(angle, '*', Number("180/pi"));
    return contains(degrees.text(), "pi") ? degreesFrom(angle.text()) : degrees;
}

std::vector<Reading> readingsOf(Grid grid) {
    if (grid.rows.size() > limits::maps)
        refuse("there are more than the limit of {} maps or corners", grouped(limits::maps));
    dropRowNumbers(grid);
    std::vector<Grid> fits{grid};
    if (grid.columns.empty()) {
        fits = withGuessedColumns(std::move(grid));
    } else {
        checkWidths(grid, grid.columns.size());
        completeColumns(fits[0]);
    }
    const bool isInDoubt = hasDoubtfulAngles(fits[0]);
    if (isInDoubt) {
        fits.push_back(fits[0]);
        fits.back().inRadians = true;
    }
    std::vector<Reading> readings;
    for (const Grid& fit : fits) {
        readings.push_back(readingOf(fit));
        if (fits.size() > 1)
            readings.back().choice = !isInDoubt      ? spelled(fit.columns)
                                     : fit.inRadians ? "radians"
                                                     : "degrees";
    }
    return readings;
}

} // namespace gasket
