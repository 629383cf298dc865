#pragma once
// A slide in plain words, for lists and for people who cannot see it.

#include "scene/scene.h"

namespace gasket {

std::string titleOf(const Scene& slide);
/// What its figure is, and all that is written on it.
std::string descriptionOf(const Scene& slide);

/// How well the copies cover the picture. The scene must have one, and a flat system.
std::string collageReportOf(const Scene& scene);

} // namespace gasket
