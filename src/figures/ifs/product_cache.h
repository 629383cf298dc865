#pragma once
// Saves products of long numbers when a long word of maps is composed.

#include <map>
#include <span>
#include <vector>

namespace gasket {

/// A family whose exact maps cost a product of long numbers for each step, and so are worth saving steps on.
template <class F>
concept HasLongSteps = requires(const typename F::Step& step, const typename F::ExactMap& map) {
    step.then(step);
    F::withPrecision(map, 64);
};

/// Remembers the products of stretches of maps, so that a long word takes one product for each stretch. As in
/// Lempel and Ziv's compression, each new stretch is a known one and one map more.
template <class Step>
class ProductCache {
public:
    struct Product {
        const Step& step;
        size_t length;
    };

    /// As long a start of the word as can be had for one more product. `steps` must be the same in each call.
    Product startOf(std::span<const int> word, const std::vector<Step>& steps) {
        const Step* known = &steps[word[0]];
        size_t length = 1;
        for (; length < word.size(); ++length) {
            const auto longer = longer_.find({known, word[length]});
            if (longer == longer_.end())
                break;
            known = &longer->second;
        }
        if (length == word.size() || longer_.size() >= mostProducts)
            return {*known, length};
        return {longer_.try_emplace({known, word[length]}, known->then(steps[word[length]])).first->second,
                length + 1};
    }

private:
    /// At the deepest span, so many take 40 MB.
    static constexpr size_t mostProducts = 1200;

    std::map<std::pair<const Step*, int>, Step> longer_;
};

} // namespace gasket
