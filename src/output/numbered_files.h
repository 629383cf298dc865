#pragma once
// Tags a talk's numbered slides or clips, and sets aside those that an earlier export left.

#include "os/files.h"

namespace gasket {

/// A word near the start of a numbered file, which marks it as one that Gasket exported.
std::string serialTag(size_t number);

/// After `count` files have been written by this pattern, sets aside those that a longer talk left. They are
/// renamed and not removed, since the user may have edited them. Any other file that the pattern matches
/// stays, with a warning.
void setLeftoversAside(const Path& pattern, size_t count);

} // namespace gasket
