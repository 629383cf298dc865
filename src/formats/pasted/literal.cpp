#include "formats/pasted/literal.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gasket {
namespace {

/// One variable may stand for the whole point, as the x of Mx + v does.
Literal asPoint(const Literal& value, size_t dimension) {
    if (value.isRow() && value.items.size() == dimension)
        return value;
    if (value.form.terms.size() != 1 || value.form.isConstant() || !value.form.isReal() || dimension > 3)
        refuse("these values do not have the same number of coordinates");
    Literal point;
    for (const char axis : std::string_view("xyz").substr(0, dimension))
        point.items.push_back(Literal::of({{{std::string(1, axis), value.form.terms.begin()->second}}}));
    return point;
}

Literal imageUnder(const Literal& matrix, const Literal& given) {
    const Literal point = asPoint(given, matrix.items[0].items.size());
    Literal image;
    for (const Literal& row : matrix.items) {
        LinearForm& sum = image.items.emplace_back(Literal::of({})).form;
        for (size_t i = 0; i < row.items.size(); ++i)
            sum = sum + row.items[i].form * point.items[i].form;
    }
    return image;
}

/// R fills a matrix by columns, unless it is told not to.
Literal shapedAsInR(const Literal& call) {
    const std::vector<Literal>& cells = call.items[0].items;
    std::array<size_t, 2> shape{};
    bool isByRow = false;
    for (size_t i = 1; i < call.items.size(); ++i) {
        const Literal& argument = call.items[i];
        const std::string name = !argument.name.empty() ? argument.name : i == 1 ? "nrow" : "ncol";
        const double size = argument.isNumber() ? argument.number().value() : 0;
        if (name == "byrow" && isAmong(argument.text, "T TRUE F FALSE"))
            isByRow = argument.text.starts_with('T');
        else if (size >= 1 && size <= 1e6 && size == std::round(size) && isAmong(name, "nrow ncol"))
            shape[name == "ncol" ? 1 : 0] = static_cast<size_t>(size);
        else
            refuse("{} is not understood in a matrix", quote(argument.text));
    }
    const size_t rows = shape[0] > 0 ? shape[0] : cells.size() / (shape[1] > 0 ? shape[1] : 2);
    if (rows == 0 || cells.size() % rows != 0 || (shape[1] > 0 && rows * shape[1] != cells.size()))
        refuse("{} numbers do not fill a matrix of that shape", cells.size());
    std::vector<Literal> matrix(rows, {.line = call.line});
    for (size_t i = 0; i < cells.size(); ++i)
        matrix[isByRow ? i / (cells.size() / rows) : i % rows].items.push_back(cells[i]);
    return Literal::ofList(std::move(matrix), call.line);
}

LinearForm mathResult(const std::string& name, const LinearForm& argument) {
    const auto real = [](std::string_view function, const Number& number) {
        return simplified(Number(fmt::format("{}({})", function, number.text())));
    };
    const auto [re, im] = argument.of("");
    if (name.starts_with("conj"))
        return argument.conjugate();
    if (!argument.isConstant() || (!argument.isReal() && name != "exp"))
        refuse("{} of anything but a real number is not linear", name);
    if (name == "exp")
        return LinearForm::constant(real("exp", re)) * LinearForm::constant(real("cos", im), real("sin", im));
    return LinearForm::constant(real(contains(name, "rad") ? "pi/180*" : name, re));
}

} // namespace

Literal Literal::ofList(std::vector<Literal> items, int line) {
    const auto isSingle = [](const Literal& item) { return item.items.size() == 1 && item.isRow(); };
    if (items.size() > 1 && std::ranges::all_of(items, isSingle))
        for (Literal& item : items)
            item = Literal(item.items[0]);
    return {.items = std::move(items), .line = line};
}

bool Literal::isRow() const {
    return !items.empty() && std::ranges::all_of(items, &Literal::isScalar);
}

bool Literal::isVector() const {
    return !items.empty() && std::ranges::all_of(items, &Literal::isNumber);
}

bool Literal::isMatrix() const {
    return !items.empty() && std::ranges::all_of(items, [&](const Literal& row) {
        return row.isVector() && row.items.size() == items[0].items.size() && row.name.empty() &&
               std::ranges::all_of(row.items, &std::string::empty, &Literal::name);
    });
}

bool Literal::hasScalars() const {
    return isScalar() || std::ranges::any_of(items, &Literal::hasScalars);
}

std::vector<Number> Literal::numbers() const {
    std::vector<Number> all(isNumber() ? 1 : 0, number());
    for (const Literal& item : items)
        std::ranges::move(item.numbers(), std::back_inserter(all));
    return all;
}

std::vector<std::string> Literal::variables() const {
    std::vector<std::string> all;
    for (const LinearForm::Terms* terms : {&form.terms, &form.divisor})
        for (const auto& [variable, coefficient] : *terms)
            if (!variable.empty())
                all.push_back(variable.substr(variable.starts_with('~') ? 1 : 0));
    for (const Literal& item : items)
        std::ranges::move(item.variables(), std::back_inserter(all));
    return all;
}

