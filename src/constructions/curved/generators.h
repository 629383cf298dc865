#pragma once
// Turns a scene's bend, mirrors, traces or matrices into Möbius maps, and checks them.

#include "figures/curved/limit_set.h"
#include "scene/system.h"

namespace gasket {

enum class Curving { None, Bent, Mobius, Mirrors, Traces };

Curving curvingOf(const System& system);
/// Whether the system is three corners in the plane, which can be bent.
bool isBendable(const System& system);
/// The key that gives the maps.
const char* keyOf(const System& system);

/// The points where a triangle's copies touch: between corners 1 and 2, 2 and 3, and 3 and 1.
std::vector<ExactComplex> contactsOf(const System& system, Bits bits);
/// How far a triangle is from straight: 0 with its contacts at the middles of its sides, and 1 at a bend
/// of 1.
double crookednessOf(const System& system);
/// The first corner of a bent triangle that its own map pushes away, if any. The figure does not reach that
/// corner, so its copies do not reach the contacts.
std::optional<size_t> tornCornerOf(const System& system);
/// The contacts at which the triangle's sides and holes are circles.
std::vector<ExactComplex> apollonianContacts(const System& system, Bits bits);
std::vector<ExactDisc> mirrorsOf(const System& system, Bits bits);
/// The system's Möbius maps, followed by any inverses.
std::vector<ExactMobius> generatorsOf(const System& system, Bits bits);

/// The cosine of the angle at which two circles cross. It is 1 if they touch from outside, and more if they
/// lie apart; -1 or less if one is in the other.
double inversiveDistance(const Disc& first, const Disc& second);

/// The system's limit set. Throws an InputError that names the faulty key.
std::shared_ptr<const LimitSet> limitSetOf(const System& system);

} // namespace gasket
