#include "formats/pasted/equations.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/arithmetic.h"
#include "formats/pasted/literal.h"

#include <set>

namespace gasket {
namespace {

/// Before and after the last sign of equality, or the like.
struct Equation {
    std::string_view left, right;
};

std::optional<Equation> equationIn(std::string_view clause) {
    for (const std::string_view sign : {"return", "=>", "->", "<-", "=", ":"})
        if (const size_t place = clause.rfind(sign); place != std::string_view::npos)
            return Equation{trimmed(clause.substr(0, place)), trimmed(clause.substr(place + sign.size()))};
    return std::nullopt;
}

/// The letter that a variable is known by: x for x', x_n, new_x, p.x and p[0].
char letterOf(std::string_view name) {
    if (name.size() > 3 && name.ends_with(']') && name[name.size() - 3] == '[' &&
        name.find_first_of("xyz") != 0)
        return static_cast<char>('x' + name[name.size() - 2] - '0');
    std::string plain = lowered(name.substr(0, name.find_first_of("[(")));
    plain.erase(0, plain.rfind('.') + 1);
    if (!plain.empty() && isDigit(plain[0])) // the point was a number's
        return '\0';
    for (const std::string_view word :
         {"next", "new", "old", "prev", "last", "temp", "tmp", "prime", "cur", "_", "'", " "})
        plain = replaced(plain, word, "");
    std::erase_if(plain, isDigit);
    if (plain.size() == 2 && std::string_view("nkitp").find(plain[1]) != std::string_view::npos)
        plain.pop_back();
    if (plain.size() == 2 && std::string_view("nptd").find(plain[0]) != std::string_view::npos)
        plain.erase(0, 1);
    return plain.size() == 1 && isLetter(plain[0]) ? plain[0] : '\0';
}

std::string_view lastWordOf(std::string_view text) {
    const std::vector<std::string_view> words = splitOutside(text, " \t:");
    return words.empty() ? "" : words.back();
}

/// The parts of (a, b), [a, b] or {a, b}. None for anything else.
std::vector<std::string_view> tupleIn(std::string_view text) {
    const size_t start = text.find_first_of("([{");
    const size_t end = text.find_last_of(")]}");
    if (start == std::string_view::npos || end == std::string_view::npos || end < start ||
        std::ranges::any_of(text.substr(0, start), isDigit))
        return {};
    const std::vector<std::string_view> parts = splitOutside(text.substr(start + 1, end - start - 1), ",");
    return parts.size() == 1 && parts[0].starts_with('[') && !parts[0].substr(1).starts_with('[')
               ? tupleIn(parts[0])
               : parts;
}

bool isCall(std::string_view clause) {
    const size_t bracket = clause.find('(');
    return bracket != std::string_view::npos && bracket > 0 && isLetter(clause[bracket - 1]) &&
           clause.ends_with(')') && !equationIn(clause);
}

/// Without the start or the end of a list that goes on over other lines.
std::string_view balanced(std::string_view line) {
    if (const size_t start = line.find('['); std::ranges::count(line, '[') > std::ranges::count(line, ']'))
        return line.substr(start + 1);
    return std::ranges::count(line, '[') < std::ranges::count(line, ']') ? line.substr(0, line.rfind(']'))
                                                                         : line;
}

class EquationReader {
public:
    explicit EquationReader(std::string_view text) : text_(text) {}

