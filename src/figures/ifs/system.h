#pragma once
// From a system as the scene has it to its corners and maps. Functions with no 3 in their names are for the
// plane.

#include "scene/scene.h"

namespace gasket {

std::vector<ExactPoint> cornersOf(const System& system, Bits bits);
/// The corners, and any midpoints and centre that are targets too.
std::vector<ExactPoint> targetsOf(const System& system, Bits bits);

/// The system's own maps or its generator's, or one for each corner: move `jump` of the way towards it.
template <class W = Plane>
std::vector<typename W::ExactAffine> mapsOf(const System& system, Bits bits);
/// The system's maps as a scene would hold them, each with its weight and its part of any flame.
std::vector<Map> spelledOutMaps(const System& system);

/// The scene's own corners if there are three, or else the regular triangle.
System triangleOf(const Scene& scene);

/// Throws InputError unless the system's keys agree.
void checkSystem(const System& system);

/// The jump at which the copies of a regular polygon just touch, as an exact expression.
Number touchingJump(int sides);

/// The system's corners and other targets, in space. A flat one's lie at z = 0.
std::vector<ExactPoint3> targets3Of(const System& system, Bits bits);
/// The chance of each corner or map. They add up to 1.
std::vector<double> chancesOf(const System& system);

/// Gives each map a weight by its area, and a flat one a little.
void weighByArea(std::vector<Map>& maps);

/// The maps that put a copy in the figure itself, each with its number.
std::vector<std::pair<size_t, ExactAffine>> ownMapsOf(const System& system, Bits bits);

} // namespace gasket
