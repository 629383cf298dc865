#pragma once
// A parallel for loop.

#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace gasket {

inline size_t coreCount() {
    return std::max(1U, std::thread::hardware_concurrency());
}

/// Calls `work` with each index below `count`, on all cores. A browser reports one.
template <class Work>
void inParallel(size_t count, const Work& work) {
    std::atomic<size_t> next = 0;
    const auto takeTurns = [&] {
        for (size_t index = next++; index < count; index = next++)
            work(index);
    };
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < std::min(count, coreCount()))
        helpers.push_back(std::async(std::launch::async, takeTurns));
    takeTurns();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace gasket
