#pragma once

#include "os/files.h"

namespace gasket {

// A talk's slides or clips, as files that are numbered from 1.

/// A word near the start of such a file, which marks it as one that Gasket exported.
std::string serialTag(size_t number);

/// After `count` files have been written by this pattern, sets aside those that a longer talk left. They are
/// renamed and not removed, since the user may have edited them. Any other file that the pattern matches
/// stays, with a warning.
void setLeftoversAside(const Path& pattern, size_t count);

} // namespace gasket
