#pragma once
// What a whole process costs, seen from outside.

#include "bench/parts.h"

namespace gasket {

struct Cost {
    double seconds = 0, processorSeconds = 0, mebibytes = 0;
    uintmax_t bytes = 0; ///< that it wrote
};

/// Throws if the command fails.
Cost costOf(const std::vector<std::string>& arguments, const std::vector<std::string>& environment = {});

/// `command` is split at its spaces. `source` follows it whole, since a file's name may have some.
Cost gasketCost(const std::string& command, const char* output, const std::string& source = "",
                const Path& program = measuredProgram(), const std::vector<std::string>& environment = {});

} // namespace gasket
