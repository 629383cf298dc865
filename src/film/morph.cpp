#include "film/morph.h"

#include "constructions/list.h"
#include "figures/ifs/attractor.h"
#include "film/sliding.h"

#include <numeric>

namespace gasket {
namespace {

/// With more, the eye could not follow them, and pairing would be slow.
constexpr int mostMorphedMaps = 64;

bool canMorph(const Scene& scene) {
    return hasNeed(scene, Need::System) && !hasNeed(scene, Need::Space | Need::Flame | Need::Curved) &&
           scene.panes.empty() && !scene.system.hasSets() && scene.system.outward.empty() &&
           scene.system.targetCount() <= mostMorphedMaps && !Moves(scene.system).isRestricted();
}

bool haveSameForm(const System& first, const System& second) {
    return first.targetCount() == second.targetCount() && first.hasCorners() == second.hasCorners() &&
           first.hasGenerator() == second.hasGenerator() &&
           first.generator.segments == second.generator.segments;
}

/// How far apart two maps put the points of the unit disc, in the mean of its square.
double unlikenessOf(const Affine& first, const Affine& second) {
    const Affine gap{first.a - second.a, first.b - second.b, first.c - second.c,
                     first.d - second.d, first.e - second.e, first.f - second.f};
    return std::pow(meanScale(gap), 2) / 2 + gap.e * gap.e + gap.f * gap.f;
}

} // namespace

Morph::End Morph::endOf(const System& system) {
    const Attractor attractor({.maps = spelledOutMaps(system)});
    const Box bound = attractor.bound.grown(1e-9);
    const Affine toWorld = scaling(bound.radius(), bound.centre());
    return {.maps =
                mapped(attractor.maps, [&](const Affine& map) { return toWorld.inverse() * map * toWorld; }),
            .chances = attractor.chances,
            .bound = bound,
            .sample = toWorld.inverse()(attractor.sample)};
}

/// A spare map takes the whole figure to one of its own points, near where its partner is, and so adds
/// nothing to it.
void Morph::addSpare(End& end, const Affine& partner) {
    const std::vector<Point> points = mapped(end.maps, [&](const Affine& map) { return map(end.sample); });
    const Point nearest =
        std::ranges::min(points, {}, [&](Point point) { return glm::distance(point, partner(Point(0))); });
    end.maps.push_back(scaling(0, nearest));
    end.chances.push_back(0);
}

/// Swaps partners for as long as that makes two pairs more alike. A map with no partner is compared with a
/// point.
void Morph::pairByLikeness() {
    const size_t fromCount = from_.maps.size();
    const size_t toCount = to_.maps.size();
    partners_.resize(std::max(fromCount, toCount));
    std::iota(partners_.begin(), partners_.end(), size_t{0});
    const auto costOf = [&](size_t from, size_t to) {
        if (from < fromCount && to < toCount)
            return unlikenessOf(from_.maps[from], to_.maps[to]);
        return std::pow(meanScale(from < fromCount ? from_.maps[from] : to_.maps[to]), 2);
    };
    // A swap must gain a good deal, so that a system which was only edited keeps its own order.
    constexpr double worthwhile = 0.8;
    for (bool hasSwapped = true; hasSwapped;) {
        hasSwapped = false;
        for (size_t i = 0; i < partners_.size(); ++i)
            for (size_t j = 0; j < i; ++j)
                if (costOf(i, partners_[j]) + costOf(j, partners_[i]) <
                    worthwhile * (costOf(i, partners_[i]) + costOf(j, partners_[j]))) {
                    std::swap(partners_[i], partners_[j]);
                    hasSwapped = true;
                }
    }
    for (size_t from = fromCount; from < partners_.size(); ++from)
        addSpare(from_, to_.maps[partners_[from]]);
    for (size_t to = toCount; to < partners_.size(); ++to)
        addSpare(to_, from_.maps[std::ranges::find(partners_, to) - partners_.begin()]);
}

std::optional<Morph> Morph::between(const Scene& from, const Scene& to) {
    if (!canMorph(from) || !canMorph(to) || from.system == to.system)
        return std::nullopt;
    const bool slides = haveSameForm(from.system, to.system) && from.mode == to.mode;
    if (slides && !from.system.hasMaps())
        return std::nullopt;
    Morph morph;
    morph.from_ = endOf(from.system);
    morph.to_ = endOf(to.system);
    morph.pairByLikeness();
    const Box& first = morph.from_.bound;
    const Box& second = morph.to_.bound;
    const bool lieTogether = glm::distance(first.low, second.low) + glm::distance(first.high, second.high) <
                             2 * std::min(first.radius(), second.radius());
    return slides && lieTogether && std::ranges::is_sorted(morph.partners_) ? std::nullopt
                                                                            : std::optional(morph);
}

void Morph::apply(Scene& from, Scene& to, double share) const {
    const double radius = from_.bound.radius() * std::pow(to_.bound.radius() / from_.bound.radius(), share);
    // The middle moves as the size changes, as a camera's does when it flies.
    const double growth = to_.bound.radius() - from_.bound.radius();
    const double moved = std::abs(growth) > 1e-6 * radius ? (radius - from_.bound.radius()) / growth : share;
    const Affine toWorld = scaling(radius, glm::mix(from_.bound.centre(), to_.bound.centre(), moved));
    std::vector<Map> first(partners_.size());
    std::vector<Map> second(partners_.size());
    for (size_t i = 0; i < partners_.size(); ++i) {
        const size_t partner = partners_[i];
        const Affine map = interpolatedMap(from_.maps[i], to_.maps[partner], Point(0), share);
        // A copy's share of the points goes by its area, so a spare one is no brighter than the rest as it
        // grows.
        const double weight =
            std::pow(glm::mix(std::sqrt(from_.chances[i]), std::sqrt(to_.chances[partner]), share), 2);
        first[i] = second[partner] = mapOf(toWorld * map * toWorld.inverse(), Number(weight));
    }
    for (Scene* scene : {&from, &to})
        if (scene->system.hasGenerator() && scene->mode == "outline")
            scene->mode = modes::chaos; // plain maps have no line to draw
    from.system = {.maps = first};
    to.system = {.maps = second};
}

} // namespace gasket
