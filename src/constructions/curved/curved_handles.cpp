#include "constructions/curved/curved.h"
#include "constructions/curved/trace_plane.h"
#include "figures/editing/handles.h"
#include "scene/limits.h"

#include <numbers>

namespace gasket {
namespace {

/// A mirror snaps to touching from this share of the figure's radius away.
constexpr double snapReach = 0.02;
/// A snapped number has this many decimals, which is more than LimitGraph looks at to see that mirrors touch.
/// As an expression it would be exact, but would double in length with each mirror that is snapped to it.
constexpr long snappedPlaces = 140;
constexpr Bits snappingBits = 640;

Number snapped(const Real& x) {
    return Number(decimalText(x, snappedPlaces));
}

std::vector<ExactDisc> otherMirrors(const System& system, size_t own) {
    std::vector<ExactDisc> others = mirrorsOf(system, snappingBits);
    others.erase(others.begin() + static_cast<ptrdiff_t>(own));
    return others;
}

/// The circle on which a mirror's centre must lie for it to touch the other, from the side that it is on.
ExactDisc trackAlong(const ExactDisc& other, const ExactDisc& own) {
    const bool isInside = (own.centre - other.centre).modulus() < mpfr::max(other.radius, own.radius);
    return {other.centre, isInside ? mpfr::abs(other.radius - own.radius) : other.radius + own.radius};
}

/// The intersection of two circles that is nearer to `near`, if they meet.
std::optional<ExactComplex> intersectionOf(const ExactDisc& first, const ExactDisc& second,
                                           const ExactComplex& near) {
    const ExactComplex axis = second.centre - first.centre;
    const Real along = (1 + (first.radius * first.radius - second.radius * second.radius) / axis.norm()) / 2;
    const Real square = first.radius * first.radius / axis.norm() - along * along;
    constexpr double rounding = 1e-130; // of a mirror that just fits between two others
    if (!(square > -rounding))
        return std::nullopt;
    const Real height = square > rounding ? mpfr::sqrt(square) : Real(0, snappingBits);
    const bool isLeft = ((near - first.centre) * axis.conjugate()).im > 0;
    return first.centre + axis * ExactComplex{along, isLeft ? height : -height};
}

void moveMirror(System& system, size_t mirror, Point to, double reach) {
    const ExactDisc own{exact(complexOf(to), snappingBits),
                        system.curves.mirrors[mirror][2].real(snappingBits)};
    std::vector<ExactDisc> tracks;
    for (const ExactDisc& other : otherMirrors(system, mirror))
        if (const ExactDisc track = trackAlong(other, own);
            mpfr::abs((own.centre - track.centre).modulus() - track.radius) < reach)
            tracks.push_back(track);

    // The mirror snaps to touching two others at once, if the place for that is near.
    std::optional<ExactComplex> centre;
    Real nearest = 2 * reach;
    for (size_t second = 0; second < tracks.size(); ++second)
        for (size_t first = 0; first < second; ++first) {
            const std::optional<ExactComplex> both =
                intersectionOf(tracks[first], tracks[second], own.centre);
            if (!both || (*both - own.centre).modulus() >= nearest)
                continue;
            nearest = (*both - own.centre).modulus();
            centre = both;
        }
    if (!centre && !tracks.empty()) {
        const ExactComplex arm = own.centre - tracks[0].centre;
        centre = tracks[0].centre + arm * (tracks[0].radius / arm.modulus());
    }
    const Place free = draggedPlace(to, limits::coordinate);
    system.curves.mirrors[mirror][0] = centre ? snapped(centre->re) : free.x;
    system.curves.mirrors[mirror][1] = centre ? snapped(centre->im) : free.y;
}

void resizeMirror(System& system, size_t mirror, Point to, double reach) {
    const ExactComplex centre = mirrorsOf(system, snappingBits)[mirror].centre;
    const double wanted = glm::distance(to, pointOf(approximate(centre)));
    // A mirror grows until it meets another, and no further.
    Real room = limits::coordinate;
    for (const ExactDisc& other : otherMirrors(system, mirror))
        if (const Real distance = (other.centre - centre).modulus();
            distance + other.radius > system.curves.mirrors[mirror][2].value() + reach)
            room = mpfr::min(room, mpfr::abs(distance - other.radius));
    system.curves.mirrors[mirror][2] = wanted > room - reach ? snapped(room) : rounded(wanted, 5);
}

std::vector<Point> polygonOf(Point centre, double radius) {
    constexpr int sides = 128;
    std::vector<Point> corners(sides);
    for (int i = 0; i < sides; ++i)
        corners[i] = centre + turnBy(2 * std::numbers::pi * i / sides)(Point(radius, 0));
    return corners;
}

Handles mirrorHandles(const Scene& scene, const HandleRequest& request) {
    const std::vector<ExactDisc> mirrors = mirrorsOf(scene.system, 64);
    const double reach = snapReach * request.frame.radius();
    Handles result;
    for (size_t i = 0; i < mirrors.size(); ++i) {
        const Point centre = pointOf(approximate(mirrors[i].centre));
        const double radius = mirrors[i].radius.toDouble();
        const Colour colour = handleColour(scene.look, i, mirrors.size());
        result.outlines.push_back({polygonOf(centre, radius), colour, i == request.selected ? 0.9F : 0.35F});
        const auto move = [=](Scene& edited, Point to) { moveMirror(edited.system, i, to, reach); };
        result.handles.push_back({centre, Handle::Glyph::Dot, colour, move, {}, i, std::to_string(i + 1)});
        const auto resize = [=](Scene& edited, Point to) { resizeMirror(edited.system, i, to, reach); };
        if (i == request.selected)
            result.handles.push_back(
                {centre + radius * Point(-0.6, 0.8), Handle::Glyph::Square, colour, resize, {}, i, ""});
    }
    return result;
}

Handles contactHandles(const Scene& scene, const HandleRequest& request) {
    Handles result = triangleHandles(scene, request);
    const std::vector<Place> places = mapped(approximate(contactsOf(scene.system, 64)),
                                             [](Complex at) { return placeOf(pointOf(at), 15); });
    for (size_t side = 0; side < places.size(); ++side) {
        const auto moveTo = [=](Scene& edited, Point to) {
            std::vector<Place>& contacts = edited.system.curves.contacts;
            if (contacts.empty())
                contacts = places;
            contacts[side] = draggedPlace(to, limits::coordinate);
        };
        result.handles.push_back(
            {pointOf(places[side]), Handle::Glyph::Square, textColourOf(scene.look), moveTo, {}, {}, ""});
    }
    return result;
}

/// Each trace has a plane of its own beside the figure, with a cross at 2.
Handles traceHandles(const Scene& scene) {
    Handles result;
    for (size_t i = 0; i < 2; ++i) {
        const Point two(0.85, i == 0 ? 0.85 : -0.85); // in the corners that the unit disc leaves
        const Colour colour = handleColour(scene.look, i, 4);
        for (const Point arm : {Point(0.15, 0), Point(0, 0.15)})
            result.outlines.push_back({{two - arm, two + arm}, colour, 0.4F});
        const auto moveTo = [=](Scene& edited, Point to) {
            const Point trace = glm::round((to - two + Point(2, 0)) * 1000.0) / 1000.0;
            moveTrace(edited.system, i, complexOf(trace));
        };
        const Point place = two + pointOf(scene.system.curves.traces[i].value()) - Point(2, 0);
        result.handles.push_back({place, Handle::Glyph::Ring, colour, moveTo, {}, {}, i == 0 ? "a" : "b"});
    }
    return result;
}

} // namespace

Handles curvedHandles(const Scene& scene, const HandleRequest& request) {
    const Curving curving = curvingOf(scene.system);
    if (curving == Curving::Bent)
        return contactHandles(scene, request);
    if (curving == Curving::Mirrors && request.detailed)
        return mirrorHandles(scene, request);
    return curving == Curving::Traces && request.detailed ? traceHandles(scene) : Handles();
}

} // namespace gasket
