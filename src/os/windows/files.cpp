#include "os/native_files.h"
#include "os/windows/wide.h"

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <sys/stat.h>

#include <cerrno>

namespace gasket {

File openNatively(const Path& path, Access access) {
    const int flags = access == Access::Read    ? _O_RDONLY
                      : access == Access::Write ? _O_WRONLY
                                                : _O_WRONLY | _O_CREAT | _O_EXCL;
    const int descriptor =
        _wsopen(path.c_str(), flags | _O_BINARY | _O_NOINHERIT, _SH_DENYNO, _S_IREAD | _S_IWRITE);
    return File(descriptor < 0 ? nullptr : _fdopen(descriptor, access == Access::Read ? "rb" : "wb"));
}

bool syncAndClose(File file) {
    // An argument may live until the caller's statement ends, and an open file cannot be moved.
    const bool isSynced = _commit(_fileno(file.get())) == 0;
    return std::fclose(file.release()) == 0 && isSynced;
}

bool replaceFile(const Path& from, const Path& to) {
    // A virus scanner or the indexer often holds a new file for a moment.
    for (int attempt = 0; attempt < 10; ++attempt) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING) != 0)
            return true;
        Sleep(10 * attempt);
    }
    errno =
        GetLastError() == ERROR_ACCESS_DENIED || GetLastError() == ERROR_SHARING_VIOLATION ? EACCES : EINVAL;
    return false;
}

/// This avoids the standard library, which takes the \\server of a share for a folder of the present drive.
Path resolved(const Path& path, std::error_code& problem) {
    std::wstring full(32768, 0);
    full.resize(GetFullPathNameW(path.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
    problem = full.empty() ? std::make_error_code(std::errc::invalid_argument) : std::error_code();
    return full;
}

bool isUnresolvedLink(const Path& path) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    WIN32_FIND_DATAW found{};
    if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0)
        return false;
    FindClose(FindFirstFileW(path.c_str(), &found));
    return IsReparseTagNameSurrogate(found.dwReserved0) != 0; // a file in the cloud is a reparse point too
}

UnnamedFile openUnnamed(const Path& /*folder*/) {
    return {};
}

bool giveName(const Path& /*unnamed*/, const Path& /*name*/) {
    return false;
}

} // namespace gasket
