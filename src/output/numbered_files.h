#pragma once

#include "os/files.h"

namespace gasket {

// A talk's slides or clips, as files that are numbered from 1.

/// A word near the start of such a file, by which a later export knows it for its own kind.
std::string serialStamp(size_t number);

/// After `count` files have been written by this pattern, removes those that a longer talk left. Any other
/// file that the pattern matches stays, with a warning.
void removeLeftovers(const Path& pattern, size_t count);

} // namespace gasket
