#pragma once

#include "compose/survey.h"
#include "output/still.h"

namespace gasket {

Survey surveyBy(const RendererSource& renderer);

} // namespace gasket
