#pragma once

namespace gasket {

/// Prints a report on this driver, fit for a bug ticket. Returns the exit status.
int runSelftest();

} // namespace gasket
