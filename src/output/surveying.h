#pragma once
// Finds where a view has detail by rendering it, for aiming a dive into a figure that has no cover.

#include "compose/survey.h"
#include "output/still.h"

namespace gasket {

Survey surveyBy(const RendererSource& renderer);

} // namespace gasket
