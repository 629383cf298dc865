#include "constructions/curved/generators.h"

#include "base/error.h"
#include "constructions/curved/trace_plane.h"
#include "figures/ifs/system.h"
#include "scene/limits.h"

#include <deque>
#include <numbers>

namespace gasket {
namespace {

using Z = ExactComplex;

std::vector<Z> complexCorners(const System& system, Bits bits) {
    return mapped(cornersOf(system, bits), [](const ExactPoint& corner) { return complexOf(corner); });
}

/// Map k keeps corner k, and sends the other two to the contacts that lead to them.
std::vector<ExactMobius> bentMaps(const System& system, Bits bits) {
    const std::vector<Z> corners = complexCorners(system, bits);
    const std::vector<Z> contacts = contactsOf(system, bits);
    std::vector<ExactMobius> maps;
    for (size_t own = 0; own < 3; ++own) {
        const size_t next = (own + 1) % 3;
        const size_t last = (own + 2) % 3;
        maps.push_back(mapTaking({corners[own], corners[next], corners[last]},
                                 {corners[own], contacts[own], contacts[last]}));
    }
    return maps;
}

/// The two traces of ab that make the commutator parabolic. Indra's Pearls takes the first.
std::array<Z, 2> markovRoots(const Z& ta, const Z& tb) {
    const Z product = ta * tb;
    const Z root = (product * product - (ta * ta + tb * tb) * Real(4)).squareRoot();
    return {(product - root) / Real(2), (product + root) / Real(2)};
}

/// "Grandma's recipe" from Indra's Pearls.
std::vector<ExactMobius> parabolicCommutatorMaps(const Z& ta, const Z& tb, const Z& tab) {
    const Z two = exact(Complex{2}, ta.re.get_prec());
    const Z four = two + two;
    const Z z0 = (tab - two) * tb / (tb * tab - two * ta + two.timesI() * tab);
    const Z common = ta * tab - two * tb;
    return {{ta / two, (common + four.timesI()) / ((two * tab + four) * z0),
             (common - four.timesI()) * z0 / (two * tab - four), ta / two},
            {(tb - two.timesI()) / two, tb / two, tb / two, (tb + two.timesI()) / two}};
}

/// The book's recipe for any three traces, which tends to the one above as the commutator's trace nears -2.
std::vector<ExactMobius> threeTraceMaps(const Z& ta, const Z& tb, const Z& tab) {
    const Z two = exact(Complex{2}, ta.re.get_prec());
    const Z commutator = ta * ta + tb * tb + tab * tab - ta * tb * tab - two;
    const Z iq = (two - commutator).squareRoot().timesI();
    const Z root = (commutator + two).squareRoot();
    const Z r = (commutator + iq * root).modulus() >= 2 ? root : -root;
    const Z ofA = ta * tab - two * tb;
    const Z ofB = tb * tab - two * ta;
    const Z z0 = (tab - two) * (tb + r) / (ofB + iq * tab);
    const Z above = two * (tab + two) * z0;
    const Z below = two * (tab - two) / z0;
    return {{ta / two, (ofA + two * iq) / above, (ofA - two * iq) / below, ta / two},
            {(tb - iq) / two, (ofB - iq * tab) / above, (ofB + iq * tab) / below, (tb + iq) / two}};
}

std::vector<ExactMobius> mapsWithTraces(const std::vector<ComplexNumber>& traces, Bits bits) {
    const Z ta = traces[0].exactly(bits);
    const Z tb = traces[1].exactly(bits);
    constexpr double rounding = 1e-3; // of a root that is printed to three places
    for (const Z& root : markovRoots(ta, tb))
        if (traces.size() == 2 || (approximate(root) - traces[2].value()).modulus() < rounding)
            return parabolicCommutatorMaps(ta, tb, root);
    return threeTraceMaps(ta, tb, traces[2].exactly(bits));
}

bool isSingular(const ExactMobius& map) {
    const Real larger = mpfr::max((map.a * map.d).modulus(), (map.b * map.c).modulus());
    return !(map.determinant().modulus() > 1e-12 * larger);
}

template <class Row>
void checkRows(const std::vector<Row>& rows, size_t length, const char* form) {
    for (size_t row = 0; row < rows.size(); ++row)
        if (rows[row].size() != length)
            refuse("row {} has {} numbers, and must be {}", row + 1, rows[row].size(), form);
}

void checkMirrors(const System& system) {
    checkRows(system.curves.mirrors, 3, "[x, y, r]");
    const std::vector<Disc> mirrors = approximate(mirrorsOf(system, 128));
    for (size_t i = 0; i < mirrors.size(); ++i)
        if (!(mirrors[i].radius > 0))
            refuse("mirror {} needs a radius above 0", i + 1);
    for (size_t second = 0; second < mirrors.size(); ++second)
        for (size_t first = 0; first < second; ++first) {
            if (mirrors[first].centre == mirrors[second].centre &&
                mirrors[first].radius == mirrors[second].radius)
                refuse("mirrors {} and {} are the same", first + 1, second + 1);
            const double cosine = std::abs(inversiveDistance(mirrors[first], mirrors[second]));
            const double degrees = glm::degrees(std::acos(std::min(cosine, 1.0)));
            if (cosine < 1 - 1e-12 && std::abs(180 / degrees - std::round(180 / degrees)) > 1e-7)
                refuse("mirrors {} and {} cross at {:.6g} degrees, so their images fill the plane; mirrors "
                       "may lie apart, touch, or cross at 90, 60, 45 or any 180/n degrees{}",
                       first + 1, second + 1, degrees,
                       degrees < 2 ? ". To touch, they need exact numbers, such as sqrt(3)/2" : "");
        }
}

void checkShapes(const System& system) {
    const Curves& curves = system.curves;
    checkRows(curves.mobius, 4, "[a, b, c, d]");
    if (curves.traces.size() == 1 || curves.traces.size() > 3)
        refuse("needs 2 numbers, or 3 with the trace of ab, and has {}", curves.traces.size());
    const bool areThreePoints =
        curves.contacts.size() == 3 &&
        std::ranges::none_of(curves.contacts, [](const Place& place) { return place.z.has_value(); });
    if (curvingOf(system) == Curving::Bent && !curves.contacts.empty() && !areThreePoints)
        refuse("needs 3 points, each [x, y]");
    if (curves.mirrors.size() + curves.mobius.size() * (curves.inverses ? 2 : 1) > limits::mobiusMaps)
        refuse("there are more than the limit of {} maps, with any inverses", limits::mobiusMaps);
}

std::string adviceOnTraces(const std::vector<ComplexNumber>& traces) {
    const std::optional<Complex> good =
        traces.size() == 2 ? nearestGoodTrace(traces[0].value(), traces[1].value()) : std::nullopt;
    if (!good || (*good - traces[0].value()).modulus() < 1e-3)
        return "";
    return fmt::format("; the nearest first trace that gives a figure is {}", ComplexNumber(*good, 6).text());
}

/// Throws InputError unless the keys agree, and no map is singular.
void checkCurves(const System& system) {
    const Curves& curves = system.curves;
    const std::array isEmpty{curves.mobius.empty(), curves.mirrors.empty(), curves.traces.empty()};
    if (std::ranges::count(isEmpty, false) > 1)
        refuse("system.mobius, system.mirrors and system.traces each give the maps, so only one may be set; "
               "[] clears one");
    at(keyOf(system), [&] {
        checkShapes(system);
        checkMirrors(system);
        const std::vector<ExactMobius> maps = generatorsOf(system, 128);
        const auto singular = std::ranges::find_if(maps, isSingular);
        if (singular == maps.end())
            return;
        if (curvingOf(system) == Curving::Bent)
            refuse("two of the corners and contacts lie together");
        if (curvingOf(system) == Curving::Traces)
            refuse("no two maps have these traces{}",
                   curves.traces.size() == 2 ? " and a parabolic commutator" : " by Grandma's recipe");
        refuse("map {} is singular: ad - bc is 0, so it takes the whole plane to one point",
               singular - maps.begin() + 1);
    });
}

} // namespace

bool isBendable(const System& system) {
    return system.hasCorners() && system.cornerCount() == 3 && !system.isInSpace();
}

Curving curvingOf(const System& system) {
    const Curves& curves = system.curves;
    if (!curves.mobius.empty())
        return Curving::Mobius;
    if (!curves.mirrors.empty())
        return Curving::Mirrors;
    if (!curves.traces.empty())
        return Curving::Traces;
    return isBendable(system) && (!curves.contacts.empty() || curves.bend != Number()) ? Curving::Bent
                                                                                       : Curving::None;
}

const char* keyOf(const System& system) {
    const char* bent = system.curves.contacts.empty() ? "system.bend" : "system.contacts";
    return std::array{"system", bent, "system.mobius", "system.mirrors",
                      "system.traces"}[static_cast<size_t>(curvingOf(system))];
}

std::vector<Z> apollonianContacts(const System& system, Bits bits) {
    // With the corners at 0, 1 and infinity, the sides are two upright lines and a semicircle, whose top is
    // the contact.
    const std::vector<Z> corners = complexCorners(system, bits);
    const bool isAnticlockwise = ((corners[2] - corners[0]) * (corners[1] - corners[0]).conjugate()).im >= 0;
    const Z top = exact(Complex{0.5, isAnticlockwise ? 0.5 : -0.5}, bits);
    std::vector<Z> contacts;
    for (size_t side = 0; side < 3; ++side)
        contacts.push_back(
            crossRatioMap({corners[side], corners[(side + 1) % 3], corners[(side + 2) % 3]}).inverse()(top));
    return contacts;
}

std::vector<Z> contactsOf(const System& system, Bits bits) {
    std::vector<Z> contacts = mapped(
        system.curves.contacts, [&](const Place& contact) { return complexOf(exactPointOf(contact, bits)); });
    if (!contacts.empty())
        return contacts;
    const std::vector<Z> corners = complexCorners(system, bits);
    contacts = apollonianContacts(system, bits);
    for (size_t side = 0; side < 3; ++side) {
        const Z middle = (corners[side] + corners[(side + 1) % 3]) / Real(2);
        contacts[side] = middle + (contacts[side] - middle) * system.curves.bend.real(bits);
    }
    return contacts;
}

double crookednessOf(const System& system) {
    if (system.curves.contacts.empty())
        return std::abs(system.curves.bend.value());
    constexpr double fullRise = 1 - std::numbers::sqrt3 / 2; // of the regular triangle's contacts, in sides
    const std::vector<Z> corners = complexCorners(system, 64);
    const std::vector<Z> contacts = contactsOf(system, 64);
    double rise = 0;
    for (size_t side = 0; side < 3; ++side) {
        const Complex from = approximate(corners[side]);
        const Complex to = approximate(corners[(side + 1) % 3]);
        rise = std::max(rise,
                        (approximate(contacts[side]) - (from + to) / 2.0).modulus() / (to - from).modulus());
    }
    return rise / fullRise;
}

std::optional<size_t> tornCornerOf(const System& system) {
    if (curvingOf(system) != Curving::Bent)
        return std::nullopt;
    // Contacts are dragged to six digits, and at a bend of 1 the stretch is just 1.
    constexpr double slack = 1e-4;
    const std::vector<Z> corners = complexCorners(system, 64);
    const std::vector<ExactMobius> maps = bentMaps(system, 64);
    for (size_t corner = 0; corner < maps.size(); ++corner) {
        const ExactMobius& map = maps[corner];
        const Real stretch = map.determinant().modulus() / (map.c * corners[corner] + map.d).norm();
        if (stretch > 1 + slack)
            return corner;
    }
    return std::nullopt;
}

std::vector<ExactDisc> mirrorsOf(const System& system, Bits bits) {
    return mapped(system.curves.mirrors, [&](const std::vector<Number>& row) {
        return ExactDisc{{withBits(row[0].real(bits), bits), withBits(row[1].real(bits), bits)},
                         withBits(row[2].real(bits), bits)};
    });
}

std::vector<ExactMobius> generatorsOf(const System& system, Bits bits) {
    const Curves& curves = system.curves;
    const Curving curving = curvingOf(system);
    if (curving == Curving::Bent)
        return bentMaps(system, bits);
    std::vector<ExactMobius> maps;
    if (curving == Curving::Traces)
        maps = mapsWithTraces(curves.traces, bits);
    for (const std::vector<ComplexNumber>& row : curves.mobius)
        maps.push_back(
            {row[0].exactly(bits), row[1].exactly(bits), row[2].exactly(bits), row[3].exactly(bits)});
    if (curves.inverses || curving == Curving::Traces)
        for (const ExactMobius& map : std::vector(maps))
            maps.push_back(map.inverse());
    for (const ExactDisc& mirror : mirrorsOf(system, bits))
        maps.push_back(inversionIn(mirror));
    return maps;
}

double inversiveDistance(const Disc& first, const Disc& second) {
    return ((first.centre - second.centre).norm() - first.radius * first.radius -
            second.radius * second.radius) /
           (2 * first.radius * second.radius);
}

std::shared_ptr<const LimitSet> limitSetOf(const System& system) {
    // The last few are cached, since checking a scene, drawing it and making its thumbnail each use their own
    // figure.
    constexpr size_t remembered = 4;
    static thread_local std::deque<std::pair<System, std::shared_ptr<const LimitSet>>> latest;
    for (const auto& [known, limit] : latest)
        if (known == system)
            return limit;
    checkCurves(system);
    const ExactMaps maps = [system](Bits bits) { return generatorsOf(system, bits); };
    const auto search = [&] {
        try {
            return std::make_shared<LimitSet>(maps, LimitSet::Search::Long);
        } catch (const InputError& error) {
            refuse("{}{}", error.what(), adviceOnTraces(system.curves.traces));
        }
    };
    latest.emplace_front(system, at(keyOf(system), search));
    latest.resize(std::min(latest.size(), remembered));
    return latest.front().second;
}

} // namespace gasket