    std::vector<Grid> read() {
        findLetters();
        if (letters_.size() < 2)
            return {};
        for (const std::string_view line : linesOf(text_)) {
            ++line_;
            at(fmt::format("line {}", line_), [&] { readLine(line); });
        }
        if (!pending_.empty() && hasVariable_)
            refuse("line {}: a map needs an equation for each of {}", pendingLine_, letters_);
        if (grid_.rows.empty())
            return {};
        grid_.columns = letters_.size() == 2 ? "abecdf" : "ABCJDEFKGHIL";
        finishWeights();
        if (!passed_.empty())
            grid_.notes.push_back(fmt::format("the numbers on {} were passed over",
                                              linesText({passed_.begin(), passed_.end()})));
        return {grid_};
    }

private:
    /// Those that a number multiplies. They go by the alphabet, as x, y, z and u, v, w do.
    void findLetters() {
        std::set<char> found;
        for (const std::string_view line : linesOf(text_))
            for (const std::string_view clause : clausesOf(line)) {
                const Equation equation = equationIn(clause).value_or(Equation{"", clause});
                std::vector<std::string_view> parts = tupleIn(equation.right);
                if (parts.size() < 2)
                    parts = {equation.left.empty() ? "" : equation.right};
                if (const std::optional<Number> value = numberIn(equation.right, constants_);
                    value && letterOf(lastWordOf(equation.left)) < 'u')
                    constants_[std::string(lastWordOf(equation.left))] = value->text();
                for (const std::string_view part : parts)
                    addLetters(Arithmetic(part), found);
            }
        if (found.contains('x') || found.contains('y'))
            letters_ = found.contains('z') ? "xyz" : "xy";
        else if (found.size() <= 3)
            letters_.assign(found.begin(), found.end());
    }

    void addLetters(const Arithmetic& part, std::set<char>& found) const {
        const std::vector<std::string> names = part.unknownsBesides(constants_);
        const auto one = [&](const std::string& name) {
            return constants_.contains(name) ? constants_.at(name) : "1";
        };
        const std::optional<Number> value =
            part.number([&](const std::string& name) -> std::optional<std::string> {
                return constants_.contains(name) || std::ranges::count(names, name) > 0
                           ? std::optional(one(name))
                           : std::nullopt;
            });
        if (value && value->value() != std::round(value->value()) && std::ranges::all_of(names, letterOf))
            std::ranges::transform(names, std::inserter(found, found.end()), letterOf);
    }

    /// x, y = a, b stays whole.
    static std::vector<std::string_view> clausesOf(std::string_view line) {
        line = trimmed(balanced(line));
        if (const size_t brace = line.find('{');
            brace != std::string_view::npos &&
            line.substr(0, brace).find_first_of("=>") == std::string_view::npos && brace + 1 < line.size()) {
            std::vector<std::string_view> clauses =
                splitOutside(line.substr(brace + 1, line.rfind('}') - brace - 1), ",;");
            clauses.insert(clauses.begin(), line.substr(0, brace));
            return clauses;
        }
        return splitOutside(line, ",;\t|");
    }

    /// The coefficient of each letter, and then the constant. None if it has other unknowns.
    std::optional<std::vector<Number>> linearForm(std::string_view text) const {
        const Arithmetic arithmetic(text);
        const auto valueAt = [&](std::array<int, 3> point) {
            return arithmetic.number([&](const std::string& name) -> std::optional<std::string> {
                if (const size_t axis = letters_.find(letterOf(name)); axis != std::string::npos)
                    return std::to_string(point[axis]);
                return constants_.contains(name) ? std::optional(constants_.at(name)) : std::nullopt;
            });
        };
        constexpr std::array<int, 3> anywhere{2, 5, 11};
        const std::optional<Number> elsewhere = valueAt(anywhere);
        if (!elsewhere)
            return std::nullopt;
        const Number constant = simplified(valueAt({}).value_or(Number()));
        std::vector<Number> form;
        double expected = constant.value();
        for (size_t axis = 0; axis < letters_.size(); ++axis) {
            std::array<int, 3> unit{};
            unit[axis] = 1;
            form.push_back(simplified(
                Number(fmt::format("{}-({})", valueAt(unit).value_or(Number()).text(), constant.text()))));
            expected += anywhere[axis] * form.back().value();
        }
        if (std::abs(expected - elsewhere->value()) > 1e-9 * (1 + std::abs(expected)))
            refuse("{} is not linear, so it is no affine map", quote(text));
        form.push_back(constant);
        return form;
    }

