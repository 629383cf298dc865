#include "figures/curved/mobius_family.h"

#include "figures/ifs/cover_steps.h"
#include "figures/ifs/descent_steps.h"

namespace gasket {
namespace {

/// Each time, discs give way to ones several times smaller. Only a pole on the figure itself needs more.
constexpr int mostRefinements = 6;

template <class Visit>
bool anyBoundingDisc(const Mobius& map, const std::vector<DiscCover>& discCovers, int state, int refinements,
                     const Visit& visit) {
    return std::ranges::any_of(discCovers[state].discs, [&](const BoundingDisc& part) {
        if (discCovers[state].isRough && isNearPole(map, part.disc))
            return visit(map.imageOf({part.disc.centre, 0}));
        if (refinements > 0 && isNearPole(map, part.disc))
            return anyBoundingDisc(map * part.map.mobius, discCovers, part.state, refinements - 1, visit);
        return visit(map.imageOf(part.disc));
    });
}

Box boxOfSamples(const CurvedGraph& graph, const CurvedPiece& piece) {
    Box box;
    for (const Complex sample : graph.states[piece.state].bound.samples)
        box.add(pointOf(piece.map.mobius(sample)));
    return box;
}

std::array<Real*, 8> partsOf(ExactMobius& map) {
    return {&map.a.re, &map.a.im, &map.b.re, &map.b.im, &map.c.re, &map.c.im, &map.d.re, &map.d.im};
}

} // namespace

glm::vec2 DiscCover::weightsOf(size_t index, const Mobius& map, float dimension) const {
    const DiscCluster& cluster = clusters[index];
    // Near the pole, one point says little of how much the rest is magnified.
    if (!cluster.isOneDisc() && isNearPole(map, cluster.disc))
        return weightsOf(index + 1, map, dimension) + weightsOf(cluster.secondHalf, map, dimension);
    const auto magnification = static_cast<float>(1 / map.denominatorAt(cluster.point).norm());
    return {cluster.bulk * std::pow(magnification, dimension), cluster.line * magnification};
}

template <class Visit>
bool CurvedShape::anyDisc(const Visit& visit) const {
    if (bound_->disc)
        return visit(map_.imageOf(*bound_->disc));
    return anyBoundingDisc(map_, *bound_->discCovers, bound_->discCover, mostRefinements, visit);
}

CurvedShape::CurvedShape(const Levelled& map, const CurvedBound& bound)
    : map_(bound.frame ? map.mobius * *bound.frame : map.mobius), bound_(&bound) {
    if (!admits(bound, map.level))
        return;
    const bool isEndless = anyDisc([&](const Disc& disc) {
        box_.low = glm::min(box_.low, pointOf(disc.centre) - disc.radius);
        box_.high = glm::max(box_.high, pointOf(disc.centre) + disc.radius);
        return !(disc.radius >= 0 && disc.radius < unboundedRadius);
    });
    if (isEndless)
        box_ = {Point(-unboundedRadius), Point(unboundedRadius)};
    centre = box_.centre();
    radius_ = isEndless ? unboundedRadius : bound.disc ? box_.size().x / 2 : box_.radius();
}

bool CurvedShape::meets(const Box& window) const {
    if (box_.empty())
        return false;
    const double margin = radius_ == unboundedRadius ? 0 : bound_->margin * radius_;
    if (box_.grown(margin).intersection(window).empty())
        return false;
    if (margin > 0 || window.encloses(box_))
        return true;
    return anyDisc([&](const Disc& disc) { return gasket::meets(disc, window); });
}

Affine MobiusFamily::tangentOf(const Map& map, Point point) {
    const Complex root = map.mobius.denominatorAt(complexOf(point));
    const Complex derivative = map.mobius.determinant() / (root * root);
    const double mirror = map.mobius.flips ? -1 : 1;
    const Affine linear{derivative.re, -mirror * derivative.im, derivative.im, mirror * derivative.re, 0, 0};
    return scaling(1, apply(map, point) - linear(point)) * linear;
}

Levelled MobiusFamily::reframed(const Affine& change, const Map& map) {
    const Complex scale{change.a, change.c};
    const double root = std::sqrt(scale.modulus());
    const Mobius similarity{scale / root, Complex{change.e, change.f} / root, {0}, {1 / root}};
    return {similarity * map.mobius, map.level};
}

ExactLevelled MobiusFamily::relativeTo(const ExactAffine& frameToWorld, ExactMap map) {
    const long shift = 1 - frameToWorld.a.get_exp(); // the frame's scale is a power of two
    const ExactComplex origin{frameToWorld.e, frameToWorld.f};
    const auto relative = [&](const ExactComplex& numerator, const ExactComplex& denominator) {
        const ExactComplex moved = numerator - origin * denominator;
        return ExactComplex{mpfr::ldexp(moved.re, shift), mpfr::ldexp(moved.im, shift)};
    };
    ExactMobius& mobius = map.mobius;
    mobius.a = relative(mobius.a, mobius.c);
    mobius.b = relative(mobius.b, mobius.d);
    return map;
}

bool MobiusFamily::reachesWindow(const ExactMap& map, const Bound& bound) {
    if (!bound.disc || bound.frame)
        return true; // such pieces are the last of their line, and few
    const auto [centre, radius] =
        map.mobius.normalised().imageOf({exact(bound.disc->centre, 64), bound.disc->radius});
    constexpr double windowRadius = 1.5;
    return radius >= 0 ? centre.modulus() <= radius + windowRadius
                       : centre.modulus() >= -radius - windowRadius;
}

ExactLevelled MobiusFamily::withPrecision(ExactMap map, Bits bits) {
    for (Real* part : partsOf(map.mobius))
        *part = withBits(*part, bits);
    return map;
}

MobiusFamily::Step::Step(ExactMap map) : map_(std::move(map)) {
    for (Real* part : partsOf(map_.mobius)) {
        bits_ = std::max(bits_, part->get_prec());
        *part = withBits(*part, std::max<Bits>(64, mpfr_min_prec(part->mpfr_srcptr())));
    }
}

MobiusFamily::Step MobiusFamily::Step::then(const Step& inner) const {
    // Its own digits are too few to hold the product.
    return Step(inner.within(withPrecision(map_, std::max(bits_, inner.bits_))));
}

double apparentRadiusOf(const CurvedGraph& graph, const CurvedPiece& piece) {
    const Box box = boxOfSamples(graph, piece);
    const double most = mostApparentRatio * piece.radius;
    return box.empty() ? most : std::min(most, box.radius());
}

Point apparentCentreOf(const CurvedGraph& graph, const CurvedPiece& piece) {
    const Box box = boxOfSamples(graph, piece);
    return box.empty() ? shapeOf(graph, piece).centre : box.centre();
}

ExactMobius inPixels(const View& view, const ExactMobius& toWorld) {
    return (mobiusOf(view.toPixels()) * toWorld).normalised();
}

template struct CoverOf<MobiusFamily>;
template void refine(CurvedCover&, const CurvedGraph&, const GoalOf<MobiusFamily>&);
template class DescentOf<MobiusFamily>;

} // namespace gasket
