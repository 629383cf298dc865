#include "formats/pasted/arithmetic.h"

#include "base/error.h"
#include "base/text.h"
#include "math/syntax.h"

#include <algorithm>
#include <set>

namespace gasket {
namespace {

/// Past this, constants that are made of constants could grow without end.
constexpr size_t longestExpression = 2000;

bool isFunction(std::string_view name) {
    static const std::set<std::string, std::less<>> names{"sqrt", "sin", "cos", "tan", "asin",  "acos",
                                                          "atan", "exp", "log", "abs", "\u221A"};
    return names.contains(lowered(name));
}

bool isKnownName(std::string_view name) {
    return isFunction(name) || lowered(name) == "pi" || name == "phi" || name == "radians";
}

bool startsName(std::string_view token) {
    return isLetter(token[0]) || token[0] == '_';
}

bool startsValue(std::string_view token) {
    return startsName(token) || isDigit(token.back()) || token.back() == '.' || token == "(" ||
           token == "\u221A";
}

bool endsValue(std::string_view token) {
    return token == ")" || (token != "(" && startsValue(token) && !isFunction(token) && token != "radians");
}

/// A name takes in its primes, its subscripts and its owner: x', x_n, p.x, x[i-1].
size_t nameLength(std::string_view text) {
    size_t length = 0;
    const auto goesOn = [&](char c) {
        return isLetter(c) || isDigit(c) || c == '_' || c == '\'' || c == '.';
    };
    while (length < text.size() && goesOn(text[length]))
        ++length;
    const bool hasIndex = text.substr(length).starts_with('[') && !isFunction(text.substr(0, length));
    constexpr size_t longestIndex = 12;
    const size_t close = text.substr(length, longestIndex).find(']');
    return hasIndex && close != std::string_view::npos ? length + close + 1 : length;
}

std::string usualSpelling(std::string name) {
    for (const std::string_view library : {"numpy.", "np.", "math.", "Math.", "Mathf.", "M_"})
        if (name.starts_with(library))
            name.erase(0, library.size());
    return name == "deg2rad" || name == "toRadians" ? "radians" : name;
}

} // namespace

Arithmetic::Arithmetic(std::string_view text) {
    const std::string plain = replaced(replaced(text, "**", "^"), "Degree", "\u00B0");
    for (std::string_view rest = trimmed(plain); !rest.empty(); rest = trimmed(rest)) {
        const size_t digits = decimalLength(rest);
        const size_t sign = rest.starts_with("\u221A") ? 3 : rest.starts_with("\u00B0") ? 2 : 1;
        const size_t length = digits > 0 ? digits : startsName(rest) ? nameLength(rest) : sign;
        const std::string token = usualSpelling(std::string(rest.substr(0, length)));
        tokens_.push_back(token == "[" ? "(" : token == "]" ? ")" : token.empty() ? "?" : token);
        rest.remove_prefix(length);
        // As C marks a float.
        if (digits > 0 && rest.starts_with('f') && nameLength(rest) == 1)
            rest.remove_prefix(1);
    }
}

std::vector<std::string> Arithmetic::unknownsBesides(const Constants& constants) const {
    std::vector<std::string> names;
    std::ranges::copy_if(tokens_, std::back_inserter(names), [&](const std::string& token) {
        return startsName(token) && !isKnownName(token) && !constants.contains(token);
    });
    return names;
}

std::optional<Number>
Arithmetic::number(const std::function<std::optional<std::string>(const std::string&)>& valueOf) const try {
    std::string text;
    for (size_t i = 0; i < tokens_.size() && text.size() <= longestExpression; ++i) {
        const std::string& token = tokens_[i];
        const std::optional<std::string> value = startsName(token) ? valueOf(token) : std::nullopt;
        if (startsName(token) && !value && !isKnownName(token))
            return std::nullopt;
        const bool isProduct =
            i > 0 && (endsValue(tokens_[i - 1]) || tokens_[i - 1] == "\u00B0") && startsValue(token);
        if (isProduct && !startsName(token) && token != "(" && token != "\u221A") // two numbers side by side
            return std::nullopt;
        text += isProduct ? "*" : "";
        // A book leaves out the brackets of cos 30°.
        const bool isBareAngle = isFunction(token) && i + 2 < tokens_.size() && tokens_[i + 2] == "\u00B0";
        if (isBareAngle) {
            text += fmt::format("{}({}*pi/180)", lowered(token), tokens_[i + 1]);
            i += 2;
        } else if (token == "radians" || token == "\u00B0") {
            text += token == "radians" ? "pi/180*" : "*pi/180";
        } else {
            text += value                ? "(" + *value + ")"
                    : token == "%"       ? "/100"
                    : isKnownName(token) ? lowered(token)
                                         : token;
        }
    }
    return text.empty() || text.size() > longestExpression ? std::nullopt : std::optional(Number(text));
} catch (const InputError&) {
    return std::nullopt;
}

std::optional<Number> numberIn(std::string_view text, const Constants& constants) {
    text = trimmed(text);
    if (text.find_first_of(",;:=\"") != std::string_view::npos)
        return std::nullopt;
    if (isDecimal(text))
        return Number(text);
    const std::optional<Number> number = Arithmetic(text).number([&](const std::string& name) {
        const auto known = constants.find(name);
        return known == constants.end() ? std::nullopt : std::optional(known->second);
    });
    return number && number->text().find_first_of("(%") != std::string::npos ? simplified(*number) : number;
}

Number simplified(const Number& number) {
    constexpr Bits bits = 256;
    const Real value = number.real(bits);
    const auto isJust = [&](const Number& other) { return mpfr::abs(other.real(bits) - value) < 1e-60; };
    if (!(std::abs(number.value()) < 1e15))
        return number;
    if (mpfr::abs(value) < 1e-60)
        return {};
    if (Number decimal = rounded(number.value(), 15); isJust(decimal))
        return decimal;
    const Fraction simple = nearestFraction(value, 10'000);
    const Number fraction(fmt::format("{}/{}", simple.numerator, std::max<int64_t>(simple.denominator, 1)));
    return isJust(fraction) ? fraction : number;
}

Number productOf(const Number& first, const Number& second) {
    return simplified(Number(fmt::format("({})*({})", first.text(), second.text())));
}

} // namespace gasket
