#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

namespace gasket {

/// An expression in a parametric rule, compiled so that it can be run a million times.
class Formula {
public:
    struct Names {
        std::vector<std::string> parameters;
        const std::map<std::string, double>* constants = nullptr;
    };

    /// Arithmetic, comparisons and logic. Throws InputError.
    Formula(std::string_view text, const Names& names);

    /// A condition is 1 when it holds, and otherwise 0.
    double operator()(std::span<const double> parameters) const {
        return valueOf(nodes_.size() - 1, parameters);
    }
    bool isConstant() const;

private:
    class Compiler;
    struct Node {
        double (*apply)(double, double) = nullptr; ///< null for a number or a parameter
        size_t left = 0, right = 0;
        int parameter = -1;
        double number = 0;
    };

    double valueOf(size_t node, std::span<const double> parameters) const;

    std::vector<Node> nodes_; ///< each after its operands
};

} // namespace gasket
