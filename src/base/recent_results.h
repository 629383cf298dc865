#pragma once
// A cache that forgets what was used least lately.

#include "base/mapped.h"

#include <algorithm>
#include <functional>
#include <list>
#include <memory>

namespace gasket {

template <class Key, class Result>
class RecentResults {
public:
    using Cost = std::function<size_t(const Result&)>;

    /// It keeps results whose costs add up to `budget`, and always the latest.
    explicit RecentResults(
        size_t budget, Cost cost = [](const Result&) { return size_t{1}; })
        : budget_(budget), cost_(std::move(cost)) {}

    template <class Make>
    std::shared_ptr<const Result> get(const Key& key, const Make& make) {
        if (const auto found = std::ranges::find(kept_, key, &Entry::key); found != kept_.end()) {
            kept_.splice(kept_.begin(), kept_, found);
            return found->result;
        }
        std::shared_ptr<const Result> result = std::make_shared<Result>(make());
        kept_.push_front({key, result});
        const auto costOf = [&](const Entry& entry) { return static_cast<double>(cost_(*entry.result)); };
        while (kept_.size() > 1 && totalOf(kept_, costOf) > static_cast<double>(budget_))
            kept_.pop_back();
        return result;
    }

private:
    struct Entry {
        Key key;
        std::shared_ptr<const Result> result;
    };

    size_t budget_;
    Cost cost_;
    std::list<Entry> kept_; ///< the latest first
};

} // namespace gasket