    /// False if it is not an equation for that axis.
    bool addRow(size_t axis, std::string_view text) {
        const std::optional<std::vector<Number>> form = linearForm(text);
        if (!form)
            return false;
        if (pending_.contains(axis) && hasVariable_)
            refuse("there are two equations for {}, and none between them for the rest of {}", letters_[axis],
                   letters_);
        pending_[axis] = *form;
        pendingLine_ = line_;
        hasVariable_ = hasVariable_ || std::any_of(form->begin(), form->end() - 1,
                                                   [](const Number& number) { return number.value() != 0; });
        if (pending_.size() < letters_.size())
            return true;
        if (hasVariable_ || !Arithmetic(text).unknownsBesides(constants_).empty()) {
            Grid::Row& row = grid_.rows.emplace_back(Grid::Row{line_});
            for (const auto& [index, numbers] : pending_)
                std::ranges::copy(numbers, std::back_inserter(row.numbers));
        } else if (std::ranges::any_of(pending_,
                                       [](const auto& row) { return row.second.back().value() != 0; })) {
            passed_.insert(line_); // it is most likely where the walker starts
        }
        pending_.clear();
        hasVariable_ = false;
        return true;
    }

    bool addTuple(std::vector<std::string_view> parts) {
        const bool hasWeight = parts.size() == letters_.size() + 1 && numberIn(parts.back());
        const auto isForm = [&](std::string_view part) {
            return linearForm(equationIn(part).value_or(Equation{"", part}).right).has_value();
        };
        if (parts.size() != letters_.size() + (hasWeight ? 1 : 0) || !std::ranges::all_of(parts, isForm) ||
            isCopy(parts[0]))
            return false;
        for (size_t axis = 0; axis < letters_.size(); ++axis)
            addRow(axis, equationIn(parts[axis]).value_or(Equation{"", parts[axis]}).right);
        return !hasWeight || addWeight(parts.back());
    }

    /// Such as x = x_new.
    bool isCopy(std::string_view right) const {
        return letterOf(right) != 0 && right.find_first_of(" +-*/") == std::string_view::npos &&
               !isDigit(right[0]) && right[0] != '.';
    }

    /// "p = 0.6", "with probability 0.6", "85%", or "if r < 0.86".
    bool addWeight(std::string_view clause) {
        const std::vector<std::string_view> words = wordsOf(clause, " \t=:()<{}");
        const auto number =
            std::ranges::find_if(words, [](std::string_view word) { return numberIn(word).has_value(); });
        const bool isTotal =
            clause.find('<') != std::string_view::npos && clause.find("if") != std::string_view::npos;
        const bool isNamed = std::ranges::any_of(words, [](std::string_view word) {
            return columnNamed(word.substr(0, word.find_first_of("0123456789"))) == 'p';
        });
        if (number == words.end() ||
            !(isTotal || isNamed || number->ends_with('%') ||
              (words.size() == 1 && number->find_first_of("./") != std::string_view::npos &&
               !number->ends_with('.'))))
            return false;
        (isTotal ? totals_ : grid_.weights).push_back(simplified(numberIn(*number).value_or(Number())));
        return true;
    }

    bool addWeights(const std::vector<std::string_view>& list) {
        const auto isPositive = [](std::string_view item) {
            return numberIn(item).value_or(Number()).value() > 0;
        };
        if (list.size() < 2 || !std::ranges::all_of(list, isPositive))
            return false;
        for (const std::string_view item : list)
            grid_.weights.push_back(numberIn(item).value_or(Number()));
        return true;
    }

    void finishWeights() {
        if (totals_.empty())
            return;
        if (totals_.size() + 1 == grid_.rows.size())
            totals_.emplace_back(totals_.back().value() > 1 ? 100 : 1); // for the else
        for (size_t i = 0; i < totals_.size(); ++i)
            grid_.weights.push_back(i == 0 ? totals_[0]
                                           : simplified(Number(fmt::format("{}-({})", totals_[i].text(),
                                                                           totals_[i - 1].text()))));
    }

    /// Such as f(x, y).
    bool isFunctionOfLetters(std::string_view left) const {
        std::string letters;
        if (const size_t start = left.rfind('('); start != std::string_view::npos && left.ends_with(')'))
            std::ranges::transform(tupleIn(left.substr(start)), std::back_inserter(letters), letterOf);
        return letters == letters_;
    }

