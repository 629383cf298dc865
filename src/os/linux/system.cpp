#include "os/system.h"

#include "os/posix/dialect.h"
#include "os/process.h"

#include <fcntl.h>

#include <unistd.h>

namespace gasket {

Path stateFolder() {
    if (const Path state = environmentVariable("XDG_STATE_HOME").value_or(""); state.is_absolute())
        return state / "gasket";
    return homeFolder().value_or(".") / ".local/state/gasket";
}

Path ownProgram() {
    return std::filesystem::read_symlink("/proc/self/exe");
}

std::string ffmpegInstallLine() {
    return findProgram("dnf")      ? "sudo dnf install ffmpeg-free"
           : findProgram("pacman") ? "sudo pacman -S ffmpeg"
                                   : "sudo apt install ffmpeg";
}

const int64_t residentUnit = 1024;

char** ownEnvironment() {
    return environ;
}

void widenPipe(int descriptor) {
    fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
}

} // namespace gasket
