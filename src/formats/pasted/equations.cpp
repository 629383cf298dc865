#include "formats/pasted/equations.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/curves.h"

#include <algorithm>
#include <set>

namespace gasket {
namespace {

/// Each branch gets the part of the random number's range that it asks for and that no earlier one took.
std::vector<Number> chancesOf(const std::vector<ChanceBranch>& branches) {
    const auto isPercentage = [](const ChanceBranch& branch) {
        return !branch.roll.starts_with('?') &&
               branch.most.value_or(branch.least.value_or(Number())).value() > 1;
    };
    const Number top(std::ranges::any_of(branches, isPercentage) ? 100 : 1);
    Number low, high = top;
    std::vector<Number> chances;
    for (const ChanceBranch& branch : branches) {
        const Number from = std::ranges::max(branch.least.value_or(low), low, {}, &Number::value);
        const Number to = std::ranges::min(branch.most.value_or(high), high, {}, &Number::value);
        const bool takesBottom = from.value() == low.value();
        const bool overlaps = branch.least.value_or(Number()).value() < low.value() ||
                              branch.most.value_or(top).value() > high.value();
        if ((!branch.roll.empty() && branch.roll != branches[0].roll) || letterOf(branch.roll) >= 'x' ||
            (overlaps && !branch.isAlternative) || (!takesBottom && to.value() < high.value()) ||
            to.value() <= from.value() || branch.most.value_or(top).value() > top.value())
            refuse("line {}: the branches must share out one random number, in order; {}", branch.line,
                   plainMaps);
        chances.push_back(calculated(to, '-', from));
        (takesBottom ? low : high) = takesBottom ? to : from;
    }
    if (low.value() < high.value())
        refuse("line {}: no branch is taken from {} to {}", branches.back().line, low.text(), high.text());
    return chances;
}

class EquationReader {
public:
    explicit EquationReader(const Listing& listing) : branches_(listing.branches) {
        const Literal all{.items = withoutMetadata(listing.checked(plainMaps, true))};
        // The letters go by the alphabet, as x, y, z and u, v, w do.
        std::set<char> found;
        std::ranges::transform(all.variables(), std::inserter(found, found.end()), letterOf);
        found.erase('\0');
        letters_.assign(found.begin(), found.end());
        if (found.contains('x') || found.contains('y') || found.empty() || found.size() > 3)
            letters_ = found.contains('z') ? "xyz" : "xy";
        grid.columns = letters_.size() == 3 ? "ABCJDEFKGHIL" : "abecdf";
        for (const Literal& value : all.items)
            read(value);
        if (!pending_.empty() || grid.rows.empty())
            refuse("line {}: a map needs an equation for each of {}", pending_.empty() ? 1 : pending_[0].line,
                   letters_);
        if (!branches_.empty() && (branches_.size() != grid.rows.size() || !grid.weights.empty()))
            refuse("line {}: each branch needs one map, and no other weight; {}", branches_.back().line,
                   plainMaps);
        if (!branches_.empty())
            grid.weights = chancesOf(branches_);
    }

    Grid grid;
    std::vector<Literal> complexMaps;

private:
    size_t axisOf(std::string_view name) const { return letters_.find(letterOf(name)); }

    void read(const Literal& value) {
        const bool isConstant = value.variables().empty();
        const bool isChance = value.name.empty() && value.number().value() > 0 && value.number().value() < 1;
        if ((value.isNumber() || value.isVector()) && (isChance || namesWeight(value.name))) {
            std::ranges::move(value.numbers(), std::back_inserter(grid.weights));
            grid.weightsLine = value.line;
        } else if (letters_.size() == 1 && value.isScalar() && !isConstant) {
            addComplexMap(value);
        } else if (letters_.size() > 1 && value.isScalar() && axisOf(value.name) != std::string::npos) {
            addEquation(value);
        } else if (letters_.size() > 1 && value.isRow() && (!isConstant || !value.items[0].name.empty())) {
            addPoint(value);
        } else if (value.isList() && !isConstant) {
            std::ranges::for_each(value.items, [&](const Literal& item) { read(item); });
        } else {
            refuseStray(value);
        }
    }

    /// Adds a map that is written as a point: a coordinate for each letter, and perhaps a weight after them.
    void addPoint(Literal point) {
        if (!pending_.empty() || point.items.size() < letters_.size() ||
            point.items.size() > letters_.size() + 1)
            refuseStray(*std::ranges::min_element(point.items, {}, &Literal::isNumber));
        for (size_t i = 0; i < letters_.size(); ++i)
            if (pending_.emplace_back(point.items[i]).name.empty())
                pending_.back().name = letters_[i];
        finishMap();
        if (point.items.size() > letters_.size())
            read(point.items.back());
    }

    static bool isCopy(const Literal& equation) {
        return equation.variables() == std::vector{equation.text} &&
               letterOf(equation.text) == letterOf(equation.name);
    }

