#include "os/native_files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

namespace gasket {

File openNatively(const Path& path, Access access) {
    const int flags = access == Access::Read    ? O_RDONLY
                      : access == Access::Write ? O_WRONLY
                                                : O_WRONLY | O_CREAT | O_EXCL;
    const int descriptor = open(path.c_str(), flags | O_CLOEXEC, 0666);
    return File(descriptor < 0 ? nullptr : fdopen(descriptor, access == Access::Read ? "rb" : "wb"));
}

bool syncAndClose(File file) {
    return fsync(fileno(file.get())) == 0;
}

bool replaceFile(const Path& from, const Path& to) {
    return std::rename(from.c_str(), to.c_str()) == 0;
}

Path resolved(const Path& path, std::error_code& problem) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path), problem);
}

UnnamedFile openUnnamed([[maybe_unused]] const Path& folder) {
#ifdef O_TMPFILE // only Linux has it
    const int descriptor = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return {};
    UnnamedFile opened{File(fdopen(descriptor, "wb")), fmt::format("/proc/{}/fd/{}", getpid(), descriptor)};
    if (access(opened.path.c_str(), W_OK) == 0)
        return opened;
#endif
    return {};
}

bool giveName(const Path& unnamed, const Path& name) {
    return linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool isUnresolvedLink(const Path& /*path*/) {
    return false;
}

} // namespace gasket
