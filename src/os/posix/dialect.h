#pragma once
// Where Linux and macOS differ. Each defines these in its own folder.

#include "os/dialog.h"

#include <cstdint>

namespace gasket {

/// The bytes in a unit of ru_maxrss.
extern const int64_t residentUnit;

/// Where programs are, though the PATH of one started from the desktop may not say so.
extern const std::vector<Path> usualProgramFolders;

char** ownEnvironment();

/// A command that shows a file dialog and prints the choice. Empty if there is none.
std::vector<std::string> dialogCommand(const SystemDialog::Request& request);

/// A command that puts a PNG on the clipboard, from that file or from its input. Throws if there is none.
std::vector<std::string> clipboardCommand(const std::string& png);
/// Lets a pipe hold a good part of a frame, if the system can.
void widenPipe(int descriptor);

/// A command that gets a PNG from the clipboard, into that file or to its output. Empty if there is none.
std::vector<std::string> pasteCommand(const std::string& png);

} // namespace gasket