    bool readClause(std::string_view clause) {
        // A condition or a chance may stand before the map, or after it.
        if (const size_t colon = clause.find(':'); colon != std::string_view::npos &&
                                                   clause.find('=', colon) != std::string_view::npos &&
                                                   addWeight(clause.substr(0, colon)))
            clause = clause.substr(colon + 1);
        for (const std::string_view word : {" with ", " (p", " p =", " p=", " and "})
            if (const size_t place = clause.find(word); place != std::string_view::npos && place > 0) {
                const bool isFirstRead = readClause(clause.substr(0, place));
                return readClause(trimmed(clause.substr(place + (word == " and " ? word.size() : 1)))) &&
                       isFirstRead;
            }
        if (isCall(clause)) // such as point(50 * x, 400 - 50 * y), which draws
            return addWeight(clause) || std::ranges::none_of(clause, isDigit);
        const Equation equation = equationIn(clause).value_or(Equation{"", clause});
        if (columnNamed(lastWordOf(equation.left)) == 'p' && addWeights(tupleIn(equation.right)))
            return true;
        if (addTuple(tupleIn(clause.find_first_of("([{") == 0 &&
                                     clause.find("->") == std::string_view::npos &&
                                     clause.find("=>") == std::string_view::npos
                                 ? clause
                                 : equation.right)) ||
            addTuple(tupleIn(equation.right)))
            return true;
        if (isFunctionOfLetters(equation.left) && std::ranges::any_of(equation.right, isDigit))
            refuse("{} is not understood as a map", quote(clause));
        const size_t axis = letters_.find(letterOf(lastWordOf(equation.left)));
        if (axis != std::string::npos && !equation.right.empty()) {
            if (isCopy(equation.right) || addRow(axis, equation.right))
                return true;
            if (equation.right.find('.') != std::string_view::npos &&
                std::ranges::any_of(equation.right, isDigit))
                refuse("{} is not understood as a map's equation", quote(clause));
        }
        return addWeight(clause) || constants_.contains(lastWordOf(equation.left)) ||
               std::ranges::none_of(clause, isDigit);
    }

    void readLine(std::string_view line) {
        // Python's tuples need no brackets.
        const std::vector<std::string_view> sides = splitOutside(line, "=");
        const size_t word = line.find("return");
        const bool assignsAll = sides.size() == 2 && splitOutside(sides[0], ",").size() == letters_.size();
        const std::string_view tuple = assignsAll                       ? sides[1]
                                       : word != std::string_view::npos ? line.substr(word + 6)
                                                                        : "";
        const std::string_view before = line.substr(0, assignsAll ? line.find(':') + 1 : word);
        if (!tuple.empty() && addTuple(splitOutside(tuple, ",;")))
            return static_cast<void>(addWeight(before));
        for (const std::string_view clause : clausesOf(line))
            if (!readClause(clause))
                passed_.insert(line_);
    }

    std::string_view text_;
    std::string letters_;
    Constants constants_;
    Grid grid_;
    std::map<size_t, std::vector<Number>> pending_;
    std::vector<Number> totals_;
    std::set<int> passed_;
    int line_ = 0, pendingLine_ = 0;
    bool hasVariable_ = false;
};

} // namespace

std::vector<Grid> gridsOfEquations(std::string_view text) {
    return EquationReader(text).read();
}

std::map<char, char> columnsByFormula(std::string_view text) {
    std::map<char, char> columns;
    std::vector<std::string_view> sums;
    for (const std::string_view clause : splitOutside(text, ",;\n"))
        if (const std::optional<Equation> equation = equationIn(clause);
            equation && std::ranges::count(equation->right, '+') >= 2) {
            const std::vector<std::string_view> parts = tupleIn(equation->right);
            std::ranges::copy(parts.size() == 2 ? parts : std::vector{equation->right},
                              std::back_inserter(sums));
        }
    for (size_t row = 0; sums.size() == 2 && row < 2; ++row)
        for (const std::string_view term : wordsOf(sums[row], "+")) {
            const std::string plain = lowered(trimmed(term));
            const size_t variable = plain.find_first_of("xy", 1);
            const size_t place = variable == std::string::npos ? 2 : plain[variable] - 'x';
            columns[plain.empty() ? ' ' : plain[0]] = "abecdf"[3 * row + place];
        }
    return columns.size() == 6 ? columns : std::map<char, char>();
}

} // namespace gasket