Literal transposeOf(const Literal& matrix) {
    if (matrix.isRow())
        return matrix;
    std::vector<Literal> columns(matrix.items.empty() ? 0 : matrix.items[0].items.size(),
                                 {.line = matrix.line});
    const auto fits = [&](const Literal& row) { return row.isRow() && row.items.size() == columns.size(); };
    if (columns.empty() || !std::ranges::all_of(matrix.items, fits))
        refuse("these must be lists of numbers, all as long");
    for (const Literal& row : matrix.items)
        for (size_t i = 0; i < columns.size(); ++i)
            columns[i].items.emplace_back(row.items[i]).name = row.name;
    return Literal::ofList(std::move(columns), matrix.line);
}

Literal combinationOf(const Literal& left, char sign, const Literal& right) {
    if (sign == '^' && (!left.isNumber() || !right.isNumber()))
        refuse("a power of anything but a real number is not linear");
    if (left.isScalar() && right.isScalar())
        return Literal::of(sign == '+'   ? left.form + right.form
                           : sign == '-' ? left.form - right.form
                           : sign == '*' ? left.form * right.form
                           : sign == '/'
                               ? left.form / right.form
                               : LinearForm::constant(calculated(left.number(), '^', right.number())));
    if (sign == '*' && left.isNumber() && right.isList())
        return combinationOf(right, sign, left);
    if (sign == '*' && left.isMatrix() && !right.variables().empty())
        return imageUnder(left, right);
    const bool scales = (sign == '*' || sign == '/') && left.isList() && right.isNumber();
    const bool shifts =
        (sign == '+' || sign == '-') && !(left.variables().empty() && right.variables().empty());
    if (!scales && !shifts)
        refuse("'{}' is not understood between these values", sign);
    const size_t count = std::max(left.items.size(), right.items.size());
    Literal result = scales ? left : asPoint(left, count);
    const Literal other = scales ? Literal{.items = std::vector(count, right)} : asPoint(right, count);
    for (size_t i = 0; i < count; ++i) {
        Literal item = combinationOf(result.items[i], sign, other.items[i]);
        item.name = result.items[i].name;
        item.line = result.items[i].line;
        result.items[i] = std::move(item);
    }
    return result;
}

std::string builtInName(std::string_view name) {
    name.remove_prefix(name.rfind('.') + 1);
    return lowered(name.substr(name.starts_with("M_") ? 2 : 0));
}

bool isMathFunction(std::string_view name) {
    return isAmong(builtInName(name),
                   "sqrt sin cos tan asin acos atan exp log abs radians deg2rad toradians conj conjugate");
}

Literal resultOfCall(std::string_view function, Literal arguments) {
    const std::string name = builtInName(function);
    std::vector<Literal>& items = arguments.items;
    std::erase_if(items, [](const Literal& item) { return item.name == "dtype" && item.numbers().empty(); });
    if (isMathFunction(name) && items.size() == 1 && arguments.isRow())
        return Literal::of(mathResult(name, items[0].form));
    if (name == "matrix" && items.size() > 1 && items[0].isVector())
        return shapedAsInR(arguments);
    if (isAmong(name, "matrix dommatrix affinetransform") && items.size() == 6 && arguments.isVector())
        for (size_t i = 0; i < items.size(); ++i)
            items[i].name = "acbdef"[i]; // CSS and Java list a matrix by columns
    const bool wraps = items.size() == 1 && items[0].isList() && items[0].name.empty();
    if (isAmong(name, "cbind t transpose column_stack"))
        return transposeOf(wraps ? items[0] : arguments);
    // A class has a capital, and only keeps the fields or the map that it is given.
    const Literal& fields = wraps ? items[0] : arguments;
    const bool isRecord =
        function[0] < 'a' && !fields.items.empty() &&
        (!fields.items[0].name.empty() || (!wraps && fields.isVector() && items.size() >= 6));
    if (!isRecord &&
        !isAmong(name, "array asarray matrix mat tensor c list tuple dict rbind frame dataframe point "
                       "pvector createvector vector vector2 vector3 vec2 vec3 append push affinetransform"))
        refuse("this call of {} is not understood, and nothing is run", quote(function));
    return fields;
}

char letterOf(std::string_view name) {
    if (name.size() > 3 && isAmong(name.substr(name.size() - 3), "[0] [1] [2]") &&
        name.find_first_of("xyz") != 0)
        return static_cast<char>('x' + name[name.size() - 2] - '0');
    std::string plain = lowered(name.substr(0, name.find('[')));
    plain.erase(0, plain.rfind('.') + 1);
    for (const char* word : {"next", "new", "old", "prev", "last", "temp", "tmp", "prime", "cur", "_", "'"})
        plain = replaced(plain, word, "");
    std::erase_if(plain, isDigit);
    if (plain.size() == 2 && isAmong(plain.substr(1), "n k i t p"))
        plain.pop_back();
    if (plain.size() == 2 && isAmong(plain.substr(0, 1), "n p t"))
        plain.erase(0, 1);
    return plain.size() == 1 && isLetter(plain[0]) ? plain[0] : '\0';
}

} // namespace gasket
