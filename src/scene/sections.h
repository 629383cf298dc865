#pragma once
// Storage in a scene for each construction's own keys.

#include <algorithm>
#include <any>
#include <map>
#include <typeindex>

namespace gasket {

/// Holds one value of each of any number of types, so that a scene can carry the keys of constructions
/// that it knows nothing about. A section that was never touched equals one with its defaults.
class Sections {
public:
    template <class T>
    const T& get() const {
        static const T defaults{};
        const auto found = held_.find(typeid(T));
        return found == held_.end() ? defaults : *std::any_cast<T>(&found->second.value);
    }

    template <class T>
    T& get() {
        Section& section = held_[typeid(T)];
        if (!section.value.has_value())
            section = {T{}, [](const Sections& a, const Sections& b) { return a.get<T>() == b.get<T>(); }};
        return *std::any_cast<T>(&section.value);
    }

    bool operator==(const Sections& other) const {
        const auto agrees = [&](const auto& entry) { return entry.second.isSameIn(*this, other); };
        return std::ranges::all_of(held_, agrees) && std::ranges::all_of(other.held_, agrees);
    }

private:
    struct Section {
        std::any value;
        bool (*isSameIn)(const Sections&, const Sections&) = nullptr;
    };

    std::map<std::type_index, Section> held_;
};

} // namespace gasket
