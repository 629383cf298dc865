#include "formats/pasted/code_text.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/comments.h"

#include <set>

namespace gasket {
namespace {

/// One map or corner. Its columns are a Grid's, with '?' for a number that has no name.
struct NamedRow {
    std::string columns;
    std::vector<Number> numbers;
    std::optional<bool> inRadians;

    bool has(const char* anyOf) const { return hasAnyOf(columns, anyOf); }
    bool isMap() const { return has("aArS") && has("eJx"); }
    void add(std::string_view more, const std::vector<Number>& given) {
        columns += more;
        std::ranges::copy(given, std::back_inserter(numbers));
    }
};

bool isSquare(const Literal& value) {
    return value.isMatrix() && value.items.size() == value.items[0].items.size() && value.items.size() <= 3;
}

bool isMapLength(size_t count) {
    return count == 6 || count == 7 || count == 12 || count == 13;
}

/// Whether a vector with this name is a translation, and not a centre, a shear or the like.
bool namesShift(const std::string& name) {
    return std::ranges::count_if(name, isLetter) < 3 ||
           mentions(name, {"off", "trans", "shift", "pos", "move", "vec"});
}

/// A matrix with the translation beside it or under it, and perhaps a last line of 0 0 1.
std::optional<NamedRow> homogeneousMap(const Literal& matrix) {
    const size_t width = matrix.items[0].items.size();
    const size_t height = matrix.items.size();
    if ((width != 3 && width != 4) || (height != width && height != width - 1))
        return std::nullopt;
    std::vector<Number> lastLine(width);
    lastLine.back() = Number(1);
    const bool isByColumns = height == width && matrix.items.back().numbers() != lastLine;
    const Literal rows = isByColumns ? transposeOf(matrix) : matrix;
    if (isByColumns && rows.items.back().numbers() != lastLine)
        return std::nullopt;
    NamedRow map{width == 3 ? "abecdf" : "ABCJDEFKGHIL", rows.numbers()};
    map.numbers.resize(map.columns.size());
    return map;
}

/// Numbers in a row, or a map in parts: a matrix or a scale, a translation, and perhaps a weight.
std::optional<NamedRow> rowOf(const Literal& list) {
    if (list.isMatrix() || !list.isList())
        return list.isList() ? homogeneousMap(list) : std::nullopt;
    NamedRow row;
    const bool isVector = list.isVector();
    for (const Literal& part : list.items) {
        const size_t length = part.items.size();
        const char column = columnNamed(part.name);
        const std::optional<NamedRow> whole = rowOf(part);
        if (part.isNumber() && column == 0 && !part.name.empty())
            refuseStray(part);
        row.inRadians = row.inRadians ? row.inRadians : namesRadians(part.name);
        if (part.isNumber())
            row.add(std::string(1, column != 0 ? column : isVector ? '?' : 'p'), part.numbers());
        else if (part.isVector() && length == 2 && column == 'S')
            row.add("rs", part.numbers());
        else if (part.isVector() && (length == 2 || length == 3) && namesShift(part.name))
            row.add(length == 2 ? "ef" : "JKL", part.numbers());
        else if (part.isVector() ? length == 4 : isSquare(part) && !whole)
            row.add(length == 3 ? "ABCDEFGHI" : "abcd", part.numbers());
        else if (whole && !row.has("?"))
            row.add(whole->columns.empty() ? std::string(whole->numbers.size(), '?') : whole->columns,
                    whole->numbers);
        else
            return std::nullopt;
    }
    if (row.columns.starts_with("p?")) {
        std::rotate(row.columns.begin(), row.columns.begin() + 1, row.columns.end());
        std::rotate(row.numbers.begin(), row.numbers.begin() + 1, row.numbers.end());
    }
    const bool isUnnamed = row.has("?") && row.columns.find_first_not_of('?') >= row.columns.size() - 1;
    const bool isUnique = std::set(row.columns.begin(), row.columns.end()).size() == row.columns.size();
    const bool isWhole = isUnnamed ? isMapLength(row.numbers.size()) : row.isMap() && isUnique;
    if (isUnnamed && isAmong(row.columns.substr(row.columns.size() - 1), "? p"))
        row.columns.clear();
    return isVector || isWhole ? std::optional(row) : std::nullopt;
}

/// A system's grid, with each row's columns in the order of the first's.
Grid gridOf(const Literal& system) {
    Grid grid{.title = system.name.substr(0, system.name.find('['))};
    for (const Literal& item : system.items) {
        const std::optional<NamedRow> row = rowOf(item);
        if (!row)
            refuseStray(item);
        if (grid.rows.empty()) {
            grid.columns = row->columns;
            grid.inRadians = row->inRadians;
        }
        if (!std::ranges::is_permutation(row->columns, grid.columns) || row->inRadians != grid.inRadians)
            refuse("line {}: this one does not have the same parts as the first", item.line);
        grid.rows.push_back({item.line, row->numbers});
        for (size_t i = 0; i < row->columns.size(); ++i)
            grid.rows.back().numbers[grid.columns.find(row->columns[i])] = row->numbers[i];
    }
    return grid;
}

/// Sorts a program's values into whole systems, and the parts of one that is given a piece at a time.
class CodeReader {
public:
    std::vector<Grid> read(const std::vector<Literal>& values) {
        for (const Literal& value : values)
            sort(value);
        // One matrix alone is corners, and two rows of three are a triangle's x and y.
        if (systems_.empty() && vectors_.empty() && matrices_.size() + maps_.size() == 1)
            if (std::vector<Literal>& alone = maps_.empty() ? matrices_ : maps_; alone[0].isMatrix())
                vectors_ = std::exchange(alone, {})[0].items;
        if (matrices_.empty())
            joinColumns();
        else
            joinMatrices();
        if (!maps_.empty() || (systems_.empty() && !vectors_.empty()))
            systems_.insert(systems_.begin(), {.items = std::exchange(maps_.empty() ? vectors_ : maps_, {})});
        if (!vectors_.empty() || (systems_.size() != 1 && !weights_.items.empty()))
            refuseStray(vectors_.empty() ? weights_.items[0] : vectors_[0]);
        std::vector<Grid> grids = mapped(systems_, gridOf);
        if (!weights_.items.empty()) {
            grids[0].weights = weights_.numbers();
            grids[0].weightsLine = weights_.items[0].line;
        }
        return grids;
    }

private:
    void sort(const Literal& value) {
        const bool isCorner = value.isList() && std::ranges::any_of(value.name, isDigit); // p1 = (0, 0)
        const bool isBare = value.isVector() && value.items[0].name.empty();
        const auto isColumn = [](const Literal& item) {
            return item.isVector() && columnNamed(item.name) != 0;
        };
        const auto isRow = [&](const Literal& item) { return !isColumn(item) && rowOf(item); };
        const bool areAxes = value.isMatrix() && value.items.size() == 2 && value.items[0].items.size() < 6;
        if (namesWeight(value.name) && (isBare || value.isNumber()) && !isCorner)
            weights_.items.push_back(value);
        else if (!value.isList())
            refuseStray(value);
        else if (isBare && !isColumn(value) && value.items.size() > 13)
            addRowsByLine(value);
        else if (isBare)
            vectors_.push_back(value);
        else if (rowOf(value))
            maps_.push_back(value);
        else if (isSquare(value))
            matrices_.push_back(value);
        else if (std::ranges::all_of(value.items, isRow) && !areAxes)
            systems_.push_back(value);
        else
            std::ranges::for_each(value.items, [&](const Literal& item) { sort(item); });
    }

