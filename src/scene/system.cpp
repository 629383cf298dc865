#include "scene/system.h"

#include <numeric>

namespace gasket {

namespace {

/// For each target after a change, which it was before. None for a new one.
using Origins = std::vector<std::optional<size_t>>;

template <class T>
std::vector<T> rearranged(const std::vector<T>& items, const Origins& origins, const T& usual) {
    return mapped(origins, [&](std::optional<size_t> origin) {
        return origin && *origin < items.size() ? items[*origin] : usual;
    });
}

Origins originsOfAll(const System& system) {
    Origins origins(system.targetCount());
    std::iota(origins.begin(), origins.end(), size_t{0});
    return origins;
}

/// The table's rows are for each target, or for each pair.
void rearrangeAllowed(System& system, const Origins& origins) {
    if (system.allowed.empty())
        return;
    const size_t before = system.allowed[0].size();
    Origins rows = origins;
    if (system.allowed.size() > before) {
        rows.clear();
        for (const std::optional<size_t> first : origins)
            for (const std::optional<size_t> second : origins)
                rows.push_back(first && second ? std::optional(*first * before + *second) : std::nullopt);
    }
    system.allowed = rearranged(system.allowed, rows, {});
    for (std::vector<int>& row : system.allowed)
        row = rearranged(row, origins, 1);
}

/// Makes whatever is listed by target follow its targets.
void rearrangeLists(System& system, const Origins& origins) {
    rearrangeAllowed(system, origins);
    if (system.maps.empty() && !system.weights.empty())
        system.weights = rearranged(system.weights, origins, Number(1));
    if (system.maps.empty() && system.hasFlame())
        system.looseFlames = rearranged(system.looseFlames, origins, {.colour = 0.5});
    std::vector<FlameMap> flames = flamesOf(system);
    for (FlameMap& flame : flames)
        if (!flame.chaos.empty())
            flame.chaos = rearranged(flame.chaos, origins, 1.0);
    setFlames(system, std::move(flames));
}

} // namespace

std::vector<FlameMap> flamesOf(const System& system) {
    std::vector<FlameMap> flames;
    for (const Map& map : system.maps)
        if (map.flame)
            flames.push_back(*map.flame);
    flames.insert(flames.end(), system.looseFlames.begin(), system.looseFlames.end());
    return flames;
}

void setFlames(System& system, std::vector<FlameMap> flames) {
    auto next = flames.begin();
    for (Map& map : system.maps) {
        map.flame.reset();
        if (next == flames.end())
            continue;
        map.flame = std::move(*next);
        ++next;
    }
    system.looseFlames.assign(next, flames.end());
}

void setMaps(System& system, std::vector<Map> maps) {
    std::vector<FlameMap> flames = flamesOf(system);
    system.maps = std::move(maps);
    setFlames(system, std::move(flames));
}

System withoutFlames(System system) {
    setFlames(system, {});
    return system;
}

void addMap(System& system, Map map) {
    Origins origins = originsOfAll(system);
    origins.emplace_back();
    system.looseFlames.clear();
    if (system.hasFlame()) { // then every map before the new one must have its part
        for (Map& other : system.maps)
            other.flame = other.flame.value_or(FlameMap{.colour = 0.5});
        map.flame = map.flame.value_or(FlameMap{.colour = 0.5});
    }
    system.maps.push_back(std::move(map));
    rearrangeLists(system, origins);
}

void insertCorner(System& system, size_t index, const Place& corner) {
    Origins origins = originsOfAll(system);
    if (system.midpoints)
        origins.insert(origins.begin() + system.cornerCount() + std::ptrdiff_t(index), std::nullopt);
    origins.insert(origins.begin() + std::ptrdiff_t(index), std::nullopt);
    system.vertices.insert(system.vertices.begin() + std::ptrdiff_t(index), corner);
    rearrangeLists(system, origins);
}

void removeTarget(System& system, size_t index) {
    Origins origins = originsOfAll(system);
    const auto place = static_cast<std::ptrdiff_t>(index);
    if (system.maps.empty() && system.midpoints)
        origins.erase(origins.begin() + system.cornerCount() + place);
    origins.erase(origins.begin() + place);
    if (system.maps.empty())
        system.vertices.erase(system.vertices.begin() + place);
    else
        system.maps.erase(system.maps.begin() + place);
    rearrangeLists(system, origins);
}

} // namespace gasket
