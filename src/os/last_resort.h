#pragma once
// Clean-up for when the program must exit without unwinding its stack, as when work ignores Ctrl+C.

#include <functional>
#include <list>

namespace gasket {

/// Registers an action for `takeAll`, for as long as this object lives.
class LastResort {
public:
    explicit LastResort(std::function<void()> action);
    LastResort(const LastResort&) = delete;
    LastResort& operator=(const LastResort&) = delete;
    ~LastResort();

    /// Does all the actions, the latest first, and ends the program with this status. Any thread may call it.
    [[noreturn]] static void takeAll(int status);

private:
    std::list<std::function<void()>>::iterator entry_;
};

} // namespace gasket
