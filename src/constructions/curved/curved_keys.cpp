#include "constructions/curved/curved.h"
#include "constructions/curved/packing.h"

#include <fmt/format.h>

namespace gasket {
namespace {

const char* idleUnlessBent(const Scene& scene, unsigned /*needs*/) {
    const Curving curving = curvingOf(scene.system);
    if (curving != Curving::None && curving != Curving::Bent)
        return "other keys give the maps";
    return isBendable(scene.system) ? nullptr : "only a triangle can be bent";
}

const char* idleBend(const Scene& scene, unsigned needs) {
    return scene.system.curves.contacts.empty() ? idleUnlessBent(scene, needs) : "the contacts are given";
}

const char* idleInverses(const Scene& scene, unsigned /*needs*/) {
    return scene.system.curves.mobius.empty() ? "it is only for system.mobius" : nullptr;
}

const char* idleCurvatures(const Scene& scene, unsigned /*needs*/) {
    return scene.look.plain ? "a plain picture has no text" : nullptr;
}

} // namespace

const Parameter bendKey =
    declare({"system.bend", "Bend", "From the straight triangle at 0 to the Apollonian one at 1."},
            GASKET_MEMBER(system.curves.bend), {.range = {-1, 1, 0, 1}, .idle = idleBend});
const Parameter contactsKey =
    declare({"system.contacts", "Contacts", "The three points where a triangle's copies touch."},
            GASKET_MEMBER(system.curves.contacts), {.range = coordinates, .idle = idleUnlessBent});
const Parameter mobiusKey =
    declare({"system.mobius", "Möbius maps", "Rows [a, b, c, d], for (az + b)/(cz + d). A number may use i."},
            GASKET_MEMBER(system.curves.mobius), {.range = coordinates, .sliding = Sliding::Complex});
const Parameter inversesKey =
    declare({"system.inverses", "With inverses", "Add each map's inverse, which never follows it."},
            GASKET_MEMBER(system.curves.inverses), {.idle = idleInverses});
const Parameter mirrorsKey = declare({"system.mirrors", "Mirrors", "Rows [x, y, r]: circles to invert in."},
                                     GASKET_MEMBER(system.curves.mirrors), {.range = coordinates});
const Parameter tracesKey =
    declare({"system.traces", "Traces", "Those of a and b, and perhaps ab, for a group of Indra's Pearls."},
            GASKET_MEMBER(system.curves.traces), {.range = {-1000, 1000}, .sliding = Sliding::Complex});
const Parameter curvaturesKey = declare(
    {"show.curvatures", "Curvatures", "In each circle of a packing, one over its radius."},
    GASKET_OWN(Curvatures, areShown), {.traits = Trait::Slide | Trait::ByDepth, .idle = idleCurvatures});

Construction curvedVariant(Construction own) {
    own.keys.insert(own.keys.end(), {&bendKey, &contactsKey, &mobiusKey, &inversesKey, &mirrorsKey,
                                     &tracesKey, &curvaturesKey});
    own.handles = curvedHandles;
    own.suits = isCurved;
    own.threshold = offerBend;
    return own;
}

bool isCurved(const Scene& scene) {
    return curvingOf(scene.system) != Curving::None && !scene.system.isInSpace();
}

unsigned curvedNeeds(const Scene& scene) {
    return Need::Curved | (curvingOf(scene.system) == Curving::Bent ? Need::Triangle : 0U);
}

std::vector<std::string> curvedWarnings(const Scene& scene) {
    if (const std::optional<size_t> corner = tornCornerOf(scene.system))
        return {fmt::format("the copies have torn apart, since the contacts lie too far from corner {}",
                            *corner + 1)};
    if (!scene.of<Curvatures>().areShown || !holesOf(scene.system).empty())
        return {};
    return {"show.curvatures has no effect: a packing's circles are known only for a bend of 1, and for "
            "mirrors that touch in rings"};
}

} // namespace gasket
