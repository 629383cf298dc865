#include "formats/pasted/values.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/grid.h"

#include <algorithm>
#include <utility>

namespace gasket {
namespace {

constexpr int deepestValue = 32;
/// The most values that variables may copy in all. Lists that are made of lists could otherwise double on
/// every line.
constexpr size_t mostCopied = 50'000;

Literal realLiteral(std::string_view text) {
    return Literal::of(LinearForm::constant(Number(text)));
}

/// The values in it, with a list counting as its depth, so that deep ones cost more.
size_t bulkOf(const Literal& literal, size_t depth = 1) {
    size_t bulk = literal.items.empty() ? 1 + literal.text.size() / sizeof(Number) : depth;
    for (const Literal& item : literal.items)
        bulk += bulkOf(item, depth + 1);
    return bulk;
}

} // namespace

Literal ValueReader::value() {
    const CodeToken& first = tokens_.peek();
    Literal sum = product();
    while (tokens_.peek().is("+ -")) {
        if (blanksPartCells_ && tokens_.peek().gap > 0 && tokens_.peek(1).gap == 0 && sum.isNumber())
            break;
        const char sign = tokens_.take().text[0];
        tokens_.skipLineEnds();
        sum = combinationOf(sum, sign, product());
    }
    sum.line = first.line;
    if (sum.isScalar())
        sum.text = textBetween(first, tokens_.last());
    return sum;
}

Literal ValueReader::product() {
    Literal result = signedPower();
    while (tokens_.peek().is(result.isMatrix() ? "* / @" : "* /") || startsFactor(result)) {
        const char sign = tokens_.peek().is("/") ? '/' : '*';
        tokens_.accept("* / @");
        result = combinationOf(result, sign, signedPower());
    }
    return result;
}

/// Whether a factor follows with no sign before it: 0.5x, 2(x + 1), or a matrix before a point.
bool ValueReader::startsFactor(const Literal& left) const {
    const CodeToken& next = tokens_.peek();
    if (left.isText() || (next.gap > 0 && (tokens_.peek(next.span + 1).binds() || startsWeight(0))))
        return false;
    const bool isApart = blanksPartCells_ && next.gap > 0;
    if (next.isName() && !isKnown(next.text))
        return next.gap == 0 || letterOf(next.text) != 0 || (next.text.size() == 2 && next.text[1] >= 'x');
    if (next.isName() || left.isScalar())
        return !isApart && (next.isName() || next.is("( [ \u221A"));
    const CodeToken& inner = tokens_.peek(tokens_.peek(1).opens() ? 2 : 1);
    return left.isMatrix() && next.is("( [") && inner.isName() && !isKnown(inner.text);
}

bool ValueReader::isKnown(std::string_view name) const {
    return definitions.contains(name) || isMathFunction(name) || builtInName(name) == "pi";
}

bool ValueReader::startsWeight(size_t ahead) const {
    const bool isBracketed = tokens_.peek(ahead).is("(");
    const size_t place = ahead + (tokens_.peek(ahead).is("( with With") ? 1 : 0);
    const CodeToken& first = tokens_.peek(place);
    const CodeToken& second = tokens_.peek(place + 1);
    if (first.isNumber())
        return second.is("%") && (!isBracketed || tokens_.peek(place + 2).is(")"));
    return first.isName() && (second.isNumber() || second.is("= : of")) && namesWeight(first.text);
}

Literal ValueReader::signedPower() {
    if (++depth_ > deepestValue)
        refuse("brackets and signs nest deeper than the limit of {}", deepestValue);
    Literal result;
    if (tokens_.accept("- +")) {
        const Literal factor = realLiteral(tokens_.last().is("-") ? "-1" : "1");
        result = combinationOf(factor, '*', signedPower());
    } else if (tokens_.peek().is("e") && tokens_.peek(1).is("^") && !definitions.contains("e")) {
        tokens_.take(2);
        result = resultOfCall("exp", {.items = {signedPower()}});
    } else {
        result = operand();
    }
    // A % means percent only where a value ends. Between two values, it would be a remainder.
    const bool endsCell = tokens_.peek().gap == 0 && tokens_.peek(1).gap > 0;
    if ((endsCell || tokens_.peek(1).endsLine() || tokens_.peek(1).is(", ; : ) ] } | . $")) &&
        tokens_.accept("%"))
        result = combinationOf(result, '*', realLiteral("0.01"));
    if (tokens_.accept("\u00B0 Degree"))
        result = combinationOf(result, '*', realLiteral("pi/180"));
    if (tokens_.accept(".T '"))
        result = transposeOf(result);
    if (tokens_.accept("^ **")) {
        const Literal exponent = signedPower();
        const bool isTranspose = exponent.form.of("T").re == Number(1) && exponent.form.terms.size() == 1;
        result = isTranspose ? transposeOf(result) : combinationOf(result, '^', exponent);
    }
    --depth_;
    return result;
}

Literal ValueReader::operand() {
    tokens_.accept("new");
    const CodeToken& token = tokens_.peek();
    if (token.kind == CodeToken::Kind::Text)
        return {.kind = Literal::Kind::Text, .text = tokens_.take().meaning()};
    if (token.isNumber()) {
        const Number number(tokens_.take().text);
        // C marks a float with f, and Python an imaginary number with j.
        const bool isImaginary = tokens_.peek().gap == 0 && tokens_.accept("f j") && tokens_.last().is("j");
        return Literal::of(isImaginary ? LinearForm::constant({}, number) : LinearForm::constant(number));
    }
    if (tokens_.accept("lambda")) {
        size_t count = 0;
        while (tokens_.peek(count).isName() || tokens_.peek(count).is(","))
            ++count;
        return binding(count);
    }
    const bool isAnnounced = tokens_.peek(1).is("(") && tokens_.accept("function @");
    if (isAnnounced || tokens_.peek(token.span + 1).is("=> ->"))
        return binding(tokens_.peek().span + 1);
    if (!token.isName() && !token.is("\u221A")) {
        const Literal list = group();
        const bool isBracketed = token.is("(") && list.items.size() == 1 && list.items[0].name.empty();
        return isBracketed ? list.items[0] : list;
    }
    const std::string name = token.isName() ? builtInName(token.text) : "sqrt";
    if (isAmong(name, "random rand uniform runif") && !definitions.contains(token.text))
        return randomNumber();
    const bool isFactor = tokens_.take().is("i pi") || (definitions.contains(token.text) && !token.is("c t"));
    if (tokens_.peek().is("( [") && tokens_.peek().gap == 0 && !isFactor)
        return resultOfCall(token.isName() ? token.text : "sqrt", group());
    // A book leaves out the brackets of cos 30°.
    return isMathFunction(name) ? resultOfCall(name, {.items = {signedPower()}}) : valueOf(token.meaning());
}

Literal ValueReader::valueOf(const std::string& name) {
    if (const auto known = definitions.find(name); known != definitions.end()) {
        copied_ += bulkOf(known->second.value);
        if (copied_ > mostCopied)
            refuse("names bring in more than the limit of {} values", grouped(mostCopied));
        usedStatements.insert(known->second.statement);
        return known->second.value;
    }
    if (builtInName(name) == "pi" || name == "phi")
        return realLiteral(builtInName(name));
    if (isAmong(name, "i I j"))
        return Literal::of(LinearForm::constant({}, Number(1)));
    if (name.ends_with("\u0304")) // a bar over it
        return Literal::of(LinearForm::variable(name.substr(0, name.size() - 2)).conjugate());
    // In print a factor and a coordinate are joined, as in ax or iz.
    const std::string first = name.substr(0, 1);
    const bool isProduct =
        name.size() > 1 && (name == "ipi" || (name[1] >= 'x' && letterOf(name.substr(1)) != 0));
    if (isProduct && (first == "i" || definitions.contains(first)))
        return combinationOf(valueOf(first), '*', valueOf(name.substr(1)));
    if (definitions.contains(name.substr(0, name.find_first_of(".[{('"))))
        refuse("{} is made from another value, and nothing is run", quote(name));
    return Literal::of(LinearForm::variable(name));
}

/// A call that gives a random number from 0 to 1, or to its last argument, becomes a variable of its own.
Literal ValueReader::randomNumber() {
    const CodeToken& call = tokens_.take();
    const Literal ends = tokens_.peek().is("(") ? group() : Literal();
    const bool isFromZero = ends.items.size() == 1 || (ends.items.size() == 2 && ends.items[0].text == "0");
    if (!ends.items.empty() && !(ends.isVector() && isFromZero))
        refuse("this kind of random number is not understood");
    const LinearForm roll = LinearForm::variable(fmt::format("?{}", fmt::ptr(&call)));
    return Literal::of(ends.items.empty() ? roll : roll * ends.items.back().form);
}

Literal ValueReader::tuple(size_t most) {
    std::vector<Literal> items{value()};
    while (items.size() < most && items[0].isScalar() && tokens_.accept(","))
        items.push_back(value());
    const int line = items[0].line;
    return items.size() == 1 ? items[0] : Literal::ofList(std::move(items), line);
}

Literal ValueReader::binding(size_t nameTokens) {
    std::vector<std::string> names;
    for (size_t i = 0; i < nameTokens; ++i) {
        if (tokens_.peek().isName())
            definitions.erase(names.emplace_back(tokens_.take().text));
        else if (!tokens_.accept("( ) [ ] { } , ;"))
            tokens_.complain();
    }
    tokens_.accept(": = := <- -> =>");
    const size_t blockEnd = tokens_.peek().span;
    const bool hasBlock =
        tokens_.peek().is("{") && tokens_.peek(tokens_.peek(1).endsLine() ? 2 : 1).is("return");
    const CodeToken& closing = tokens_.peek(blockEnd);
    while (tokens_.accept(hasBlock ? "{ \n return" : "\n")) {
    }
    Literal result = tuple(names.size());
    while (hasBlock && &tokens_.peek() <= &closing)
        if (!tokens_.accept("; \n }"))
            tokens_.complain();
    for (size_t i = 0; names.size() > 1 && i < std::min(names.size(), result.items.size()); ++i)
        if (result.items[i].name.empty())
            result.items[i].name = names[i];
    return result;
}

Literal ValueReader::item() {
    tokens_.take(tokens_.peek().is(".") && tokens_.peek(2).is("=") ? 1 : 0); // C names a field as .a
    const CodeToken& key = tokens_.peek();
    const bool hasKey = key.isName() ? tokens_.peek(1).is(": =")
                                     : key.kind == CodeToken::Kind::Text && tokens_.peek(1).is(": = -> =>");
    if (!hasKey)
        return value();
    tokens_.take(2);
    tokens_.skipLineEnds();
    Literal result = value();
    result.name = key.meaning();
    return result;
}

/// In square brackets, a semicolon or the end of a line parts a matrix's rows.
Literal ValueReader::group() {
    const CodeToken& opening = tokens_.peek();
    const CodeToken& closing = tokens_.peek(opening.span);
    if (!opening.opens())
        tokens_.complain();
    if (!isAmong(opening.meaning() + closing.meaning(), "() [] {}"))
        refuse("a bracket is never closed; the text may be cut off");
    bool hasCommas = false;
    for (size_t i = 1; i < opening.span; i += tokens_.peek(i).span + 1)
        hasCommas = hasCommas || tokens_.peek(i).is(",");
    const bool before = std::exchange(blanksPartCells_, opening.is("[") && !hasCommas);

    std::vector<Literal> rows(1), cells;
    for (tokens_.take(); &tokens_.peek() < &closing;) {
        const bool isParted = tokens_.last().is(", ; \n") || &tokens_.last() == &opening;
        if (!isParted && tokens_.peek().is("; \n"))
            rows.emplace_back();
        if (tokens_.accept(", ; \n"))
            continue;
        if (!isParted && (hasCommas || tokens_.peek().gap == 0))
            tokens_.complain();
        rows.back().items.push_back(item());
        rows.back().line = tokens_.last().line;
    }
    tokens_.take();
    blanksPartCells_ = before;

    rows.resize(rows.size() - (rows.back().items.empty() ? 1 : 0));
    if (opening.is("[") && rows.size() > 1 && std::ranges::all_of(rows, &Literal::isRow))
        return Literal::ofList(std::move(rows), opening.line);
    for (Literal& row : rows)
        std::ranges::move(row.items, std::back_inserter(cells));
    // LaTeX's matrices may end with an empty row.
    std::erase_if(cells, [](const Literal& cell) { return cell.isList() && cell.items.empty(); });
    return Literal::ofList(std::move(cells), opening.line);
}

std::optional<Number> numberIn(std::string_view text) try {
    if (isDecimal(text))
        return Number(text);
    CodeTokens tokens(text);
    const Literal value = ValueReader(tokens).value();
    return tokens.areAllTaken() && value.isNumber() ? std::optional(value.number()) : std::nullopt;
} catch (const InputError&) {
    return std::nullopt;
}

} // namespace gasket
