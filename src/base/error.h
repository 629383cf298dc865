#pragma once
// How faults are reported: `refuse` for bad input, `fail` for anything else, and `at` to say where.

#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace gasket {

/// Something that the user gave is wrong. Any other exception is a fault of the machine or of ours.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause, std::string_view shellAdvice = {})
        : std::runtime_error(cause), shellAdvice(shellAdvice) {}

    /// What to type instead. It is kept apart, since it would not help someone in the window.
    std::string shellAdvice;
};

template <class... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> message, Args&&... args) {
    throw InputError(fmt::format(message, std::forward<Args>(args)...));
}

template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> message, Args&&... args) {
    throw std::runtime_error(fmt::format(message, std::forward<Args>(args)...));
}

/// Runs `work`, and puts `place` in front of any complaint about the input.
template <class Work>
decltype(auto) at(std::string_view place, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", place, error.what()), error.shellAdvice);
    }
}

} // namespace gasket