    void addEquation(const Literal& equation) {
        if (isCopy(equation) && equation.text.size() > equation.name.size()) // x = x_new
            return;
        // A book's x = ..., y = ... are both of the old point. In a program, the second would use the new x.
        for (const Literal& earlier : pending_)
            if (equation.form.terms.contains(earlier.name) && (!branches_.empty() || earlier.name.size() > 1))
                refuse("line {}: {} has just been changed; {}", equation.line, quote(earlier.name),
                       plainMaps);
        pending_.push_back(equation);
        if (pending_.size() < letters_.size())
            return;
        const bool mayStart =
            branches_.empty() ? equation.name.size() == 1 : equation.line < branches_[0].line;
        if (mayStart && grid.rows.empty() && std::ranges::all_of(pending_, &Literal::isNumber))
            return pending_.clear(); // it is where the walker starts
        finishMap();
    }

    void finishMap() {
        std::vector<Literal> equations = std::exchange(pending_, {});
        if (std::ranges::all_of(equations, isCopy))
            return;
        Grid::Row row{equations.back().line};
        std::ranges::sort(equations, {}, [&](const Literal& equation) { return axisOf(equation.name); });
        for (size_t axis = 0; axis < letters_.size(); ++axis) {
            if (axisOf(equations[axis].name) != axis)
                refuse("line {}: a map needs one equation for each of {}", row.line, letters_);
            std::ranges::move(coefficientsOf(equations[axis]), std::back_inserter(row.numbers));
        }
        addRow(std::move(row));
    }

    /// The equation's coefficient of each letter, and then its constant.
    std::vector<Number> coefficientsOf(const Literal& equation) const {
        if (!equation.form.isReal())
            refuse("line {}: {} is not linear and real; {}", equation.line, quote(equation.text), plainMaps);
        std::vector<Number> numbers(letters_.size());
        std::set<size_t> taken{std::string::npos};
        for (const std::string& name : equation.variables()) {
            if (!taken.insert(axisOf(name)).second)
                refuse("line {}: {} is not a number, nor part of a map in {}", equation.line, quote(name),
                       letters_);
            numbers[axisOf(name)] = equation.form.of(name).re;
        }
        numbers.push_back(equation.number());
        return numbers;
    }

    /// Adds the map az + b conj(z) + c, with z = x + iy.
    void addComplexMap(const Literal& map) {
        const std::vector<std::string> names = map.variables();
        if (axisOf(names[0]) != 0 || std::ranges::count(names, names[0]) != std::ssize(names))
            refuseStray(map, "write a complex map as f(z) = (0.5 + 0.3i)z + 1");
        const auto [a, b, c] =
            std::array{map.form.of(names[0]), map.form.of("~" + names[0]), map.form.of("")};
        addRow({map.line,
                {calculated(a.re, '+', b.re), calculated(b.im, '-', a.im), c.re, calculated(a.im, '+', b.im),
                 calculated(a.re, '-', b.re), c.im}});
        complexMaps.push_back(map);
    }

    void addRow(Grid::Row row) {
        const size_t own = grid.rows.size();
        if ((own < branches_.size() && row.line < branches_[own].line) ||
            (own + 1 < branches_.size() && row.line > branches_[own + 1].line))
            refuse("line {}: each branch needs one map; {}", row.line, plainMaps);
        std::ranges::transform(row.numbers, row.numbers.begin(), simplified);
        grid.rows.push_back(std::move(row));
    }

    std::vector<ChanceBranch> branches_;
    std::string letters_;
    std::vector<Literal> pending_;
};

/// Whether a variable in the value has a coefficient that is not whole. The symbols of an L-system, which are
/// mostly capitals, are only added.
bool scalesVariable(const Literal& value) {
    const auto isScaled = [](const auto& term) {
        const auto& [re, im] = term.second;
        const bool isSymbol = term.first.empty() || term.first[0] < 'X';
        return !isSymbol && (re.value() != std::round(re.value()) || im != Number());
    };
    return value.form.divisor.contains("z") || std::ranges::any_of(value.form.terms, isScaled) ||
           std::ranges::any_of(value.items, scalesVariable);
}

} // namespace

bool hasEquations(const Listing& listing) {
    return std::ranges::any_of(listing.values, scalesVariable);
}

std::vector<Reading> readEquations(const Listing& listing) {
    const EquationReader reader(listing);
    if (std::ranges::all_of(reader.complexMaps, [](const Literal& map) { return map.form.divisor.empty(); }))
        return readingsOf(reader.grid);
    if (!reader.grid.weights.empty())
        refuse("line {}: Möbius maps have no weights", reader.grid.rows[0].line);
    return {mobiusReading(reader.complexMaps)};
}

std::map<char, char> columnsByFormula(std::string_view text) try {
    // Each letter is given its own character code as its value, and so is known wherever it ends up.
    std::string formula;
    for (char letter = 'a'; letter < 'x'; ++letter)
        formula += fmt::format("{} = {}\n", letter, int{letter});
    Listing listing = listingOf(formula + replaced(replaced(lowered(text), "_i", " "), "_k", " "));
    std::erase_if(listing.values, [](const Literal& value) { return value.isNumber(); });
    const Grid grid = EquationReader(listing).grid;
    std::map<char, char> columns;
    for (size_t i = 0; i < grid.columns.size(); ++i)
        if (const double code = grid.rows[0].numbers[i].value(); code >= 'a' && code < 'x')
            columns[static_cast<char>(code)] = grid.columns[i];
    return grid.rows.size() == 1 && columns.size() == grid.columns.size() ? columns : std::map<char, char>();
} catch (const InputError&) {
    return {};
}

} // namespace gasket
