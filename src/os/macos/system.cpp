#include "os/system.h"
#include "os/posix/dialect.h"

#include <crt_externs.h>
#include <mach-o/dyld.h>

#include <array>

namespace gasket {

Path stateFolder() {
    return homeFolder().value_or(".") / "Library/Application Support/Gasket";
}

std::vector<Path> fontFolders() {
    return {"/System/Library/Fonts", "/Library/Fonts", homeFolder().value_or(".") / "Library/Fonts"};
}

Path ownProgram() {
    std::array<char, 4096> path{};
    auto room = static_cast<uint32_t>(path.size());
    _NSGetExecutablePath(path.data(), &room);
    return std::filesystem::canonical(path.data());
}

bool hasDesktop() {
    return true;
}

std::string ffmpegInstallLine() {
    return "brew install ffmpeg";
}

const int64_t residentUnit = 1;

const std::vector<Path> usualProgramFolders{"/opt/homebrew/bin", "/usr/local/bin"};

char** ownEnvironment() {
    return *_NSGetEnviron();
}

void widenPipe(int /*descriptor*/) {}

/// Names go as arguments, and never into the script.
static std::vector<std::string> appleScript(const std::string& statement, std::vector<std::string> given) {
    given.insert(given.begin(), {"osascript", "-e", "on run given", "-e", statement, "-e", "end run"});
    return given;
}

std::vector<std::string> dialogCommand(const SystemDialog::Request& request) {
    const std::string choose =
        request.suggestion.empty() ? "choose file" : "choose file name default name (item 3 of given)";
    return appleScript("POSIX path of (" + choose +
                           " with prompt (item 1 of given) default location (POSIX file (item 2 of given)))",
                       {request.title, request.folder.string(), request.suggestion});
}

std::vector<std::string> clipboardCommand(const std::string& png) {
    return appleScript("set the clipboard to (read (POSIX file (item 1 of given)) as \u00ABclass PNGf\u00BB)",
                       {png});
}

std::vector<std::string> pasteCommand(const std::string& png) {
    return appleScript("write (the clipboard as \u00ABclass PNGf\u00BB) to (open for access (POSIX file "
                       "(item 1 of given)) with write permission)",
                       {png});
}

} // namespace gasket
