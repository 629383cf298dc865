#pragma once

// The command `gasket selftest`.

namespace gasket {

/// Prints a report on this driver, fit for a bug ticket. Returns the exit status.
int runSelftest();

} // namespace gasket
