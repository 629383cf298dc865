#pragma once

#include "os/files.h"

namespace gasket {

// What files need of each platform. Those that fail set errno.

enum class Access { Read, Write, Create };

/// In binary, and not inherited by child processes. `Create` fails if the file exists.
File openNatively(const Path& path, Access access);

/// Waits until what was written is on the disk, and closes the file.
bool syncAndClose(File file);

/// Gives `from` the name `to` in one step, in place of any file that had it.
bool replaceFile(const Path& from, const Path& to);

} // namespace gasket
