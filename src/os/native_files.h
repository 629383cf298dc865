#pragma once
// The file operations that each platform implements for os/files.h. Those that fail set errno.

#include "os/files.h"

namespace gasket {

enum class Access { Read, Write, Create };

/// Opens the file in binary mode, and keeps child processes from inheriting it. `Create` fails if the file
/// exists.
File openNatively(const Path& path, Access access);

/// Waits until what was written is on the disk, and closes the file.
bool syncAndClose(File file);

/// Gives `from` the name `to` in one step, in place of any file that had it.
bool replaceFile(const Path& from, const Path& to);

/// The file that a path leads to, through any links, from the root. It need not exist.
Path resolved(const Path& path, std::error_code& problem);

/// A file in a folder that has no name there, so that nothing is left of it if the program is killed.
struct UnnamedFile {
    File file;
    Path path; ///< by which other processes can reach it meanwhile
};

/// The result has no file if the system or the disk does not support unnamed ones.
UnnamedFile openUnnamed(const Path& folder);
bool giveName(const Path& unnamed, const Path& name);

} // namespace gasket
