#pragma once
// What C++23 writes as `items | views::transform(function) | ranges::to<vector>()`.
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

} // namespace gasket