    /// Splits one long list that has a map on each line.
    void addRowsByLine(const Literal& list) {
        std::vector<Literal>& rows = systems_.emplace_back(Literal{.name = list.name}).items;
        for (const Literal& item : list.items) {
            if (rows.empty() || rows.back().line != item.line)
                rows.push_back({.line = item.line});
            rows.back().items.push_back(item);
        }
    }

    /// Joins lists that each hold a column, such as xs and ys.
    void joinColumns() {
        std::string names;
        for (const Literal& vector : vectors_)
            names += columnNamed(vector.name);
        const bool areNamed =
            !contains(names, '\0') && (names.size() > 5 || (names.size() > 1 && contains(names, 'x')));
        const bool areAxes = names.size() == 2 && systems_.empty() && vectors_[0].items.size() > 2 &&
                             !isMapLength(vectors_[0].items.size());
        if (!areNamed && !areAxes)
            return;
        for (size_t i = 0; !areNamed && i < 2; ++i)
            vectors_[i].name = "xy"[i];
        const int line = vectors_[0].line;
        const Literal columns{.items = std::exchange(vectors_, {}), .line = line};
        systems_.push_back(at(fmt::format("line {}", line), [&] { return transposeOf(columns); }));
    }

    /// Pairs the matrices with their translations, which come one by one or in a list of their own.
    void joinMatrices() {
        if (vectors_.empty() && !systems_.empty()) {
            vectors_ = systems_.back().items;
            systems_.pop_back();
        }
        if (vectors_.size() != matrices_.size())
            refuse("line {}: there are {} matrices and {} translations; {}", matrices_[0].line,
                   matrices_.size(), vectors_.size(), plainMaps);
        for (size_t i = 0; i < matrices_.size(); ++i)
            maps_.push_back({.items = {matrices_[i], vectors_[i]}, .line = vectors_[i].line});
        vectors_.clear();
    }

    std::vector<Literal> systems_, maps_, matrices_, vectors_;
    Literal weights_;
};

void checkConstant(const Literal& value) {
    if (!value.isList() && !value.isNumber())
        refuse("line {}: {} is not a number; {}", value.line, quote(value.text), plainMaps);
    std::ranges::for_each(value.items, checkConstant);
}

/// The values, with the named numbers of each line, such as a=0.5 b=0 ..., as one object.
std::vector<Literal> withObjects(const std::vector<Literal>& values) {
    std::vector<Literal> result;
    for (size_t start = 0, end = 0; start < values.size(); start = end) {
        const auto joins = [&](const Literal& value) {
            return value.isNumber() && value.line == values[start].line;
        };
        while (end < values.size() && (end == start || (joins(values[start]) && joins(values[end]))))
            ++end;
        const Literal object{.items = {&values[start], &values[end - 1] + 1}, .line = values[start].line};
        result.push_back(end - start > 1 ? object : values[start]);
    }
    return result;
}

} // namespace

std::vector<Grid> gridsOfCode(const Listing& listing) {
    const std::vector<Literal> values = withoutMetadata(listing.checked(plainMaps));
    std::ranges::for_each(values, checkConstant);
    return CodeReader().read(withObjects(values));
}

} // namespace gasket
