#pragma once

#include <cstdint>

namespace gasket {

// Where POSIX systems differ. Each defines these in its own folder.

/// The bytes in a unit of ru_maxrss.
extern const int64_t residentUnit;

char** ownEnvironment();

/// Lets a pipe hold a good part of a frame, if the system can.
void widenPipe(int descriptor);

} // namespace gasket
