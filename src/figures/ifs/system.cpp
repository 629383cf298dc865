#include "figures/ifs/system.h"

#include "base/error.h"
#include "base/text.h"
#include "figures/ifs/attractor.h"
#include "figures/ifs/generator.h"
#include "figures/ifs/sets.h"
#include "math/recognition.h"
#include "scene/limits.h"

#include <numeric>

namespace gasket {

namespace {

std::vector<ExactAffine> mapsOfSets(const std::vector<MadeSet>& sets, Bits bits) {
    std::vector<ExactAffine> maps;
    for (const MadeSet& set : sets)
        for (const MadeSet::Copy& copy : set.copies)
            maps.push_back(exactAffineOf<Plane>(copy.map, bits));
    return maps;
}

std::vector<Map> spelledOutSet(const System& system) {
    if (system.sets.size() > 1)
        refuse("a figure of several sets cannot be given as one list of maps");
    std::vector<Map> rows = mapped(system.sets[0].copies, &MadeSet::Copy::map);
    const Sets sets(system);
    for (const Branch& branch : sets.graph.states[0].branches)
        rows[branch.map].weight = rounded(branch.share);
    return rows;
}

/// Plain maps have no lines, so a kept segment becomes the figure squashed onto it, as a fern's stem is.
std::vector<Map> spelledOutGenerator(const System& system) {
    const Generator& generator = system.generator;
    const Point start = pointOf(generator.points.front());
    const Point way = pointOf(generator.points.back()) - start;
    const Affine whole{way.x, -way.y, way.y, way.x, start.x, start.y};
    const Box reach = boundOf(mapped(Attractor(system).hull, whole.inverse()));
    const double length = std::max(reach.size().x, 1e-9);
    const Affine squash = whole * Affine{1 / length, 0, 0, 0, -reach.low.x / length, 0} * whole.inverse();
    const std::vector<Affine> maps = approximate(mapsOf(generator, 128));
    const std::vector<double> chances = chancesOf(generator);
    std::vector<Map> rows;
    for (size_t i = 0; i < chances.size(); ++i) {
        if (chances[i] == 0)
            continue;
        const Affine map = generator.at(i) == Segment::Kept ? maps[i] * squash : maps[i];
        const auto numberOf = [](double value) { return simpleNumberFor(value, 15); };
        rows.push_back(
            {.coefficients = mapped(std::array{map.a, map.b, map.c, map.d, map.e, map.f}, numberOf),
             .weight = rounded(chances[i])});
    }
    return rows;
}

} // namespace

std::vector<double> chancesOf(const System& system) {
    if (system.hasSets()) // they are weighed in sets.h
        return std::vector(system.sets[0].copies.size(), 1.0 / system.targetCount());
    if (system.hasGenerator())
        return chancesOf(system.generator);
    std::vector<double> chances =
        mapped(system.maps, [](const Map& map) { return std::max(0.0, map.weight.value()); });
    if (system.maps.empty())
        for (int i = 0; i < system.targetCount(); ++i)
            chances.push_back(i < std::ssize(system.weights) ? system.weights[i].value() : 1);
    const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
    for (double& chance : chances)
        chance /= total;
    return chances;
}

std::vector<ExactPoint> cornersOf(const System& system, Bits bits) {
    std::vector<ExactPoint> corners =
        mapped(system.vertices, [&](const Place& vertex) { return exactPointOf(vertex, bits); });
    if (!corners.empty())
        return corners;
    const Bits guarded = bits + 32;
    const Real turn = 2 * mpfr::const_pi(guarded) / system.sides;
    const ExactAffine left{mpfr::cos(turn), -mpfr::sin(turn), mpfr::sin(turn), mpfr::cos(turn), 0, 0};
    // Rounded to a fixed point, so that a coordinate of 0 is not left as a speck of error.
    const auto tidy = [&](const Real& x) {
        return withBits(mpfr::ldexp(mpfr::round(mpfr::ldexp(x, bits)), -bits), bits);
    };
    ExactPoint corner = exact(Point(0, 0), guarded);
    ExactPoint side = exact(Point(1, 0), guarded);
    for (int i = 0; i < system.sides; ++i) {
        corners.push_back({tidy(corner.x), tidy(corner.y)});
        corner = {corner.x + side.x, corner.y + side.y};
        side = left(side);
    }
    return corners;
}

std::vector<ExactPoint3> targets3Of(const System& system, Bits bits) {
    std::vector<ExactPoint3> corners;
    for (const ExactPoint& corner : cornersOf(system, bits))
        corners.push_back({corner.x, corner.y,
                           system.isInSpace() ? system.vertices[corners.size()].at(2).real(bits) : Real(0)});
    std::vector<ExactPoint3> targets = corners;
    ExactPoint3 sum = exact(Point3(0), bits);
    for (size_t i = 0; i < corners.size(); ++i) {
        const ExactPoint3 &own = corners[i], &next = corners[(i + 1) % corners.size()];
        if (system.midpoints)
            targets.push_back({(own.x + next.x) / 2, (own.y + next.y) / 2, (own.z + next.z) / 2});
        sum = {sum.x + next.x, sum.y + next.y, sum.z + next.z};
    }
    if (const int count = system.cornerCount(); system.centre)
        targets.push_back({sum.x / count, sum.y / count, sum.z / count});
    return targets;
}

std::vector<ExactPoint> targetsOf(const System& system, Bits bits) {
    return mapped(targets3Of(system, bits), [](const ExactPoint3& p) { return ExactPoint{p.x, p.y}; });
}

template <class W>
std::vector<typename W::ExactAffine> mapsOf(const System& system, Bits bits) {
    if constexpr (W::dimension == 2)
        if (!system.hasMaps() && !system.hasCorners())
            return system.hasSets() ? mapsOfSets(system.sets, bits) : mapsOf(system.generator, bits);
    if (system.hasMaps())
        return mapped(system.maps, [&](const Map& map) { return exactAffineOf<W>(map, bits); });
    const Real jump = system.jump.real(bits);
    return mapped(targets3Of(system, bits), [&](const ExactPoint3& target) {
        typename W::ExactAffine map = exact(typename W::Affine(), bits);
        for (int axis = 0; axis < W::dimension; ++axis) {
            map.at(axis, axis) = 1 - jump;
            map.at(axis, W::dimension) = jump * target[axis];
        }
        return map;
    });
}
template std::vector<ExactAffine> mapsOf<Plane>(const System& system, Bits bits);
template std::vector<ExactAffine3> mapsOf<Space>(const System& system, Bits bits);

std::vector<Map> spelledOutMaps(const System& system) {
    if (system.hasSets())
        return spelledOutSet(system);
    if (system.hasGenerator())
        return spelledOutGenerator(system);
    if (system.hasMaps())
        return system.maps;
    const int dimension = system.isInSpace() ? 3 : 2;
    const std::vector<double> chances = chancesOf(system);
    std::vector<Map> maps;
    for (const ExactAffine3& jump : mapsOf<Space>(system, 128)) {
        const size_t index = maps.size();
        Map& map = maps.emplace_back(Map::zero(dimension));
        map.weight = Number(chances[index]);
        for (int axis = 0; axis < dimension; ++axis) {
            map.at(axis, axis) = Number(jump.at(axis, axis).toDouble());
            map.at(axis, dimension) = Number(jump.at(axis, 3).toDouble());
        }
        if (index < system.looseFlames.size())
            map.flame = system.looseFlames[index];
    }
    return maps;
}

Number touchingJump(int sides) {
    // A copy's scale is 1 / (2 + 2 cos(t) + ... + 2 cos(mt)), with t a side's turn and m = sides / 4.
    // Dirichlet's kernel sums the cosines.
    if (sides <= 4)
        return Number("1/2");
    return Number(fmt::format("1-1/(1+sin({1}*pi/{0})/sin(pi/{0}))", sides, 2 * (sides / 4) + 1));
}

System triangleOf(const Scene& scene) {
    return {.vertices = scene.system.hasTriangle() ? scene.system.vertices : std::vector<Place>{}};
}

void checkSystem(const System& system) {
    if (system.hasSets())
        return at("system.sets", [&] { checkSets(system.sets); });
    if (system.hasGenerator())
        return checkGenerator(system.generator);
    const auto positive = [](const Number& weight) { return weight.value() > 0; };
    if (!system.maps.empty()) {
        if (std::ranges::none_of(system.maps, positive, &Map::weight))
            refuse("system.maps: no map has a weight above 0");
        return;
    }
    if (system.jump.value() <= 0 || system.jump.value() >= 2)
        refuse("system.jump: a jump of {} does not shrink the figure; it must be above 0 and below 2",
               quote(system.jump.text()));
    if (!system.weights.empty() && std::ssize(system.weights) != system.cornerCount() &&
        std::ssize(system.weights) != system.targetCount())
        refuse("system.weights: there are {} weights for {} corners", system.weights.size(),
               system.cornerCount());
    if (!system.weights.empty() && std::ranges::none_of(system.weights, positive))
        refuse("system.weights: no corner has a weight above 0");
    if (system.targetCount() > limits::maps)
        refuse("system.midpoints: with the corners, there are more than the limit of {} targets",
               grouped(limits::maps));
}

void weighByArea(std::vector<Map>& maps) {
    const auto areaOf = [](const Map& m) {
        return std::abs(m.dimension() == 3 ? exactAffineOf<Space>(m, 64).determinant().toDouble()
                                           : affineOf(m).determinant());
    };
    const double total = totalOf(maps, areaOf);
    const double least = std::min(0.01, 0.1 / static_cast<double>(maps.size())); // a flat map still draws
    for (Map& map : maps)
        map.weight = rounded(total > 0 ? std::max(least, areaOf(map) / total) : 1, 6);
}

std::vector<std::pair<size_t, ExactAffine>> ownMapsOf(const System& system, Bits bits) {
    const std::vector<ExactAffine> maps = mapsOf(system, bits);
    std::vector<std::pair<size_t, ExactAffine>> own;
    const std::vector<double> chances = chancesOf(system);
    for (size_t i = 0; i < chances.size(); ++i)
        if (chances[i] > 0 && system.generator.at(i) != Segment::Kept)
            own.emplace_back(i, maps[i]);
    return own;
}

} // namespace gasket
