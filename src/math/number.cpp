#include "math/number.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"

#include <algorithm>

namespace gasket {
namespace {

std::string_view withoutSign(std::string_view text) {
    return text.starts_with('-') || text.starts_with('+') ? text.substr(1) : text;
}

std::string oneSpelling(std::string_view decimal) {
    std::string digits(withoutSign(decimal));
    long point = writtenExponent(digits); // the value is 0.digits times 10^point
    digits.resize(std::min(digits.find_first_of("eE"), digits.size()));
    point += static_cast<long>(std::min(digits.find('.'), digits.size()));
    std::erase(digits, '.');
    const size_t first = digits.find_first_not_of('0');
    if (first == std::string::npos)
        return "0";
    digits = digits.substr(first, digits.find_last_not_of('0') - first + 1);
    point -= static_cast<long>(first);

    const auto length = static_cast<long>(digits.size());
    if (point < -4 || point > std::max(15L, length))
        digits = fmt::format("{}{}{}e{}", digits[0], length > 1 ? "." : "", digits.substr(1), point - 1);
    else if (point <= 0)
        digits = fmt::format("0.{}{}", std::string(-point, '0'), digits);
    else if (point >= length)
        digits.append(point - length, '0');
    else
        digits.insert(point, 1, '.');
    return decimal.starts_with('-') ? '-' + digits : digits;
}

} // namespace

bool isDecimal(std::string_view text) {
    text = withoutSign(text);
    return !text.empty() && decimalLength(text) == text.size();
}

Number::Number(double value) : Number(fmt::format("{}", value)) {}

Number::Number(std::string_view text) {
    const std::string written(trimmed(keyboardForm(text)));
    if (written.empty())
        refuse("a number is missing");
    value_ = evaluate(written, 53).toDouble();
    text_ = std::make_shared<const std::string>(isDecimal(written) ? oneSpelling(written) : written);
}

Real Number::real(Bits bits) const {
    return evaluate(text(), bits);
}

Integer Number::whole() const {
    const Real exact = real(static_cast<Bits>(std::max(0.0, log2Of(real(64)))) + 128);
    const Real nearest = mpfr::round(exact);
    if (log2Of(exact - nearest) > -100 || (nearest == 0 && exact != 0))
        refuse("{} is not a whole number", quote(text()));
    return floorOf(nearest);
}

Number rounded(double value, int digits) {
    return Number(fmt::format("{:.{}g}", std::abs(value) < 1e-12 ? 0.0 : value, digits));
}

} // namespace gasket
