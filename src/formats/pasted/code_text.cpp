#include "formats/pasted/code_text.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/code_rows.h"

#include <set>

namespace gasket {
namespace {

/// Whether the call only builds a value. Any other, such as figure(size=(8, 8)), is the program's own
/// business.
bool isConstructor(const std::string& call) {
    static const std::set<std::string, std::less<>> names{
        "array",   "asarray", "matrix", "mat",       "tensor", "c",       "list",           "tuple",
        "dict",    "rbind",   "frame",  "dataframe", "point",  "pvector", "createvector",   "vector",
        "vector2", "vector3", "vec2",   "vec3",      "append", "push",    "affinetransform"};
    return call.empty() || names.contains(lowered(call.substr(call.rfind('.') + 1)));
}

/// Sorts a program's statements into whole systems, and the parts of one that is given a piece at a time.
class CodeReader {
public:
    std::vector<Grid> read(const std::vector<Literal>& statements) {
        for (const Literal& statement : statements)
            sort(statement);
        joinColumns();
        joinMatrices();
        joinSingles();
        if (grids_.empty())
            return {};
        for (const Literal& vector : vectors_)
            if (vector.items.size() == grids_[0].rows.size() && vector.items.size() > 3 && weights_.empty() &&
                vector.name.empty())
                weights_ = vector.numbers();
            else if (vector.items.size() > 3)
                refuse("line {}: it is not known what these {} numbers are for", vector.line,
                       vector.items.size());
            else
                passed_.insert(vector.line);
        if (!weights_.empty() && grids_.size() > 1)
            refuse("there are {} systems, and weights that stand apart; paste one system at a time",
                   grids_.size());
        grids_[0].weights = weights_;
        if (!passed_.empty())
            grids_[0].notes.push_back(fmt::format("the numbers on {} were passed over",
                                                  linesText({passed_.begin(), passed_.end()})));
        return grids_;
    }

private:
    static bool namesWeights(std::string name) {
        std::erase_if(name, isDigit);
        return columnNamed(name) == 'p' && lowered(name) != "w";
    }

    void sort(const Literal& statement) {
        const Literal& value = unwrapped(statement);
        if (std::ranges::any_of(wordsOf(statement.lead, " \t()<>=:"),
                                isDecimal)) // a condition, or a loop's count
            passed_.insert(statement.line);
        if (namesWeights(statement.name) && (value.isVector() || value.kind == Literal::Kind::Number) &&
            !isCornerNamedP(statement)) {
            std::ranges::move(value.numbers(), std::back_inserter(weights_));
        } else if (statement.kind == Literal::Kind::List && value.hasNumbers() &&
                   (isConstructor(statement.call) || isMap(value))) {
            sortList(statement, value);
        } else if (statement.hasNumbers() ||
                   std::ranges::any_of(statement.kind == Literal::Kind::Code ? statement.text : "",
                                       isDigit)) {
            if (statement.kind == Literal::Kind::Code && statement.hasNumbers() && !statement.name.empty() &&
                statement.numbers().size() > 5)
                refuse("line {}: {} is worked out by code, and nothing is run; give its numbers plainly",
                       statement.line, quote(statement.name));
            passed_.insert(statement.line);
            findWeights(statement);
        }
    }

    /// p1 = (0, 0) is a point.
    static bool isCornerNamedP(const Literal& statement) {
        return statement.kind == Literal::Kind::List && std::ranges::any_of(statement.name, isDigit);
    }

    static bool isMap(const Literal& value) try {
        const std::optional<NamedRow> row = rowOf(value);
        return row && row->row.numbers.size() >= 6;
    } catch (const InputError&) {
        return false;
    }

    void findWeights(const Literal& code) {
        for (const Literal& item : code.items)
            if (namesWeights(item.name) && unwrapped(item).isVector())
                weights_ = item.numbers();
            else
                findWeights(item);
    }

    void sortList(const Literal& statement, const Literal& value) {
        const bool hasNames = std::ranges::any_of(
            value.items, [](const Literal& item) { return !item.name.empty() && item.hasNumbers(); });
        if (value.isVector() && !hasNames && value.items.size() != 6 && value.items.size() != 7 &&
            value.items.size() < 12)
            return addVector(statement, value);
        if (value.isVector() && columnNamed(statement.name) != 0 && statement.name != "f" &&
            statement.name != "w" && !hasNames)
            return addVector(statement, value);
        if (value.isVector() && value.items.size() > 13)
            return addRowsByLine(statement, value);
        if (isSquare(value) && (value.items.size() == 2 || !homogeneousMap(value)))
            return matrices_.push_back(named(value, statement));
        if (const std::optional<NamedRow> row = rowOf(value); row && !isPoint(*row))
            return singles_.push_back({*row, named(value, statement)});
        if (value.isVector())
            return addVector(statement, value);
        sortItems(statement, value, hasNames);
    }

    void sortItems(const Literal& statement, const Literal& value, bool hasNames) {
        std::vector<NamedRow> rows;
        size_t count = 0;
        for (const Literal& item : value.items) {
            count += item.hasNumbers() ? 1 : 0;
            const bool isColumn = hasNames && unwrapped(item).isVector() && columnNamed(item.name) != 0;
            if (const std::optional<NamedRow> row =
                    item.hasNumbers() && !isColumn ? rowOf(item) : std::nullopt)
                rows.push_back(*row);
        }
        const bool isOfAxes = count == 2 && value.isMatrix() && value.items[0].items.size() > 2 &&
                              value.items[0].items.size() < 6;
        if (rows.size() != count || isOfAxes) {
            for (const Literal& item : value.items)
                sort(item);
            return;
        }
        grids_.push_back(gridOf(rows));
        grids_.back().title = statement.name;
    }

