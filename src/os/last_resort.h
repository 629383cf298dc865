#pragma once

#include <functional>
#include <list>

namespace gasket {

/// What must still be done if the program has to end in the middle of a step, for as long as this lives.
class LastResort {
public:
    explicit LastResort(std::function<void()> action);
    LastResort(const LastResort&) = delete;
    LastResort& operator=(const LastResort&) = delete;
    ~LastResort();

    /// From any thread. Does them all, the latest first, and ends the program with this status.
    [[noreturn]] static void takeAll(int status);

private:
    std::list<std::function<void()>>::iterator entry_;
};

} // namespace gasket
