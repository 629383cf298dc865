#pragma once
// Reading text files, writing files atomically, and temporary folders.

#include "base/encoding.h"
#include "os/last_resort.h"

#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace gasket {

using Path = std::filesystem::path;

namespace limits {
constexpr size_t fileBytes = 16U << 20U;
/// For each of a scene's own files, and for all of them together.
constexpr size_t attachmentBytes = 128U << 20U, archiveBytes = 512U << 20U;
} // namespace limits

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

/// The extension in lower case, with its dot.
std::string extensionOf(const Path& path);

/// The ways to read throw InputError if the file is missing, unreadable or too large.
File openForReading(const Path& path);
std::string readText(const Path& path);
std::string readStandardInput();
std::string readBytes(const Path& path, size_t limit);
/// As much of the file as tells what kind it is.
std::string startOf(const Path& path);

/// The absolute path, with links resolved. If that cannot be found, it is `path` as it was given.
Path fullPath(const Path& path);

/// Whether it is a link that `fullPath` does not see through, as on Windows.
bool isUnresolvedLink(const Path& path);
/// `path`, or if that is taken the first free name of the form "stem-2.ext".
Path freeName(const Path& path);

/// Removes a file or a whole folder when it goes out of scope, or when the program has to end abruptly.
class ScopedRemoval {
public:
    explicit ScopedRemoval(const Path& path) : path_(path), atAbruptEnd_([path] { remove(path); }) {}
    ~ScopedRemoval() { remove(path_); }

private:
    static void remove(const Path& path);

    Path path_;
    LastResort atAbruptEnd_;
};

/// A file that is written beside its destination and takes its name only when it is complete.
/// Dropped before that, it leaves nothing, and whatever had the name is untouched.
class PendingFile {
public:
    /// Throws if the folder is missing or cannot be written to.
    explicit PendingFile(const Path& destination);

    /// The absolute path of the unfinished file, for another process to write to.
    const Path& temporary() const { return temporary_; }
    void write(std::string_view bytes);
    void flush();
    void commit() { commitAs(destination_); }
    void commitAs(const Path& destination);

    bool waitsForDisk = true;

private:
    void openHidden();
    [[noreturn]] void failWithErrno() const;

    Path named_, destination_, temporary_;
    /// While the file has a hidden name. It outlives `file_`, since Windows cannot remove a file that is
    /// open.
    std::optional<ScopedRemoval> removal_;
    File file_;
    bool isUnnamed_ = false;
};

/// A new private folder, which is removed with all that it holds. If the program is killed first, a later
/// start of it removes the folder.
class TemporaryFolder {
public:
    TemporaryFolder();

    const Path& path() const { return path_; }
    /// The name of a file in it.
    std::string operator/(std::string_view name) const { return (path_ / name).string(); }

private:
    Path path_;
    std::optional<ScopedRemoval> removal_;
};

void writeAtomically(const Path& path, std::string_view bytes);

/// As `writeAtomically`, but does not wait for the disk. The file is safe from a crash of ours, but not from
/// a power cut.
void writeQuickly(const Path& path, std::string_view bytes);

} // namespace gasket
