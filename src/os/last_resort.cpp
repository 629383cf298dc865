#include "os/last_resort.h"

#include "os/system.h"

#include <atomic>
#include <cstdlib>
#include <mutex>
#include <thread>

namespace gasket {
namespace {

std::mutex resortsMutex;
std::list<std::function<void()>> resorts;
std::atomic<bool> isEnding = false;
const std::thread::id mainThread = std::this_thread::get_id();

/// Stops the main thread once `takeAll` has begun, so that it cannot destroy what the actions use.
void holdMainThreadIfEnding() {
    while (isEnding && std::this_thread::get_id() == mainThread)
        std::this_thread::sleep_for(std::chrono::seconds(1));
}

} // namespace

LastResort::LastResort(std::function<void()> action) {
    holdMainThreadIfEnding();
    const std::lock_guard lock(resortsMutex);
    entry_ = resorts.insert(resorts.end(), std::move(action));
}

LastResort::~LastResort() {
    holdMainThreadIfEnding();
    const std::lock_guard lock(resortsMutex);
    resorts.erase(entry_);
}

void LastResort::takeAll(int status) {
    isEnding = true;
    std::unique_lock lock(resortsMutex);
    const std::list<std::function<void()>> latestFirst(resorts.rbegin(), resorts.rend());
    lock.unlock();
    for (const std::function<void()>& action : latestFirst) {
        try {
            action();
        } catch (const std::exception& error) {
            tell(error.what());
        }
    }
    std::_Exit(status);
}

} // namespace gasket
