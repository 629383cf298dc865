#include "os/system.h"

#include "base/error.h"
#include "os/posix/dialect.h"
#include "os/process.h"

#include <bit>
#include <fcntl.h>
#include <sys/auxv.h>

#include <unistd.h>

namespace gasket {

Path stateFolder() {
    if (const Path state = environmentVariable("XDG_STATE_HOME").value_or(""); state.is_absolute())
        return state / "gasket";
    return homeFolder().value_or(".") / ".local/state/gasket";
}

std::vector<Path> fontFolders() {
    const Path home = homeFolder().value_or(".");
    return {"/usr/share/fonts", "/usr/local/share/fonts", home / ".local/share/fonts", home / ".fonts"};
}

Path ownProgram() {
    // A chroot may have no /proc. The name may be relative, so it is resolved once, before any change of
    // folder.
    static const Path program =
        std::filesystem::weakly_canonical(std::bit_cast<const char*>(getauxval(AT_EXECFN)));
    return program;
}

bool hasDesktop() {
    return environmentVariable("DISPLAY") || environmentVariable("WAYLAND_DISPLAY");
}

std::string ffmpegInstallLine() {
    return findProgram("dnf")      ? "sudo dnf install ffmpeg-free"
           : findProgram("pacman") ? "sudo pacman -S ffmpeg"
                                   : "sudo apt install ffmpeg";
}

const int64_t residentUnit = 1024;

const std::vector<Path> usualProgramFolders;

char** ownEnvironment() {
    return environ;
}

void widenPipe(int descriptor) {
    fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
}

std::vector<std::string> dialogCommand(const SystemDialog::Request& request) {
    const bool saves = !request.suggestion.empty();
    const std::string start = (request.folder / request.suggestion).string();
    std::string patterns;
    for (const std::string& extension : request.extensions)
        patterns += "*" + extension + " ";
    if (!hasDesktop())
        return {};
    if (findProgram("kdialog") && (environmentVariable("KDE_FULL_SESSION") || !findProgram("zenity")))
        return {"kdialog", "--title", request.title, saves ? "--getsavefilename" : "--getopenfilename",
                start,     patterns};
    if (!findProgram("zenity"))
        return {};
    std::vector<std::string> command{"zenity",
                                     "--file-selection",
                                     "--title=" + request.title,
                                     "--filename=" + start,
                                     "--file-filter=" + patterns,
                                     "--file-filter=*"};
    if (saves)
        command.insert(command.end(), {"--save", "--confirm-overwrite"});
    return command;
}

std::vector<std::string> clipboardCommand(const std::string& /*png*/) {
    if (environmentVariable("WAYLAND_DISPLAY") && findProgram("wl-copy"))
        return {"wl-copy", "--type", "image/png"};
    if (!findProgram("xclip"))
        fail("copying a picture needs xclip or wl-copy, and neither was found");
    return {"xclip", "-selection", "clipboard", "-target", "image/png"};
}

std::vector<std::string> pasteCommand(const std::string& /*png*/) {
    if (environmentVariable("WAYLAND_DISPLAY") && findProgram("wl-paste"))
        return {"wl-paste", "--type", "image/png"};
    if (!findProgram("xclip"))
        return {};
    return {"xclip", "-out", "-selection", "clipboard", "-target", "image/png"};
}

} // namespace gasket
