#include "constructions/flame/mobius_flame.h"

#include "base/error.h"
#include "figures/ifs/system.h"
#include "figures/picture/variations.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// None unless the map has just one variation, which keeps circles round.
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

} // namespace

std::unique_ptr<MobiusFlame> MobiusFlame::of(const System& system, const FlameGame& flame) try {
    const bool usesAll = std::ranges::all_of(
        flame.chances, [](const std::vector<double>& row) { return std::ranges::min(row) > 0; });
    if (flame.final || !usesAll || flame.maps.size() > limits::mobiusMaps ||
        !std::ranges::all_of(flame.maps, keepsCircles))
        return nullptr;
    const ExactMaps letters = [system, maps = flame.maps](Bits bits) {
        std::vector<ExactMobius> steps;
        for (const ExactAffine& pre : mapsOf(system, bits)) {
            const FlameMap& map = maps[steps.size()];
            steps.push_back(mobiusOf(exact(map.post, bits)) *
                            exact(variationAsMobius(map).value_or(Mobius()), bits) * mobiusOf(pre));
        }
        return steps;
    };
    return std::make_unique<MobiusFlame>(std::make_shared<LimitSet>(letters));
} catch (const InputError&) {
    return nullptr; // it is still a flame, and is played as any other
}

Picture MobiusFlame::draw(const Scene& scene, const View& view, Purpose purpose, const FlameGame& flame) {
    LimitDust::Wishes wishes{.points = flame.points};
    for (const FlameMap& map : flame.maps)
        wishes.colours.push_back(scene.look.palette.along(static_cast<float>(map.colour)));
    return dust_.draw(scene, view, purpose, wishes);
}

} // namespace gasket
