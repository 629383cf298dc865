#pragma once
// Applies a function to each item of a range, and collects or adds up the results. C++23 has these as
// `views::transform` with `ranges::to` or `ranges::fold_left`.
#include <functional>
#include <vector>

namespace gasket {

/// The function's result for each item, in order. The function may be a pointer to a member.
template <class Items, class Function>
auto mapped(const Items& items, const Function& function) {
    std::vector<std::remove_cvref_t<decltype(std::invoke(function, *std::begin(items)))>> results;
    results.reserve(std::size(items));
    for (const auto& item : items)
        results.push_back(std::invoke(function, item));
    return results;
}

/// The sum of the function's results, added in order. The function may be a pointer to a member.
template <class Items, class Function>
double totalOf(const Items& items, const Function& function) {
    double total = 0;
    for (const auto& item : items)
        total += std::invoke(function, item);
    return total;
}

} // namespace gasket
