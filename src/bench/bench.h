#pragma once

#include <optional>
#include <string>
#include <vector>

// The command `gasket bench`.

namespace gasket {

struct BenchOptions {
    std::vector<std::string> parts;     ///< none means all, or only `flames` if there are flame files
    std::vector<std::string> flames;    ///< files to time in place of the benchmark's own
    std::optional<std::string> against; ///< another Gasket, which does each part just before this one
};

std::vector<std::string> benchParts();
/// Prints a table. Returns the exit status.
int runBench(BenchOptions options);

} // namespace gasket
