#include "figures/ifs/generator.h"

#include "base/error.h"
#include "base/text.h"
#include "figures/ifs/attractor.h"

#include <algorithm>

namespace gasket {
namespace {

/// The similarity that takes (0, 0) and (1, 0) to these two points.
ExactAffine spanning(const ExactPoint& from, const ExactPoint& to) {
    return {to.x - from.x, from.y - to.y, to.y - from.y, to.x - from.x, from.x, from.y};
}

bool isCopy(Segment segment) {
    return segment != Segment::Kept && segment != Segment::Gap;
}

/// Each segment's length, as a share of the whole way.
std::vector<double> scalesOf(const Generator& generator) {
    const std::vector<Point> points =
        mapped(generator.points, [](const Place& place) { return pointOf(place); });
    std::vector<double> scales(generator.size());
    for (size_t i = 0; i < scales.size(); ++i)
        scales[i] = glm::distance(points[i], points[i + 1]) / glm::distance(points.front(), points.back());
    return scales;
}

} // namespace

void checkGenerator(const Generator& generator) {
    const std::vector<Place>& points = generator.points;
    if (points.size() < 3)
        refuse("system.generator: has {}; a path needs at least 3", counted(std::ssize(points), "point"));
    if (std::ranges::any_of(points, [](const Place& point) { return point.z.has_value(); }))
        refuse("system.generator: a point has 3 numbers, and must be X,Y");
    if (!generator.segments.empty() && generator.segments.size() != generator.size())
        refuse("system.segments: there are {} for the generator's {}", generator.segments.size(),
               counted(std::ssize(points) - 1, "segment"));
    if (glm::distance(pointOf(points.front()), pointOf(points.back())) < 1e-12)
        refuse("system.generator: the path ends where it starts, so there is no way from one to the other to "
               "copy");
    const std::vector<double> scales = scalesOf(generator);
    for (size_t i = 0; i < scales.size(); ++i)
        if (isCopy(generator.at(i)) && scales[i] > 1 - 1e-9)
            refuse("system.generator: segment {} must be shorter than the way from the first point to the "
                   "last, or its "
                   "copies would not shrink; or make it kept, or a gap",
                   i + 1);
    if (std::ranges::none_of(chancesOf(generator), [](double chance) { return chance > 0; }))
        refuse("system.segments: every segment is a gap, or has no length");
}

bool isReversed(Segment segment) {
    return segment == Segment::Reversed || segment == Segment::Both;
}

bool keepsLines(const Generator& generator) {
    return std::ranges::count(generator.segments, Segment::Kept) > 0;
}

std::vector<ExactAffine> mapsOf(const Generator& generator, Bits bits) {
    const std::vector<ExactPoint> points =
        mapped(generator.points, [&](const Place& place) { return exactPointOf(place, bits); });
    const ExactAffine whole = spanning(points.front(), points.back());
    const ExactAffine toUnit = whole.inverse();
    const ExactAffine mirror = exact(Affine{1, 0, 0, -1, 0, 0}, bits);
    std::vector<ExactAffine> maps;
    for (size_t i = 0; i < generator.size(); ++i) {
        const Segment segment = generator.at(i);
        const bool isMirrored = segment == Segment::Mirrored || segment == Segment::Both;
        const ExactAffine onto =
            isReversed(segment) ? spanning(points[i + 1], points[i]) : spanning(points[i], points[i + 1]);
        maps.push_back(isMirrored ? onto * mirror * toUnit : onto * toUnit);
    }
    if (keepsLines(generator))
        for (const double start : {0.0, 0.5})
            maps.push_back(whole * exact(Affine{0.5, 0, 0, 0.5, start, 0}, bits) * toUnit);
    return maps;
}

std::vector<double> chancesOf(const Generator& generator) {
    constexpr double lineShare =
        0.05; // for each unit of length; a trunk is then about as bright as its twigs
    const std::vector<double> scales = scalesOf(generator);
    std::vector<double> copies;
    for (size_t i = 0; i < scales.size(); ++i)
        if (isCopy(generator.at(i)))
            copies.push_back(scales[i]);
    const double dimension = std::max(1.0, moranDimension(copies, 4));
    std::vector<double> chances(scales.size());
    for (size_t i = 0; i < scales.size(); ++i)
        if (generator.at(i) != Segment::Gap)
            chances[i] = isCopy(generator.at(i)) ? std::pow(scales[i], dimension) : lineShare * scales[i];
    const double total = std::max(1e-300, totalOf(chances, std::identity()));
    return mapped(chances, [&](double chance) { return chance / total; });
}

void splitSegment(Generator& generator, size_t segment, const Place& point) {
    const auto place = static_cast<ptrdiff_t>(segment);
    if (!generator.segments.empty())
        generator.segments.insert(generator.segments.begin() + place, generator.at(segment));
    generator.points.insert(generator.points.begin() + place + 1, point);
}

void removePoint(Generator& generator, size_t point) {
    const auto place = static_cast<ptrdiff_t>(point);
    if (!generator.segments.empty())
        generator.segments.erase(generator.segments.begin() + place);
    generator.points.erase(generator.points.begin() + place);
}

void setSegment(Generator& generator, size_t segment, Segment kind) {
    generator.segments.resize(generator.size(), Segment::Plain);
    generator.segments[segment] = kind;
}

} // namespace gasket
