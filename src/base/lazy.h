#pragma once
// A value that is made when it is first wanted.

#include <functional>
#include <memory>
#include <mutex>

namespace gasket {

/// Copies share the value, and any thread may be the first to ask for it.
template <class T>
class Lazy {
public:
    Lazy() = default;
    explicit Lazy(std::function<T()> make) : state_(std::make_shared<State>()) {
        state_->make = std::move(make);
    }

    const std::shared_ptr<const T>& shared() const {
        std::call_once(state_->made, [&] { state_->value = std::make_shared<const T>(state_->make()); });
        return state_->value;
    }
    const T& operator*() const { return *shared(); }

private:
    struct State {
        std::function<T()> make;
        std::once_flag made;
        std::shared_ptr<const T> value;
    };

    std::shared_ptr<State> state_;
};

} // namespace gasket
