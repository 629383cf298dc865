// Groups of Möbius maps by chance, which stay discrete.

#include "constructions/curved/generators.h"
#include "constructions/curved/trace_plane.h"
#include "finding/colours.h"
#include "finding/recipes.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// Mirrors count as touching only if they do so to nearly this many decimal places.
constexpr long mirrorPlaces = 140;
constexpr Bits mirrorBits = 640;

/// A trace a little inside the rim of the good region, where the spirals are tight but the figure is quick to
/// find.
ComplexNumber traceNearRim(Complex start, Complex other, Dice& dice) {
    const Complex rim = nearestGoodTrace(start, other).value_or(Complex{2.2, 0});
    const Complex inside = rim + Complex{dice.between(0, 0.015), 0};
    return {nearestGoodTrace(inside, other).value_or(rim), 6};
}

void makeSpirals(Scene& scene, Dice& dice, Complex other) {
    const Complex edge = rimAt(dice.sized(0.03, 0.5), other);
    scene.system.curves.traces = {traceNearRim(edge, other, dice), ComplexNumber(other, 6)};
    scene.look.palette = randomSeries(4, dice, scene.look.theme);
}

void setMirrors(System& system, const std::vector<ExactDisc>& mirrors) {
    const auto numberOf = [](const Real& x) { return Number(decimalText(x, mirrorPlaces)); };
    system.curves.mirrors = mapped(mirrors, [&](const ExactDisc& mirror) {
        return std::vector{numberOf(mirror.centre.re), numberOf(mirror.centre.im),
                           numberOf(mpfr::abs(mirror.radius))};
    });
}

/// A map that keeps a disc, and slides its middle by `pull` of its radius. Conjugating by it keeps a group
/// discrete.
ExactMobius lensOver(const Box& box, Point pull) {
    const auto exactly = [](Point point) { return exact(Complex{tidy(point.x), tidy(point.y)}, mirrorBits); };
    const ExactComplex one = exactly({1, 0});
    const ExactMobius frame{exactly({box.radius(), 0}), exactly(box.centre()), exactly({0, 0}), one};
    return (frame * ExactMobius{one, exactly(pull), exactly(pull).conjugate(), one} * frame.inverse())
        .normalised();
}

void pullMirrors(System& system, const Box& figure, Point pull) {
    std::vector<ExactDisc> mirrors = mirrorsOf(system, mirrorBits);
    const ExactMobius lens = lensOver(figure, pull);
    for (ExactDisc& mirror : mirrors)
        mirror = lens.imageOf(mirror);
    setMirrors(system, mirrors);
}

/// A ring of mirrors that touch, about the origin. `turn` is in steps of the ring.
void addMirrorRing(std::vector<ExactDisc>& mirrors, int count, const Real& distance, double turn) {
    const Real half = mpfr::const_pi(mirrorBits) / count;
    for (int i = 0; i < count; ++i) {
        const Real angle = 2 * half * (i + turn);
        mirrors.push_back(
            {{distance * mpfr::sin(angle), distance * mpfr::cos(angle)}, distance * mpfr::sin(half)});
    }
}

/// Rings within rings, each in the gaps of the last, and a mirror in the middle.
void makeRings(Scene& scene, Dice& dice, int rings) {
    const int count = rings == 1 ? dice.whole(3, 8) : dice.whole(3, 7);
    const Real half = mpfr::const_pi(mirrorBits) / count;
    const Real sine = mpfr::sin(half);
    const Real cosine = mpfr::cos(half);
    // The ratio k of two rings that touch solves k^2 - 2bk + 1 = 0.
    const Real b = (cosine + sine * sine) / (cosine * cosine);
    std::vector<ExactDisc> mirrors;
    Real distance(1, mirrorBits);
    for (int ring = 0; ring < rings; ++ring) {
        if (ring > 0)
            distance *= b - mpfr::sqrt(b * b - 1);
        addMirrorRing(mirrors, count, distance, ring / 2.0);
    }
    mirrors.push_back({exact(Complex(), mirrorBits), distance * (1 - sine)});
    setMirrors(scene.system, mirrors);
    if (dice.chance(0.75))
        pullMirrors(scene.system, Box::around(Point(0), 1.4), dice.similarity(0.2, 0.6)(Point(1, 0)));
    scene.look.palette = randomSeries(mirrors.size(), dice, scene.look.theme);
}

void pullMaps(System& system, Point pull) {
    const ExactMobius lens = lensOver(limitSetOf(system)->bound, pull);
    const auto numberOf = [](const ExactComplex& z) {
        return ComplexNumber(
            fmt::format("{} + ({})*i", decimalText(z.re, mirrorPlaces), decimalText(z.im, mirrorPlaces)));
    };
    const std::vector<ExactMobius> maps = generatorsOf(system, mirrorBits);
    for (size_t i = 0; i < system.curves.mobius.size(); ++i) {
        const ExactMobius map = lens * maps[i] * lens.inverse();
        system.curves.mobius[i] = {numberOf(map.a), numberOf(map.b), numberOf(map.c), numberOf(map.d)};
    }
}

} // namespace

extern const std::vector<Recipe> curvedRecipes{
    {"A necklace of circles",
     [](Scene& scene, Dice& dice) {
         makeSpirals(scene, dice, {2, 0});
     }},
    {"Double spirals",
     [](Scene& scene, Dice& dice) {
         makeSpirals(scene, dice, {tidy(dice.between(2.1, 3), 100), 0});
     }},
    {"Spirals of spirals",
     [](Scene& scene, Dice& dice) {
         makeSpirals(scene, dice, {tidy(dice.between(1.95, 2.05), 100), tidy(dice.sized(0.1, 0.5), 100)});
     }},
    {"A ring of mirrors", [](Scene& scene, Dice& dice) { makeRings(scene, dice, 1); }},
    {"Two rings of mirrors", [](Scene& scene, Dice& dice) { makeRings(scene, dice, 2); }}};

void varyCurves(System& system, double amount, Dice& dice) {
    Curves& curves = system.curves;
    const Point pull = dice.similarity(0.4 * amount, 0.8 * amount)(Point(1, 0));
    switch (curvingOf(system)) {
    case Curving::Mirrors:
        return pullMirrors(system, limitSetOf(system)->bound, pull);
    case Curving::Mobius:
        return pullMaps(system, pull);
    case Curving::Traces: {
        if (curves.traces.size() > 2) // a third trace ties the other two down
            return;
        const size_t own =
            curves.traces[1].value().norm() < curves.traces[0].value().norm() && dice.chance(0.5) ? 1 : 0;
        const Complex other = curves.traces[1 - own].value();
        const Complex trace = curves.traces[own].value();
        const double lean = amount * dice.sized(0.03, 0.4);
        const double inside = (1 - amount) * std::max(0.0, trace.re - rimAt(trace.im, other).re) / 2;
        curves.traces[own] = traceNearRim(rimAt(trace.im + lean, other) + Complex{inside, 0}, other, dice);
        return;
    }
    default:
        curves.contacts.clear();
        curves.bend =
            Number(tidy(std::clamp(curves.bend.value() - 1.5 * std::abs(pull.x) + pull.y, -0.6, 1.0)));
    }
}

} // namespace gasket
