#pragma once
// The keys, panels and handles that all constructions with Möbius maps share.

#include "constructions/curved/generators.h"
#include "figures/construction.h"

namespace gasket {

struct Curvatures {
    bool areShown = false;
    bool operator==(const Curvatures&) const = default;
};

extern const Parameter bendKey, contactsKey, mobiusKey, inversesKey, mirrorsKey, tracesKey, curvaturesKey;

/// Adds the keys, handles and slider that all curved constructions share.
Construction curvedVariant(Construction own);

bool isCurved(const Scene& scene);
unsigned curvedNeeds(const Scene& scene);
std::vector<std::string> curvedWarnings(const Scene& scene);

void editCurves(Controls& controls);
/// Shows the Bend slider, if the figure is a triangle, straight or bent.
void offerBend(Controls& controls);
Handles curvedHandles(const Scene& scene, const HandleRequest& request);

} // namespace gasket
