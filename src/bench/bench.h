#pragma once

#include <string>
#include <vector>

namespace gasket {

std::vector<std::string> benchParts();
/// Runs the named parts, or all of them, and prints a table. Returns the exit status.
int runBench(const std::vector<std::string>& parts);

} // namespace gasket
