#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

// The expressions in a parametric L-system's arguments and conditions.

namespace gasket {

/// An expression, compiled for a stack machine so that it can be evaluated a million times.
class Formula {
public:
    using Constants = std::map<std::string, double, std::less<>>;

    /// Arithmetic, comparisons and logic. Throws InputError.
    Formula(std::string_view text, std::span<const std::string> parameters, const Constants& constants);

    /// A condition is 1 when it holds, and otherwise 0.
    double operator()(std::span<const double> parameters) const;
    bool isConstant() const;

private:
    /// Pops its operands and pushes its result. With no operands, it pushes a parameter or else a number.
    struct Instruction {
        int operands = 0;
        double (*apply)(double, double) = nullptr;
        int parameter = -1;
        double number = 0;
    };

    std::vector<Instruction> program_;
};

} // namespace gasket
