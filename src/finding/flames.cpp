// Flames by chance.

#include "figures/ifs/system.h"
#include "finding/colours.h"
#include "finding/recipes.h"
#include "finding/rehearsal.h"
#include "finding/symmetry.h"

namespace gasket {
namespace {

using Bends = decltype(FlameMap::numbers);

void addFlameMap(Scene& scene, const Affine& pre, double weight, Bends numbers, double colour,
                 double speed = 0.5) {
    for (auto& [name, value] : numbers)
        value = tidy(value, 1e3);
    Map& map = scene.system.maps.emplace_back(tidyMapOf(pre, weight));
    map.flame = {.numbers = std::move(numbers), .colour = tidy(colour, 100), .speed = speed};
}

Affine randomPlacing(Dice& dice, double least, double most, double shift) {
    const Affine linear = dice.similarity(least, most);
    return shiftBy(dice.point(shift)) * linear;
}

Bends roots(const std::string& name, double weight, int power, double distance) {
    return {{name, weight}, {name + "_power", power}, {name + "_dist", distance}};
}

/// Square roots that keep a disc's edge, with rings of higher roots and a glow inside.
void mandala(Scene& scene, Dice plan, Dice& dice) {
    const int folds = plan.whole(3, 9);
    addFlameMap(scene, {}, 0.25, {{"blur", dice.between(0.12, 0.3)}}, 0, 0.9);
    const Affine main = randomPlacing(dice, 0.6, 1.2, 0.5);
    addFlameMap(scene, main, 4, roots("julian", 1, plan.among({2, 2, 3, folds}), -1), 1, 0.15);
    addFlameMap(scene, {}, 0.5, roots("julian", dice.between(0.3, 0.6), 3 * folds, -1), 0.35, 0.8);
    addFlameMap(scene, {}, 0.4, roots("juliascope", dice.between(0.15, 0.35), 2 * folds, 1), 0.65, 0.8);
    scene.of<Flame>().final = {{.numbers = roots("julian", 1, plan.among({1, 1, 2}), -1), .speed = 0}};
}

/// Two inversions and a step to each side make a gasket, with a glow in each of its holes.
void gasketOfPearls(Scene& scene, Dice plan, Dice& dice) {
    const Affine quarter = turnBy(wholeTurn / 4);
    const double slip = -dice.between(0, 0.04);
    addFlameMap(scene, shiftBy({1 + slip, dice.within(0.02)}) * quarter, 3, {{"spherical", 1}}, 1, 0.15);
    addFlameMap(scene, turnBy(dice.within(0.03)) * quarter, 3, {{"spherical", 1}}, 0.6, 0.15);
    const double stride = plan.among({2.0, 3.0, 3.0});
    addFlameMap(scene, shiftBy({stride, 0}), 0.5, {{"linear", 1}}, 0.3, 0.6);
    addFlameMap(scene, shiftBy({-stride, 0}), 0.5, {{"linear", 1}}, 0, 0.6);
    const int folds = plan.whole(1, 4);
    if (folds > 1)
        scene.of<Flame>().final = {{.numbers = roots("julian", 1, folds, plan.among({1, -1})), .speed = 0}};
}

Bends randomBend(Dice& dice) {
    switch (dice.below(4)) {
    case 0:
        return {{"spherical", dice.between(0.15, 0.6)}};
    case 1:
        return {{"eyefish", dice.between(0.15, 0.4)}};
    case 2:
        return {
            {"curl", dice.between(0.3, 0.6)}, {"curl_c1", dice.within(0.8)}, {"curl_c2", dice.within(0.8)}};
    default:
        return {{"linear", dice.between(0.1, 0.3)}, {"spherical", dice.between(0.05, 0.3)}};
    }
}

/// One map winds inwards, and the others hang copies on its arms.
void galaxy(Scene& scene, Dice plan, Dice& dice) {
    const int arms = plan.whole(1, 5);
    const Affine winding = turnBy(wholeTurn / arms + dice.sized(0.12, 0.5) / arms);
    addFlameMap(scene, scaling(1 - dice.between(0.08, 0.16) / arms, Point(0)) * winding, 5.0 * arms,
                {{"linear", 1}}, 1, tidy(0.12 / arms, 100));
    const Affine pre = randomPlacing(dice, 0.7, 1.6, 1);
    addFlameMap(scene, pre, 1, randomBend(dice), 0, 0.8);
    scene.system.maps.back().flame->post = shiftBy({1, 0});
}

/// A few bends, and a turn that repeats them all round the middle.
void kaleidoscope(Scene& scene, Dice plan, Dice& dice) {
    const int folds = plan.whole(3, 8);
    const int count = dice.whole(2, 3);
    for (int i = 0; i < count; ++i) {
        const Affine pre = randomPlacing(dice, 0.6, 1.3, 1);
        addFlameMap(scene, pre, 1, randomBend(dice), i / (count - 1.0), 0.6);
    }
    const char* name = dice.among({"julian", "juliascope", "juliascope"});
    const double distance = dice.among({1.0, 2.0, folds / 2.0});
    scene.of<Flame>().final = {{.numbers = roots(name, 1, folds, distance), .speed = 0}};
}

/// Roots that are taken again and again, as in a Julia set.
void filigree(Scene& scene, Dice plan, Dice& dice) {
    const Affine main = randomPlacing(dice, 0.8, 1.3, 0.9);
    addFlameMap(scene, main, 5, roots("julian", 1, plan.whole(2, 6), dice.among({1, -1})), 1, 0.2);
    const Affine pre = randomPlacing(dice, 0.6, 1.4, 0.5);
    addFlameMap(scene, pre, 0.8,
                dice.chance(0.5) ? Bends{{"disc", dice.between(0.4, 1)}}
                                 : Bends{{"bubble", dice.between(0.2, 0.5)}},
                0, 0.8);
}

/// Neither fog nor a few threads.
double appealOfFlame(const Scene& scene) {
    const std::optional<Rehearsal> played = rehearse(scene);
    return played ? played->seen.wholeness * nearness(played->seen.fill, 0.3, 0.12) *
                        nearness(played->contrast, 0.52, 0.15)
                  : 0;
}

void frameFlame(Scene& scene) {
    const std::optional<Rehearsal> played = rehearse(scene);
    if (!played || played->seen.fill == 0)
        return;
    auto& flame = scene.of<Flame>();
    const double span = played->bulk.size().y;
    flame.centre = {Number(tidy(played->bulk.centre().x, 100)), Number(tidy(played->bulk.centre().y, 100))};
    flame.span = rounded(span, 3).value();
}

template <void (*Make)(Scene&, Dice, Dice&)>
void makeRandomFlame(Scene& scene, Dice& dice) {
    const Dice plan = dice.forPlan();
    const auto make = [&] {
        Scene next = scene;
        Make(next, plan, dice);
        return next;
    };
    constexpr double passable = 0.15; // below it lie dust and fog
    Scene best = bestOf(8, make, appealOfFlame);
    for (int more = 0; more < 5 && appealOfFlame(best) < passable; ++more)
        if (const Scene other = bestOf(8, make, appealOfFlame); appealOfFlame(other) > appealOfFlame(best))
            best = other;
    scene = best;
    frameFlame(scene);
    auto& flame = scene.of<Flame>();
    // A flame's light goes by its density in the world, so a wide one needs more of it.
    const double area = std::pow(flame.span.value_or(2), 2);
    flame.tone.brightness = rounded(0.75 / std::log1p(3 / area), 2).value();
    flame.tone.gamma = 2.4;
    flame.tone.highlightPower = 1; // bright parts keep some of their hue
    flame.tone.blurRadius = 4;
    scene.look.theme = Theme::Dark; // it is made of light
    scene.look.palette = randomBands(dice);
}

/// A map that only turns, mirrors or steps gives the flame a symmetry, and stays as it is.
bool isSymmetryMap(const Affine& pre, const FlameMap& map) {
    const auto isAffine = [](const Variation* variation) { return variation->isAffine(); };
    return std::ranges::all_of(variationsOf(map), isAffine) && isSimilarity(pre, 1e-3) &&
           std::abs(meanScale(pre) - 1) < 1e-3;
}

} // namespace

extern const std::vector<Recipe> flameRecipes{{"A mandala", makeRandomFlame<mandala>},
                                              {"A burning gasket", makeRandomFlame<gasketOfPearls>},
                                              {"A galaxy", makeRandomFlame<galaxy>},
                                              {"A kaleidoscope", makeRandomFlame<kaleidoscope>},
                                              {"Filigree", makeRandomFlame<filigree>}};

void varyFlame(Scene& scene, double amount, Dice& dice) {
    makeFlame(scene);
    if (scene.system.hasCorners())
        scene.system = {.maps = spelledOutMaps(scene.system), .allowed = scene.system.allowed};
    const auto presOf = [](const Scene& flame) {
        return mapped(flame.system.maps, [](const Map& map) { return affineOf(map); });
    };
    const std::vector<FlameMap> flames = flameMapsOf(scene.system);
    const bool bendAlike =
        std::ranges::all_of(flames, [&](const FlameMap& map) { return map.numbers == flames[0].numbers; });
    const Symmetry symmetry(bendAlike ? presOf(scene) : std::vector<Affine>());
    const auto make = [&] {
        Scene next = scene;
        for (Map& map : next.system.maps) {
            const Affine pre = affineOf(map);
            const FlameMap flame = map.flame.value_or(FlameMap());
            if (isSymmetryMap(pre, flame) || (pre == Affine() && next.system.maps.size() > 2))
                continue;
            // A map that only winds inwards is applied many times over, and takes a lighter touch.
            const double reach = flame.numbers.size() == 1 && flame.numbers.contains("linear")
                                     ? amount * std::min(1.0, 3 * std::abs(1 - meanScale(pre)))
                                     : amount;
            const Affine change = dice.similarity(1 - 0.25 * reach, 1 + 0.25 * reach, reach);
            map.coefficients = tidyMapOf(shiftBy(dice.point(0.35 * reach)) * pre * change, 1).coefficients;
        }
        const std::vector<Affine> even = symmetry.imposedOn(presOf(next));
        for (size_t i = 0; bendAlike && i < even.size(); ++i)
            next.system.maps[i].coefficients = tidyMapOf(even[i], 1).coefficients;
        return next;
    };
    const std::optional<Rehearsal> before = rehearse(scene);
    scene = bestOf(before ? 2 : 1, make, appealOfFlame);
    // It keeps its own framing, scaled as the bulk of its points is.
    const std::optional<Rehearsal> after = rehearse(scene);
    auto& flame = scene.of<Flame>();
    if (before && after && flame.span && flame.centre && before->seen.fill > 0 && after->seen.fill > 0) {
        const Point centre = pointOf(*flame.centre) + after->bulk.centre() - before->bulk.centre();
        flame.centre = {Number(tidy(centre.x, 100)), Number(tidy(centre.y, 100))};
        flame.span = rounded(*flame.span * after->bulk.radius() / before->bulk.radius(), 3).value();
    }
}

} // namespace gasket
