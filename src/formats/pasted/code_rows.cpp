#include "formats/pasted/code_rows.h"

#include "base/error.h"
#include "base/text.h"

#include <set>

namespace gasket {
namespace {

/// A map in parts: a matrix or a scale, a translation, and perhaps a weight, in any order.
std::optional<NamedRow> compositeMap(const Literal& list) {
    NamedRow map{"", {list.line}};
    std::vector<Number> weights;
    bool isUnnamed = false;
    const auto add = [&](const std::string& columns, const std::vector<Number>& numbers) {
        map.columns += columns;
        std::ranges::copy(numbers, std::back_inserter(map.row.numbers));
    };
    for (const Literal& item : list.items) {
        const Literal& part = unwrapped(item);
        const size_t length = part.items.size();
        const char column = columnNamed(item.name);
        if (!part.hasNumbers()) {
            // The point itself, as in M [x, y] + v. A factor on it, with no matrix before, is the whole
            // linear part.
            if (part.number.value() != 0 && !map.columns.empty())
                return std::nullopt;
            if (part.number.value() != 0)
                add("S", {part.number});
        } else if (part.kind == Literal::Kind::Number) {
            if (column == 0 && !item.name.empty())
                refuse("line {}: it is not known what {} is for", item.line, quote(item.name));
            if (column == 0 || column == 'p')
                weights.push_back(part.number);
            else
                add({column}, {part.number});
            map.inRadians = map.inRadians ? map.inRadians : namesRadians(item.name);
        } else if (part.isVector() && length == 2 && column == 'S') {
            add("rs", part.numbers());
        } else if (part.isVector() && length <= 4) {
            add(length == 2 ? "ef" : length == 3 ? "JKL" : "abcd", part.numbers());
        } else if (isSquare(part) && (length == 2 || !homogeneousMap(part))) {
            add(affineColumns(length).substr(0, length * length), part.numbers());
        } else if (const std::optional<NamedRow> whole = rowOf(part)) {
            isUnnamed = whole->columns.empty();
            add(whole->columns, whole->row.numbers);
        } else {
            return std::nullopt;
        }
    }
    const bool isWhole =
        isUnnamed ? map.columns.empty() && map.row.numbers.size() % 6 == 0 && map.row.numbers.size() <= 12
                  : map.columns.find_first_of("aArS") != std::string::npos &&
                        map.columns.find_first_of("eJx") != std::string::npos;
    if (!isWhole || weights.size() > 1 ||
        std::set(map.columns.begin(), map.columns.end()).size() != map.columns.size())
        return std::nullopt;
    add(isUnnamed ? "" : std::string(weights.size(), 'p'), weights);
    return map;
}

} // namespace

const Literal& unwrapped(const Literal& literal) {
    const auto inner = std::ranges::find_if(literal.items, &Literal::hasNumbers);
    const bool isAlone = std::ranges::count_if(literal.items, &Literal::hasNumbers) == 1;
    return literal.kind == Literal::Kind::List && isAlone && inner->kind == Literal::Kind::List
               ? unwrapped(*inner)
               : literal;
}

bool isSquare(const Literal& literal) {
    return literal.isMatrix() && literal.items.size() == literal.items[0].items.size() &&
           literal.items.size() <= 3;
}

std::string affineColumns(size_t dimension) {
    return dimension == 2 ? "abcdef" : "ABCDEFGHIJKL";
}

std::optional<NamedRow> homogeneousMap(const Literal& matrix) {
    const size_t width = matrix.items[0].items.size();
    const size_t height = matrix.items.size();
    if ((width != 3 && width != 4) || (height != width && height != width - 1))
        return std::nullopt;
    const auto isIdentityAlong = [&](bool lastRow) {
        for (size_t i = 0; i < width; ++i)
            if ((lastRow ? matrix.items.back().items[i] : matrix.items[i].items.back()).number.value() !=
                (i + 1 == width ? 1 : 0))
                return false;
        return true;
    };
    const bool isByColumns = height == width && !isIdentityAlong(true);
    if (isByColumns && !isIdentityAlong(false))
        return std::nullopt;
    NamedRow map{width == 3 ? "abecdf" : "ABCJDEFKGHIL", {matrix.line}};
    for (size_t row = 0; row + 1 < width; ++row)
        for (size_t column = 0; column < width; ++column)
            map.row.numbers.push_back(
                (isByColumns ? matrix.items[column].items[row] : matrix.items[row].items[column]).number);
    return map;
}

NamedRow vectorRow(const Literal& vector) {
    NamedRow row{"", {vector.line, vector.numbers()}};
    for (const Literal& item : vector.items) {
        if (!item.name.empty() && columnNamed(item.name) == 0)
            refuse("line {}: it is not known what {} is for", item.line, quote(item.name));
        row.columns += item.name.empty() ? "" : std::string(1, columnNamed(item.name));
        row.inRadians = row.inRadians ? row.inRadians : namesRadians(item.name);
    }
    // CSS, SVG and the canvas list a matrix by columns.
    const std::string call = lowered(vector.call);
    if (row.columns.empty() && vector.items.size() == 6 &&
        (call == "matrix" || call.ends_with("dommatrix") || call.ends_with(".settransform")))
        row.columns = "acbdef";
    if (row.columns.size() == 1 && vector.items.size() > 1 && columnNamed(vector.items.back().name) == 'p')
        row.columns.clear();
    return row;
}

std::optional<NamedRow> rowOf(const Literal& given) {
    const Literal& literal = unwrapped(given);
    if (literal.kind != Literal::Kind::List)
        return std::nullopt;
    Literal numbers = literal;
    std::erase_if(numbers.items, [](const Literal& item) { return item.kind == Literal::Kind::Text; });
    if (numbers.isVector())
        return vectorRow(numbers);
    const auto isUnreadable = [](const Literal& item) {
        const bool needsNumber = item.name.empty() || columnNamed(item.name) != 0;
        return needsNumber && item.kind == Literal::Kind::Code && item.items.empty();
    };
    if (const auto odd = std::ranges::find_if(literal.items, isUnreadable);
        odd != literal.items.end() &&
        std::ranges::count(literal.items, Literal::Kind::Number, &Literal::kind) > 0)
        refuse("line {}: {} is not a number", odd->line, quote(odd->text));
    return literal.isMatrix() ? homogeneousMap(literal) : compositeMap(literal);
}

bool isPoint(const NamedRow& row) {
    return row.columns.empty() ? row.row.numbers.size() <= 3
                               : row.columns.find_first_not_of("xyzp") == std::string::npos;
}

Grid gridOf(const std::vector<NamedRow>& rows) {
    Grid grid{.columns = rows[0].columns, .inRadians = rows[0].inRadians};
    for (const auto& [columns, row, inRadians] : rows) {
        if (!std::ranges::is_permutation(columns, grid.columns) ||
            (!columns.empty() && columns.size() != row.numbers.size()))
            refuse("line {}: this one does not have the same parts as the first", row.line);
        grid.rows.push_back(row);
        for (size_t i = 0; i < columns.size(); ++i)
            grid.rows.back().numbers[grid.columns.find(columns[i])] = row.numbers[i];
    }
    return grid;
}

} // namespace gasket
