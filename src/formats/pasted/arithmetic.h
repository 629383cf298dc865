#pragma once

#include "math/number.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace gasket {

/// Names, each with the expression that it stands for.
using Constants = std::map<std::string, std::string, std::less<>>;

/// Arithmetic as programs and books write it, in the one form that Number reads. Nothing is run.
class Arithmetic {
public:
    explicit Arithmetic(std::string_view text);

    /// Those that are neither functions nor known numbers.
    std::vector<std::string> unknownsBesides(const Constants& constants) const;
    /// With each name that `valueOf` knows put in. None if it is not then an expression.
    std::optional<Number>
    number(const std::function<std::optional<std::string>(const std::string&)>& valueOf) const;

private:
    std::vector<std::string> tokens_;
};

std::optional<Number> numberIn(std::string_view text, const Constants& constants = {});

/// As a short decimal or fraction, if it is just that.
Number simplified(const Number& number);
Number productOf(const Number& first, const Number& second);

} // namespace gasket
