#include "formats/pasted/literal.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr size_t nowhere = std::string_view::npos;
constexpr int deepestBrackets = 16;

bool isOpening(char c) {
    return c == '(' || c == '[' || c == '{';
}

bool isClosing(char c) {
    return c == ')' || c == ']' || c == '}';
}

bool isInName(char c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '.';
}

/// The place of the last character of the string that starts here; or here, if none does. A prime is no
/// quotation mark.
size_t endOfString(std::string_view text, size_t start) {
    const char mark = text[start];
    const bool isPrime = mark == '\'' && start > 0 &&
                         (isInName(text[start - 1]) || isClosing(text[start - 1])) && text[start - 1] != 'r';
    if ((mark != '"' && mark != '\'' && mark != '`') || isPrime)
        return start;
    if (const std::string triple(3, mark); text.substr(start).starts_with(triple))
        return text.find(triple, start + 3) == nowhere ? start : text.find(triple, start + 3) + 2;
    for (size_t i = start + 1; i < text.size() && (text[i] != '\n' || mark == '`');
         i += text[i] == '\\' ? 2 : 1)
        if (text[i] == mark)
            return i;
    return start;
}

/// The same for a pair of brackets. Nowhere if it is never closed.
size_t endOfGroup(std::string_view text, size_t start) {
    int depth = 0;
    for (size_t i = start; i < text.size(); ++i) {
        i = endOfString(text, i);
        depth += isOpening(text[i]) ? 1 : isClosing(text[i]) ? -1 : 0;
        if (depth == 0)
            return i;
    }
    return nowhere;
}

std::string meaningOfString(std::string_view quoted) {
    const size_t marks = quoted.size() >= 6 && quoted[1] == quoted[0] ? 3 : 1;
    quoted = quoted.substr(marks, quoted.size() - 2 * marks);
    std::string meaning;
    for (size_t i = 0; i < quoted.size(); ++i) {
        const char next = i + 1 < quoted.size() ? quoted[i + 1] : ' ';
        const bool isEscape = quoted[i] == '\\' && std::string_view("n\\\"'").find(next) != nowhere;
        meaning += !isEscape ? quoted[i] : next == 'n' ? '\n' : next;
        i += isEscape ? 1 : 0;
    }
    return meaning;
}

/// A key in quotes, or else the last word.
std::string nameIn(std::string_view left) {
    if (const size_t mark = left.find_first_of("\"'"); mark != nowhere && endOfString(left, mark) > mark)
        return meaningOfString(left.substr(mark, endOfString(left, mark) - mark + 1));
    left = trimmed(left.substr(0, left.find(':')));
    while (left.ends_with(']') && left.rfind('[') != nowhere)
        left = trimmed(left.substr(0, left.rfind('[')));
    const std::vector<std::string_view> words = wordsOf(left, " \t\n.$");
    return words.empty() ? "" : std::string(words.back());
}

/// Where the sign between a name and its value starts and ends.
std::pair<size_t, size_t> bindingIn(std::string_view text) {
    std::pair<size_t, size_t> weaker{nowhere, nowhere};
    for (size_t i = 0; i < text.size(); ++i) {
        i = isOpening(text[i]) ? std::min(endOfGroup(text, i), text.size() - 1) : endOfString(text, i);
        const std::string_view pair = text.substr(i, 2);
        if (pair == "==" || pair == "<=" || pair == ">=" || pair == "!=" || pair == "+=")
            return weaker;
        if (pair == "<-" || pair == ":=" || pair == "=>" || pair == "->")
            return {i, i + 2};
        if (text[i] == '=')
            return {i, i + 1};
        if (text[i] == ':' && weaker.first == nowhere)
            weaker = {i, i + 1};
    }
    return weaker;
}

Literal listOf(std::vector<Literal> items, int line) {
    return {.kind = Literal::Kind::List, .items = std::move(items), .line = line};
}

void scale(Literal& literal, const Number& factor) {
    if (literal.kind == Literal::Kind::Number)
        literal.number = productOf(factor, literal.number);
    for (Literal& item : literal.items)
        scale(item, factor);
}

void transpose(Literal& matrix) {
    if (!matrix.isMatrix())
        return;
    std::vector<Literal> columns(matrix.items[0].items.size(), listOf({}, matrix.line));
    for (const Literal& row : matrix.items)
        for (size_t i = 0; i < columns.size(); ++i) {
            columns[i].items.push_back(row.items[i]);
            columns[i].items.back().name = row.name;
        }
    matrix.items = std::move(columns);
}

