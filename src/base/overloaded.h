#pragma once
// The usual helper for visiting a variant with one lambda for each alternative.

namespace gasket {

/// One callable made of several, for std::visit.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};

template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace gasket