    static Literal named(Literal value, const Literal& statement) {
        value.name = statement.name;
        return value;
    }

    void addVector(const Literal& statement, const Literal& value) {
        vectors_.push_back(named(value, statement));
    }

    /// One long list, with a map on each line.
    void addRowsByLine(const Literal& statement, const Literal& value) {
        Grid grid{.title = statement.name};
        for (const Literal& item : value.items) {
            if (grid.rows.empty() || grid.rows.back().line != item.line)
                grid.rows.push_back({item.line});
            grid.rows.back().numbers.push_back(item.number);
        }
        grids_.push_back(std::move(grid));
    }

    /// A list for each column, such as xs and ys.
    void joinColumns() {
        // A column of six or seven numbers has been taken for a map so far.
        const bool hasColumns = std::ranges::count_if(vectors_, [](const Literal& vector) {
                                    return columnNamed(vector.name) != 0;
                                }) >= 5;
        if (hasColumns && singles_.size() == 1 && singles_[0].second.name == "f") {
            vectors_.push_back(singles_[0].second);
            singles_.clear();
        }
        Grid grid;
        std::string names;
        for (const Literal& vector : vectors_)
            names += columnNamed(vector.name);
        const bool areAxes = vectors_.size() == 2 && vectors_[0].items.size() > 2 &&
                             names.find('\0') != std::string::npos && grids_.empty();
        const bool areNamed =
            names.find('\0') == std::string::npos &&
            (names.size() > 5 || (names.size() > 1 && names.find('x') != std::string::npos));
        if (!matrices_.empty() || !(areAxes || areNamed))
            return;
        grid.columns = areAxes ? "xy" : names;
        grid.rows.resize(vectors_[0].items.size(), {vectors_[0].line});
        for (const Literal& vector : vectors_) {
            if (vector.items.size() != grid.rows.size())
                refuse("line {}: this list has {} numbers, and the first has {}", vector.line,
                       vector.items.size(), grid.rows.size());
            for (size_t i = 0; i < grid.rows.size(); ++i)
                grid.rows[i].numbers.push_back(vector.items[i].number);
        }
        grids_.push_back(std::move(grid));
        vectors_.clear();
    }

    /// Matrices, with their translations one by one or in a list of their own.
    void joinMatrices() {
        std::vector<Grid::Row> shifts;
        for (const Literal& vector : vectors_)
            shifts.push_back({vector.line, vector.numbers()});
        // One matrix alone is as many corners as each has numbers.
        if (matrices_.size() == 1 && shifts.empty() && grids_.empty()) {
            for (const Literal& corner : matrices_[0].items)
                vectors_.push_back(corner);
            return;
        }
        if (matrices_.empty())
            return;
        if (shifts.empty() && !grids_.empty()) {
            shifts = grids_.back().rows;
            grids_.pop_back();
        }
        if (shifts.size() != matrices_.size())
            refuse("line {}: there are {} matrices and {} translations", matrices_[0].line, matrices_.size(),
                   shifts.size());
        std::vector<NamedRow> rows;
        for (const Literal& matrix : matrices_) {
            Grid::Row row{matrix.line, matrix.numbers()};
            std::ranges::copy(shifts[rows.size()].numbers, std::back_inserter(row.numbers));
            rows.push_back({affineColumns(matrix.items.size()), row});
        }
        grids_.insert(grids_.begin(), gridOf(rows));
        vectors_.clear();
    }

    void joinSingles() {
        // Two rows of three, alone, are the x and y of a triangle.
        if (singles_.size() == 1 && grids_.empty() && singles_[0].second.isMatrix() &&
            singles_[0].second.items.size() == 2) {
            vectors_ = singles_[0].second.items;
            singles_.clear();
            joinColumns();
        }
        std::vector<NamedRow> rows;
        for (const auto& [row, literal] : singles_)
            rows.push_back(row);
        if (rows.empty() && grids_.empty()) {
            for (const Literal& vector : vectors_)
                rows.push_back(vectorRow(vector));
            vectors_.clear();
        }
        if (!rows.empty())
            grids_.insert(grids_.begin(), gridOf(rows));
    }

    std::vector<Grid> grids_;
    std::vector<std::pair<NamedRow, Literal>> singles_;
    std::vector<Literal> matrices_, vectors_;
    std::vector<Number> weights_;
    std::set<int> passed_;
};

bool hasList(const Literal& literal) {
    return std::ranges::count(literal.items, Literal::Kind::Number, &Literal::kind) > 1 ||
           std::ranges::any_of(literal.items, hasList);
}

} // namespace

std::vector<Grid> gridsOfCode(std::string_view text) {
    // A table may have brackets too, in a remark or round one number.
    const auto startsList = [](std::string_view line) {
        return line.find_first_of("[({") < line.find_first_of("0123456789") ||
               line.find_first_of("=[{") != std::string_view::npos;
    };
    if (std::ranges::none_of(linesOf(text), startsList))
        return {};
    const std::vector<Literal> statements = statementsIn(text);
    return std::ranges::any_of(statements, hasList) ? CodeReader().read(statements) : std::vector<Grid>();
}

} // namespace gasket