/// R fills a matrix by columns, unless it is told not to.
void shapeAsInR(Literal& call) {
    const std::vector<Literal> cells = call.items[0].items;
    std::array<size_t, 2> shape{};
    bool isByRow = false;
    for (size_t i = 1; i < call.items.size(); ++i) {
        const Literal& argument = call.items[i];
        if (argument.name == "byrow")
            isByRow = argument.text.starts_with('T');
        else
            shape[argument.name == "ncol" || (argument.name.empty() && i == 2) ? 1 : 0] =
                static_cast<size_t>(std::clamp(argument.number.value(), 0.0, 1e6));
    }
    const size_t rows = shape[0] > 0 ? shape[0] : cells.size() / (shape[1] > 0 ? shape[1] : 2);
    if (rows == 0 || cells.size() % rows != 0 || (shape[1] > 0 && rows * shape[1] != cells.size()))
        refuse("line {}: {} numbers do not fill a matrix of that shape", call.line, cells.size());
    call.items.assign(rows, listOf({}, call.line));
    for (size_t i = 0; i < cells.size(); ++i)
        call.items[isByRow ? i / (cells.size() / rows) : i % rows].items.push_back(cells[i]);
}

void carryOutCall(Literal& list) {
    if (list.call == "matrix" && list.items.size() > 1 && list.items[0].call == "c" &&
        list.items[0].isVector())
        shapeAsInR(list);
    if (list.call == "cbind" || list.call == "t" || lowered(list.call).ends_with("transpose") ||
        list.call.ends_with("column_stack")) {
        if (list.items.size() == 1)
            list.items = std::vector(list.items[0].items);
        transpose(list);
        list.call.clear();
    }
}

class LiteralParser {
public:
    explicit LiteralParser(std::string_view text) : text_(text) {
        for (size_t i = text.find('\n'); i != nowhere; i = text.find('\n', i + 1))
            lineEnds_.push_back(i);
    }

    std::vector<Literal> statements() {
        std::vector<Literal> all;
        for (const std::string_view statement : splitOutside(text_, ";\n,")) {
            all.push_back(named(statement, 0));
            if (all.back().kind == Literal::Kind::Number && !all.back().name.empty())
                constants_[all.back().name] = all.back().number.text();
        }
        return all;
    }

private:
    int lineOf(std::string_view part) const {
        return 1 + static_cast<int>(
                       std::ranges::lower_bound(lineEnds_, static_cast<size_t>(part.data() - text_.data())) -
                       lineEnds_.begin());
    }

    Literal named(std::string_view text, int depth) {
        const auto [start, end] = bindingIn(text);
        Literal literal = value(trimmed(start == nowhere ? text : text.substr(end)), depth);
        literal.line = lineOf(text);
        if (start != nowhere) {
            literal.lead = text.substr(0, start);
            literal.name = nameIn(literal.lead);
        }
        return literal;
    }

    Literal value(std::string_view text, int depth) {
        if (depth > deepestBrackets)
            refuse("brackets nest deeper than the limit of {}", deepestBrackets);
        const std::string_view quoted =
            text.substr(text.starts_with("r\"") || text.starts_with("r'") ? 1 : 0);
        if (quoted.size() > 1 && endOfString(quoted, 0) == quoted.size() - 1)
            return {.kind = Literal::Kind::Text, .text = meaningOfString(quoted)};
        if (const bool isList = text.starts_with('[') || text.starts_with('{'); !isList)
            if (const std::optional<Number> number = numberIn(text, constants_))
                return {.kind = Literal::Kind::Number, .number = *number, .text = std::string(text)};
        return combination(text, depth);
    }

    /// Lists with signs and calls between them, such as 0.5 * array(m) @ p + [1, 0].
    Literal combination(std::string_view text, int depth) {
        Literal whole{.text = std::string(text), .line = lineOf(text)};
        bool isPlain = true;
        size_t passed = 0;
        for (size_t i = 0; i < text.size(); ++i) {
            i = endOfString(text, i);
            const size_t end = isOpening(text[i]) ? endOfGroup(text, i) : i;
            if (end == nowhere)
                refuse("line {}: a bracket is never closed; the text may be cut off", lineOf(text.substr(i)));
            const std::string_view inside = text.substr(i + 1, end - std::min(end, i + 1));
            const bool isArithmetic = text[i] == '(' && numberIn(inside, constants_);
            if (end > i && !isArithmetic) {
                whole.items.push_back(group(inside, text[i], depth + 1));
                isPlain = applyPrefix(text.substr(passed, i - passed), whole.items.back()) && isPlain;
                passed = end + 1;
            }
            i = end;
        }
        if (whole.items.empty() || !applySuffix(trimmed(text.substr(passed)), whole.items.back()) || !isPlain)
            return whole;
        if (whole.items.size() == 1)
            return whole.items[0];
        whole.kind = Literal::Kind::List;
        return whole;
    }

