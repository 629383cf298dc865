#pragma once

#include "ui/panels/arrangement.h"
#include "ui/session/session.h"

namespace gasket {

/// For a newcomer: three things to do. It returns false once it has been put away.
bool drawWelcome(Session& session, const Arrangement& parts);

} // namespace gasket
