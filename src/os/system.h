#pragma once
// What the program asks of the operating system: its environment, folders, signals and standard error.

#include "os/files.h"

#include <optional>
#include <vector>

namespace gasket {

std::optional<std::string> environmentVariable(const char* name);
/// With no value, it removes the variable.
void setEnvironmentVariable(const char* name, const std::optional<std::string>& value);

std::optional<Path> homeFolder();
/// Where Gasket keeps things from one start to the next. The folder may not exist yet.
Path stateFolder();

/// Where the system's and the user's fonts are. Some may not exist.
std::vector<Path> fontFolders();

int64_t ownProcessId();
bool isRunning(int64_t processId);
/// The path of the running program, for starting another instance.
Path ownProgram();
/// Seconds of processor time that this process has used.
double processorSeconds();

/// The system's name, release and processor, for a bug ticket.
std::string systemDescription();

/// The program's arguments in UTF-8, once the standard streams are ready to print that.
std::vector<std::string> startProgram(int count, char** arguments);
/// Shows a fatal message in a box, if there is no terminal where it would have been seen.
void alert(const std::string& message);
/// Whether a window can be opened.
bool hasDesktop();

/// The command that installs ffmpeg here.
std::string ffmpegInstallLine();

/// Whether standard error is a terminal.
bool isTerminal();
/// From now on, Ctrl+C and requests to end set a flag, so that work can stop tidily. A second Ctrl+C at a
/// keyboard ends it all.
void catchInterrupts();
bool wasInterrupted();

/// Writes "gasket: " and the message to standard error. It never fails, since the terminal may have gone
/// while there is still a film to close.
void tell(std::string_view message);

/// As `tell`, after "warning: ". An empty message is not written.
void warn(std::string_view message);
/// Hears each warning too, if it is set.
inline void (*warningListener)(std::string_view message) = nullptr;

} // namespace gasket
