// The deep zoom into a flame of Möbius maps. flame_cover.h explains the method.
#include "base/error.h"
#include "constructions/flame/flame_cover.h"
#include "figures/curved/self_conformal.h"
#include "figures/ifs/system.h"
#include "figures/picture/variations.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// The map's variation as a Möbius map. None unless it has just one, and that keeps circles round.
std::optional<Mobius> variationAsMobius(const FlameMap& map) {
    std::vector<const Variation*> used = variationsOf(map);
    std::erase_if(used, [&](const Variation* each) { return map.numberOr(each->name) == 0; });
    if (used.size() != 1)
        return std::nullopt;
    const std::string& name = used[0]->name;
    const Complex weight{map.numberOr(name)};
    // The variations' y points down, so their numbers are the conjugates of ours.
    const auto entry = [&](char letter) {
        return Complex{map.numberOr(fmt::format("mobius_re_{}", letter)),
                       -map.numberOr(fmt::format("mobius_im_{}", letter))};
    };
    if (name == "mobius")
        return Mobius{weight * entry('a'), weight * entry('b'), entry('c'), entry('d')};
    if (name == "spherical")
        return Mobius{{0}, weight, {1}, {0}, true};
    return name == "linear" || name == "linear3D" ? std::optional(Mobius{weight}) : std::nullopt;
}

bool keepsCircles(const FlameMap& map) {
    const std::optional<Mobius> variation = variationAsMobius(map);
    return variation && variation->determinant().norm() > 0 && isSimilarity(map.pre, 1e-12) &&
           isSimilarity(map.post, 1e-12) && map.opacity > 0;
}

/// Where some words equal shorter ones and are never used, the letters that are left share out their chances.
CurvedGraph weightedGraph(const LimitSet& limit, const std::vector<double>& chances) {
    CurvedGraph graph = limit.graphOfLetters();
    const auto chanceOf = [&](const Branch& branch) { return chances[limit.meanings[branch.map].colour]; };
    for (CurvedGraph::State& state : graph.states) {
        const double total = totalOf(state.branches, chanceOf);
        for (Branch& branch : state.branches)
            branch = {branch.map, branch.next, chanceOf(branch) / total};
    }
    return graph;
}

/// z -> factor z + offset, or the same of the conjugate of z.
Affine affineOf(const Complex& factor, const Complex& offset, bool flips) {
    const double sense = flips ? -1 : 1;
    return {factor.re, -sense * factor.im, factor.im, sense * factor.re, offset.re, offset.im};
}

/// The descent is by letters, with the flame's chances for their shares.
FlameCover mobiusCoverOf(const LimitSet& limit, CurvedDescent& descent, const View& view,
                         const FlameGame& flame) {
    const Mobius toChart = limit.chart.normalised().inverse();
    const auto describe = [&](const CurvedPiece& piece, Address path) {
        for (int& map : path)
            map = limit.meanings[map].colour;
        // A map's scale differs from place to place, so a point of the piece is followed outwards.
        const auto scaleOf = [&limit,
                              point = limit.discCoverOf(piece.state).whole.centre](int letter) mutable {
            const Mobius& map = limit.graph.maps[letter].mobius;
            return 1 / map.denominatorAt(std::exchange(point, map(point))).norm();
        };
        const Mobius map = piece.map.mobius * toChart;
        return FlamePiece{.toPixels = affineOf(map.a, map.b, map.flips),
                          .divisor = affineOf(map.c, map.d, map.flips),
                          .logWeight = piece.logWeight,
                          .radius = piece.radius,
                          .address = std::move(path),
                          .scaleOf = scaleOf};
    };
    return flameCoverOf(descent, view, flame, describe);
}

} // namespace

std::optional<DeepFlame> asMobiusFlame(const System& system, const FlameGame& flame) try {
    const std::vector<double>& chances = flame.chances[0];
    const bool hasXaos = std::ranges::count(flame.chances, chances) < std::ssize(flame.chances);
    if (flame.final || hasXaos || std::ranges::min(chances) <= 0 || flame.maps.size() > limits::mobiusMaps ||
        !std::ranges::all_of(flame.maps, keepsCircles))
        return std::nullopt;
    const ExactMaps letters = [system, maps = flame.maps](Bits bits) {
        std::vector<ExactMobius> steps;
        for (const ExactAffine& pre : mapsOf(system, bits)) {
            const FlameMap& map = maps[steps.size()];
            steps.push_back(mobiusOf(exact(map.post, bits)) *
                            exact(variationAsMobius(map).value_or(Mobius()), bits) * mobiusOf(pre));
        }
        return steps;
    };
    const auto limit = std::make_shared<LimitSet>(letters);
    const auto descent = std::make_shared<CurvedDescent>(weightedGraph(*limit, chances), 0);
    const auto cover = [limit, descent](const View& view, FlameGame& game) {
        plotThrough(mobiusCoverOf(*limit, *descent, view, game), game.chances[0], view, game);
    };
    return DeepFlame{std::make_shared<SelfConformal>(limit), limit->bound, cover};
} catch (const InputError&) {
    return std::nullopt; // it is still a flame, and is played as any other
}

} // namespace gasket
