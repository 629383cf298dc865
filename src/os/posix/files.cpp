#include "os/native_files.h"

#include <fcntl.h>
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

} // namespace gasket
