// The deep zoom into a flame with only linear variations. flame_cover.h explains the method.
#include "base/error.h"
#include "constructions/flame/flame_cover.h"

namespace gasket {
namespace {

double linearWeight(const FlameMap& map) {
    return map.numberOr("linear") + map.numberOr("linear3D");
}

bool isAffine(const FlameMap& map) {
    return std::ranges::all_of(variationsOf(map), [&](const Variation* each) {
        return each->isAffine() || map.numberOr(each->name) == 0;
    });
}

ExactAffine wholeStep(const FlameMap& map, const ExactAffine& pre, Bits bits) {
    return exact(map.post, bits) * exact(scaling(linearWeight(map), Point(0)), bits) * pre;
}

/// The maps under which the picture repeats: the flame's own, as the final map shows them.
std::vector<ExactAffine> shownMaps(const System& system, const std::vector<FlameMap>& maps,
                                   const FlameMap& final, Bits bits) {
    const ExactAffine last = wholeStep(final, exact(final.pre, bits), bits);
    std::vector<ExactAffine> shown = mapsOf(system, bits);
    for (size_t i = 0; i < shown.size(); ++i)
        shown[i] = last * wholeStep(maps[i], shown[i], bits) * last.inverse();
    return shown;
}

std::vector<double> steadyShares(const System& system, const std::vector<std::vector<double>>& chances) {
    constexpr int rounds = 300;
    std::vector<double> shares = chancesOf(system);
    for (int round = 0; round < rounds; ++round) {
        const std::vector<double> before = shares;
        for (size_t next = 0; next < shares.size(); ++next) {
            shares[next] /= 2; // half stays put, so that a periodic chain settles too
            for (size_t last = 0; last < shares.size(); ++last)
                shares[next] += before[last] * chances[last][next] / 2;
        }
    }
    std::ranges::replace_if(
        shares, [](double share) { return share < 1e-12; }, 0);
    return shares;
}

Attractor attractorOf(const System& system, const FlameGame& flame) {
    const FlameMap final = flame.final.value_or(FlameMap());
    const std::vector<double> steady = steadyShares(system, flame.chances);
    System plain;
    for (const ExactAffine& map : shownMaps(system, flame.maps, final, 64)) {
        const Number share(steady[plain.maps.size()]);
        plain.maps.push_back(mapOf(approximate(map), share));
    }
    Attractor attractor(plain);
    Graph& graph = attractor.graph;
    graph.exactMaps = [system, maps = flame.maps, final](Bits bits) {
        return shownMaps(system, maps, final, bits);
    };
    if (std::ranges::count(flame.chances, flame.chances[0]) == std::ssize(flame.chances))
        return attractor;
    // With xaos, a piece's state is its innermost map, and its branches are the chain run backwards.
    graph.states.resize(1 + steady.size(), {graph.states[0].bound, {}});
    for (Branch& first : graph.states[0].branches) {
        first.next = 1 + first.map;
        for (int before = 0; before < std::ssize(steady); ++before)
            if (const double share = steady[before] * flame.chances[before][first.map] / steady[first.map];
                share > 0)
                graph.states[first.next].branches.push_back({before, 1 + before, share});
    }
    return attractor;
}

FlameCover affineCoverOf(SelfAffine<Plane>& copies, const View& view, const FlameGame& flame) {
    return flameCoverOf(copies.descent, view, flame, [&](const Piece& piece, Address address) {
        return FlamePiece{.toPixels = piece.map,
                          .logWeight = piece.logWeight,
                          .radius = piece.radius,
                          .address = std::move(address),
                          .scaleOf = [&copies](int map) { return meanScale(copies.graph().maps[map]); }};
    });
}

} // namespace

std::optional<DeepFlame> asAffineFlame(const System& system, const FlameGame& flame) try {
    const FlameMap final = flame.final.value_or(FlameMap());
    const bool isInvertible =
        std::abs(final.pre.determinant() * linearWeight(final) * final.post.determinant()) > 1e-12;
    if (!std::ranges::all_of(flame.maps, isAffine) || !isAffine(final) || !isInvertible || final.opacity != 1)
        return std::nullopt;
    const Attractor attractor = attractorOf(system, flame);
    const auto copies = std::make_shared<SelfAffine<Plane>>(attractor.graph, 0);
    const auto cover = [copies, steady = steadyShares(system, flame.chances)](const View& view,
                                                                              FlameGame& game) {
        plotThrough(affineCoverOf(*copies, view, game), steady, view, game);
    };
    return DeepFlame{copies, attractor.bound, cover};
} catch (const InputError&) {
    return std::nullopt; // it is still a flame, and is played as any other
}

} // namespace gasket