    /// A call, a factor and a sign. False if there is some other number in it.
    bool applyPrefix(std::string_view prefix, Literal& list) const {
        size_t start = prefix.size();
        while (start > 0 && isInName(prefix[start - 1]))
            --start;
        const bool isCall = start < prefix.size() && !isDigit(prefix[start]) &&
                            (prefix[start] != '.' || prefix.find_first_of("0123456789", start) != start + 1);
        list.call = isCall ? prefix.substr(start) : "";
        carryOutCall(list);
        std::string_view factor = trimmed(isCall ? prefix.substr(0, start) : prefix);
        factor.remove_suffix(factor.ends_with('*') ? 1 : 0);
        if (const std::optional<Number> number =
                factor.ends_with('-') ? Number(-1) : numberIn(factor, constants_)) {
            list.number = *number;
            scale(list, *number);
            return !factor.ends_with('-') || std::ranges::none_of(factor, isDigit);
        }
        return std::ranges::none_of(factor, isDigit) && !list.call.ends_with("reshape");
    }

    bool applySuffix(std::string_view suffix, Literal& list) const {
        if (suffix == ".T" || suffix == "'" || suffix == "^(T)" || suffix == "^T")
            transpose(list);
        if (const std::optional<Number> factor = suffix.find_first_of("*/") == 0
                                                     ? numberIn("1" + std::string(suffix), constants_)
                                                     : std::nullopt) {
            scale(list, *factor);
            return true;
        }
        return std::ranges::none_of(suffix, isDigit);
    }

    /// MATLAB and NumPy's printing part the cells of a row by spaces.
    std::vector<Literal> cellsIn(std::string_view row, int depth) {
        std::vector<Literal> cells;
        for (const std::string_view cell : splitOutside(row, ",")) {
            const std::vector<std::string_view> words = splitOutside(cell, " \t");
            const auto standsAlone = [&](std::string_view word) {
                return word.starts_with('[') || numberIn(word, constants_);
            };
            const bool areApart = words.size() > 1 && std::ranges::all_of(words, standsAlone);
            for (const std::string_view part : areApart ? words : std::vector{cell})
                cells.push_back(named(part, depth));
        }
        return cells;
    }

    Literal group(std::string_view inside, char bracket, int depth) {
        Literal flat = listOf({}, lineOf(inside));
        Literal rows = flat;
        bool areRows = bracket == '[';
        for (const std::string_view row : splitOutside(inside, ";\n")) {
            rows.items.push_back(listOf(cellsIn(row, depth), lineOf(row)));
            areRows = areRows && rows.items.back().isVector() && !row.ends_with(',');
        }
        if (areRows && rows.items.size() > 1 && rows.items[0].items.size() > 1)
            return rows;
        for (Literal& row : rows.items)
            std::ranges::move(row.items, std::back_inserter(flat.items));
        // A column is as good as a row.
        const auto isSingle = [](const Literal& item) {
            return item.kind == Literal::Kind::List && item.items.size() == 1 &&
                   item.items[0].kind != Literal::Kind::List;
        };
        if (flat.items.size() > 1 && std::ranges::all_of(flat.items, isSingle))
            for (Literal& item : flat.items)
                item = Literal(item.items[0]);
        return flat;
    }

    std::string_view text_;
    std::vector<size_t> lineEnds_;
    Constants constants_;
};

} // namespace

bool Literal::isVector() const {
    return kind == Kind::List && !items.empty() &&
           std::ranges::all_of(items, [](const Literal& item) { return item.kind == Kind::Number; });
}

bool Literal::isMatrix() const {
    const auto isRow = [&](const Literal& item) {
        return item.isVector() && item.items.size() == items[0].items.size();
    };
    return kind == Kind::List && !items.empty() && std::ranges::all_of(items, isRow);
}

bool Literal::hasNumbers() const {
    return kind == Kind::Number || std::ranges::any_of(items, &Literal::hasNumbers);
}

std::vector<Number> Literal::numbers() const {
    std::vector<Number> all(kind == Kind::Number ? 1 : 0, number);
    for (const Literal& item : items)
        std::ranges::move(item.numbers(), std::back_inserter(all));
    return all;
}

std::vector<Literal> statementsIn(std::string_view text) {
    return LiteralParser(text).statements();
}

std::vector<std::string_view> splitOutside(std::string_view text, std::string_view signs) {
    std::vector<std::string_view> parts;
    size_t start = 0;
    int depth = 0;
    for (size_t i = 0; i <= text.size(); ++i) {
        if (i < text.size()) {
            i = endOfString(text, i);
            depth = std::max(0, depth + (isOpening(text[i]) ? 1 : isClosing(text[i]) ? -1 : 0));
        }
        if (i < text.size() && (depth > 0 || signs.find(text[i]) == nowhere))
            continue;
        if (const std::string_view part = trimmed(text.substr(start, i - start)); !part.empty())
            parts.push_back(part);
        start = i + 1;
    }
    return parts;
}

} // namespace gasket
