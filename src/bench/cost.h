#pragma once

#include "os/files.h"

#include <string>
#include <vector>

// Whole processes, timed from outside.
namespace gasket {

struct Cost {
    double seconds = 0, processorSeconds = 0, mebibytes = 0;
    uintmax_t bytes = 0; ///< that it wrote
};

/// The Gasket whose processes are timed: this one, or for a while the one that it is compared with.
Path& measuredProgram();

/// Throws if the command fails.
Cost costOf(const std::vector<std::string>& arguments, const std::vector<std::string>& environment = {});
/// `command` is split at its spaces. `source` follows it whole, since a file's name may have some.
Cost gasketCost(const std::string& command, const char* output, const std::string& source = "");
/// Of rendering this text of a flame file, on all cores.
Cost flam3Cost(const std::string& flame);

constexpr const char* noFlam3 = "skipped: flam3-render is not installed";

} // namespace gasket
